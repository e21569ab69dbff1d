package org.camwright.internal.core.geometry.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.camwright.internal.core.geometry.curve.Curvature;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.CurvePoint;
import org.camwright.internal.core.geometry.curve.Piece;

/**
 * The surface that a ball touches, from the path of its centre round the outside.
 *
 * <p>It is the exact parallel curve. Round a sharp edge the path is an arc of the ball's radius,
 * and a fit of it bends a little more or less tightly than that. Where it bends more, the parallel
 * curve makes a small loop, whose points are nearer to the path than the radius. The loop is cut
 * off, and leaves a corner.
 */
public record BallPath(Curve centres, double radius) {
  /**
   * A point is in a loop if it is this share of the radius too near to the path. The two ends of a
   * cut miss each other by about as much.
   */
  private static final double TOO_NEAR = 1e-9;

  /** Loops are sought at this many places in each cell. One that lies between two is kept. */
  private static final int LOOKS = 8;

  private static final int HALVINGS = 40;

  /** What is left of a piece is dropped if it is less than this share of it. */
  private static final double SLIVER = 1e-9;

  public Curve surface() {
    Curve parallel = centres.offset(-radius);
    if (Curvature.smallestConvexRadius(centres).value() >= radius) {
      return parallel;
    }
    List<Piece> kept = new ArrayList<>();
    for (Piece piece : parallel.pieces()) {
      DoublePredicate clear =
          share -> {
            CurvePoint here = piece.at(share);
            return here.speed() > 0
                && centres.nearest(here.point()).point().distance(here.point())
                    > radius * (1 - TOO_NEAR);
          };
      int looks = LOOKS * piece.cells();
      double from = 0;
      boolean inside = clear.test(0);
      for (int i = 1; i <= looks; i++) {
        double share = (double) i / looks;
        if (clear.test(share) != inside) {
          double edge = edge(clear, share - 1.0 / looks, share);
          if (inside && edge - from > SLIVER) {
            kept.add(piece.part(from, edge));
          }
          from = edge;
          inside = !inside;
        }
      }
      if (inside && 1 - from > SLIVER) {
        kept.add(from == 0 ? piece : piece.part(from, 1));
      }
    }
    return kept.isEmpty() ? parallel : Curve.of(kept);
  }

  private static double edge(DoublePredicate clear, double from, double to) {
    boolean first = clear.test(from);
    double low = from;
    double high = to;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (clear.test(middle) == first) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return first ? low : high;
  }
}
