package org.camwright.internal.export.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.CurvePoint;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;

/** Divides a curve into chains of pieces that are each one line, one arc or one smooth stretch. */
final class Stretches {
  /**
   * A smooth stretch runs on through a kink of less than this, such as a drawing's rounding leaves
   * between two splines. More would round off what was meant as a corner.
   */
  private static final double LEAST_KINK = Math.toRadians(0.1);

  private Stretches() {}

  /** Returns the chains in order, without the corners, and without slivers up to a length. */
  static List<List<Piece>> of(Curve curve, double sliver) {
    return chains(pieces(curve, sliver), Stretches::isOneSurface);
  }

  /** Returns the chains from each sharp corner to the next. */
  static List<List<Piece>> betweenCorners(Curve curve, double sliver) {
    return chains(pieces(curve, sliver), (before, after) -> kink(before, after) < LEAST_KINK);
  }

  /** A sliver is left out only while the gap stays a sliver, so that many cannot add up. */
  private static List<Piece> pieces(Curve curve, double sliver) {
    List<Piece> pieces = new ArrayList<>();
    Vec reached = curve.at(0).point();
    for (Piece piece : curve.pieces()) {
      Vec end = piece.at(1).point();
      if (!piece.isCorner()
          && (end.distance(reached) > sliver || piece.at(0.5).point().distance(reached) > sliver)) {
        pieces.add(piece instanceof Piece.Smooth smooth ? asArc(smooth).orElse(piece) : piece);
        reached = end;
      }
    }
    return pieces;
  }

  /** Returns the arc that a piece is all along, as the outline of an eccentric is. */
  private static Optional<Piece> asArc(Piece.Smooth piece) {
    CurvePoint start = piece.at(0);
    double radius = start.radius();
    Vec centre = start.point().minus(start.outward().times(radius));
    CurvePoint last = start;
    double sweep = 0;
    for (int cell = 1; cell <= piece.cells(); cell++) {
      CurvePoint next = piece.at((double) cell / piece.cells());
      if (!(Math.abs(next.radius() / radius - 1) < Tolerances.NEGLIGIBLE)) {
        return Optional.empty();
      }
      sweep += Angles.signed(next.normal() - last.normal());
      last = next;
    }
    Piece arc = new Piece.Round(centre, radius, start.normal(), sweep);
    return Optional.of(arc).filter(any -> isSame(arc.at(1).point(), piece.at(1).point()));
  }

  private static List<List<Piece>> chains(List<Piece> pieces, BiPredicate<Piece, Piece> joined) {
    List<List<Piece>> chains = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      if (i == 0 || !joined.test(pieces.get(i - 1), pieces.get(i))) {
        chains.add(new ArrayList<>());
      }
      chains.get(chains.size() - 1).add(pieces.get(i));
    }
    if (chains.size() > 1 && joined.test(pieces.get(pieces.size() - 1), pieces.get(0))) {
      chains.get(0).addAll(0, chains.remove(chains.size() - 1));
    }
    return chains;
  }

  private static boolean isOneSurface(Piece before, Piece after) {
    if (before instanceof Piece.Round first && after instanceof Piece.Round second) {
      return isSame(first.centre(), second.centre()) && kink(before, after) < Tolerances.SMOOTH;
    }
    return before.getClass() == after.getClass()
        && kink(before, after)
            < (before instanceof Piece.Smooth ? LEAST_KINK : Tolerances.ROUNDING);
  }

  private static double kink(Piece before, Piece after) {
    return Math.abs(Angles.signed(after.at(0).normal() - before.at(1).normal()));
  }

  static boolean isSame(Vec one, Vec other) {
    return one.distance(other) < Tolerances.SAME_POINT * Math.max(1, one.length());
  }
}
