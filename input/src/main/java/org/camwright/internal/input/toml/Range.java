package org.camwright.internal.input.toml;

import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.units.Quantity;

/** The numbers that a key takes, and what they measure. */
public record Range(Quantity quantity, double least, double most) {
  private static final double LONGEST = 100_000;

  public static final Range LENGTH = new Range(Quantity.LENGTH, 0.0001, LONGEST);
  public static final Range LENGTH_OR_ZERO = new Range(Quantity.LENGTH, 0, LONGEST);
  public static final Range OFFSET = new Range(Quantity.LENGTH, -LONGEST, LONGEST);
  public static final Range DIRECTION = angle(-360, 360);

  public static Range angle(double least, double most) {
    return new Range(Quantity.ANGLE, least, most);
  }

  public static Range positive(Quantity quantity) {
    return new Range(quantity, 1e-9, 1e9);
  }

  public static Range orZero(Quantity quantity) {
    return new Range(quantity, 0, 1e9);
  }

  public static Range any(Quantity quantity) {
    return new Range(quantity, -1e9, 1e9);
  }

  boolean holds(double value) {
    return value >= least && value <= most;
  }

  /** Words the bound that a value breaks. */
  String demand(double value) {
    if (value <= 0 && least > 0 && least < 0.001) {
      return "more than 0";
    }
    return value < least
        ? "at least " + Decimals.trimmed(least, 9)
        : "at most " + Decimals.trimmed(most, 9);
  }
}
