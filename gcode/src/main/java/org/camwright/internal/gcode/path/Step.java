package org.camwright.internal.gcode.path;

import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;

/**
 * One step of a toolpath, in the part's coordinates and in no controller's words. Z is 0 on top of
 * the stock.
 */
public sealed interface Step {
  /** Has the step taken. */
  void takenBy(Taker taker);

  /** What takes steps. It has a method for each kind, so that a new kind cannot be forgotten. */
  interface Taker {
    void rapid(Rapid step);

    void rapidZ(RapidZ step);

    void feedZ(FeedZ step);

    void feed(Feed step);

    void compensate(Compensate step);

    void fire(Fire step);
  }

  /** A rapid in the plane. */
  record Rapid(Vec to) implements Step {
    @Override
    public void takenBy(Taker taker) {
      taker.rapid(this);
    }
  }

  /** A rapid in Z. */
  record RapidZ(double z) implements Step {
    @Override
    public void takenBy(Taker taker) {
      taker.rapidZ(this);
    }
  }

  /** A feed in Z alone. */
  record FeedZ(double z, double feed) implements Step {
    @Override
    public void takenBy(Taker taker) {
      taker.feedZ(this);
    }
  }

  /** A feed along a segment, which ends at a height. */
  record Feed(Segment along, double z, double feed) implements Step {
    /**
     * Returns how many moves a segment takes: an arc is written in parts of at most a quarter turn.
     */
    public static int movesFor(Segment segment) {
      return Math.max(
          1, (int) Math.ceil(Math.abs(segment.sweep()) / (Math.PI / 2) - Tolerances.WHOLE));
    }

    @Override
    public void takenBy(Taker taker) {
      taker.feed(this);
    }
  }

  /** A straight move that turns the controller's compensation on or off. */
  record Compensate(Side side, Vec to, double feed) implements Step {
    @Override
    public void takenBy(Taker taker) {
      taker.compensate(this);
    }
  }

  /** The side of the programmed path on which the controller keeps the cutter. */
  enum Side {
    NONE,
    LEFT,
    RIGHT
  }

  /** Lights a beam and waits for it to pierce, or puts it out. */
  record Fire(boolean on) implements Step {
    @Override
    public void takenBy(Taker taker) {
      taker.fire(this);
    }
  }
}
