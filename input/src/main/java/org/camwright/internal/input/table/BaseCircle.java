package org.camwright.internal.input.table;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Quantity;

/**
 * Fills a gap in a table with the base circle, if the rows on both sides are on it: at a lift of
 * zero, or level at the table's lowest. A table that stops on a ramp is not filled, since its
 * ramps' ends are not known.
 */
final class BaseCircle {
  /** A gap is a step of more than this many usual ones. */
  private static final double STEPS = 4;

  /**
   * A row is on the base circle within one part in this many of the lift, for a gauge's scatter.
   */
  static final double SCATTER = 1000;

  /**
   * A flank that ends at more than this share of its steepest slope meets the circle at a corner.
   */
  private static final double CORNER = 0.3;

  /** Rows are added at the table's own step, but no closer than this, in radians. */
  private static final double FINEST = Math.toRadians(0.02);

  private final PointTable table;
  private final List<Vec> rows;
  private final double lowest;
  private final double allowed;
  private final double usual;
  private final double steepest;

  /** Takes the table's rows in order within one turn. */
  BaseCircle(PointTable table, List<Vec> rows) {
    this.table = table;
    this.rows = rows;
    DoubleSummaryStatistics lengths = rows.stream().mapToDouble(Vec::y).summaryStatistics();
    double range = lengths.getMax() - lengths.getMin();
    this.lowest = lengths.getMin();
    this.allowed = range / SCATTER + Math.min(table.step(), range / Pair.NEAR_ZERO);
    this.usual =
        IntStream.range(0, rows.size())
            .mapToDouble(this::width)
            .sorted()
            .toArray()[rows.size() / 2];
    this.steepest =
        IntStream.range(0, rows.size()).mapToDouble(i -> rise(i) / width(i)).max().orElseThrow();
  }

  private Vec row(int index) {
    return rows.get(Math.floorMod(index, rows.size()));
  }

  private double width(int index) {
    return Angles.positive(row(index + 1).x() - row(index).x());
  }

  private double rise(int index) {
    return Math.abs(row(index + 1).y() - row(index).y());
  }

  /** Returns the rows to put between one and the next, and notes them; or none. */
  List<Vec> after(int index) {
    Vec from = row(index);
    Vec to = row(index + 1);
    double gap = width(index);
    boolean lifts = table.kind() == PointTable.Kind.LIFT;
    boolean wide = gap > OneTurn.WIDEST_GAP;
    boolean zero = lifts && Math.max(Math.abs(from.y()), Math.abs(to.y())) <= allowed;
    boolean level = Math.max(rise(index - 1), rise(index + 1)) <= allowed;
    if (!(wide || (lifts && gap > STEPS * usual))
        || !(zero || level)
        || Math.max(from.y(), to.y()) - lowest > 2 * allowed
        || (wide && steepest == 0)) {
      return List.of();
    }
    int steps = (int) Math.max(2, Math.round(gap / Math.max(usual, FINEST)));
    note(
        index,
        steps - 1,
        wide,
        !level
            && Math.max(rise(index - 1) / width(index - 1), rise(index + 1) / width(index + 1))
                > CORNER * steepest);
    return IntStream.range(1, steps)
        .mapToObj(
            i ->
                new Vec(
                    Angles.positive(from.x() + gap * i / steps),
                    level ? from.towards(to, (double) i / steps).y() : 0))
        .toList();
  }

  private void note(int index, int count, boolean wide, boolean corner) {
    String added =
        "the table has no rows from "
            + Quantity.direction(row(index).x())
            + " to "
            + Quantity.direction(row(index + 1).x())
            + " of the cam, so "
            + count
            + " were added on the base circle";
    if (wide && corner) {
      table
          .notes()
          .assume(added + ". The lobe meets it at a slope: check that the ramps are in the table");
    } else if (table.kind() != PointTable.Kind.LIFT) {
      table.notes().assume(added + ": check that the cam is round there");
    } else {
      table.notes().tell(added);
    }
  }
}
