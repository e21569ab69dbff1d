package org.camwright.internal.core.mechanism.inspection;

import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.math.Angles;

/**
 * How a cam lay as it was measured.
 *
 * @param pose carries the drawing to the points
 * @param oversize an even deviation all round, which a fit may be told to disregard
 */
public record Lie(Pose pose, double oversize) {
  static final Lie AS_DRAWN = new Lie(Pose.REST, 0);

  /** Returns the turn, between -π and π. */
  public double turn() {
    return Angles.signed(pose.angle());
  }
}
