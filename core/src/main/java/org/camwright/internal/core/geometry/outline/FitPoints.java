package org.camwright.internal.core.geometry.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.math.Vec;

/**
 * The cubic spline that CAD programs draw through fit points: by chord length, with free ends
 * unless their tangents are given.
 *
 * <p>It passes through every point, with continuous curvature but at an end. The slopes solve the
 * spline's tridiagonal system, by Gauss-Seidel sweeps, which take a closed run as easily as an open
 * one. A point that repeats the one before is dropped, and fewer than two give no edge.
 */
public final class FitPoints {

  /**
   * Each slope follows from its neighbours', with twice their weight on itself, so every sweep at
   * least halves the error. This many pass the 53 bits of a double.
   */
  private static final int SWEEPS = 55;

  private FitPoints() {}

  public static List<Edge> through(
      List<Vec> given, boolean closed, Optional<Vec> leaving, Optional<Vec> arriving) {
    List<Vec> points = new ArrayList<>();
    given.stream()
        .filter(point -> points.isEmpty() || point.distance(points.get(points.size() - 1)) > 0)
        .forEach(points::add);
    if (closed && points.size() > 1 && points.get(0).distance(points.get(points.size() - 1)) == 0) {
      points.remove(points.size() - 1);
    }
    int count = points.size();
    if (count < 2) {
      return List.of();
    }
    int spans = closed ? count : count - 1;
    Vec[] slopes = new Vec[count];
    Arrays.fill(slopes, Vec.ORIGIN);

    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = 0; i < count; i++) {
        Vec sum = Vec.ORIGIN;
        double weight = 0;
        for (int side = -1; side <= 1; side += 2) {
          if (closed || (i + side >= 0 && i + side < count)) {
            int other = Math.floorMod(i + side, count);
            Vec chord = points.get(other).minus(points.get(i)).times(side);
            sum = sum.plus(chord.unit().times(3).minus(slopes[other]).times(1 / chord.length()));
            weight += 2 / chord.length();
          }
        }
        Optional<Vec> stated =
            closed
                ? Optional.empty()
                : i == 0 ? leaving : i == count - 1 ? arriving : Optional.empty();
        slopes[i] = stated.map(Vec::unit).orElse(sum.times(1 / weight));
      }
    }
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < spans; i++) {
      Vec from = points.get(i);
      Vec to = points.get((i + 1) % count);
      double third = from.distance(to) / 3;
      edges.add(
          BSpline.bezier(
              List.of(
                  from,
                  from.plus(slopes[i].times(third)),
                  to.minus(slopes[(i + 1) % count].times(third)),
                  to)));
    }
    return edges;
  }
}
