package org.camwright.internal.core.mechanism.cam;

import java.util.Optional;
import org.camwright.internal.core.geometry.curve.Curvature;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.CurvePoint;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;

/**
 * A place where an outline cannot be cut, since it runs backwards or through itself.
 *
 * @param parameter of the outline there
 * @param amount the radius or the speed there, which is negative
 */
public record Undercut(Kind kind, double parameter, Vec place, double amount) {
  /** A radius this far below zero is rounding. */
  private static final double NOTHING = Tolerances.NEGLIGIBLE;

  /** How the outline goes wrong. */
  public enum Kind {
    /** The contact leaps back along a flat face, whose velocity drops at once. */
    LEAP,
    /** A face swings faster than the cam turns. */
    OUTRUN,
    /** The radius of curvature is negative. */
    LOOP,
    /** Two far parts of the outline cross. */
    CROSSING
  }

  /** Returns the first place at which a curve doubles back, given its smallest convex radius. */
  public static Optional<Undercut> doublingBack(Curve curve, Extremum tightest) {
    for (int i = 0; i < curve.pieces().size(); i++) {
      if (curve.pieces().get(i) instanceof Piece.Smooth piece) {
        for (int cell = 0; cell <= piece.cells(); cell++) {
          CurvePoint here = piece.at((double) cell / piece.cells());
          if (here.speed() < -NOTHING && here.turn() <= 0) {
            double at = i + Math.min(0.999, (double) cell / piece.cells());
            return Optional.of(
                new Undercut(
                    here.turn() == 0 ? Kind.LEAP : Kind.OUTRUN,
                    at,
                    curve.at(at).point(),
                    here.speed()));
          }
        }
      }
    }
    return tightest.value() < -NOTHING
        ? Optional.of(
            new Undercut(
                Kind.LOOP, tightest.at(), curve.at(tightest.at()).point(), tightest.value()))
        : Optional.empty();
  }

  /** Returns whether a curve never doubles back. */
  public static boolean isAbsentFrom(Curve curve) {
    return doublingBack(curve, Curvature.smallestConvexRadius(curve)).isEmpty();
  }
}
