package org.camwright.internal.core.mechanism.cam;

import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.math.Vec;

/** The way a cam turns, seen from the front. */
public enum Rotation {
  CW,
  CCW;

  /** Returns s such that a direction ν on the ground is at ν + s φ on the cam. */
  public int sign() {
    return this == CW ? 1 : -1;
  }

  /** Returns where the cam is at a shaft angle. */
  public Pose pose(double shaftAngle) {
    return new Pose(Vec.ORIGIN, -sign() * shaftAngle);
  }

  public String label() {
    return this == CW ? "clockwise" : "anticlockwise";
  }
}
