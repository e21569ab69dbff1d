package org.camwright.internal.core.geometry.fit;

import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;

/**
 * Two arcs that join two points, leave and arrive in given directions, and meet tangentially.
 *
 * <p>The ends leave one freedom, the joint, which may lie anywhere on a circle through them. That
 * circle is the chord if both directions are the same. Either arc may be a line. The two points
 * must differ, and a direction that points back along the chord gives a loop, which {@link
 * #isGentle} tells.
 */
record Biarc(Segment first, Segment second, double endDirection) {
  /** An arc that turns by less than this, in radians, is a line. */
  private static final double STRAIGHT = Tolerances.SLIGHT;

  /** Takes about where the two arcs meet, as a share of the way. */
  static Biarc between(
      Vec start, double startDirection, Vec end, double endDirection, double share) {
    double chord = end.minus(start).angle();
    double leaving = Angles.signed(startDirection - chord);
    double arriving = Angles.signed(endDirection - chord);
    // Every joint lies on the circle through both ends that turns as much as the biarc does.
    double turn = arriving - leaving;
    double firstChord = -turn * (1 - share) / 2;
    double ratio =
        Math.abs(turn) < Tolerances.SAME_ANGLE
            ? share
            : Math.sin(turn * share / 2) / Math.sin(turn / 2);
    Vec joint = start.plus(Vec.polar(start.distance(end) * ratio, chord + firstChord));
    double middle = 2 * firstChord - leaving;
    return new Biarc(
        arc(start, joint, middle - leaving), arc(joint, end, arriving - middle), endDirection);
  }

  private static Segment arc(Vec start, Vec end, double sweep) {
    return Segment.bulged(start, end, Math.abs(sweep) < STRAIGHT ? 0 : Math.tan(sweep / 4));
  }

  /**
   * Returns whether neither arc turns by more than a quarter turn, so that it cannot stray from the
   * curve and return.
   */
  boolean isGentle() {
    return gentle(first) && gentle(second);
  }

  private static boolean gentle(Segment segment) {
    return Math.abs(segment.sweep()) <= Math.PI / 2;
  }

  double distance(Vec point) {
    return Math.min(first.distance(point), second.distance(point));
  }
}
