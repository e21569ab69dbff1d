package org.camwright.internal.gcode.measure;

import java.util.List;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Polygons;
import org.camwright.internal.core.math.Vec;
import org.locationtech.jts.geom.Point;

/**
 * A wall of the finished part.
 *
 * @param side +1 if the waste is outside the curve, -1 if inside
 * @param depth how far below the top the wall goes
 * @param tabs how many tabs may be left on it
 * @param keywayCorners places that count as square inside corners, even if they are drawn round
 */
record Face(
    String label,
    Curve curve,
    int side,
    double depth,
    boolean cornersMayRound,
    int tabs,
    List<Vec> keywayCorners) {
  /** Takes a wall with no drawn keyway. */
  Face(String label, Curve curve, int side, double depth, boolean cornersMayRound, int tabs) {
    this(label, curve, side, depth, cornersMayRound, tabs, List.of());
  }

  /** Returns the distance from a point to the wall, negative on the side of the material. */
  double room(Vec point) {
    return side * curve.nearest(point).distance();
  }

  /** Returns a point well inside the wall's curve. */
  Vec hub(double tolerance) {
    Point inside = Polygons.of(curve, tolerance).getInteriorPoint();
    return inside.isEmpty() ? Vec.ORIGIN : new Vec(inside.getX(), inside.getY());
  }
}
