package org.camwright.internal.core.mechanism.balance;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Tolerances;

/**
 * The loads of a four-bar in one state of balance, against the crank's angle. The equations are
 * solved once for each angle.
 */
public final class Loads {
  /**
   * A load below this, in N or N·m, is what rounding leaves of one that balancing has cancelled. It
   * has no peak to refine.
   */
  private static final double CANCELLED = Tolerances.NEGLIGIBLE;

  /** The loads, each as a magnitude or a signed moment. */
  public enum Kind {
    SHAKING_FORCE,
    SHAKING_MOMENT,
    TORQUE,
    FORCE_A0,
    FORCE_A,
    FORCE_B,
    FORCE_B0
  }

  private final LoadedFourBar linkage;
  private final double addedMass;
  private final Grid grid;
  private final Map<Double, LoadedFourBar.Reactions> known = new ConcurrentHashMap<>();

  Loads(LoadedFourBar linkage, double addedMass, Grid grid) {
    this.linkage = linkage;
    this.addedMass = addedMass;
    this.grid = grid;
  }

  LoadedFourBar linkage() {
    return linkage;
  }

  /** Returns the mass that balancing has added, in kg. */
  public double addedMass() {
    return addedMass;
  }

  public Grid grid() {
    return grid;
  }

  private LoadedFourBar.Reactions reactions(double angle) {
    return known.computeIfAbsent(angle, linkage::reactions);
  }

  public double at(Kind kind, double angle) {
    return flushed(
        switch (kind) {
          case SHAKING_FORCE -> linkage.shakingForce(angle).length();
          case SHAKING_MOMENT -> linkage.shakingMoment(angle);
          case TORQUE -> reactions(angle).torque();
          case FORCE_A0 -> reactions(angle).a0().length();
          case FORCE_A -> reactions(angle).a().length();
          case FORCE_B -> reactions(angle).b().length();
          case FORCE_B0 -> reactions(angle).b0().length();
        });
  }

  public double peak(Kind kind) {
    return Extremes.largest(angle -> at(kind, angle), grid).value();
  }

  /** Returns the drive torque by Newton's and Euler's equations, less that by Lagrange's. */
  public double torqueDifference(double angle) {
    return flushed(reactions(angle).torque() - linkage.lagrangeTorque(angle));
  }

  public double peakTorqueDifference() {
    return Extremes.largest(this::torqueDifference, grid).value();
  }

  private static double flushed(double load) {
    return Math.abs(load) < CANCELLED ? 0 : load;
  }
}
