/**
 * The Huffman codec: streams, one-shot calls, a seekable channel, and the provider that makes it {@code "huffman"} in
 * Commons Compress. All of them read and write the same format.
 */
@NullMarked
package io.huffstream;

import org.jspecify.annotations.NullMarked;
