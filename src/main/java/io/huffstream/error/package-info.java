/** The ways in which reading compressed data can fail. Each is an {@link java.io.IOException} with a byte offset. */
@NullMarked
package io.huffstream.error;

import org.jspecify.annotations.NullMarked;
