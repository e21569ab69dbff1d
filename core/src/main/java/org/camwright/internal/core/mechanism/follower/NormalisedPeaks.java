package org.camwright.internal.core.mechanism.follower;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Run;
import org.camwright.internal.core.mechanism.OutputMotion;
import org.camwright.internal.core.mechanism.motion.Law;
import org.camwright.internal.core.report.Exhibit;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.core.units.Quantity;

/**
 * Each move's peak rates divided by h / βⁿ, for a lift h over an angle β, as Rothbart compares
 * laws.
 */
final class NormalisedPeaks {
  private static final Result.Column VELOCITY =
      new Result.Column("velocity", "Velocity", Quantity.NUMBER);
  private static final Result.Column ACCELERATION =
      new Result.Column("acceleration", "Acceleration", Quantity.NUMBER);

  private NormalisedPeaks() {}

  static void report(Findings findings, OutputMotion motion, List<Run> stated) {
    Cycle cycle = motion.cycle();
    double range = motion.highest().value() - motion.lowest().value();
    List<Result.Row> rows = new ArrayList<>();
    for (Run move : stated.isEmpty() ? between(motion.dwells()) : stated) {
      double lift = cycle.at(move.to()).value() - cycle.at(move.from()).value();
      if (Math.abs(lift) > (stated.isEmpty() ? range / 2 : 0)) {
        Grid grid = cycle.grid().within(move);
        double velocity =
            Extremes.largest(angle -> cycle.at(angle).d1(), grid).value()
                * move.length()
                / Math.abs(lift);
        double acceleration =
            Extremes.largest(angle -> cycle.at(angle).d2(), grid).value()
                * move.length()
                * move.length()
                / Math.abs(lift);

        boolean struck = false;
        for (Cycle.Jump jump : cycle.jumps(1, velocity * Math.abs(lift) / move.length())) {
          struck |= move.holds(jump.at(), 1e-7);
        }
        rows.add(
            Result.Row.of(
                lift > 0 ? "rise" : "fall",
                Angles.degrees(move.from()),
                Math.toDegrees(move.length()),
                velocity,
                struck ? Double.POSITIVE_INFINITY : acceleration));
      }
    }
    if (!rows.isEmpty()) {
      findings.table(
          "moves",
          stated.isEmpty()
              ? "Normalised peaks, from dwell to dwell"
              : "Normalised peaks of each move",
          List.of(
              new Result.Column("from", "From", Quantity.ANGLE),
              new Result.Column("angle", "Over", Quantity.ANGLE),
              VELOCITY,
              ACCELERATION),
          rows);
    }
  }

  private static List<Run> between(List<Run> dwells) {
    List<Run> moves = new ArrayList<>();
    for (int i = 0; dwells.size() > 1 && i < dwells.size(); i++) {
      double from = Angles.positive(dwells.get(i).to());
      moves.add(
          new Run(from, from + Angles.positive(dwells.get((i + 1) % dwells.size()).from() - from)));
    }
    return moves;
  }

  /** Returns the same peaks for the standard laws, to stand beside a cam's own. */
  static Exhibit standardLaws() {
    List<Result.Row> rows = new ArrayList<>();
    for (Law law : Law.values()) {
      rows.add(Result.Row.of(law.label(), law.peak(1), law.peak(2), law.peak(3)));
    }
    return new Exhibit.Reference(
        new Result.Table(
            "",
            "Normalised peaks of the standard laws, between dwells",
            List.of(VELOCITY, ACCELERATION, new Result.Column("jerk", "Jerk", Quantity.NUMBER)),
            rows));
  }
}
