package org.camwright.internal.core.machining;

import java.util.Locale;
import java.util.function.Function;
import org.camwright.internal.core.units.Units;

/**
 * A laser, a plasma torch or a water jet, which cuts right through at once and has no Z.
 *
 * @param diameter the kerf
 * @param speed the power
 * @param runUp seconds to pierce
 */
public record Beam(Kind kind, double diameter, double speed, double feed, double runUp)
    implements Machine, Cutter {
  /**
   * GRBL's S word is a share of its setting $30, which is this as delivered. Less does not close a
   * torch's relay.
   */
  public static final double FULL_POWER_ON_GRBL = 1000;

  /** What the beam is made of. */
  public enum Kind {
    LASER,
    PLASMA,
    WATERJET
  }

  @Override
  public Cutter cutter() {
    return this;
  }

  @Override
  public int number() {
    return 1;
  }

  @Override
  public String label() {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public double leadRadius(Units units) {
    return switch (kind) {
      case LASER, WATERJET -> Math.max(2 * diameter, units.pick(1.5, 0.06));
      case PLASMA -> Math.max(2 * diameter, units.pick(3, 0.12));
    };
  }

  @Override
  public double reach(Units units) {
    return diameter + 2 * leadRadius(units);
  }

  @Override
  public double stockToLeave() {
    return 0;
  }

  @Override
  public Compensation compensation() {
    return Compensation.COMPUTER;
  }

  /** A tab is a gap in the cut, and so as high as the part. */
  @Override
  public double tabHeight(double asked, double thickness) {
    return thickness;
  }

  @Override
  public Beam withDiameter(double kerf) {
    return new Beam(kind, kerf, speed, feed, runUp);
  }

  @Override
  public <T> T match(Function<Mill, T> mill, Function<Beam, T> beam) {
    return beam.apply(this);
  }
}
