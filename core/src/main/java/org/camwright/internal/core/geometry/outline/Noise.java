package org.camwright.internal.core.geometry.outline;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;

/**
 * Estimates the noise in points from the points alone. A high divided difference takes out a smooth
 * shape and leaves the noise, which then changes sign from one point to the next five times in six.
 * What is left of a shape that the points are too few for does not.
 *
 * <p>It is an estimate, which takes the errors to be independent and about normal. A slow error,
 * such as a probe's drift, is taken for shape. With few points, or differences that do not
 * alternate, it gives zero and not a guess.
 */
final class Noise {

  /** A longer run is thinned to at most this many points, which fix the median to some per cent. */
  private static final int ENOUGH = 1000;

  /** The median size of a normal error, in deviations. Unlike a mean, corners do not move it. */
  private static final double MEDIAN_DEVIATION = 0.6745;

  /**
   * A stray point's difference is this many times the noise, which chance never gives. Less would
   * warn of slips that leave no bump to speak of.
   */
  private static final double STRAY = 30;

  /** Without a stray point, the differences round it fall to one part in this many. */
  private static final double RELIEF = 10;

  /** Higher takes out more of the shape, but lets a corner spoil more windows. */
  private static final int ORDER = 8;

  /** With fewer differences, the share of changes of sign says too little. */
  private static final int FEWEST = 12;

  /** An outline of fewer points may be a polygon, whose vertices alternate as noise does. */
  private static final int FEWEST_IN_OUTLINE = 24;

  /** This many equal numbers in a row are a dwell that was written down, and not measured. */
  private static final int DWELL_ROWS = 5;

  /**
   * The least share of changes of sign: below the five in six of noise, and above the half of
   * chance.
   */
  private static final double ALTERNATING = 0.7;

  private final List<Vec> points;
  private final boolean lifts;

  private Noise(List<Vec> points, boolean lifts) {
    this.points = points;
    this.lifts = lifts;
  }

  /** Takes a closed run of points, whose noise is measured across it. */
  static Noise ofOutline(List<Vec> points) {
    return new Noise(points, false);
  }

  /** Takes rows of angle and lift. */
  static Noise ofLifts(List<Vec> rows) {
    return new Noise(rows, true);
  }

  /** Returns for each row whether it says anything of the noise: not if a column stands still. */
  static boolean[] telling(List<double[]> columns) {
    int count = columns.get(0).length;
    boolean[] telling = new boolean[count];
    Arrays.fill(telling, true);
    for (double[] column : columns) {
      int run = 0;
      for (int i = 0; i < count + DWELL_ROWS; i++) {
        boolean same =
            Math.abs(column[i % count] - column[(i + 1) % count]) < Tolerances.SAME_POINT;
        run = same ? run + 1 : 0;
        for (int back = 0; run >= DWELL_ROWS - 1 && back < DWELL_ROWS; back++) {
          telling[(i + 1 - back) % count] = false;
        }
      }
    }
    return telling;
  }

  /** Returns the standard deviation of the rows that tell it, or zero if it cannot be told. */
  double scatter(boolean[] telling) {
    int stride = 1 + points.size() / ENOUGH;
    double[] differences =
        IntStream.range(0, points.size() / stride)
            .mapToObj(
                first -> IntStream.rangeClosed(first, first + ORDER).map(i -> i * stride).toArray())
            .filter(window -> Arrays.stream(window).allMatch(i -> telling[i % telling.length]))
            .mapToDouble(this::difference)
            .toArray();
    int count = differences.length;
    if (count < FEWEST || (!lifts && points.size() < FEWEST_IN_OUTLINE)) {
      return 0;
    }
    long changes =
        IntStream.range(1, count).filter(i -> differences[i] * differences[i - 1] < 0).count();
    double deviation =
        Arrays.stream(differences).map(Math::abs).sorted().toArray()[count / 2] / MEDIAN_DEVIATION;
    return changes > ALTERNATING * (count - 1) && !Double.isNaN(deviation) ? deviation : 0;
  }

  /** Returns the difference of some points, scaled so that noise keeps its size in it. */
  private double difference(int[] indices) {
    Vec[] window = new Vec[ORDER + 1];
    double[] along = new double[ORDER + 1];
    for (int i = 0; i <= ORDER; i++) {
      window[i] =
          lifts
              ? new LiftRows(points).row(indices[i])
              : points.get(Math.floorMod(indices[i], points.size()));
      along[i] =
          lifts ? window[i].x() : i == 0 ? 0 : along[i - 1] + window[i].distance(window[i - 1]);
    }
    Vec sum = Vec.ORIGIN;
    double norm = 0;
    for (int i = 0; i <= ORDER; i++) {
      double weight = 1;
      for (int j = 0; j <= ORDER; j++) {
        weight /= i == j ? 1 : (along[i] - along[j]) / (along[ORDER] - along[0]);
      }
      sum = sum.plus(window[i].minus(window[0]).times(weight));
      norm += weight * weight;
    }
    return (lifts ? sum.y() : window[ORDER / 2 + 1].minus(window[ORDER / 2 - 1]).unit().cross(sum))
        / Math.sqrt(norm);
  }

  /**
   * Returns a point that stands far off a run that is smooth without it, as a mistyped row does. A
   * corner is none, since the run stays bent without it.
   */
  OptionalInt stray(double noise) {
    int count = points.size();
    if (count < 3 * ORDER) {
      return OptionalInt.empty();
    }
    double[] sizes =
        IntStream.range(0, count)
            .mapToObj(i -> IntStream.rangeClosed(i - ORDER / 2, i + ORDER / 2).toArray())
            .mapToDouble(window -> Math.abs(difference(window)))
            .toArray();
    return IntStream.range(0, count)
        .filter(i -> sizes[i] > STRAY * noise)
        .filter(i -> sizes[i] >= Math.max(sizes[(i + 1) % count], sizes[(i + count - 1) % count]))
        .filter(
            i -> {
              int[] others =
                  IntStream.rangeClosed(i - ORDER, i + ORDER).filter(other -> other != i).toArray();
              return IntStream.range(0, ORDER)
                  .mapToObj(first -> Arrays.copyOfRange(others, first, first + ORDER + 1))
                  .allMatch(window -> Math.abs(difference(window)) < sizes[i] / RELIEF);
            })
        .findFirst();
  }
}
