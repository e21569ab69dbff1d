package org.camwright.internal.gcode.measure;

import java.util.List;
import org.camwright.internal.core.math.Vec;

/**
 * The tabs that stand when a program ends. Without any, the sizes are zero.
 *
 * @param width the narrowest tab's neck, at the bottom of the part
 * @param height the lowest tab's, which for a beam is the part's thickness
 * @param narrowest where the narrowest tab is
 * @param stretches where each meets the wall
 */
record Standing(int count, double width, double height, Vec narrowest, List<Stretch> stretches) {
  static final Standing NONE = new Standing(0, 0, 0, Vec.ORIGIN, List.of());

  /** Parameters of the outline. It wraps round if it ends before it starts. */
  record Stretch(double from, double to) {
    boolean holds(double parameter) {
      return from <= to
          ? parameter >= from && parameter <= to
          : parameter >= from || parameter <= to;
    }
  }

  boolean covers(double parameter) {
    return stretches.stream().anyMatch(stretch -> stretch.holds(parameter));
  }
}
