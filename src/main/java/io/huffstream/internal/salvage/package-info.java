/**
 * Making the most of the frames that a damaged input still has. The door is {@code Salvage}. Not API.
 *
 * <p>Intact frames wait in the {@code Backlog}. At each step the {@code Judge} gives a {@code Verdict} on one of them,
 * the {@code Report} notes it, and the {@code Output} writes or drops the frame. Where the order is broken, the backlog
 * is cut into {@code Run}s, and {@code Kinship} says which of those belong to the stream at hand.
 */
@NullMarked
package io.huffstream.internal.salvage;

import org.jspecify.annotations.NullMarked;
