package org.camwright.internal.core.math;

import java.util.function.UnaryOperator;

/**
 * Finds the true shaft angle's place in a mechanism whose follower itself turns. Such a mechanism
 * has a closed form in γ, the angle of the cam as the follower sees it. The cam has then turned by
 * γ less the follower's own angle, the lag; this class inverts that.
 *
 * <p>Newton's method is kept within a bracket that the lag's extremes give, so it always converges.
 * The derivatives grow without bound as the lag's slope nears 1, which {@link #advances} rules out.
 */
public final class Retiming {

  /** Enough for bisection alone to reach the last place of an angle. */
  private static final int MOST_STEPS = 60;

  private final Cycle lag;
  private final int sign;
  private final double leastLag;
  private final double mostLag;
  private final Grid grid;

  /** Takes the lag against γ, whose slope must stay below 1, and +1 for a clockwise cam or -1. */
  public Retiming(Cycle lag, int sign) {
    this.lag = lag;
    this.sign = sign;
    this.leastLag = lag.min().value() - Tolerances.SAME_ANGLE;
    this.mostLag = lag.max().value() + Tolerances.SAME_ANGLE;
    this.grid = lag.grid().mapped(seen -> sign * (seen - lag.at(seen).value()));
  }

  /** Returns whether the shaft always advances with γ, as it must to make a full turn. */
  public static boolean advances(Cycle lag) {
    return Extremes.max(seen -> lag.at(seen).d1(), lag.grid()).value() < 1 - Tolerances.SLIGHT;
  }

  /** Returns γ, with its derivatives against the shaft angle. */
  public Jet seen(double shaftAngle) {
    double turned = sign * shaftAngle;
    // Newton's method, since the lag brings its own slope, kept within a shrinking bracket.
    double low = turned + leastLag;
    double high = turned + mostLag;
    double seen = (low + high) / 2;
    for (int step = 0; ; step++) {
      Jet reached = Jet.variable(seen).minus(lag.at(seen));
      double error = reached.value() - turned;
      if (Math.abs(error) < Tolerances.SOLVED_ANGLE || step == MOST_STEPS) {
        return Jet.variable(seen).against(reached.times(sign));
      }
      if (error > 0) {
        high = seen;
      } else {
        low = seen;
      }
      double next = seen - error / reached.d1();
      seen = next > low && next < high ? next : (low + high) / 2;
    }
  }

  /** Returns a quantity that is known against γ as a cycle against the shaft angle. */
  public Cycle of(UnaryOperator<Jet> quantity) {
    return new Cycle(angle -> quantity.apply(seen(angle)), grid);
  }
}
