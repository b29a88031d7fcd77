/**
 * Rows of text to columns of strings and numbers, and back. It codes the rows that it is given, and knows nothing of
 * CSV, JSON or logs. The doors are {@code FieldsEncoder}, its {@code Rows}, and {@code FieldsDecoder}. Not API.
 */
@NullMarked
package io.huffstream.internal.fields;

import org.jspecify.annotations.NullMarked;
