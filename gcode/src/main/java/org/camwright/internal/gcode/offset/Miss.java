package org.camwright.internal.gcode.offset;

import org.camwright.internal.core.math.Vec;

/**
 * A place on a wall that a cutter cannot make.
 *
 * @param amount the stock that is left, or by how much the cutter is too wide; infinite if it does
 *     not go in at all
 */
public record Miss(Kind kind, Wall wall, double amount, Vec place) {
  /** What is in the cutter's way. */
  public enum Kind {
    NARROW_GROOVE,
    SMALL_BORE,
    NO_WAY_IN,
    HOLLOW,
    CORNER
  }
}
