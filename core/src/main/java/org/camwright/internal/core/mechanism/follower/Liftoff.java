package org.camwright.internal.core.mechanism.follower;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Status;

/**
 * How near a sprung follower is to leaving its cam. It stays on while Q is positive, which must
 * hold from a standstill up to the running speed. Q is linear in the square of the speed, so those
 * two decide.
 *
 * @param spare the least Q at either of the two, and its shaft angle
 * @param atRest whether Q is negative with the shaft standing still
 * @param drop the shaft angle of a sudden drop in velocity, which no spring can follow
 * @param speed at which contact is lost, in rad/s: zero if no speed keeps it, and infinite if none
 *     loses it
 */
public record Liftoff(Extremum spare, boolean atRest, OptionalDouble drop, double speed) {
  /** A force below this share of the largest is rounding. */
  private static final double NOTHING = Tolerances.NEGLIGIBLE;

  static Liftoff of(Demand demand, Cycle position) {
    Grid grid = position.grid();
    double noise = NOTHING * Extremes.largest(angle -> demand.at(position.at(angle)), grid).value();
    DoubleUnaryOperator flushed = force -> Math.abs(force) <= noise ? 0 : force;
    Extremum running =
        Extremes.min(angle -> flushed.applyAsDouble(demand.at(position.at(angle))), grid);
    Extremum resting =
        Extremes.min(angle -> flushed.applyAsDouble(demand.steady(position.at(angle))), grid);
    OptionalDouble drop =
        position.velocityJumps().stream()
            .filter(jump -> jump.size() < 0)
            .mapToDouble(Cycle.Jump::at)
            .findFirst();
    boolean atRest = resting.value() < 0;
    double inertiaShare =
        Extremes.max(
                angle -> {
                  double pull = -demand.inertia(position.at(angle));
                  return pull * demand.speed() * demand.speed() > noise
                      ? pull / Math.max(demand.steady(position.at(angle)), Double.MIN_NORMAL)
                      : 0;
                },
                grid)
            .value();
    return new Liftoff(
        atRest && resting.value() < running.value() ? resting : running,
        atRest,
        drop,
        atRest || drop.isPresent() ? 0 : 1 / Math.sqrt(inertiaShare));
  }

  public Criterion criterion() {
    return new Criterion(spare.value(), 0, Status.failUnless(drop.isEmpty() && spare.value() >= 0));
  }
}
