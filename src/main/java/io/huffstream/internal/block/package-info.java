/**
 * The body of a frame: planes, blocks, code lengths and the coding kernels. Not API.
 *
 * <p>The main loop of each coding kernel is in a method of more than 325 bytes of bytecode, on purpose. HotSpot inlines
 * anything smaller into its caller, where the loop loses its registers and, on JDK 17, up to half of its speed.
 */
@NullMarked
package io.huffstream.internal.block;

import org.jspecify.annotations.NullMarked;
