package org.camwright.internal.core.outline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.camwright.internal.core.geometry.Vec;

/**
 * Estimates the noise in points from the points alone. A high divided difference takes out a smooth
 * shape and leaves the noise. If the next higher order leaves much less, what was left was shape.
 */
final class Noise {
  private static final int FEWEST = 30;

  private Noise() {}

  /** Returns the standard deviation across a closed run of points, or zero if it cannot be told. */
  static double of(List<Vec> points) {
    int stride = 1 + points.size() / 1000;
    List<Vec> some =
        IntStream.range(0, points.size() / stride).mapToObj(i -> points.get(i * stride)).toList();
    if (some.size() < FEWEST) {
      return 0;
    }
    double lower = deviation(some, 6);
    double higher = deviation(some, 8);
    return higher > 0.7 * lower ? Math.min(lower, higher) : 0;
  }

  private static double deviation(List<Vec> points, int order) {
    int count = points.size();
    double[] sizes = new double[count];
    double[] along = new double[order + 1];
    for (int first = 0; first < count; first++) {
      for (int i = 1; i <= order; i++) {
        along[i] =
            along[i - 1]
                + points.get((first + i) % count).distance(points.get((first + i - 1) % count));
      }
      Vec sum = Vec.ORIGIN;
      double norm = 0;
      for (int i = 0; i <= order; i++) {
        double weight = 1;
        for (int j = 0; j <= order; j++) {
          weight /= i == j ? 1 : (along[i] - along[j]) / along[order];
        }
        sum = sum.plus(points.get((first + i) % count).minus(points.get(first)).times(weight));
        norm += weight * weight;
      }
      Vec tangent =
          points
              .get((first + order / 2 + 1) % count)
              .minus(points.get((first + order / 2 - 1) % count))
              .unit();
      sizes[first] = Math.abs(tangent.cross(sum)) / Math.sqrt(norm);
    }
    Arrays.sort(sizes);
    // The median of a normal error's size is 0.6745 of its deviation, and corners do not move it.
    return Double.isNaN(sizes[count / 2]) ? 0 : sizes[count / 2] / 0.6745;
  }
}
