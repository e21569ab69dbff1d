package org.camwright.internal.core.mechanism.profile;

import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Vec;

/** A finite Fourier series: a mean, and terms of a cos nθ + b sin nθ. */
public record FourierSeries(double mean, List<Harmonic> harmonics) {
  /** One term, of order 1 or more. */
  public record Harmonic(int order, double cosine, double sine) {}

  /** Past this many terms, a table is quicker than the sum. */
  private static final int FEW = 12;

  /**
   * Derivatives in the table. At 16 nodes a wave, the first that is left out is below 1e-13 of the
   * jerk.
   */
  private static final int TERMS = 13;

  public Cycle cycle() {
    int highest = 1;
    for (Harmonic harmonic : harmonics) {
      highest = Math.max(highest, harmonic.order);
    }
    return new Cycle(
        harmonics.size() <= FEW ? this::sum : tabled(highest),
        Grid.turn(Math.max(180, 16 * highest)));
  }

  private Jet sum(double angle) {
    Jet sum = Jet.constant(mean);
    for (Harmonic harmonic : harmonics) {
      double n = harmonic.order;
      double cos = Math.cos(n * angle);
      double sin = Math.sin(n * angle);
      double value = harmonic.cosine * cos + harmonic.sine * sin;
      double slope = n * (harmonic.sine * cos - harmonic.cosine * sin);
      sum = sum.plus(new Jet(value, slope, -n * n * value, -n * n * slope));
    }
    return sum;
  }

  /**
   * Tables the derivatives by FFT, so that a value is a short Taylor series however many terms
   * there are.
   */
  private DoubleFunction<Jet> tabled(int highest) {
    int size = Integer.highestOneBit(32 * highest - 1);
    double step = Angles.TURN / size;
    double[][] table = new double[TERMS][];
    for (int k = 0; k < TERMS; k++) {
      double[][] spectrum = new double[2][size];
      for (Harmonic harmonic : harmonics) {
        Vec term =
            new Vec(harmonic.cosine, -harmonic.sine).times(size * Math.pow(harmonic.order, k));
        for (int quarter = 0; quarter < k % 4; quarter++) {
          term = term.left();
        }
        spectrum[0][harmonic.order] += term.x();
        spectrum[1][harmonic.order] += term.y();
      }
      FastFourierTransformer.transformInPlace(
          spectrum, DftNormalization.STANDARD, TransformType.INVERSE);
      table[k] = spectrum[0];
    }
    return angle -> {
      int node = (int) Math.rint(angle / step);
      double[] sums = new double[4];
      for (int order = 0; order < 4; order++) {
        for (int k = TERMS - 1; k >= order; k--) {
          sums[order] =
              table[k][Math.floorMod(node, size)]
                  + sums[order] * (angle - node * step) / (k - order + 1);
        }
      }
      return new Jet(mean + sums[0], sums[1], sums[2], sums[3]);
    };
  }
}
