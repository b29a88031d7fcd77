/**
 * The section of fields: how it is spelt, and its reader. It knows nothing of CSV, JSON or logs. The door is
 * {@code FieldsDecoder}, and the writer shares {@code Spelling}, {@code Bounds}, {@code Magnitudes} and {@code Gallop}.
 * Not API.
 */
@NullMarked
package io.huffstream.internal.fields;

import org.jspecify.annotations.NullMarked;
