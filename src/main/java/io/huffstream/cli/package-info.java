/** The {@code huffman} command. Not API. */
@NullMarked
package io.huffstream.cli;

import org.jspecify.annotations.NullMarked;
