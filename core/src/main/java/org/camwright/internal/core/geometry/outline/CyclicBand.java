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
  private final int halfWidth;

  CyclicBand(int size, int halfWidth) {
    this.halfWidth = halfWidth;
    rows = new double[size][];
    firsts = new int[size];
    for (int i = 0; i < size; i++) {
      firsts[i] = i >= size - halfWidth ? 0 : Math.max(0, i - halfWidth);
      rows[i] = new double[i - firsts[i] + 1];
    }
  }

  CyclicBand copy() {
    CyclicBand copy = new CyclicBand(rows.length, halfWidth);
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(rows[i], 0, copy.rows[i], 0, rows[i].length);
    }
    return copy;
  }

  private int next(int index) {
    return index + 1 == rows.length ? 0 : index + 1;
  }

  private double entry(int i, int j) {
    return i >= j ? rows[i][j - firsts[i]] : rows[j][i - firsts[j]];
  }

  /** Adds the outer product of a row of coefficients, which starts at a column and wraps round. */
  void add(int column, double[] coefficients, double weight) {
    int start = Math.floorMod(column, rows.length);
    for (int a = 0, i = start; a < coefficients.length; a++, i = next(i)) {
      for (int b = 0, j = start; b < coefficients.length; b++, j = next(j)) {
        if (j <= i) {
          rows[i][j - firsts[i]] += weight * coefficients[a] * coefficients[b];
        }
      }
    }
  }

  /** Returns the quadratic form of such a row of coefficients. */
  double form(int column, double[] coefficients) {
    int start = Math.floorMod(column, rows.length);
    double sum = 0;
    for (int a = 0, i = start; a < coefficients.length; a++, i = next(i)) {
      double row = coefficients[a] * entry(i, i);
      for (int b = 0, j = start; b < a; b++, j = next(j)) {
        row += 2 * coefficients[b] * entry(i, j);
      }
      sum += coefficients[a] * row;
    }
    return sum;
  }

  /** Replaces the system by its Cholesky factor. */
  void factor() {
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
  }

  /** Solves for each right-hand side in place. The system is used up. */
  void solve(double[]... sides) {
    factor();
    for (double[] side : sides) {
      System.arraycopy(solution(side), 0, side, 0, side.length);
    }
  }

  /** Returns a factored system's solution for a right-hand side. */
  double[] solution(double[] given) {
    double[] side = given.clone();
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
    return side;
  }

  /**
   * Returns the entries of a factored system's inverse that lie within the band, by Takahashi's
   * recurrence from the last column to the first.
   */
  CyclicBand inverse() {
    int size = rows.length;
    CyclicBand inverse = new CyclicBand(size, halfWidth);
    int[] below = new int[2 * halfWidth];
    for (int j = size - 1; j >= 0; j--) {
      int count = 0;
      for (int i = j + 1;
          i < size;
          i = i < j + halfWidth ? i + 1 : Math.max(i + 1, size - halfWidth)) {
        below[count++] = i;
      }
      double pivot = entry(j, j);
      double diagonal = 1 / pivot;
      for (int a = 0; a < count; a++) {
        double sum = 0;
        for (int b = 0; b < count; b++) {
          sum -= entry(below[b], j) * inverse.entry(below[a], below[b]);
        }
        inverse.rows[below[a]][j - firsts[below[a]]] = sum / pivot;
        diagonal -= entry(below[a], j) * sum / pivot;
      }
      inverse.rows[j][j - firsts[j]] = diagonal / pivot;
    }
    return inverse;
  }
}
