package org.camwright.internal.core.mechanism.follower;

import org.camwright.internal.core.geometry.curve.CurvePoint;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.cam.Rotation;

/**
 * The contact between cam and follower at one shaft angle, seen from the ground.
 *
 * @param position the follower's, against the shaft angle
 * @param normal the common normal, along which the first contact pushes the follower
 * @param camRadius the cam's radius of curvature, negative in a hollow
 */
public record Contact(
    Mount mount, Jet position, Rotation rotation, Vec point, Vec normal, double camRadius) {

  /** Returns the contact of a follower whose position is given against the shaft angle. */
  public static Contact of(Mount mount, Jet position, Rotation rotation) {
    // With the turn held at zero, the cam's own frame lies on the ground's.
    CurvePoint pitch = mount.pitch(position.atRate(rotation.sign()), Jet.variable(0));
    CurvePoint surface = pitch.offset(-mount.rollerRadius());
    return new Contact(
        mount, position, rotation, surface.point(), pitch.outward(), surface.radius());
  }

  /** Returns the contact with another surface, that far along the same normal. */
  Contact across(double distance, double otherRadius) {
    return new Contact(
        mount, position, rotation, point.plus(normal.times(distance)), normal, otherRadius);
  }

  /** Returns the angle between the normal and the follower's direction of motion, in radians. */
  public double pressureAngle() {
    Vec motion = mount.motionAt(mount.drivenPoint(position, point));
    return Math.atan2(Math.abs(normal.cross(motion)), normal.dot(motion));
  }

  /** Returns how far the follower gives way along the normal as its position grows by 1. */
  public double lever() {
    return normal.dot(mount.motionAt(point));
  }

  /**
   * Returns the radius of a cylinder that would meet a plane as the follower meets the cam. It is
   * negative in an undercut.
   */
  public double relativeRadius() {
    return 1 / (1 / camRadius + mount.curvature());
  }

  /**
   * Returns how fast the cam's surface passes the follower, a radian of the shaft. A roller takes
   * this up by turning.
   */
  public double sliding() {
    Vec slip =
        point.left().times(-rotation.sign()).minus(mount.motionAt(point).times(position.d1()));
    return Math.abs(slip.dot(normal.left()));
  }

  /** Returns where on a face the contact is, from the stem or from the pivot's foot. */
  public double alongFace() {
    return point.minus(mount.pose(position.value()).shift()).dot(normal.left());
  }
}
