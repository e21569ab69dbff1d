package org.camwright.internal.gcode.path;

import java.util.List;
import java.util.Set;

/**
 * A part's program, in no controller's words.
 *
 * @param movesPerLap the lines and arcs in one lap of the outline
 * @param uncompensated the walls that are offset in the program though the job asks the controller
 *     to
 */
public record Toolpath(List<Operation> operations, int movesPerLap, Set<String> uncompensated) {
  /** Returns its length, as a share of the longest that is planned. */
  public double shareOfLimit() {
    return operations.stream().mapToDouble(operation -> operation.steps().size()).sum()
        / Steps.MOST;
  }
}
