package org.camwright.internal.core.math;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;

/**
 * A smooth part of a motion. Its law holds on the closed range, and so gives one-sided values at
 * the ends.
 *
 * @param resting whether it is a dwell, whose surface is an exact arc
 */
public record Stretch(double from, double to, DoubleFunction<Jet> law, boolean resting) {
  public static Stretch dwell(double from, double to, double position) {
    return new Stretch(from, to, at -> Jet.constant(position), true);
  }

  /** Returns the stretch with every position passed through a function. */
  public Stretch then(UnaryOperator<Jet> map) {
    return new Stretch(from, to, at -> map.apply(law.apply(at)), resting);
  }

  /**
   * Returns the stretch moved so that x becomes {@code start + x * scale}. A negative scale mirrors
   * it.
   */
  public Stretch stretched(double start, double scale) {
    double a = start + from * scale;
    double b = start + to * scale;
    return new Stretch(
        Math.min(a, b),
        Math.max(a, b),
        at -> law.apply((at - start) / scale).atRate(1 / scale),
        resting);
  }

  /**
   * Returns the value of the stretch that holds an argument, among stretches that lie end to end.
   */
  public static Jet at(List<Stretch> stretches, double argument) {
    int low = 0;
    int high = stretches.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (argument < stretches.get(middle).to) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return stretches.get(low).law.apply(argument);
  }
}
