package org.camwright.internal.gcode.post;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.path.Step;

/**
 * Turns exact segments into moves whose numbers are whole counts of the last decimal, and which
 * every controller reads as meant: no arc over a quarter turn, none so short that its ends could
 * meet or swap, none so flat that its centre is out of range, and both radii of each alike.
 *
 * <p>The centre is the best of the nine whole counts round the ideal one. An arc that no centre
 * suits becomes chords, which sag by a fiftieth of the tolerance.
 */
final class Rounding {
  /**
   * Start and end radius may differ by this, in millimetres: a little inside what Mach3 and
   * LinuxCNC allow.
   */
  private static final double RADIUS_MISMATCH = 0.0019;

  /** In millimetres. A flatter arc would need more digits than a word holds. */
  private static final double LARGEST_RADIUS = 9000;

  /** An arc's chord and radius are at least this many counts. */
  private static final double SHORTEST_ARC = 20;

  /**
   * Marlin's chords, in millimetres and radians: a chord is within both bounds, unless that would
   * make it shorter than the least.
   */
  private static final double LONGEST_CHORD = 1;

  private static final double WIDEST_CHORD = Math.toRadians(5);
  private static final double LEAST_CHORD = 0.2;

  /** A point in counts. */
  record Spot(long x, long y) {
    boolean is(Spot other) {
      return x == other.x && y == other.y;
    }

    Vec vec() {
      return new Vec((double) x, (double) y);
    }
  }

  /**
   * A move to a spot, which is an arc if it has a centre.
   *
   * @param share how much of the segment is done at its end
   */
  record Move(Spot to, Optional<Spot> centre, boolean clockwise, double share) {}

  private final double counts;
  private final double countsPerMillimetre;
  private final double sag;

  /**
   * How far, in counts, the controller's own chords may sag. It is infinite if they do not count.
   */
  private final double chordSag;

  /** Takes how far chords may stray from an arc, on a controller that cuts arcs as chords. */
  Rounding(Precision precision, double chordTolerance, Units job) {
    this.chordSag =
        precision.chorded() ? chordTolerance / precision.unit() : Double.POSITIVE_INFINITY;
    this.counts = 1 / precision.unit();
    this.countsPerMillimetre = counts / job.millimetres();
    this.sag = Math.max(0.02, precision.tolerance() * counts / 50);
  }

  long count(double length) {
    return Math.round(length * counts);
  }

  Spot spot(Vec point) {
    return new Spot(count(point.x()), count(point.y()));
  }

  /** Takes how much further than the tolerance the moves may stray from the segment. */
  List<Move> moves(Spot from, Segment segment, double slack) {
    double allowed = chordSag + slack * counts;
    boolean tooCoarse = segment.match(line -> false, arc -> controllersSag(arc) > allowed);
    List<Move> moves = new ArrayList<>();
    int parts = Step.Feed.movesFor(segment);
    Spot at = from;
    for (int part = 0; part < parts; part++) {
      double start = (double) part / parts;
      double end = (part + 1.0) / parts;
      Spot to = spot(segment.at(end));
      Spot begun = at;
      Optional<Spot> centre =
          segment
              .part(start, end)
              .scaled(counts)
              .match(
                  line -> Optional.empty(),
                  arc -> tooCoarse ? Optional.empty() : centre(begun, to, arc));
      if (centre.isEmpty()) {
        int chords = segment.match(line -> 1, arc -> chords(arc, parts, tooCoarse ? allowed : sag));
        for (int chord = 1; chord < chords; chord++) {
          double share = start + (end - start) * chord / chords;
          moves.add(new Move(spot(segment.at(share)), Optional.empty(), false, share));
        }
      }
      moves.add(new Move(to, centre, segment.sweep() < 0, end));
      at = to;
    }
    return moves;
  }

  /**
   * Returns the whole-count centre that best keeps to the exact arc, or nothing if chords must
   * stand in for it.
   */
  private Optional<Spot> centre(Spot from, Spot to, Segment.Arc exact) {
    Vec start = from.vec();
    Vec end = to.vec();
    double least = Math.max(SHORTEST_ARC, 0.005 * countsPerMillimetre);
    if (start.distance(end) < least
        || exact.radius() < least
        || exact.radius() > LARGEST_RADIUS * countsPerMillimetre
        || exact.length() * Math.abs(exact.sweep()) / 8 < sag / 10
        || end.minus(start).dot(exact.direction(0.5)) <= 0) {
      return Optional.empty();
    }
    Vec middle = start.towards(end, 0.5);
    Vec across = end.minus(start).unit().left();
    Vec ideal = middle.plus(across.times(exact.centre().minus(middle).dot(across)));
    Optional<Spot> best = Optional.empty();
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 9; i++) {
      Spot spot =
          new Spot(
              Math.round(ideal.x()) + (i + 1) % 3 - 1, Math.round(ideal.y()) + (i / 3 + 1) % 3 - 1);
      Vec centre = spot.vec();
      double mismatch = Math.abs(centre.distance(start) - centre.distance(end));
      Vec top =
          centre.plus(
              middle
                  .minus(centre)
                  .unit()
                  .times((centre.distance(start) + centre.distance(end)) / 2));
      double cost =
          mismatch / 2
              + Math.abs(top.distance(exact.centre()) - exact.radius())
              + centre.distance(ideal) / 100;
      if (mismatch <= RADIUS_MISMATCH * countsPerMillimetre && cost < lowest) {
        lowest = cost;
        best = Optional.of(spot);
      }
    }
    return best;
  }

  /** Returns how many chords stand in for each of an arc's equal parts. */
  private int chords(Segment.Arc arc, int parts, double most) {
    return (int)
        Math.ceil(Math.abs(arc.sweep()) / parts * Math.sqrt(arc.radius() * counts / (8 * most)));
  }

  /** Returns the most, in counts, that Marlin's chords cut inside an arc. */
  private double controllersSag(Segment.Arc arc) {
    double radius = arc.radius() * counts;
    double chord =
        Math.min(
            arc.length() * counts,
            Math.min(
                LONGEST_CHORD * countsPerMillimetre,
                Math.max(LEAST_CHORD * countsPerMillimetre, WIDEST_CHORD * radius)));
    return chord * chord / (8 * radius);
  }
}
