/** Names of files, between the bytes of a command line, paths and printed text. Start at {@code FileNames}. */
@NullMarked
package io.huffstream.cli.names;

import org.jspecify.annotations.NullMarked;
