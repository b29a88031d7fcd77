/**
 * Rows of text to a section of fields: their columns, the guess for each, and its codes. It takes the rows that it is
 * given. The doors are {@code FieldsEncoder} with its {@code Care}, and {@code Rows} and {@code Fingerprint} for those
 * who cut the text. Not API.
 */
@NullMarked
package io.huffstream.internal.sheet;

import org.jspecify.annotations.NullMarked;
