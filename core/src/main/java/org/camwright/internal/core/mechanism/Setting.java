package org.camwright.internal.core.mechanism;

import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.units.Units;

/**
 * What every mechanism of a job shares.
 *
 * @param tolerance how far any written outline or toolpath may be from the exact one
 * @param speed the shaft's speed in rad/s, if the job gives one
 * @param dwellBand the share of the stroke within which an output counts as resting
 * @param cutterRadius half the cutter or the kerf, and zero if the job is not machined
 * @param cuttable whether the job's cutter can make a part, by the rule that the checks of its
 *     machining apply
 * @param profileTolerance the whole band in which a made cam may lie, if the job gives one
 */
public record Setting(
    Units units,
    double tolerance,
    OptionalDouble speed,
    double dwellBand,
    double cutterRadius,
    Predicate<Part> cuttable,
    OptionalDouble profileTolerance) {
  public static final double DEFAULT_DWELL_BAND = 0.005;

  public static double defaultTolerance(Units units) {
    return units.pick(0.002, 0.0001);
  }

  /** Takes every part to be one that can be cut. */
  public Setting(
      Units units, double tolerance, OptionalDouble speed, double dwellBand, double cutterRadius) {
    this(units, tolerance, speed, dwellBand, cutterRadius, part -> true, OptionalDouble.empty());
  }

  public Setting cutting(Predicate<Part> rule) {
    return new Setting(units, tolerance, speed, dwellBand, cutterRadius, rule, profileTolerance);
  }

  public Setting madeTo(OptionalDouble band) {
    return new Setting(units, tolerance, speed, dwellBand, cutterRadius, cuttable, band);
  }

  /** Returns the defaults, at a speed in rad/s. */
  public static Setting of(Units units, double speed) {
    return new Setting(
        units, defaultTolerance(units), OptionalDouble.of(speed), DEFAULT_DWELL_BAND, 0);
  }

  /** Returns the speed that turns derivatives into rates. Without a speed, rates are per radian. */
  public double rate() {
    return speed.orElse(1);
  }
}
