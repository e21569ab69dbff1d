package org.camwright.internal.gcode.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Units;

/**
 * An arc as a controller works it out from its words. Its points are in the coordinates of its own
 * plane.
 *
 * @param slack by how much an R is too short for its ends
 */
record Circular(Vec start, Vec end, Vec centre, boolean clockwise, int turns, double slack) {
  private static final int MOST_TURNS = 1000;

  /** In radians: a little more than a quarter turn, so that a quarter is not split. */
  private static final double LONGEST_PART = 1.6;

  /**
   * Marlin's defaults: the longest and the shortest chord in millimetres, and the fewest in a
   * circle.
   */
  private static final double MARLIN_LONGEST = 1;

  private static final double MARLIN_SHORTEST = 0.1;
  private static final int MARLIN_FEWEST = 72;

  /** Returns a plane's two axes, in the order that makes G3 anticlockwise, and then the third. */
  static int[] axes(String plane) {
    return switch (plane) {
      case "G18" -> new int[] {2, 0, 1};
      case "G19" -> new int[] {1, 2, 0};
      default -> new int[] {0, 1, 2};
    };
  }

  static Circular of(Block block, Modes modes, Frame frame, double[] target)
      throws UnreadableProgram {
    int[] axes = axes(modes.plane);
    char first = (char) ('I' + axes[0]);
    char second = (char) ('I' + axes[1]);
    String letters = first < second ? first + " and " + second : second + " and " + first;
    if (block.has('R') == (block.has(first) || block.has(second))) {
      throw block.fault(
          "an arc in " + modes.plane + " needs either " + letters + ", or R. Give one of the two");
    }
    // Siemens counts the turns that are added to the arc.
    double turns =
        !block.has('P') ? 1 : block.value('P') + (block.is(Block.Trait.NAMED_WORD) ? 1 : 0);
    if (turns < 1 || turns > MOST_TURNS || !block.isWhole('P')) {
      throw block.fault("P on an arc counts its turns, from 1 to " + MOST_TURNS + ". Check it");
    }
    Vec start = new Vec(frame.at(axes[0]), frame.at(axes[1]));
    Vec end = new Vec(target[axes[0]], target[axes[1]]);
    boolean clockwise = modes.motion.equals("G2");
    if (block.has('R')) {
      double radius = modes.length(block, 'R');
      double half = start.distance(end) / 2;
      if (half == 0) {
        throw block.fault("an arc with R cannot end where it starts. Give " + letters);
      }
      // R is negative for more than half a turn.
      double rise = Math.sqrt(Math.max(0, radius * radius - half * half));
      Vec centre =
          start
              .towards(end, 0.5)
              .plus(end.minus(start).unit().left().times(clockwise == (radius < 0) ? rise : -rise));
      return new Circular(
          start, end, centre, clockwise, (int) turns, Math.max(0, half - Math.abs(radius)));
    }
    Vec given = new Vec(modes.length(block, first), modes.length(block, second));
    Vec centre =
        modes.absoluteCentres
            ? new Vec(frame.absolute(axes[0], given.x()), frame.absolute(axes[1], given.y()))
            : start.plus(given);
    return new Circular(start, end, centre, clockwise, (int) turns, 0);
  }

  /** Returns an arc under G91 as if it started at zero, if its centre is given from its start. */
  static Optional<Circular> ofIncrements(Block block, Modes modes) {
    if (!modes.incremental || modes.absoluteCentres || block.has('R')) {
      return Optional.empty();
    }
    int[] axes = axes(modes.plane);
    Vec end =
        new Vec(
            modes.length(block, Frame.letter(axes[0])), modes.length(block, Frame.letter(axes[1])));
    Vec centre =
        new Vec(
            modes.length(block, (char) ('I' + axes[0])),
            modes.length(block, (char) ('I' + axes[1])));
    return Optional.of(new Circular(Vec.ORIGIN, end, centre, modes.motion.equals("G2"), 1, 0));
  }

  double radius() {
    return centre.distance(start);
  }

  /** Returns by how much its two ends differ in their distance from the centre. */
  double mismatch() {
    return Math.abs(radius() - centre.distance(end));
  }

  /** Ends that meet make a full circle. */
  private double sweep() {
    double sign = clockwise ? -1 : 1;
    double turned =
        Angles.positive(sign * (end.minus(centre).angle() - start.minus(centre).angle()));
    return sign
        * ((turned == 0 || start.distance(end) < Tolerances.SAME_POINT ? Angles.TURN : turned)
            + (turns - 1) * Angles.TURN);
  }

  /**
   * Returns the path in equal parts of at most a quarter turn. Ends at different radii make a
   * spiral.
   */
  List<Segment> path() {
    double sweep = sweep();
    int parts = (int) Math.ceil(Math.abs(sweep) / LONGEST_PART);
    return parts(parts, Math.tan(sweep / parts / 4));
  }

  /** Returns how many equal chords stay within a distance of it. */
  double chordsWithin(double sag) {
    return Math.ceil(Math.abs(sweep()) * Math.sqrt(radius() / (8 * sag)));
  }

  /** Returns how many equal chords Marlin makes of it. */
  double marlinChords(Units units) {
    double length = Math.abs(sweep()) * radius() * units.millimetres();
    double fewest = Math.ceil(MARLIN_FEWEST * Math.abs(sweep()) / Angles.TURN - Tolerances.WHOLE);
    double chords = Math.max(fewest, Math.ceil(length / MARLIN_LONGEST));
    return Math.max(1, Math.min(chords, Math.floor(length / MARLIN_SHORTEST)));
  }

  List<Segment> chords(int count) {
    return parts(count, 0);
  }

  private List<Segment> parts(int count, double bulge) {
    double from = start.minus(centre).angle();
    double sweep = sweep();
    double growth = end.distance(centre) - radius();
    List<Segment> path = new ArrayList<>();
    Vec at = start;
    for (int part = 1; part <= count; part++) {
      Vec to =
          part == count
              ? end
              : centre.plus(
                  Vec.polar(radius() + growth * part / count, from + sweep * part / count));
      path.add(Segment.bulged(at, to, bulge));
      at = to;
    }
    return path;
  }
}
