package org.camwright.internal.core.math;

/** A point or a direction in the plane, with y up. Angles are in radians, anticlockwise from +x. */
public record Vec(double x, double y) {
  public static final Vec ORIGIN = new Vec(0, 0);

  public static Vec polar(double length, double angle) {
    return new Vec(length * Math.cos(angle), length * Math.sin(angle));
  }

  public Vec plus(Vec b) {
    return new Vec(x + b.x, y + b.y);
  }

  public Vec minus(Vec b) {
    return new Vec(x - b.x, y - b.y);
  }

  public Vec times(double factor) {
    return new Vec(x * factor, y * factor);
  }

  public double dot(Vec b) {
    return x * b.x + y * b.y;
  }

  /** Returns the cross product, which is positive when {@code b} lies to the left. */
  public double cross(Vec b) {
    return x * b.y - y * b.x;
  }

  public double length() {
    return Math.sqrt(x * x + y * y);
  }

  public double distance(Vec b) {
    return minus(b).length();
  }

  public double angle() {
    return Math.atan2(y, x);
  }

  public Vec unit() {
    return times(1 / length());
  }

  /** Returns this direction turned a quarter turn anticlockwise. */
  public Vec left() {
    return new Vec(-y, x);
  }

  public Vec rotated(double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new Vec(x * cos - y * sin, x * sin + y * cos);
  }

  /** Returns the point that lies a share of the way to {@code b}. */
  public Vec towards(Vec b, double share) {
    return new Vec(x + share * (b.x - x), y + share * (b.y - y));
  }
}
