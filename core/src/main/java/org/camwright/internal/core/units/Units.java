package org.camwright.internal.core.units;

import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;

/** The unit of every length in a job. */
public enum Units {
  MM("mm", 1, 3),
  INCH("in", 25.4, 4);

  private final String symbol;
  private final double millimetres;
  private final int decimals;

  Units(String symbol, double millimetres, int decimals) {
    this.symbol = symbol;
    this.millimetres = millimetres;
    this.decimals = decimals;
  }

  public String symbol() {
    return symbol;
  }

  /** Returns the length of one unit in millimetres. */
  public double millimetres() {
    return millimetres;
  }

  /** Returns the length of one unit in metres. */
  public double metres() {
    return millimetres / 1000;
  }

  /** Returns the decimals to which a workshop states a length. */
  public int decimals() {
    return decimals;
  }

  public double fromMillimetres(double length) {
    return length / millimetres;
  }

  /** Chooses between a round figure in millimetres and its nearest round figure in inches. */
  public double pick(double inMillimetres, double inInches) {
    return this == MM ? inMillimetres : inInches;
  }

  /** Returns a length for a message, such as "7.00 mm". A tiny one keeps two significant digits. */
  public String length(double value) {
    boolean tiny =
        Math.abs(value) > 5 * Tolerances.SHOWN_AS_ZERO
            && Math.abs(value) < 10 * Math.pow(10, -decimals);
    String text = tiny ? Decimals.significant(value, 2) : Decimals.fixed(value, decimals);
    return (!tiny && text.endsWith("0") ? text.substring(0, text.length() - 1) : text)
        + " "
        + symbol;
  }

  /** Returns a least size for a cure, rounded up. */
  public String atLeast(double value) {
    return Decimals.trimmed(Decimals.up(value, decimals), decimals) + " " + symbol;
  }

  /** Returns a greatest size for a cure, rounded down. */
  public String atMost(double value) {
    return Decimals.trimmed(Decimals.down(value, decimals), decimals) + " " + symbol;
  }

  public String point(Vec point) {
    return "("
        + Decimals.trimmed(point.x(), decimals)
        + ", "
        + Decimals.trimmed(point.y(), decimals)
        + ")";
  }
}
