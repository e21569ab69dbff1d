package org.camwright.internal.core.geometry.outline;

/**
 * A symmetric positive definite system whose band wraps round, solved by Cholesky's method in a
 * time that grows in step with its size. Commons Math has only the dense method, whose time is the
 * cube.
 *
 * <p>Each row is stored from its first entry that is not zero, which is the skyline form. The
 * factor has the same skyline, so the result is that of the dense method. A singular system is not
 * refused: what it leaves open comes out arbitrary.
 */
final class CyclicBand {

  /**
   * A pivot is raised to this, where the entries are near 1. It keeps the solution finite where
   * rounding has made a nearly singular system indefinite; more would bias a sound one.
   */
  private static final double LEAST_PIVOT = 1e-14;

  private final double[][] rows;
  private final int[] firsts;

  CyclicBand(int size, int halfWidth) {
    rows = new double[size][];
    firsts = new int[size];
    for (int i = 0; i < size; i++) {
      firsts[i] = i >= size - halfWidth ? 0 : Math.max(0, i - halfWidth);
      rows[i] = new double[i - firsts[i] + 1];
    }
  }

  /** Adds the outer product of a row of coefficients, which starts at a column and wraps round. */
  void add(int column, double[] coefficients, double weight) {
    for (int a = 0; a < coefficients.length; a++) {
      int i = Math.floorMod(column + a, rows.length);
      for (int b = 0; b < coefficients.length; b++) {
        int j = Math.floorMod(column + b, rows.length);
        if (j <= i) {
          rows[i][j - firsts[i]] += weight * coefficients[a] * coefficients[b];
        }
      }
    }
  }

  /** Solves for each right-hand side in place. The system is used up. */
  void solve(double[]... sides) {
    for (int i = 0; i < rows.length; i++) {
      for (int j = firsts[i]; j <= i; j++) {
        double sum = rows[i][j - firsts[i]];
        for (int k = Math.max(firsts[i], firsts[j]); k < j; k++) {
          sum -= rows[i][k - firsts[i]] * rows[j][k - firsts[j]];
        }
        rows[i][j - firsts[i]] =
            j == i ? Math.sqrt(Math.max(sum, LEAST_PIVOT)) : sum / rows[j][j - firsts[j]];
      }
    }
    for (double[] side : sides) {
      for (int i = 0; i < rows.length; i++) {
        for (int k = firsts[i]; k < i; k++) {
          side[i] -= rows[i][k - firsts[i]] * side[k];
        }
        side[i] /= rows[i][i - firsts[i]];
      }
      for (int i = rows.length - 1; i >= 0; i--) {
        side[i] /= rows[i][i - firsts[i]];
        for (int k = firsts[i]; k < i; k++) {
          side[k] -= rows[i][k - firsts[i]] * side[i];
        }
      }
    }
  }
}
