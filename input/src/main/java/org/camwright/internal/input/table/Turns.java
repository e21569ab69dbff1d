package org.camwright.internal.input.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;

/** Rows of an angle in radians and a length, in order of angle, over whatever span they have. */
final class Turns {
  /**
   * Two rows at one angle may differ by this share of their value, beside a fiftieth of the table's
   * range. Less would refuse the scatter of a round cam's readings.
   */
  private static final double REPEATABILITY = 1e-3;

  /** Up to this many steps are one step, unevenly taken. */
  private static final double UNEVEN = 1.5;

  private final List<Vec> rows;
  private final DoubleSummaryStatistics lengths;

  /** A row of a later turn, and the length that the first turn has at its angle. */
  record Misfit(Vec row, double earlier) {}

  Turns(List<Vec> rows) {
    this.rows = rows.stream().sorted(Comparator.comparingDouble(Vec::x)).toList();
    this.lengths = rows.stream().mapToDouble(Vec::y).summaryStatistics();
  }

  private double near() {
    return (lengths.getMax() - lengths.getMin()) / Pair.NEAR_ZERO;
  }

  /** Returns whether two lengths are the same, measured twice. */
  boolean agree(double one, double other) {
    return Math.abs(one - other) <= near() + REPEATABILITY * Math.abs(other);
  }

  private boolean rests(Vec row) {
    return row.y() - lengths.getMin() <= near();
  }

  /** Returns whether the first row and the last are near the lowest. */
  boolean endsAtRest() {
    return rests(rows.get(0)) && rests(rows.get(rows.size() - 1));
  }

  /** Returns whether they are so surely on the base circle that it could be put in between them. */
  boolean endsOnBaseCircle() {
    double allowed = (lengths.getMax() - lengths.getMin()) / BaseCircle.SCATTER;
    int last = rows.size() - 1;
    if (allowed == 0) {
      return false;
    }
    return IntStream.of(0, last)
            .allMatch(
                i ->
                    Math.abs(rows.get(i).y()) <= allowed
                        && rows.get(i).y() - lengths.getMin() <= allowed)
        || IntStream.of(0, Math.min(1, last), Math.max(0, last - 1), last)
            .allMatch(i -> rows.get(i).y() - lengths.getMin() <= allowed);
  }

  /**
   * Returns whether the rows seem cut to a lobe and not to a turn. Both ends are then at rest, and
   * either more than a step is missing between them, or they start at no quarter of a turn.
   */
  boolean isCutToALobe() {
    int last = rows.size() - 1;
    double start = rows.get(0).x();
    double end = rows.get(last).x();
    double step = Math.max(rows.get(1).x() - start, end - rows.get(last - 1).x());
    return endsAtRest()
        && later().isEmpty()
        && (Angles.TURN - (end - start) > UNEVEN * step
            || Math.abs(Math.IEEEremainder(start, Angles.TURN / 4)) > UNEVEN * step);
  }

  boolean restsPastATurn() {
    return later().stream().allMatch(this::rests);
  }

  /** Returns the rows up to a turn from the first, or all if they go hardly further. */
  List<Vec> first() {
    double start = rows.get(0).x();
    return Math.toDegrees(rows.get(rows.size() - 1).x() - start) <= AngleColumn.ONE_TURN
        ? rows
        : rows.stream()
            .filter(row -> row.x() - start < Angles.TURN - OneTurn.ROUNDED_TURN)
            .toList();
  }

  List<Vec> later() {
    return rows.subList(first().size(), rows.size());
  }

  /**
   * Returns the first row of a later turn that lies outside the two rows on either side of it in
   * the first turn.
   */
  Optional<Misfit> firstMisfit() {
    List<Vec> first = first();
    double start = rows.get(0).x();
    double[] angles = first.stream().mapToDouble(row -> row.x() - start).toArray();
    for (Vec row : later()) {
      double angle = Angles.positive(row.x() - start + OneTurn.ROUNDED_TURN);
      int found = Arrays.binarySearch(angles, angle);
      int before = Math.max(0, found >= 0 ? found : -found - 2);
      double one = first.get(before).y();
      double other =
          angle - angles[before] < 2 * OneTurn.ROUNDED_TURN
              ? one
              : first.get((before + 1) % angles.length).y();
      double nearest = Math.max(Math.min(one, other), Math.min(Math.max(one, other), row.y()));
      if (!agree(nearest, row.y())) {
        return Optional.of(new Misfit(row, nearest));
      }
    }
    return Optional.empty();
  }
}
