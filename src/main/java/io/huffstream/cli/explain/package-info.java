/** The command's {@code --explain}: a code as a table, as steps and as a picture, and a stream's anatomy. Not API. */
@NullMarked
package io.huffstream.cli.explain;

import org.jspecify.annotations.NullMarked;
