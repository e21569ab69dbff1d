package org.camwright.internal.core.math;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as plain decimals: the same in every locale, never with an exponent, and never "-0". */
public final class Decimals {
  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12
  };

  /**
   * Below this many units of the last decimal, a double holds each count exactly and a long is
   * quick. Above it, BigDecimal does the work.
   */
  private static final double EXACT_UNITS = 1e15;

  private Decimals() {}

  /** Returns the number with exactly that many decimals. It must be finite. */
  public static String fixed(double value, int decimals) {
    return written(value, decimals, false);
  }

  /** Returns the number with at most that many decimals: "2.5", "3". */
  public static String trimmed(double value, int decimals) {
    return written(value, decimals, true);
  }

  private static String written(double value, int decimals, boolean trim) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("not a finite number: " + value);
    }
    if (decimals >= POWERS.length || Math.abs(value) * POWERS[decimals] >= EXACT_UNITS) {
      BigDecimal exact = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
      return (trim ? exact.stripTrailingZeros() : exact).toPlainString();
    }
    long rest = Math.round(Math.abs(value) * POWERS[decimals]);
    boolean negative = value < 0 && rest > 0;
    int places = decimals;
    for (; trim && places > 0 && rest % 10 == 0; places--) {
      rest /= 10;
    }
    char[] text = new char[20];
    int start = text.length;
    for (int digit = 0; digit <= places || rest > 0; digit++, rest /= 10) {
      if (digit == places && places > 0) {
        text[--start] = '.';
      }
      text[--start] = (char) ('0' + rest % 10);
    }
    if (negative) {
      text[--start] = '-';
    }
    return new String(text, start, text.length - start);
  }

  /**
   * Returns the number to that many significant digits, with whole digits kept and at most 12
   * decimals.
   */
  public static String significant(double value, int digits) {
    return trimmed(value, places(value, digits, 0));
  }

  /** Rounds up, so that a size given as a cure still cures when it is typed back. */
  public static double up(double value, int decimals) {
    return Math.ceil(value * POWERS[decimals] - Tolerances.WHOLE) / POWERS[decimals];
  }

  /** Rounds down, for a largest size given as a cure. */
  public static double down(double value, int decimals) {
    return -up(-value, decimals);
  }

  /**
   * Returns how many decimals show a number to that many significant digits, and at least {@code
   * fewest}.
   */
  public static int places(double value, int digits, int fewest) {
    int whole = value == 0 ? 1 : (int) Math.floor(Math.log10(Math.abs(value))) + 1;
    return Math.max(fewest, Math.min(POWERS.length - 1, digits - whole));
  }

  /**
   * Returns the greatest of 1, 2 and 5 times a power of ten that does not exceed a positive number.
   */
  public static double roundStep(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value) + Tolerances.ROUNDING));
    double lead = value / power + Tolerances.NEGLIGIBLE;
    return power * (lead >= 5 ? 5 : lead >= 2 ? 2 : 1);
  }
}
