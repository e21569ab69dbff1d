package org.camwright.internal.core.geometry.curve;

import org.camwright.internal.core.geometry.MovingPoint;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Vec;

/**
 * A curve at one parameter. Rates are against that parameter.
 *
 * @param normal the direction of the outward normal, in radians, in any turn
 * @param speed how fast the point moves along the tangent, which is the normal turned a quarter
 *     turn anticlockwise: zero at a corner, and negative where the curve doubles back in an
 *     undercut
 * @param turn how fast the normal turns: positive on a convex stretch, negative in a hollow
 */
public record CurvePoint(
    Vec point, double normal, double speed, double speedRate, double turn, double turnRate) {

  /** Returns the point of a path that runs anticlockwise round its material and does not halt. */
  public static CurvePoint onPath(MovingPoint path) {
    Vec velocity = path.derivative(1);
    Vec acceleration = path.derivative(2);
    double speed = velocity.length();
    double speedRate = velocity.dot(acceleration) / speed;
    double turn = velocity.cross(acceleration) / (speed * speed);
    double turnRate =
        velocity.cross(path.derivative(3)) / (speed * speed) - 2 * turn * speedRate / speed;
    return new CurvePoint(
        path.position(), velocity.angle() - Math.PI / 2, speed, speedRate, turn, turnRate);
  }

  /**
   * Returns where a moving line touches its envelope, from its normal and its distance from the
   * origin.
   */
  public static CurvePoint onEnvelope(Jet normal, Jet distance) {
    Jet support = distance.against(normal);
    Vec out = Vec.polar(1, normal.value());
    double radius = support.value() + support.d2();
    double turn = normal.d1();
    return new CurvePoint(
        out.times(support.value()).plus(out.left().times(support.d1())),
        normal.value(),
        radius * turn,
        (support.d1() + support.d3()) * turn * turn + radius * normal.d2(),
        turn,
        normal.d2());
  }

  /** Returns the unit outward normal. */
  public Vec outward() {
    return Vec.polar(1, normal);
  }

  public Vec tangent() {
    return outward().left();
  }

  /**
   * Returns the radius of curvature: negative in an undercut and in a hollow, infinite on a line.
   */
  public double radius() {
    return speed / turn;
  }

  /** Returns the point of the parallel curve that lies a distance further out. */
  public CurvePoint offset(double distance) {
    return new CurvePoint(
        point.plus(Vec.polar(distance, normal)),
        normal,
        speed + distance * turn,
        speedRate + distance * turnRate,
        turn,
        turnRate);
  }

  /** Returns the same point with the normal turned round. */
  public CurvePoint flipped() {
    return new CurvePoint(point, normal + Math.PI, -speed, -speedRate, turn, turnRate);
  }

  public CurvePoint placed(Pose pose) {
    return new CurvePoint(
        pose.apply(point), normal + pose.angle(), speed, speedRate, turn, turnRate);
  }

  /** Returns the rates against a parameter of which one unit is {@code scale} units of this one. */
  public CurvePoint rescaled(double scale) {
    return new CurvePoint(
        point,
        normal,
        speed * scale,
        speedRate * scale * scale,
        turn * scale,
        turnRate * scale * scale);
  }

  /** Returns the point with its derivatives against arc length. The speed must not be zero. */
  public MovingPoint alongLength() {
    double curvature = turn / speed;
    double curvatureRate = (turnRate - curvature * speedRate) / (speed * speed);
    Vec out = outward();
    Vec along = out.left();
    Vec third = out.times(-curvatureRate).minus(along.times(curvature * curvature));
    return new MovingPoint(
        new Jet(point.x(), along.x(), -curvature * out.x(), third.x()),
        new Jet(point.y(), along.y(), -curvature * out.y(), third.y()));
  }

  /**
   * Returns the distance from the origin to the tangent, against the normal's direction. The turn
   * must not be zero.
   */
  public Jet support() {
    Vec out = outward();
    double distance = point.dot(out);
    double slope = point.dot(out.left());
    double radiusRate = (speedRate - radius() * turnRate) / (turn * turn);
    return new Jet(distance, slope, radius() - distance, radiusRate - slope);
  }
}
