/**
 * Finding, from samples, how a run of bytes is best turned into planes. The doors are {@code Surveyor}, its
 * {@code Survey}, and {@code ColumnDetector}. Not API.
 */
@NullMarked
package io.huffstream.internal.detect;

import org.jspecify.annotations.NullMarked;
