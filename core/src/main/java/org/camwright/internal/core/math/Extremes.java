package org.camwright.internal.core.math;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/**
 * Finds a function's true extreme: every peak that the grid brackets and that could be the highest
 * is refined by Brent's method. Of equal peaks, the first is given. Places where the function is
 * NaN are passed over; if it is NaN everywhere, the greatest value is minus infinity.
 *
 * <p>The result is never below the best sample, and is the true extreme if no cell of the grid
 * holds two. A peak that is narrower than a cell can be missed. The refinement is Commons Math's,
 * after Brent, <i>Algorithms for Minimization without Derivatives</i> (1973).
 */
public final class Extremes {
  /** Peaks that differ by less than this share of their height count as equal. */
  private static final double EQUAL = Tolerances.ROUNDING;

  /**
   * How nearly a peak is located, as a share of its bracket. Its height is then right to about the
   * square of this, so less would cost steps and gain nothing.
   */
  private static final double PRECISION = 2e-7;

  /**
   * A resolved peak stands above its best sample by at most half of what the samples near it
   * differ; this is that, with a margin. More refines more peaks that then lose.
   */
  private static final double HEADROOM = 0.6;

  /**
   * A peak that could gain less than this, in the function's unit, is not refined. It spares the
   * search on a function that is zero but for rounding.
   */
  private static final double FLAT = 1e-13;

  /**
   * How far inside a span's end the slope is tried, as a share of the bracket. A peak nearer than
   * that differs from the end by about its square.
   */
  private static final double END_PROBE = 1e-4;

  /** Some ten times what golden sections alone would take. */
  private static final int MOST_EVALUATIONS = 500;

  /**
   * Cells from {@code from} to {@code to} hold a peak near {@code sample}, no higher than the
   * ceiling.
   */
  private record Bracket(double from, double to, Extremum sample, double ceiling) {}

  private Extremes() {}

  public static Extremum max(DoubleUnaryOperator f, Grid grid) {
    List<Bracket> brackets = new ArrayList<>();
    for (Span span : grid.spans()) {
      bracket(f, span, brackets);
    }
    Extremum best = new Extremum(grid.spans().get(0).from(), Double.NEGATIVE_INFINITY);
    double highestSample = Double.NEGATIVE_INFINITY;
    for (Bracket bracket : brackets) {
      highestSample = Math.max(highestSample, bracket.sample.value());
    }
    for (Bracket bracket : brackets) {
      double toBeat = Math.max(highestSample, best.value());
      if (bracket.ceiling >= toBeat - slack(toBeat)) {
        Extremum peak = refine(f, bracket);
        if (peak.value() > best.value() + slack(best.value())) {
          best = peak;
        }
      }
    }
    return best;
  }

  public static Extremum min(DoubleUnaryOperator f, Grid grid) {
    Extremum found = max(x -> -f.applyAsDouble(x), grid);
    return new Extremum(found.at(), -found.value());
  }

  /** Returns the largest magnitude, as a positive value. */
  public static Extremum largest(DoubleUnaryOperator f, Grid grid) {
    return max(x -> Math.abs(f.applyAsDouble(x)), grid);
  }

  private static double slack(double value) {
    return Double.isFinite(value) ? EQUAL * Math.abs(value) : 0;
  }

  private static void bracket(DoubleUnaryOperator f, Span span, List<Bracket> brackets) {
    int cells = span.cells();
    double[] values = new double[cells + 1];
    for (int i = 0; i <= cells; i++) {
      double value = f.applyAsDouble(span.node(i));
      values[i] = Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
    }
    for (int i = 0; i <= cells; i++) {
      int left = Math.max(0, i - 1);
      int right = Math.min(cells, i + 1);
      if (values[i] > Double.NEGATIVE_INFINITY
          && (i == 0 || values[i] > values[left])
          && values[i] >= values[right]) {

        int first = Math.max(0, Math.min(i - 1, cells - 2));
        double lowest =
            Math.min(
                values[first], Math.min(values[first + 1], values[Math.min(cells, first + 2)]));
        brackets.add(
            new Bracket(
                span.node(left),
                span.node(right),
                new Extremum(span.node(i), values[i]),
                values[i] == lowest ? lowest : values[i] + HEADROOM * (values[i] - lowest)));
      }
    }
  }

  private static Extremum refine(DoubleUnaryOperator f, Bracket bracket) {
    Extremum sample = bracket.sample;
    double width = bracket.to - bracket.from;
    if (!(bracket.ceiling - sample.value() > slack(sample.value()) + FLAT) || !(width > 0)) {
      return sample;
    }
    // At a span's end, a function that falls from the start has its peak right there.
    double inwards = sample.at() == bracket.from ? 1 : sample.at() == bracket.to ? -1 : 0;
    if (inwards != 0
        && f.applyAsDouble(sample.at() + inwards * END_PROBE * width) < sample.value()) {
      return sample;
    }
    UnivariatePointValuePair peak =
        new BrentOptimizer(Tolerances.NEGLIGIBLE, PRECISION)
            .optimize(
                new MaxEval(MOST_EVALUATIONS),
                GoalType.MAXIMIZE,
                new SearchInterval(0, 1),
                new UnivariateObjectiveFunction(
                    share -> {
                      double value = f.applyAsDouble(bracket.from + share * width);
                      return Double.isNaN(value) ? -Double.MAX_VALUE : value;
                    }));
    return peak.getValue() > sample.value()
        ? new Extremum(bracket.from + peak.getPoint() * width, peak.getValue())
        : sample;
  }
}
