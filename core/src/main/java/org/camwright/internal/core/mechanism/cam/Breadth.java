package org.camwright.internal.core.mechanism.cam;

import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;

/** The range of a cam's breadth over all directions. */
public record Breadth(Extremum least, Extremum most) {
  static Breadth of(Cycle breadth) {
    return new Breadth(breadth.min(), breadth.max());
  }

  /** Returns the middle of the range. */
  public double nominal() {
    return (least.value() + most.value()) / 2;
  }

  public double variation() {
    return most.value() - least.value();
  }

  /**
   * Returns the {@code breadth} check, which fails if the breadth varies by more than is allowed.
   */
  public Check check(double allowed, Units units) {
    boolean constant = variation() <= allowed;
    String message =
        constant
            ? "the breadth is "
                + units.length(nominal())
                + " in every direction, to within "
                + units.length(variation())
            : "the breadth varies by "
                + units.length(variation())
                + ", from "
                + units.length(least.value())
                + " at "
                + Quantity.direction(least.at() % Math.PI)
                + " to "
                + units.length(most.value())
                + " at "
                + Quantity.direction(most.at() % Math.PI)
                + ", so a yoke would jam or rattle: remove the even harmonics, give a motion cam a breadth in place of base_radius, or use a sprung flat follower";
    return Check.of("breadth", Status.failUnless(constant), message)
        .measured(variation(), allowed)
        .at(most.at() % Math.PI);
  }
}
