package org.camwright.internal.gcode.path;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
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

    void cycle(Cycle step);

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

  /**
   * A feed along a segment, which ends at a height.
   *
   * @param slack how much further than the tolerance a chord may cut inside it, where it makes no
   *     finished wall
   */
  record Feed(Segment along, double z, double feed, double slack) implements Step {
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

  /**
   * The same hole at several places, from the safe height and back to it. A drill goes down in
   * pecks, and comes out after each to clear the chips. A reamer has no peck, and is fed out again,
   * since a rapid would score the wall.
   *
   * @param approach the height from which the tool is fed
   */
  record Cycle(
      List<Vec> places,
      double safe,
      double approach,
      double bottom,
      OptionalDouble peck,
      double feed)
      implements Step {
    /**
     * A drill rapids back to this share of the approach height above the last peck's floor, where
     * chips may lie.
     */
    private static final double SHORT = 0.25;

    /** Returns the plain steps that do the same. */
    public List<Step> longhand() {
      List<Step> steps = new ArrayList<>();
      for (Vec place : places) {
        steps.add(new Rapid(place));
        steps.add(new RapidZ(approach));
        for (int i = 1; peck.isPresent() && approach - i * peck.getAsDouble() > bottom; i++) {
          double floor = approach - i * peck.getAsDouble();
          steps.addAll(
              List.of(
                  new FeedZ(floor, feed),
                  new RapidZ(approach),
                  new RapidZ(floor + SHORT * approach)));
        }
        steps.add(new FeedZ(bottom, feed));
        if (peck.isEmpty()) {
          steps.add(new FeedZ(approach, feed));
        }
        steps.add(new RapidZ(safe));
      }
      return steps;
    }

    @Override
    public void takenBy(Taker taker) {
      taker.cycle(this);
    }
  }

  /** Lights a beam and waits for it to pierce, or puts it out. */
  record Fire(boolean on) implements Step {
    @Override
    public void takenBy(Taker taker) {
      taker.fire(this);
    }
  }
}
