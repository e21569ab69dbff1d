package org.camwright.internal.input.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.mechanism.motion.Joints;
import org.camwright.internal.core.mechanism.motion.Law;
import org.camwright.internal.core.mechanism.motion.MotionProgram;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.input.toml.Range;
import org.camwright.internal.input.toml.Table;

/** Reads the [[motion]] entries of a program. */
final class ProgramTable {
  private static final int MOST_SEGMENTS = 360;
  private static final String POLYNOMIAL = "polynomial";

  /** The segments' angles may miss their sum by this, in degrees, as 51.4286 seven times does. */
  private static final double ROUNDING = 0.001;

  private enum Type {
    RISE,
    FALL,
    DWELL
  }

  private ProgramTable() {}

  /**
   * Returns the program, or nothing if a fault was noted.
   *
   * @param angular whether lifts are in degrees
   * @param half whether it covers half a turn, of a constant-breadth cam
   */
  static Optional<MotionProgram> read(Reading reading, boolean angular, boolean half) {
    Table root = reading.root();
    root.need("motion", "Add a [[motion]] table for each rise, dwell and fall");
    List<Table> entries = root.tables("motion");
    List<Joints.Typed> segments = new ArrayList<>();
    double angle = 0;
    double rises = 0;
    double falls = 0;
    for (Table entry : entries) {
      Joints.Typed segment = segment(entry, angular);
      segments.add(segment);
      angle += segment.angle();
      rises += Math.max(0, segment.lift());
      falls += Math.max(0, -segment.lift());
      if (!half
          && falls > rises * (1 + 1e-9)
          && segments.size() < entries.size()
          && segment.lift() < 0) {
        entry.problem(
            "lift",
            "this fall goes "
                + Decimals.trimmed(falls - rises, 6)
                + " below the base circle. Start the program where the follower is lowest");
      }
    }
    double turn = half ? 180 : 360;
    if (entries.size() > MOST_SEGMENTS) {
      root.problem(
          "motion",
          "more than the limit of "
              + MOST_SEGMENTS
              + " segments. Give a lift table as an outline instead");
    } else if (root.has("motion") && Math.abs(angle - turn) > ROUNDING) {
      root.problem(
          "motion",
          "the angles add up to "
              + Decimals.trimmed(angle, 4)
              + "°, not "
              + (half ? "the 180° of a cam with a given breadth" : "360°")
              + ". Change them by "
              + Decimals.trimmed(turn - angle, 4)
              + "°");
    }
    if (!half && Math.abs(rises - falls) > 1e-9 * rises) {
      root.problem(
          "motion",
          "the follower rises "
              + Decimals.trimmed(rises, 9)
              + " but falls "
              + Decimals.trimmed(falls, 9)
              + ", so it does not return. Make the lifts equal");
    }
    if (!reading.isSound()) {
      return Optional.empty();
    }
    double toRadians = Math.toRadians(turn / angle);
    return Optional.of(
        MotionProgram.of(
            Joints.mended(segments, half).stream()
                .map(
                    given ->
                        new MotionProgram.Segment(
                            given.angle() * toRadians,
                            angular ? Math.toRadians(given.lift()) : given.lift(),
                            given.unitRise()))
                .toList()));
  }

  /** Returns a segment in the job's own units, with NaN for what is wrong. */
  private static Joints.Typed segment(Table entry, boolean angular) {
    Optional<Type> type = entry.choice("type", Type.class);
    double angle = entry.number("angle", Range.angle(0.01, 360));
    if (type.isEmpty()) {
      entry.abandon();
      return new Joints.Named(angle, Double.NaN, Law.CYCLOIDAL);
    }
    if (type.get() == Type.DWELL) {
      return new Joints.Rest(angle);
    }
    double lift =
        entry.number("lift", angular ? Range.angle(0.0001, 179) : Range.LENGTH)
            * (type.get() == Type.RISE ? 1 : -1);
    return move(entry, angle, lift);
  }

  /**
   * Reads a law for a lift over an angle. The end conditions of a polynomial are in lift for each
   * degree.
   */
  private static Joints.Typed move(Table entry, double angle, double lift) {
    List<String> names = new ArrayList<>();
    for (Law law : Law.values()) {
      names.add(law.label());
    }
    names.add(POLYNOMIAL);
    String chosen = entry.choice("law", names, name -> name).orElse(names.get(0));
    for (Law law : Law.values()) {
      if (law.label().equals(chosen)) {
        return new Joints.Named(angle, lift, law);
      }
    }
    return new Joints.Blend(angle, lift, conditions(entry, "start"), conditions(entry, "end"));
  }

  private static List<Double> conditions(Table entry, String end) {
    Range any = new Range(Quantity.NUMBER, -1000, 1000);
    List<Double> rates =
        new ArrayList<>(
            List.of(
                entry.number(end + "_velocity", any, 0),
                entry.number(end + "_acceleration", any, 0)));
    entry.optional(end + "_jerk", any).ifPresent(rates::add);
    return rates;
  }
}
