package org.camwright.internal.core.geometry;

import org.camwright.internal.core.math.Vec;

/**
 * A rigid placement: turn anticlockwise about the origin by {@code angle}, then move by {@code
 * shift}.
 */
public record Pose(Vec shift, double angle) {
  public static final Pose REST = new Pose(Vec.ORIGIN, 0);

  /** Returns the pose whose origin is at one point, and whose +x axis passes through another. */
  public static Pose along(Vec from, Vec to) {
    return new Pose(from, to.minus(from).angle());
  }

  public Vec apply(Vec point) {
    return (angle == 0 ? point : point.rotated(angle)).plus(shift);
  }
}
