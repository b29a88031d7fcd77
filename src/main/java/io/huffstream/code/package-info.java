/**
 * Prefix codes over symbols of any type: {@link io.huffstream.code.HuffmanCode} builds the optimal one for given
 * weights, and {@link io.huffstream.code.PrefixCode} takes one given as lengths or codewords. Everything here is
 * immutable and safe to share between threads, as long as the symbols are.
 *
 * <h2 id="order">The order of symbols</h2>
 *
 * <p>Ties between equal weights, and the order of canonical codewords of equal length, follow the order of the symbols.
 * It is the same on every run, and is the first of these that tells all symbols apart:
 *
 * <ol>
 *   <li>their natural order, if they are {@link java.lang.Comparable} with each other;
 *   <li>the order of the map, if it has a defined one, as {@link java.util.LinkedHashMap} and {@link java.util.TreeMap}
 *       do;
 *   <li>the order of their {@code toString}, if they have one of their own, as records do. It must then give the same
 *       text on every run.
 * </ol>
 *
 * <p>If none applies, the map is refused with an {@link java.lang.IllegalArgumentException}.
 */
@NullMarked
package io.huffstream.code;

import org.jspecify.annotations.NullMarked;
