/**
 * What lies between a frame's header and its end: planes, or sections. The doors are {@code BodyEncoder} and
 * {@code BodyDecoder}. Not API.
 */
@NullMarked
package io.huffstream.internal.body;

import org.jspecify.annotations.NullMarked;
