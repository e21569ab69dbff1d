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
 * @param lacking the preload that is missing for the margin, or else zero
 * @param safeSpeed the highest speed that has the margin
 */
public record Liftoff(
    Extremum spare,
    boolean atRest,
    OptionalDouble drop,
    double speed,
    double lacking,
    double safeSpeed) {
  /**
   * The margin: the follower should stay on if all that pulls it off were this much greater, as at
   * 5 % more speed.
   */
  private static final double MARGIN = 1.1;

  static Liftoff of(Demand demand, Cycle position) {
    OptionalDouble drop =
        position.velocityJumps().stream()
            .filter(jump -> jump.size() < 0)
            .mapToDouble(Cycle.Jump::at)
            .findFirst();
    Balance actual = Balance.of(demand, position);
    Balance worse = Balance.of(demand.pulling(MARGIN), position);
    return new Liftoff(
        actual.spare,
        actual.atRest,
        drop,
        drop.isPresent() ? 0 : actual.speed,
        Math.max(0, -worse.spare.value()),
        worse.speed);
  }

  /** The spring and the load against the inertia. */
  private record Balance(Extremum spare, boolean atRest, double speed) {
    static Balance of(Demand demand, Cycle position) {
      Grid grid = position.grid();
      double noise =
          Tolerances.NEGLIGIBLE
              * Extremes.largest(angle -> demand.at(position.at(angle)), grid).value();
      DoubleUnaryOperator flushed = force -> Math.abs(force) <= noise ? 0 : force;
      Extremum running =
          Extremes.min(angle -> flushed.applyAsDouble(demand.at(position.at(angle))), grid);
      Extremum resting =
          Extremes.min(angle -> flushed.applyAsDouble(demand.steady(position.at(angle))), grid);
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
      return new Balance(
          atRest && resting.value() < running.value() ? resting : running,
          atRest,
          atRest ? 0 : 1 / Math.sqrt(inertiaShare));
    }
  }

  /** Fails if contact is lost, and warns if it is kept without the margin. */
  public Criterion criterion() {
    return new Criterion(
        spare.value(),
        0,
        drop.isPresent() || spare.value() < 0 ? Status.FAIL : Status.warnUnless(lacking == 0));
  }
}
