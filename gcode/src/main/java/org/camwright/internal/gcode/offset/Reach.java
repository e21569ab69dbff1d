package org.camwright.internal.gcode.offset;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Span;
import org.camwright.internal.core.math.Vec;

/**
 * Whether a cutter makes a wall. It does if what it leaves in a hollow or a corner, or takes from
 * the sides of a slot that is a hair too narrow, is within the allowance.
 *
 * <p>What is left is the greatest distance from the stretch that a loop skips to the cutter, found
 * and not sampled. A hole with no loop at all is missed, unless it is round and of the cutter's own
 * size.
 *
 * @param allowance the part of the tolerance that the rounding of a program's numbers leaves
 */
public record Reach(double radius, double tolerance, double allowance) {
  /**
   * The shares of the allowance by which a cutter may be pressed into each side of a tight slot,
   * least first. The rest is for fitting arcs, so more would cost many moves.
   */
  private static final double[] PINCHES = {0.1, 0.4, 0.8};

  /** Less stock than this share of the tolerance is the error of the offset itself. */
  public static final double NOTHING = 0.001;

  /**
   * How far from parallel, in radians, two walls may be and still be the sides of a notch. More
   * would take a sharp V for one; less would let a file's rounding hide one.
   */
  private static final double PARALLEL = 0.05;

  /**
   * What a cutter makes of a part.
   *
   * @param walls each with the pinch that it needs
   * @param miss the worst place on the first wall that is missed
   * @param rounded the walls whose inside corners keep the cutter's radius
   */
  public record Outcome(Walls walls, Optional<Miss> miss, Set<String> rounded) {}

  public Outcome of(Walls walls) {
    List<Miss> misses = new ArrayList<>();
    Set<String> rounded = new LinkedHashSet<>();
    List<Wall> fitted = new ArrayList<>();
    for (Wall wall : walls.all()) {
      if (!misses.isEmpty()) {
        fitted.add(wall);
        continue;
      }
      Attempt attempt = best(wall);
      fitted.add(attempt.wall);
      attempt.miss.ifPresent(misses::add);
      if (attempt.rounds) {
        rounded.add(wall.label());
      }
    }
    int holes = walls.holes().size();
    int last = fitted.size() - 1;
    return new Outcome(
        new Walls(
            fitted.subList(0, holes),
            fitted.subList(holes, last),
            fitted.get(last),
            walls.drilled()),
        misses.stream().findFirst(),
        rounded);
  }

  /** Returns the worst place on a wall that the cutter cannot make. */
  public Optional<Miss> miss(Wall wall) {
    return best(wall).miss;
  }

  /** Returns whether the cutter makes a wall with no use of the allowance but at its corners. */
  public boolean makesExactly(Wall wall) {
    return 2 * radius <= wall.width() && attempt(wall, NOTHING * tolerance).miss.isEmpty();
  }

  private record Attempt(Wall wall, Optional<Miss> miss, boolean rounds) {}

  private Attempt best(Wall wall) {
    double excess = radius - wall.width() / 2;
    double mostPinch = PINCHES[PINCHES.length - 1] * allowance;
    if (wall.bore().isPresent() ? excess > allowance : excess > mostPinch) {
      Miss miss =
          wall.bore()
              .map(bore -> new Miss(Miss.Kind.SMALL_BORE, wall, 2 * excess, bore.centre()))
              .orElse(
                  new Miss(Miss.Kind.NARROW_GROOVE, wall, 2 * excess, wall.curve().at(0).point()));
      return new Attempt(wall, Optional.of(miss), false);
    }
    Attempt plain = attempt(wall.pinched(Math.max(0, excess)), allowance);
    boolean isHole = !wall.outside() && Double.isInfinite(wall.width());
    if (plain.miss.isPresent()
        && isHole
        && attempt(wall.pinched(mostPinch), allowance).miss.isEmpty()) {
      for (double share : PINCHES) {
        Attempt pinched = attempt(wall.pinched(share * allowance), allowance);
        if (pinched.miss.isEmpty()) {
          return pinched;
        }
      }
    }
    return plain;
  }

  private Attempt attempt(Wall wall, double inHollows) {
    if (wall.bore().isPresent()) {
      return new Attempt(wall, Optional.empty(), false);
    }
    double standoff = radius - wall.pinch();
    List<Loop> loops = wall.loops(standoff, tolerance);
    if (loops.isEmpty()) {
      Miss shut =
          new Miss(
              Miss.Kind.NO_WAY_IN, wall, Double.POSITIVE_INFINITY, wall.curve().bounds().centre());
      return new Attempt(wall, Optional.of(shut), false);
    }
    Miss worst = null;
    boolean rounds = false;
    for (Loop loop : loops) {
      for (Loop.Skip skip : loop.skips()) {
        Miss miss = assess(wall, skip, standoff);
        boolean corner = miss.kind() == Miss.Kind.CORNER;
        if (miss.amount() <= (corner ? allowance : inHollows)) {
          continue;
        }
        if (corner && wall.cornersMayRound()) {
          rounds = true;
        } else if (worst == null
            || (worst.kind() == miss.kind() ? miss.amount() > worst.amount() : !corner)) {
          worst = miss;
        }
      }
    }
    return new Attempt(wall, Optional.ofNullable(worst), rounds);
  }

  /**
   * Measures what a skip leaves. It is a corner's doing if it holds one, is no deeper than a plain
   * corner of that angle leaves, and is not a notch that the cutter rides over.
   */
  private Miss assess(Wall wall, Loop.Skip skip, double standoff) {
    Curve curve = wall.curve();
    List<Span> spans = new ArrayList<>();
    double sharpest = 0;
    for (int index = (int) skip.from(); index < skip.to(); index++) {
      Piece piece = curve.pieces().get(index % curve.pieces().size());
      spans.add(
          new Span(Math.max(index, skip.from()), Math.min(index + 1, skip.to()), piece.cells()));
      if (piece instanceof Piece.Round round
          && round.isCorner()
          && (round.sweep() < 0) == wall.outside()) {
        sharpest = Math.max(sharpest, Math.abs(round.sweep()));
      }
    }
    Extremum far = Extremes.max(t -> curve.at(t).point().distance(skip.centre()), new Grid(spans));
    Vec place = curve.at(far.at()).point();
    if (wall.keywayCorners().stream().anyMatch(corner -> corner.distance(place) < standoff)) {
      sharpest = Math.max(sharpest, Math.PI / 2);
    }
    double turn = Angles.signed(curve.at(skip.to()).normal() - curve.at(skip.from()).normal());
    // Several corners together count as a square one at most: more than that is a slot.
    double plainCorner =
        standoff
            * (1 / Math.cos(Math.min(Math.abs(turn), Math.max(sharpest, Math.PI / 2)) / 2) - 1);
    double stock = Math.max(0, far.value() - standoff);
    boolean corner =
        sharpest > 0 && stock <= 1.25 * plainCorner + tolerance && !bridges(wall, spans);
    return new Miss(corner ? Miss.Kind.CORNER : Miss.Kind.HOLLOW, wall, stock, place);
  }

  /**
   * Returns whether a skipped stretch holds two sides that face each other, and the cutter does not
   * get between them. The wall then turns inwards through half a turn, and back at the mouth.
   */
  private static boolean bridges(Wall wall, List<Span> spans) {
    double inwards = wall.outside() ? -1 : 1;
    double last = wall.curve().at(spans.get(0).from()).normal();
    double turned = 0;
    double least = 0;
    double mostInwards = 0;
    for (double node : new Grid(spans).nodes()) {
      double normal = wall.curve().at(node).normal();
      turned += inwards * Angles.signed(normal - last);
      last = normal;
      least = Math.min(least, turned);
      mostInwards = Math.max(mostInwards, turned - least);
    }
    return mostInwards > Math.PI - PARALLEL && turned < Math.PI - PARALLEL;
  }
}
