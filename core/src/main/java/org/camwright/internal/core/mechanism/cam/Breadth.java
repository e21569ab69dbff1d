package org.camwright.internal.core.mechanism.cam;

import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Status;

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

  public Criterion criterion(double allowed) {
    return new Criterion(variation(), allowed, Status.failUnless(variation() <= allowed));
  }
}
