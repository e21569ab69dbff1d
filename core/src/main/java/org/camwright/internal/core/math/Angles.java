package org.camwright.internal.core.math;

/** Angles in radians, brought into a range. */
public final class Angles {
  public static final double TURN = 2 * Math.PI;

  /** Half the last decimal of an angle in a report, in degrees. */
  private static final double UNPRINTED = 5e-5;

  private Angles() {}

  /** Returns the same direction in [0, 2π). */
  public static double positive(double angle) {
    double wrapped = angle - TURN * Math.floor(angle / TURN);
    return wrapped >= TURN || wrapped < 0 ? 0 : wrapped;
  }

  /** Returns the same direction in [-π, π]. */
  public static double signed(double angle) {
    return angle - TURN * Math.rint(angle / TURN);
  }

  /** Returns the direction in degrees for a report: what would print as 360 is 0. */
  public static double degrees(double angle) {
    double degrees = Math.toDegrees(positive(angle));
    return degrees > 360 - UNPRINTED || degrees < UNPRINTED ? 0 : degrees;
  }
}
