package org.camwright.internal.core.math;

import java.util.function.DoubleUnaryOperator;
import java.util.function.LongPredicate;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Roots of a function of one variable, to the last few digits of a double.
 *
 * <p>A root is bracketed throughout, and found by Commons Math's solver after Brent, <i>Algorithms
 * for Minimization without Derivatives</i> (1973). Of several roots, any one may be given. Where
 * the function jumps across zero, the jump is given.
 */
public final class Roots {

  /**
   * How nearly a root is located, as a share of its distance from the first end: some fifty last
   * places. Less would chase the function's own rounding.
   */
  private static final double RELATIVE = 1e-14;

  /** The same as a share of the bracket, which ends the search for a root beside that end. */
  private static final double ABSOLUTE = 1e-13;

  /** About the square of the steps of bisection, which is the worst case of Brent's method. */
  private static final int MOST_EVALUATIONS = 2000;

  private Roots() {}

  /**
   * Returns the root between two arguments. Where rounding has left both ends on one side of zero,
   * it returns the end that is nearer to it.
   */
  public static double between(DoubleUnaryOperator f, double a, double b) {
    double atA = f.applyAsDouble(a);
    double atB = f.applyAsDouble(b);
    if (!(atA < 0 && atB > 0) && !(atA > 0 && atB < 0)) {
      return Math.abs(atA) <= Math.abs(atB) ? a : b;
    }
    double width = b - a;
    // The first guess is the secant's, which is the root itself where the function is linear.
    double guess =
        Math.max(Tolerances.NEGLIGIBLE, Math.min(1 - Tolerances.NEGLIGIBLE, atA / (atA - atB)));
    double share =
        new BrentSolver(RELATIVE, ABSOLUTE, 0)
            .solve(
                MOST_EVALUATIONS,
                s -> s == 0 ? atA : s == 1 ? atB : f.applyAsDouble(a + s * width),
                0,
                1,
                Double.isNaN(guess) ? 0.5 : guess);
    return a + share * width;
  }

  /**
   * Returns the whole number next to where a property stops holding, from one at which it holds and
   * one at which it does not.
   */
  public static long lastHolding(LongPredicate holds, long holding, long failing) {
    long good = holding;
    long bad = failing;
    while (Math.abs(bad - good) > 1) {
      long middle = good + (bad - good) / 2;
      if (holds.test(middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return good;
  }
}
