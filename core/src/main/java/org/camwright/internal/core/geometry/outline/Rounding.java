package org.camwright.internal.core.geometry.outline;

/**
 * How far a file's coordinates are rounded, as their own digits show it.
 *
 * <p>A writer keeps either so many decimals or so many significant digits. The most of each that
 * any number has are counted, and the coarser of the two limits holds. Numbers that are mostly
 * short, such as 20 and 12.5, were typed and not rounded, and are taken as good to six digits.
 *
 * @param largest the largest number that has three digits or more
 * @param lengthy how many of the numbers have four digits or three decimals
 * @param count how many numbers are not zero
 * @param scale the present length of one of the file's units
 * @param isPath whether the numbers are those of an SVG path. Its steps add up their rounding, and
 *     its arcs are given by their ends and radius, which leave a half circle's centre in far more
 *     doubt than themselves.
 */
public record Rounding(
    int digits,
    int decimals,
    double largest,
    long lengthy,
    long count,
    double scale,
    boolean isPath) {
  /** That of exact geometry. */
  public static final Rounding NONE = new Rounding(0, 0, 0, 0, 0, 0, false);

  /** A number with more decimals than this is as good as exact. */
  private static final int MOST_DECIMALS = 12;

  /** What is left of a zero after a turn has digits of its own, which say nothing. */
  private static final double ZERO = 1e-9;

  /** A decimal comes back from a double within this share: a few of its last places. */
  private static final double READ_BACK = 1e-15;

  /** The coarsest rounding of an angle, in radians: that of degrees to four digits. */
  private static final double COARSEST_ANGLE = 1e-3;

  /** Takes coordinates and radii as the file gives them. */
  public static Rounding of(double... numbers) {
    int digits = 0;
    int decimals = 0;
    double largest = 0;
    long lengthy = 0;
    long count = 0;
    for (double number : numbers) {
      double size = Math.abs(number);
      if (size > ZERO) {
        int places = 0;
        for (double power = 1; places < MOST_DECIMALS && !isWhole(size * power); power *= 10) {
          places++;
        }
        int own = places + wholeDigits(size);
        digits = Math.max(digits, own);
        decimals = Math.max(decimals, places);
        largest = own >= 3 && size % 10 != 0 ? Math.max(largest, size) : largest;
        lengthy += own >= 4 || places >= 3 ? 1 : 0;
        count++;
      }
    }
    return new Rounding(digits, decimals, largest, lengthy, count, 1, false);
  }

  private static boolean isWhole(double number) {
    return Math.abs(number - Math.rint(number)) <= READ_BACK * number;
  }

  private static int wholeDigits(double size) {
    return (int) Math.floor(Math.log10(size)) + 1;
  }

  /** Returns the same for the numbers of an SVG path. */
  public Rounding asPath() {
    return new Rounding(digits, decimals, largest, lengthy, count, scale, true);
  }

  /** Returns what the numbers of both show together. */
  public Rounding and(Rounding other) {
    return new Rounding(
        Math.max(digits, other.digits),
        Math.max(decimals, other.decimals),
        Math.max(largest, other.largest),
        lengthy + other.lengthy,
        count + other.count,
        Math.max(scale, other.scale),
        isPath || other.isPath);
  }

  Rounding scaled(double factor) {
    return new Rounding(digits, decimals, largest, lengthy, count, scale * factor, isPath);
  }

  /** Returns how many decimals of a number of this size are known. */
  private int known(double size) {
    int whole = wholeDigits(size);
    int shown = Math.min(decimals, digits - whole);
    return 3 * lengthy >= count && lengthy > 0 ? shown : Math.max(shown, 6 - whole);
  }

  /** Returns the most by which a coordinate may be off. */
  public double grain() {
    return largest == 0 ? 0 : scale * Math.pow(10, -known(largest)) / 2;
  }

  /**
   * Returns about the most by which an arc's angle may be off, in radians, if the file rounds its
   * angles and bulges as it does its coordinates.
   */
  public double angle() {
    return largest == 0 ? 0 : Math.min(COARSEST_ANGLE, Math.pow(10, -known(1)));
  }

  /** Returns about the widest gap that rounding leaves between two edges that met. */
  public double gap() {
    return Joints.APART * grain() + 2 * angle() * largest * scale;
  }
}
