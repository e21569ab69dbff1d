/**
 * From parts to G-code, and back from G-code to a measurement.
 *
 * <p>The stages are {@code offset} (where the cutter's centre may go), {@code path} (in what order,
 * how deep and how fast), {@code post} (the text for a controller), {@code read} (text to moves)
 * and {@code measure} (moves against the exact part). The last two use nothing of the first three.
 * Beside them, {@code judge} checks what needs no program, and finds cures.
 */
@NullMarked
package org.camwright.internal.gcode;

import org.jspecify.annotations.NullMarked;
