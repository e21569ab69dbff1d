package org.camwright.internal.core.mechanism.inspection;

import java.util.stream.IntStream;

/**
 * A small problem of weighted least squares, whose unknowns have an order of preference. One that
 * adds nothing to those before it is left at zero, where a pseudo-inverse would share the answer
 * among them: so an eccentric disc that lies off centre is shifted, and not turned.
 */
final class NormalEquations {
  private final int count;

  /** The matrix, with the right-hand side as its last column. */
  private final double[][] rows;

  private double weights;

  NormalEquations(int count) {
    this.count = count;
    this.rows = new double[count][count + 1];
  }

  void add(double[] slopes, double value, double weight) {
    weights += weight;
    for (int i = 0; i < count; i++) {
      for (int j = 0; j <= count; j++) {
        rows[i][j] += weight * slopes[i] * (j < count ? slopes[j] : value);
      }
    }
  }

  /** Solves them, once. An unknown needs slopes of its own of at least that root mean square. */
  double[] solve(double leastSlope) {
    boolean[] told = new boolean[count];
    for (int pivot = 0; pivot < count; pivot++) {
      told[pivot] = rows[pivot][pivot] > leastSlope * leastSlope * weights;
      for (int row = 0; told[pivot] && row < count; row++) {
        double factor = row == pivot ? 0 : rows[row][pivot] / rows[pivot][pivot];
        for (int column = 0; column <= count; column++) {
          rows[row][column] -= factor * rows[pivot][column];
        }
      }
    }
    return IntStream.range(0, count)
        .mapToDouble(i -> told[i] ? rows[i][count] / rows[i][i] : 0)
        .toArray();
  }
}
