package org.camwright.internal.core.mechanism.profile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Flaw;
import org.camwright.internal.core.mechanism.FlawedDesign;

/**
 * A Reuleaux polygon, as exact arcs. Each of an odd number of centres is one diagonal from the two
 * opposite it. About each stands an arc of the corner radius r, and opposite an arc of breadth - r.
 *
 * @param moved how far the given corners were moved to make the diagonals equal
 */
public record Reuleaux(Curve curve, Origin origin, double moved, double diagonal, Size size)
    implements Profile {
  /** A corner radius past this share of the breadth leaves hardly more than a circle. */
  private static final double ROUNDEST = 0.45;

  /** The diagonals are evened until they agree to this share, which is a few times rounding. */
  private static final double EQUAL = 1e-13;

  /** A side that turns by less than this, in radians, joins a corner to its own double. */
  private static final double LEAST_SWEEP = Tolerances.SLIGHT;

  /** What the job gives to fix the polygon's size. */
  public enum Size {
    BREADTH,
    CORNERS,
    BOTH
  }

  /** Returns the regular polygon about the origin, with one corner on +x. */
  public static Reuleaux regular(int sides, double breadth, double cornerRadius) {
    double diagonal = breadth - 2 * cornerRadius;
    List<Vec> centres = new ArrayList<>();
    for (int i = 0; i < sides; i++) {
      centres.add(
          Vec.polar(diagonal / (2 * Math.cos(Math.PI / (2 * sides))), i * Angles.TURN / sides));
    }
    return new Reuleaux(
        arcs(centres, diagonal, cornerRadius),
        new Origin.Polygon(sides, true),
        0,
        diagonal,
        Size.BREADTH);
  }

  /**
   * Returns the polygon on given corners, in any order. Typed corners are rounded, so they are
   * moved until the diagonals are exactly equal, but by no more than {@code slack}.
   */
  public static Reuleaux irregular(
      List<Vec> corners, OptionalDouble breadth, double cornerRadius, double slack)
      throws FlawedDesign {
    int count = corners.size();
    Vec sum = Vec.ORIGIN;
    for (Vec corner : corners) {
      sum = sum.plus(corner);
    }
    Vec middle = sum.times(1.0 / count);
    List<Vec> given = new ArrayList<>(corners);
    given.sort(Comparator.comparingDouble(corner -> corner.minus(middle).angle()));
    double mean = 0;
    for (int i = 0; i < count; i++) {
      mean += given.get(i).distance(opposite(given, i, 0)) / count;
    }
    double diagonal = breadth.isPresent() ? breadth.getAsDouble() - 2 * cornerRadius : mean;
    int worst = 0;
    for (int i = 0; i < count; i++) {
      worst = misfit(given, i, diagonal) > misfit(given, worst, diagonal) ? i : worst;
    }
    if (!(misfit(given, worst, diagonal) <= slack) || diagonal <= slack) {
      throw new FlawedDesign(
          new Flaw.UnequalDiagonal(given.get(worst), opposite(given, worst, 0), diagonal, slack));
    }
    List<Vec> centres = equalised(given, diagonal);
    double moved = 0;
    for (int i = 0; i < count; i++) {
      moved = Math.max(moved, centres.get(i).distance(given.get(i)));
      if (misfit(centres, i, diagonal) > 1000 * EQUAL * diagonal
          || sweep(centres, i) < LEAST_SWEEP) {
        throw new FlawedDesign(new Flaw.NoPolygon(given.get(i)));
      }
    }
    return new Reuleaux(
        arcs(centres, diagonal, cornerRadius),
        new Origin.Polygon(count, false),
        moved,
        diagonal,
        breadth.isPresent() ? Size.BOTH : Size.CORNERS);
  }

  private static Vec opposite(List<Vec> centres, int index, int which) {
    return centres.get((index + centres.size() / 2 + which) % centres.size());
  }

  private static double misfit(List<Vec> centres, int index, double diagonal) {
    return Math.abs(centres.get(index).distance(opposite(centres, index, 0)) - diagonal);
  }

  private static double sweep(List<Vec> centres, int index) {
    Vec centre = centres.get(index);
    return Angles.signed(
        opposite(centres, index, 1).minus(centre).angle()
            - opposite(centres, index, 0).minus(centre).angle());
  }

  /** Sets each diagonal to length in turn, moving both its ends alike, until all agree. */
  private static List<Vec> equalised(List<Vec> given, double diagonal) {
    List<Vec> centres = new ArrayList<>(given);
    double worst = diagonal;
    for (int round = 0; round < 200_000 && worst > EQUAL * diagonal; round++) {
      worst = 0;
      for (int i = 0; i < centres.size(); i++) {
        int j = (i + centres.size() / 2) % centres.size();
        Vec across = centres.get(j).minus(centres.get(i));
        Vec pull = across.times((1 - diagonal / across.length()) / 2);
        centres.set(i, centres.get(i).plus(pull));
        centres.set(j, centres.get(j).minus(pull));
        worst = Math.max(worst, pull.length());
      }
    }
    return centres;
  }

  private static Curve arcs(List<Vec> centres, double diagonal, double cornerRadius) {
    List<Piece.Round> arcs = new ArrayList<>();
    for (int i = 0; i < centres.size(); i++) {
      double start = opposite(centres, i, 0).minus(centres.get(i)).angle();
      arcs.add(
          new Piece.Round(
              centres.get(i), diagonal + cornerRadius, Angles.positive(start), sweep(centres, i)));
      arcs.add(
          new Piece.Round(
              centres.get(i), cornerRadius, Angles.positive(start + Math.PI), sweep(centres, i)));
    }
    arcs.sort(
        Comparator.comparingDouble(arc -> Angles.positive(arc.startNormal() + arc.sweep() / 2)));
    return Curve.of(arcs);
  }

  @Override
  public OptionalDouble breadthWithRadius(double wanted, double lacking) {
    double breadth = diagonal + 2 * (wanted - lacking);
    return switch (size) {
      case BREADTH ->
          wanted < ROUNDEST * breadth
              ? OptionalDouble.empty()
              : OptionalDouble.of(diagonal + 2 * wanted);
      case CORNERS -> OptionalDouble.empty();
      case BOTH -> OptionalDouble.of(diagonal + 2 * wanted);
    };
  }

  @Override
  public OptionalDouble cornersMoved() {
    return moved > 0 ? OptionalDouble.of(moved) : OptionalDouble.empty();
  }

  @Override
  public Kind kind() {
    return Kind.REULEAUX;
  }
}
