/**
 * Cutting text into rows and fields. Only the writer has it, so a release may split better with no change to the
 * format. The doors are {@code Borders}, {@code Splitters} and {@code Splitter}. Not API.
 */
@NullMarked
package io.huffstream.internal.split;

import org.jspecify.annotations.NullMarked;
