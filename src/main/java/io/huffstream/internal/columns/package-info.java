/**
 * Records to planes of residues and back. The doors are {@code ColumnEncoder}, {@code ColumnDecoder}, and the
 * {@code Plan} that the encoder is given; and for columns with palettes and gaps, {@code ApartEncoder} and
 * {@code ApartDecoder}. Detection borrows some of their steps. Not API.
 */
@NullMarked
package io.huffstream.internal.columns;

import org.jspecify.annotations.NullMarked;
