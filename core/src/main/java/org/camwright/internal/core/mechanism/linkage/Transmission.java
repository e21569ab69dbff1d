package org.camwright.internal.core.mechanism.linkage;

import java.util.function.DoubleUnaryOperator;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Limit;

/** The transmission angle over a turn, in radians, and its limit in degrees. */
public record Transmission(DoubleUnaryOperator angle, Grid grid, Limit limit) {
  /** No search goes nearer than this to a dead point, in degrees, whatever the limits allow. */
  public static final double BRINK = 10;

  /** Holds the angle that is nearest to 0° or 180° against the limit. */
  public Criterion criterion() {
    return limit.atLeast(90 - Extremes.largest(at -> degrees(at) - 90, grid).value());
  }

  public double degrees(double at) {
    return Math.toDegrees(angle.applyAsDouble(at));
  }

  public Extremum least() {
    return Extremes.min(this::degrees, grid);
  }

  public Extremum most() {
    return Extremes.max(this::degrees, grid);
  }
}
