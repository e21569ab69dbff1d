package org.camwright.internal.core.geometry;

import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Vec;

/** A point whose coordinates carry three derivatives. */
public record MovingPoint(Jet x, Jet y) {
  public static MovingPoint fixed(Vec point) {
    return new MovingPoint(Jet.constant(point.x()), Jet.constant(point.y()));
  }

  public static MovingPoint polar(Jet length, Jet angle) {
    return new MovingPoint(length.times(angle.cos()), length.times(angle.sin()));
  }

  public static MovingPoint polar(double length, Jet angle) {
    return new MovingPoint(angle.cos().times(length), angle.sin().times(length));
  }

  public Vec position() {
    return derivative(0);
  }

  /** Returns the position for order 0, the velocity for 1, and so on to 3. */
  public Vec derivative(int order) {
    return new Vec(x.derivative(order), y.derivative(order));
  }

  public MovingPoint plus(MovingPoint b) {
    return new MovingPoint(x.plus(b.x), y.plus(b.y));
  }

  public MovingPoint minus(MovingPoint b) {
    return new MovingPoint(x.minus(b.x), y.minus(b.y));
  }

  public MovingPoint rotated(Jet angle) {
    Jet cos = angle.cos();
    Jet sin = angle.sin();
    return new MovingPoint(x.times(cos).minus(y.times(sin)), x.times(sin).plus(y.times(cos)));
  }

  public Jet length() {
    return x.square().plus(y.square()).sqrt();
  }

  public Jet angle() {
    return Jet.atan2(y, x);
  }
}
