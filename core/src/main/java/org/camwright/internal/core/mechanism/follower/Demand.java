package org.camwright.internal.core.mechanism.follower;

import org.camwright.internal.core.math.Jet;

/**
 * What the follower needs from the cam: Q = m a + preload + spring + load. It is in N, or for an
 * oscillating follower in N·m.
 *
 * @param lowest the follower's lowest position, where the spring gives its preload
 * @param toSi turns a position into metres or radians
 * @param speed of the shaft, in rad/s
 */
public record Demand(Loading loading, double lowest, double toSi, double speed) {
  /** Returns what is left of Q when the shaft stands still. */
  public double steady(Jet position) {
    return loading.preload() + loading.springRate() * (position.value() - lowest) + loading.load();
  }

  /** Returns m a at 1 rad/s. */
  public double inertia(Jet position) {
    return loading.mass() * position.d2() * toSi;
  }

  public double at(Jet position) {
    return steady(position) + inertia(position) * speed * speed;
  }

  /**
   * Returns whether a move in a direction, +1 or -1, has to be driven at some speed up to the
   * shaft's.
   */
  boolean resists(Jet position, int direction) {
    return direction * steady(position) >= 0 || direction * at(position) > 0;
  }

  /**
   * Returns the demand with the mass, and a load that pulls away from the cam, greater by a factor.
   */
  Demand pulling(double factor) {
    return new Demand(
        new Loading(
            factor * loading.mass(),
            loading.springRate(),
            loading.preload(),
            Math.min(loading.load(), factor * loading.load()),
            loading.material(),
            loading.contactWidth(),
            loading.maxStress()),
        lowest,
        toSi,
        speed);
  }
}
