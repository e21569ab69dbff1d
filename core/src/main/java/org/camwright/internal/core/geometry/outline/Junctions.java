package org.camwright.internal.core.geometry.outline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.camwright.internal.core.math.Vec;

/**
 * The points at which strokes end, with those that are within a distance taken as one.
 *
 * <p>They are hashed by square cells as wide as that distance, so the nine cells round a point hold
 * all that are within it. Nearness does not chain: a point joins the first junction in reach, and
 * the order of the points can decide which.
 */
final class Junctions {

  /** 2⁶⁴ over the golden ratio, which scatters the columns among the keys. */
  private static final long SCATTER = 0x9E3779B97F4A7C15L;

  private final double reach;
  private final List<Vec> points = new ArrayList<>();
  private final Map<Long, List<Integer>> cells = new HashMap<>();

  Junctions(double reach) {
    this.reach = reach;
  }

  private long cell(Vec point, int right, int up) {
    return ((long) Math.floor(point.x() / reach) + right) * SCATTER
        + (long) Math.floor(point.y() / reach)
        + up;
  }

  /** Returns the numbers of the points within reach. */
  List<Integer> near(Vec point) {
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < 9; i++) {
      for (int index : cells.getOrDefault(cell(point, i % 3 - 1, i / 3 - 1), List.of())) {
        if (points.get(index).distance(point) <= reach) {
          found.add(index);
        }
      }
    }
    return found;
  }

  int add(Vec point) {
    points.add(point);
    cells.computeIfAbsent(cell(point, 0, 0), key -> new ArrayList<>(1)).add(points.size() - 1);
    return points.size() - 1;
  }

  /** Returns the number of the junction at a point, which is a new one if none is within reach. */
  int at(Vec point) {
    List<Integer> found = near(point);
    return found.isEmpty() ? add(point) : found.get(0);
  }

  Vec point(int index) {
    return points.get(index);
  }
}
