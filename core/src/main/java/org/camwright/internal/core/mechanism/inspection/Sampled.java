package org.camwright.internal.core.mechanism.inspection;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Tolerances;

/** A quantity at every half degree of a turn, which is NaN where the points do not tell it. */
public final class Sampled {
  static final int COUNT = 720;

  private final double[] values;

  private Sampled(double[] values) {
    this.values = values;
  }

  static Sampled of(DoubleUnaryOperator value) {
    return new Sampled(
        IntStream.range(0, COUNT)
            .mapToDouble(i -> value.applyAsDouble(i * Angles.TURN / COUNT))
            .toArray());
  }

  /** Returns the value at an angle, on the line between two samples. */
  public double at(double angle) {
    double along = Angles.positive(angle) / Angles.TURN * COUNT;
    int before = (int) (along + Tolerances.WHOLE);
    double share = along - before;
    double value = values[before % COUNT];
    return share < Tolerances.WHOLE
        ? value
        : value + share * (values[(before + 1) % COUNT] - value);
  }

  public Grid grid() {
    return Grid.turn(COUNT);
  }

  public boolean isKnownAnywhere() {
    return Arrays.stream(values).anyMatch(Double::isFinite);
  }

  public double min() {
    return Arrays.stream(values).filter(Double::isFinite).min().orElse(Double.NaN);
  }

  public double max() {
    return Arrays.stream(values).filter(Double::isFinite).max().orElse(Double.NaN);
  }

  /** Returns the largest magnitude. */
  public double largest() {
    return Math.max(max(), -min());
  }
}
