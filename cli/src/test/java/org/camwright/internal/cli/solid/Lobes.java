package org.camwright.internal.cli.solid;

/** The cam whose support is 25 + 2 cos 3t, on a shaft at (-6, 0). */
final class Lobes {
  private Lobes() {}

  /**
   * Returns how far outside it a point near its outline is. That is the most by which the point
   * passes any tangent, which Newton's method finds.
   */
  static double distance(double x, double y) {
    double t = Math.atan2(y, x - 6);
    for (int step = 0; step < 30; step++) {
      double slope = -(x - 6) * Math.sin(t) + y * Math.cos(t) + 6 * Math.sin(3 * t);
      t += Math.max(-0.1, Math.min(0.1, slope / (25 - 16 * Math.cos(3 * t))));
    }
    return (x - 6) * Math.cos(t) + y * Math.sin(t) - 25 - 2 * Math.cos(3 * t);
  }
}
