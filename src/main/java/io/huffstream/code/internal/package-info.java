/**
 * Huffman's algorithm and package-merge on primitive arrays. The public code API and the codec both build their codes
 * here. Not API.
 */
@NullMarked
package io.huffstream.code.internal;

import org.jspecify.annotations.NullMarked;
