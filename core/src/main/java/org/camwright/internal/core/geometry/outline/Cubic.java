package org.camwright.internal.core.geometry.outline;

import org.camwright.internal.core.geometry.MovingPoint;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Vec;

/** The path a + b t + c t² + d t³. */
record Cubic(Vec a, Vec b, Vec c, Vec d) {
  /** Returns Hermite's cubic, which has these points and velocities at 0 and 1. */
  static Cubic between(Vec start, Vec leaving, Vec end, Vec arriving) {
    Vec chord = end.minus(start);
    return new Cubic(
        start,
        leaving,
        chord.times(3).minus(leaving.times(2)).minus(arriving),
        leaving.plus(arriving).minus(chord.times(2)));
  }

  MovingPoint at(Jet t) {
    return new MovingPoint(at(a.x(), b.x(), c.x(), d.x(), t), at(a.y(), b.y(), c.y(), d.y(), t));
  }

  private static Jet at(double a, double b, double c, double d, Jet t) {
    double u = t.value();
    return t.chain(
        a + u * (b + u * (c + u * d)), b + u * (2 * c + 3 * u * d), 2 * c + 6 * u * d, 6 * d);
  }
}
