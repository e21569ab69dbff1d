package org.camwright.internal.core.mechanism.inspection;

/**
 * What a cam is measured with, on a line through the shaft.
 *
 * @param radius of a ball, and zero for any other tip
 */
public record Probe(Tip tip, double radius) {
  public static final Probe POINTED = new Probe(Tip.POINT, 0);

  /** The shape of what touches the cam. */
  public enum Tip {
    POINT,
    BALL,
    /** An anvil square to the line, and wide enough to reach the cam's highest point. */
    FLAT
  }

  /** Returns whether it goes into a groove of that width. */
  public boolean enters(double width) {
    return tip != Tip.FLAT && 2 * radius <= width;
  }
}
