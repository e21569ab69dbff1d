package org.camwright.internal.gcode.offset;

import java.util.List;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.math.Vec;

/**
 * A closed path of the cutter's centre, anticlockwise.
 *
 * @param skips where the path passes a part of the wall by, because the cutter does not fit into it
 */
public record Loop(List<Piece> pieces, List<Skip> skips) {
  /**
   * The cutter stands at {@code centre} and touches the wall at two parameters, and at none
   * between.
   */
  public record Skip(double from, double to, Vec centre) {}
}
