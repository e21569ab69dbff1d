package org.camwright.internal.core.geometry.curve;

import java.util.Optional;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Extremum;

/** The tightest places of a curve. Each extreme's argument is the curve's parameter. */
public final class Curvature {
  private Curvature() {}

  /**
   * Returns the smallest radius where the curve is convex: zero at a corner, negative in an
   * undercut.
   */
  public static Extremum smallestConvexRadius(Curve curve) {
    return Extremes.min(
        t -> {
          CurvePoint here = curve.at(t);
          return here.turn() > 0 ? here.radius() : Double.NaN;
        },
        curve.grid());
  }

  /**
   * Returns the radius of the tightest hollow, zero at an inside corner; or nothing for a convex
   * curve.
   */
  public static Optional<Extremum> smallestHollowRadius(Curve curve) {
    // The sharpest bend is sought, since the radius itself has a pole at each end of a hollow.
    Extremum bend =
        Extremes.max(
            t -> {
              CurvePoint here = curve.at(t);
              return -here.turn() / Math.max(Math.abs(here.speed()), Double.MIN_NORMAL);
            },
            curve.grid());
    return bend.value() > 1e-9
        ? Optional.of(new Extremum(bend.at(), 0 - curve.at(bend.at()).radius()))
        : Optional.empty();
  }
}
