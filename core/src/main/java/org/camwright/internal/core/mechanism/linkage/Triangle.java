package org.camwright.internal.core.mechanism.linkage;

import org.camwright.internal.core.math.Jet;

/** The law of cosines, which closes every loop of two pinned links. */
public final class Triangle {
  private Triangle() {}

  /**
   * Returns the angle between two sides. Where the three make no triangle it is 0 or π, with no
   * usable derivatives.
   */
  public static Jet angle(Jet side, double otherSide, double opposite) {
    return clamped(
            side.square()
                .plus(otherSide * otherSide - opposite * opposite)
                .over(side.times(2 * otherSide)))
        .acos();
  }

  /** Returns the angle between two fixed sides, opposite one that varies. */
  public static double angleOpposite(double opposite, double side, double otherSide) {
    return angle(Jet.constant(side), otherSide, opposite).value();
  }

  /**
   * Returns how much a side could grow or shrink before the triangle folds flat; negative if there
   * is none.
   */
  public static double margin(double side, double b, double c) {
    return Math.min(b + c - side, side - Math.abs(b - c));
  }

  /** Holds a sine or a cosine to its range. */
  static Jet clamped(Jet ratio) {
    return Math.abs(ratio.value()) <= 1 ? ratio : Jet.constant(Math.signum(ratio.value()));
  }
}
