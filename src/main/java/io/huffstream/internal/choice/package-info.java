/**
 * The choice of form. A frame is surveyed, each form makes an offer, and a contest writes those that may win. The doors
 * are {@code Chooser} and the {@code Coding} that it is given; {@code Level} is the table of what may be spent. Not
 * API.
 */
@NullMarked
package io.huffstream.internal.choice;

import org.jspecify.annotations.NullMarked;
