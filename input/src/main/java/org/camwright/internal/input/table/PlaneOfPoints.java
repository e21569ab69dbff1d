package org.camwright.internal.input.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.camwright.internal.core.math.Decimals;

/**
 * Picks the two of three coordinates in which a cam lies, and says if the third is not constant.
 *
 * @param axes x, y and z
 */
record PlaneOfPoints(List<Column> axes, Notes notes) {
  /**
   * A coordinate is the one along the shaft if its range is at most this share of each other's.
   * More would take three unrelated columns for points.
   */
  private static final double FLAT = 0.35;

  /**
   * A range along the shaft of this share of the size is the machine's own wander. As a tilt, it
   * would shorten the cam by two parts in a million.
   */
  private static final double WANDER = 0.002;

  static boolean isFlat(List<Column> axes) {
    double[] ranges = axes.stream().mapToDouble(Column::range).sorted().toArray();
    return ranges[1] > 0 && ranges[0] <= FLAT * ranges[1];
  }

  /** Takes whether headings name x and y, which then stand unless one of them hardly changes. */
  Pair pair(boolean headed) {
    double size = axes.stream().mapToDouble(Column::range).max().orElseThrow();
    int flattest =
        IntStream.of(2, 1, 0)
            .boxed()
            .min(Comparator.comparingDouble(i -> axes.get(i).range()))
            .orElseThrow();
    int along =
        headed && (!isFlat(axes) || axes.get(flattest).range() > WANDER * size) ? 2 : flattest;
    List<Column> plane = new ArrayList<>(axes);
    Column left = plane.remove(along);
    String name = "xyz".substring(along, along + 1);
    if (along < 2) {
      notes.assume(
          "the points lie across "
              + name
              + ", and are seen with "
              + (along == 0 ? "y" : "x")
              + " to the right and z up: seen from the other side, the cam is its mirror image");
    }
    if (left.range() > WANDER * size) {
      notes.assume(
          name
              + " varies by "
              + Decimals.significant(left.range(), 3)
              + " and was left out, so the cam is as seen along "
              + name
              + ": if the shaft is tilted from "
              + name
              + ", align the points with it first");
    }
    return new Pair(PointTable.Kind.XY, plane.get(0), plane.get(1));
  }
}
