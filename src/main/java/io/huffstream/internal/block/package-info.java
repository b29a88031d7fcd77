/** The body of a frame: planes, blocks, code lengths and the coding kernels. Not API. */
@NullMarked
package io.huffstream.internal.block;

import org.jspecify.annotations.NullMarked;
