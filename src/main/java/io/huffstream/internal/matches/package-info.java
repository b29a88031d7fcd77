/**
 * Phrases to planes and back, and finding them. The doors are {@code MatchEncoder}, the {@code Search} that it
 * is given, and {@code MatchDecoder}. Not API.
 */
@NullMarked
package io.huffstream.internal.matches;

import org.jspecify.annotations.NullMarked;
