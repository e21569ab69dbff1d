package org.camwright.internal.core.math;

/** A stretch of a variable on which a function is smooth, and resolved by that many equal cells. */
public record Span(double from, double to, int cells) {

  /**
   * How far the end nodes lie inside: above the rounding of a mapped angle, and a hundredth of
   * {@link Tolerances#SAME_ANGLE}, so that no result shows it.
   */
  private static final double INSET = 1e-11;

  public double width() {
    return to - from;
  }

  /**
   * Returns node 0 to {@code cells}. The two end nodes lie a hair inside, so that a function that
   * jumps between spans gives its one-sided value.
   */
  public double node(int index) {
    if (index > 0 && index < cells) {
      return from + width() * index / cells;
    }
    double inset = Math.min(width() / 4, Math.max(INSET, 8 * Math.ulp(to)));
    return index == 0 ? from + inset : to - inset;
  }
}
