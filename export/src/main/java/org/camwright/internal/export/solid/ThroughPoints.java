package org.camwright.internal.export.solid;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.math.Vec;

/**
 * Points on a curve, for a program that draws one spline of its own through them. A cubic spline
 * against the length keeps within the tolerance, since the points crowd in on each corner.
 */
public final class ThroughPoints {
  /**
   * Our own spline's share of the tolerance. The rest is for one that is drawn a little otherwise.
   */
  private static final double FIT_SHARE = 0.25;

  /** Fewer would leave the shape to the other program's choice of parameter and of end slopes. */
  private static final int LEAST_POINTS = 360;

  private ThroughPoints() {}

  /** Returns the points anticlockwise, with the first again as the last. */
  public static List<Vec> of(Curve curve, double tolerance) {
    double distance = FIT_SHARE * tolerance;
    List<List<Piece>> chains =
        new ArrayList<>(Stretches.betweenCorners(Remnant.unlooped(curve, tolerance), distance));
    if (!curve.corners().isEmpty()) {
      startMidway(chains);
    }
    List<Trail> trails = new ArrayList<>();
    double length = 0;
    for (int i = 0; i < chains.size(); i++) {
      Vec end = chains.get((i + 1) % chains.size()).get(0).at(0).point();
      trails.add(
          Trail.of(chains.get(i), /* paced= */ false, chains.get(i).get(0).at(0).point(), end));
      length += trails.get(i).length();
    }
    Vec direction = chains.get(0).get(0).at(0).tangent();
    return SplineFit.of(trails, direction, direction, distance, length / LEAST_POINTS)
        .nodes()
        .stream()
        .map(Spline.Node::point)
        .toList();
  }

  /** Moves the start into the first chain, since the fit cannot see round its own ends. */
  private static void startMidway(List<List<Piece>> chains) {
    List<Piece> first = chains.get(0);
    int middle = first.size() / 2;
    List<Piece> before = new ArrayList<>(first.subList(0, middle));
    before.add(first.get(middle).part(0, 0.5));
    List<Piece> after = new ArrayList<>(first.subList(middle, first.size()));
    after.set(0, first.get(middle).part(0.5, 1));
    chains.set(0, after);
    chains.add(before);
  }
}
