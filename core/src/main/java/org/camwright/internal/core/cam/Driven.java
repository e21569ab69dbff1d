package org.camwright.internal.core.cam;

import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.Vec;
import org.camwright.internal.core.job.Setting;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.report.Study;

/** What a cam of given shape drives: a follower, or a linkage through a square yoke. */
public interface Driven {
  /** Returns whether it encloses the cam, which must then have constant breadth. */
  boolean isYoke();

  /** Returns whether the output is an angle rather than a length. */
  boolean isAngular();

  /** Returns the output against the shaft angle, or nothing if the cam cannot make a full turn. */
  Optional<Cycle> output(Cam cam);

  /** Returns where on the cam, about its shaft, the contact is at a shaft angle. */
  Optional<Vec> contact(Cam cam, double shaftAngle);

  Study study(Cam cam, List<Rival> rivals, Setting setting);

  /** Another cam, or the same on another shaft, to be drawn in the same plots. */
  record Rival(String label, Cam cam) {}
}
