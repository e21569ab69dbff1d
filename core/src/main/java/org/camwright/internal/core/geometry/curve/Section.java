package org.camwright.internal.core.geometry.curve;

import org.camwright.internal.core.math.Integrals;
import org.camwright.internal.core.math.Vec;

/**
 * The plane figure within a curve, by Green's theorem on the exact curve.
 *
 * <p>It is as exact as {@link Integrals} on each piece's panels. A loop that runs clockwise, as in
 * an undercut, counts as negative area.
 *
 * @param moment the first moment of area about the origin: the area times the centroid
 * @param polarMoment the second moment of area about the origin
 */
public record Section(double area, double perimeter, Vec moment, double polarMoment) {
  public static Section of(Curve curve) {
    return curve.section.get();
  }

  static Section integrated(Curve curve) {
    double[] sums = new double[5];
    Integrals.visit(
        Curve.grid(curve.pieces(), Piece::panels),
        (parameter, weight) -> {
          CurvePoint here = curve.at(parameter);
          Vec point = here.point();
          double swept = weight * here.speed() * point.dot(here.outward());
          sums[0] += swept / 2;
          sums[1] += weight * here.speed();
          sums[2] += swept * point.x() / 3;
          sums[3] += swept * point.y() / 3;
          sums[4] += swept * point.dot(point) / 4;
        });
    return new Section(sums[0], sums[1], new Vec(sums[2], sums[3]), sums[4]);
  }

  /** Returns what is left when a hole is cut out. The perimeter stays the outline's. */
  public Section less(Section hole) {
    return new Section(
        area - hole.area, perimeter, moment.minus(hole.moment), polarMoment - hole.polarMoment);
  }

  /** Returns the figure weighted by a share, as for a pocket of part depth. */
  public Section times(double share) {
    return new Section(area * share, perimeter, moment.times(share), polarMoment * share);
  }

  public Vec centroid() {
    return moment.times(1 / area);
  }
}
