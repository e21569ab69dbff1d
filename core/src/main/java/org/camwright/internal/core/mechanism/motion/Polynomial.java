package org.camwright.internal.core.mechanism.motion;

import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Stretch;

/** Polynomial motion laws, as a rise of 1 over an argument from 0 to 1. */
public final class Polynomial {
  private Polynomial() {}

  /** Returns the law with these coefficients, lowest power first. */
  static List<Stretch> of(double... coefficients) {
    return List.of(
        new Stretch(
            0,
            1,
            x -> {
              Jet sum = Jet.constant(0);
              for (int power = coefficients.length - 1; power >= 0; power--) {
                sum = sum.times(Jet.variable(x)).plus(coefficients[power]);
              }
              return sum;
            },
            false));
  }

  /**
   * Returns the lowest polynomial with the given derivatives at each end: velocity first, then
   * acceleration, then jerk.
   */
  public static List<Stretch> meeting(List<Double> atStart, List<Double> atEnd) {
    int size = atStart.size() + atEnd.size() + 2;
    double[][] rows = new double[size][size];
    double[] wanted = new double[size];
    int row = 0;
    for (int end = 0; end <= 1; end++) {
      List<Double> rates = end == 0 ? atStart : atEnd;
      for (int order = 0; order <= rates.size(); order++, row++) {
        wanted[row] = order == 0 ? end : rates.get(order - 1);
        for (int power = 0; power < size; power++) {
          rows[row][power] = Jet.variable(end).pow(power).derivative(order);
        }
      }
    }
    return of(
        new LUDecomposition(new Array2DRowRealMatrix(rows))
            .getSolver()
            .solve(new ArrayRealVector(wanted))
            .toArray());
  }
}
