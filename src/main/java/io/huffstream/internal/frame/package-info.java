/** Frames: their headers, checksums and marker, and the pipelines that keep them in order. Not API. */
@NullMarked
package io.huffstream.internal.frame;

import org.jspecify.annotations.NullMarked;
