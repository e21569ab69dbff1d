package org.camwright.internal.gcode.path;

import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Vec;

/** One step of a toolpath, in the job's units and in no controller's words. */
public sealed interface Step {
  /** Our own words, never a user's. */
  record Remark(String text) implements Step {}

  /** A rapid in the plane. */
  record Rapid(Vec to) implements Step {}

  /** A rapid in Z. */
  record RapidZ(double z) implements Step {}

  /** A feed in Z alone. */
  record FeedZ(double z, double feed) implements Step {}

  /** A feed along a segment, which ends at a height. */
  record Feed(Segment along, double z, double feed) implements Step {
    /**
     * Returns how many moves a segment takes: an arc is written in parts of at most a quarter turn.
     */
    public static int movesFor(Segment segment) {
      return segment instanceof Segment.Arc arc
          ? Math.max(1, (int) Math.ceil(Math.abs(arc.sweep()) / (Math.PI / 2) - 1e-6))
          : 1;
    }
  }

  /** A straight move that turns the controller's compensation on or off. */
  record Compensate(Side side, Vec to, double feed) implements Step {}

  /** The side of the programmed path on which the controller keeps the cutter. */
  enum Side {
    NONE,
    LEFT,
    RIGHT
  }

  /** Starts the spindle or the beam and waits for it, or stops it. */
  record Power(boolean on) implements Step {}

  /** Waits for the operator. */
  record Pause() implements Step {}
}
