package org.camwright.internal.core.units;

/**
 * The limits that hold where a job sets none, and that only warn. The job's keys cite them as their
 * defaults, and so do the parts that no key governs.
 */
public final class RulesOfThumb {
  /** The steepest pressure angle of a translating follower, in degrees. */
  public static final double SLIDING_PRESSURE_ANGLE = 30;

  /** The same for an oscillating follower, which has no guide to bind in. */
  public static final double SWINGING_PRESSURE_ANGLE = 35;

  /** The least efficiency of a guide: friction takes at most half of the driving force. */
  public static final double EFFICIENCY = 0.5;

  /** How far a transmission angle stays from both 0° and 180°, in degrees. */
  public static final double TRANSMISSION_ANGLE = 60;

  /** A rapier's greatest velocity as it takes the weft, in m/s. */
  public static final double PICKUP_VELOCITY = 10;

  /** A rapier's greatest velocity, in m/s. */
  public static final double RAPIER_VELOCITY = 25;

  /** A rapier's greatest acceleration, in m/s². */
  public static final double RAPIER_ACCELERATION = 600;

  private RulesOfThumb() {}

  /** Returns the thinnest wall round a hole. */
  public static double wall(Units units) {
    return units.pick(1, 0.04);
  }

  /** Returns how much a breadth may vary and still count as constant. */
  public static double breadthVariation(Units units) {
    return units.fromMillimetres(0.01);
  }
}
