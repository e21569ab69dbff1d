package org.camwright.internal.core.geometry.outline;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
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

  /** With fewer points, the share of changes of sign says too little. */
  private static final int FEWEST = 40;

  /**
   * The least share of changes of sign: below the five in six of noise, and above the half of
   * chance.
   */
  private static final double ALTERNATING = 0.7;

  private Noise() {}

  /** Returns the standard deviation across a closed run of points, or zero if it cannot be told. */
  static double of(List<Vec> all) {
    int stride = 1 + all.size() / ENOUGH;
    List<Vec> points =
        IntStream.range(0, all.size() / stride).mapToObj(i -> all.get(i * stride)).toList();
    int count = points.size();
    if (count < FEWEST) {
      return 0;
    }
    double[] differences =
        IntStream.range(0, count).mapToDouble(first -> difference(points, first)).toArray();
    long changes =
        IntStream.range(0, count)
            .filter(i -> differences[i] * differences[(i + 1) % count] < 0)
            .count();

    double deviation =
        Arrays.stream(differences).map(Math::abs).sorted().toArray()[count / 2] / MEDIAN_DEVIATION;
    return changes > ALTERNATING * count && !Double.isNaN(deviation) ? deviation : 0;
  }

  /** Returns the difference across the curve, scaled so that noise keeps its size in it. */
  private static double difference(List<Vec> points, int first) {
    List<Vec> window =
        IntStream.rangeClosed(first, first + ORDER)
            .mapToObj(i -> points.get(i % points.size()))
            .toList();
    double[] along = new double[ORDER + 1];
    for (int i = 1; i <= ORDER; i++) {
      along[i] = along[i - 1] + window.get(i).distance(window.get(i - 1));
    }
    Vec sum = Vec.ORIGIN;
    double norm = 0;
    for (int i = 0; i <= ORDER; i++) {
      double weight = 1;
      for (int j = 0; j <= ORDER; j++) {
        weight /= i == j ? 1 : (along[i] - along[j]) / along[ORDER];
      }
      sum = sum.plus(window.get(i).minus(window.get(0)).times(weight));
      norm += weight * weight;
    }
    return window.get(ORDER / 2 + 1).minus(window.get(ORDER / 2 - 1)).unit().cross(sum)
        / Math.sqrt(norm);
  }

  /**
   * Returns a point that stands far off a run that is smooth without it, as a mistyped row does. A
   * corner is none, since the run stays bent without it.
   */
  static OptionalInt stray(List<Vec> points, double noise) {
    int count = points.size();
    if (count < 3 * ORDER) {
      return OptionalInt.empty();
    }
    double[] sizes =
        IntStream.range(0, count)
            .mapToDouble(i -> Math.abs(difference(points, i + count - ORDER / 2)))
            .toArray();
    return IntStream.range(0, count)
        .filter(i -> sizes[i] > STRAY * noise)
        .filter(i -> sizes[i] >= Math.max(sizes[(i + 1) % count], sizes[(i + count - 1) % count]))
        .filter(
            i -> {
              List<Vec> others =
                  IntStream.rangeClosed(-ORDER, ORDER)
                      .filter(step -> step != 0)
                      .mapToObj(step -> points.get((i + step + count) % count))
                      .toList();
              return IntStream.range(0, ORDER)
                  .allMatch(first -> Math.abs(difference(others, first)) < sizes[i] / RELIEF);
            })
        .findFirst();
  }
}
