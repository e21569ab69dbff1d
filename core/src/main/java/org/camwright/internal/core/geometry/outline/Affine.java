package org.camwright.internal.core.geometry.outline;

import org.camwright.internal.core.geometry.MovingPoint;
import org.camwright.internal.core.math.Vec;

/** The map (x, y) to (a x + c y + e, b x + d y + f). */
public record Affine(double a, double b, double c, double d, double e, double f) {
  public static final Affine IDENTITY = scaling(1, 1);

  /**
   * The unevenness of scale that is taken for the rounding of a few nested maps. More would draw a
   * true ellipse as a circle, and less only makes a circle a general path.
   */
  private static final double SIMILAR = 1e-11;

  public static Affine scaling(double x, double y) {
    return new Affine(x, 0, 0, y, 0, 0);
  }

  public static Affine shifting(Vec by) {
    return new Affine(1, 0, 0, 1, by.x(), by.y());
  }

  public static Affine turning(double angle) {
    return new Affine(Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0);
  }

  /** Returns the map that applies {@code inner} first, and then this. */
  public Affine after(Affine inner) {
    return new Affine(
        a * inner.a + c * inner.b,
        b * inner.a + d * inner.b,
        a * inner.c + c * inner.d,
        b * inner.c + d * inner.d,
        a * inner.e + c * inner.f + e,
        b * inner.e + d * inner.f + f);
  }

  public Vec apply(Vec point) {
    return new Vec(a * point.x() + c * point.y() + e, b * point.x() + d * point.y() + f);
  }

  MovingPoint apply(MovingPoint point) {
    return new MovingPoint(
        point.x().times(a).plus(point.y().times(c)).plus(e),
        point.x().times(b).plus(point.y().times(d)).plus(f));
  }

  double determinant() {
    return a * d - b * c;
  }

  /** Returns whether circles stay circles. */
  boolean keepsShape() {
    return Math.abs(a * a + b * b - c * c - d * d) + Math.abs(a * c + b * d)
        <= SIMILAR * (a * a + b * b);
  }
}
