/** Compresses, decompresses, checks and salvages files, one or many, without ever putting one at risk. */
@NullMarked
package io.huffstream.files;

import org.jspecify.annotations.NullMarked;
