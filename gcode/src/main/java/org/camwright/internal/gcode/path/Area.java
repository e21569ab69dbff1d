package org.camwright.internal.gcode.path;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.gcode.offset.Wall;

/**
 * The floor of a hole or a groove, which is cleared in rings. Their count is known before any is
 * traced, so that the size of a program can be estimated from a few.
 *
 * @param traced whether each ring must be traced and fitted, which is slow, or is a plain circle
 * @param ring the laps of each ring, in the order of cutting; none where a hole has no room for it
 */
record Area(String label, int rings, boolean traced, IntFunction<List<Lap>> ring) {
  /**
   * Between laps that clear an area, as a share of the cutter's radius. Below 1, no corner of any
   * shape is missed.
   */
  private static final double STEP_OVER = 0.9;

  /** The same between laps that are everywhere parallel, as in a round hole or a groove. */
  private static final double PARALLEL_STEP_OVER = 1.4;

  /** Returns a hole's area, which is cleared from the middle outwards. */
  static Area ofHole(Wall wall, Machining machining, Laps laps) {
    double radius = machining.radius();
    double stock = machining.machine().stockToLeave();
    if (wall.bore().isPresent()) {
      double room = wall.bore().get().radius() - radius - stock - STEP_OVER * radius;
      int rings = count(room / (PARALLEL_STEP_OVER * radius));
      return new Area(
          wall.label(),
          rings,
          false,
          i ->
              laps.roughing(
                  wall,
                  stock + Math.max(room * (rings - i) / rings, 0.2 * radius),
                  Optional.empty()));
    }
    Box bounds = wall.curve().bounds();
    double room = Math.min(bounds.width(), bounds.height()) / 2 - radius - stock;
    int rings = count(room / (STEP_OVER * radius) - 1);
    return new Area(
        wall.label(),
        rings,
        true,
        i -> laps.roughing(wall, stock + (rings - i) * STEP_OVER * radius, Optional.empty()));
  }

  /** Returns what lies between the laps along a groove's two walls. */
  static Area ofGroove(Wall inner, Optional<Vec> entryMark, Machining machining, Laps laps) {
    double stock = machining.machine().stockToLeave();
    double between = inner.width() - machining.diameter() - 2 * stock;
    int gaps = count(between / (PARALLEL_STEP_OVER * machining.radius()));
    return new Area(
        "groove",
        Math.max(0, gaps - 1),
        true,
        i -> laps.roughing(inner, stock + between * (i + 1) / gaps, entryMark));
  }

  private static int count(double steps) {
    return (int) Math.max(0, Math.ceil(steps));
  }
}
