/** Huffman-compressed entries in the archives of Commons Compress: tar, zip, 7z, cpio and ar. */
@NullMarked
package io.huffstream.archive;

import org.jspecify.annotations.NullMarked;
