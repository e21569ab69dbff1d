package org.camwright.internal.core.math;

/** A stretch of a variable on which a function is smooth, and resolved by that many equal cells. */
public record Span(double from, double to, int cells) {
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
    double hair = Math.min(width() / 4, Math.max(1e-11, 8 * Math.ulp(to)));
    return index == 0 ? from + hair : to - hair;
  }
}
