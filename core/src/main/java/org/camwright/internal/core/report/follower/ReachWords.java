package org.camwright.internal.core.report.follower;

import org.camwright.internal.core.mechanism.follower.Mount;
import org.camwright.internal.core.units.Units;

/** Words what a follower can reach, and which keys change that. */
public record ReachWords(Units units) implements Mount.Visitor<String> {
  @Override
  public String of(Mount.SlidingPoint slide) {
    double nearest = Math.abs(slide.offset()) - slide.rollerRadius();
    return "it must stay more than "
        + units.length(Math.max(0, nearest))
        + " from it: "
        + (nearest > 0 ? "reduce offset" : "move the shaft into the cam");
  }

  @Override
  public String of(Mount.SwingingPoint arm) {
    return "the arm reaches from "
        + units.length(
            Math.max(0, Math.abs(arm.pivotDistance() - arm.armLength()) - arm.rollerRadius()))
        + " to "
        + units.length(arm.pivotDistance() + arm.armLength() - arm.rollerRadius())
        + ": change pivot_distance or arm_length";
  }

  @Override
  public String of(Mount.SlidingFace face) {
    return "a sliding face reaches any cam";
  }

  @Override
  public String of(Mount.SwingingFace face) {
    return "the face reaches to "
        + units.length(face.pivotDistance() + face.faceOffset())
        + " at most, and locks well before that: lengthen pivot_distance";
  }
}
