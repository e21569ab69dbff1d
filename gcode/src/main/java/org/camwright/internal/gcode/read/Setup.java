package org.camwright.internal.gcode.read;

import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Vec;

/**
 * How the operator sets the machine up for a program.
 *
 * @param origin the program's X0 Y0, in the part's coordinates
 * @param top the program's Z at the top of the stock
 * @param skipping whether the block delete switch is on
 */
public record Setup(Vec origin, double top, boolean skipping) {
  /** Returns the job's own setup for a part of some thickness. */
  public static Setup of(Machining machining, double thickness) {
    return new Setup(
        machining.origin(),
        machining.machine().<Double>match(mill -> mill.zZero().top(thickness), beam -> 0.0),
        false);
  }
}
