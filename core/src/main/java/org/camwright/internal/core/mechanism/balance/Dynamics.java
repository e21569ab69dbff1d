package org.camwright.internal.core.mechanism.balance;

import java.util.Map;
import java.util.Optional;
import org.camwright.internal.core.mechanism.Inertia;

/**
 * What a job says of a four-bar's masses and loads, in SI units.
 *
 * @param stated the links that the job gives by mass; the others are bars
 * @param density of the bars
 * @param resistingTorque opposes the rocker's motion
 */
public record Dynamics(
    Map<Member, Inertia> stated,
    double density,
    double resistingTorque,
    boolean gravity,
    Optional<Balance> balance) {
  /** The moving links. */
  public enum Member {
    CRANK,
    COUPLER,
    ROCKER
  }

  /**
   * How to balance it. Radii are in the job's units.
   *
   * @param crankRadius the radius of the crank's counterweight, which is also its distance from the
   *     pivot
   * @param lengthenCoupler whether a bar coupler is lengthened to act as two point masses
   * @param bore of the counterweights and the flywheels
   */
  public record Balance(
      double crankRadius,
      double rockerRadius,
      double density,
      boolean lengthenCoupler,
      double bore,
      Optional<Gears> gears) {}

  /**
   * The gears on crank and rocker, and the idlers that they drive the other way.
   *
   * @param crankRatio the crank's idler's radius over the gear's
   */
  public record Gears(
      double radius,
      double inertia,
      double crankRatio,
      double rockerRatio,
      double flywheelThickness) {}
}
