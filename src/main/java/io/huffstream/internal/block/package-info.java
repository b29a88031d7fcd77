/**
 * One plane to blocks and back: counts, borders, kinds and code lengths. It knows nothing of where a plane comes from.
 * The doors are {@code PlaneEncoder} and {@code PlaneDecoder}, and {@code Estimator} for prices. Not API.
 */
@NullMarked
package io.huffstream.internal.block;

import org.jspecify.annotations.NullMarked;
