package org.camwright.internal.gcode.path;

import java.util.List;
import java.util.Set;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.gcode.offset.Wall;

/**
 * A part's program, in no controller's words.
 *
 * @param lap the path that finishes the outline
 * @param tabs where each stands on the outline
 * @param uncompensated the walls that are offset in the program though the job asks the controller
 *     to
 * @param slotsOutline whether a mill makes the outline as one side of a slot of its own width
 * @param slotsGroove the same for a wall of the groove
 * @param rubbed the round holes whose helix is all but a plunge
 * @param remnant what is left of the stock
 */
public record Toolpath(
    List<Operation> operations,
    List<Segment> lap,
    List<Vec> tabs,
    Set<String> uncompensated,
    boolean slotsOutline,
    boolean slotsGroove,
    List<Wall> rubbed,
    Remnant remnant) {
  /** Returns its length, as a share of the longest that is planned. */
  public double shareOfLimit() {
    return operations.stream().mapToDouble(operation -> operation.steps().size()).sum()
        / Steps.MOST;
  }
}
