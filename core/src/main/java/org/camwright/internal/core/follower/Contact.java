package org.camwright.internal.core.follower;

import org.camwright.internal.core.cam.Rotation;
import org.camwright.internal.core.curve.CurvePoint;
import org.camwright.internal.core.geometry.Vec;
import org.camwright.internal.core.math.Jet;

/**
 * The contact between cam and follower at one shaft angle, seen from the ground.
 *
 * @param pressureAngle between the normal and the follower's direction of motion, in radians
 * @param lever how far the follower gives way along the normal as its position grows by 1
 * @param camRadius the cam's radius of curvature, negative in a hollow
 * @param sliding how fast the cam's surface passes the follower, a radian of the shaft; a roller
 *     takes this up by turning
 * @param alongFace where on a face the contact is, from the stem or from the pivot's foot
 */
public record Contact(
    Vec point,
    double pressureAngle,
    double lever,
    double camRadius,
    double sliding,
    double alongFace) {

  /** Returns the contact of a follower whose position is given against the shaft angle. */
  public static Contact of(Mount mount, Jet position, Rotation rotation) {
    // With the turn held at zero, the cam's own frame lies on the ground's.
    CurvePoint pitch = mount.pitch(position.atRate(rotation.sign()), Jet.variable(0));
    CurvePoint surface = pitch.offset(-mount.rollerRadius());
    Vec normal = pitch.outward();
    Vec motion = mount.motionAt(pitch.point());
    Vec point = surface.point();
    Vec slip =
        point.left().times(-rotation.sign()).minus(mount.motionAt(point).times(position.d1()));
    return new Contact(
        point,
        Math.atan2(Math.abs(normal.cross(motion)), normal.dot(motion)),
        normal.dot(motion),
        surface.radius(),
        Math.abs(slip.dot(normal.left())),
        point.minus(mount.pose(position.value()).shift()).dot(normal.left()));
  }

  /**
   * Returns the contact on the same normal with another surface, which has that radius of
   * curvature.
   */
  public Contact against(double otherRadius) {
    return new Contact(point, pressureAngle, lever, otherRadius, sliding, alongFace);
  }
}
