package org.camwright.internal.core.mechanism.envelope;

import java.util.function.DoubleUnaryOperator;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.cam.Rotation;
import org.camwright.internal.core.mechanism.follower.FollowerRun;
import org.camwright.internal.core.mechanism.follower.Mount;
import org.camwright.internal.core.mechanism.follower.Return;
import org.camwright.internal.core.mechanism.profile.Profile;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Status;

/**
 * The play of a rigid follower between the two cams of a pair, over a turn.
 *
 * @param meant the clearance that the job asks for
 */
record Play(Extremum least, Extremum most, double meant) {
  /**
   * The play is even but for rounding, which is no peak to be refined, so it is taken in steps of
   * one over this.
   */
  private static final double STEPS = 1e8;

  static Play of(FollowerRun run, Cam second, double meant) {
    Return.Conjugate back = (Return.Conjugate) run.back();
    DoubleUnaryOperator firstGap =
        gap(run.follower().mount(), run.position(), run.cam().profile(), second.rotation());
    DoubleUnaryOperator secondGap =
        gap(back.mount(), back.position(), second.profile(), second.rotation());
    DoubleUnaryOperator play =
        angle ->
            Math.rint((firstGap.applyAsDouble(angle) + secondGap.applyAsDouble(angle)) * STEPS)
                / STEPS;
    return new Play(
        Extremes.min(play, run.position().grid()),
        Extremes.max(play, run.position().grid()),
        meant);
  }

  /** Returns the play that is furthest from what is meant. */
  Extremum worst() {
    return meant - least.value() > most.value() - meant ? least : most;
  }

  Criterion criterion(double tolerance) {
    return new Criterion(
        worst().value(), meant, Status.failUnless(Math.abs(worst().value() - meant) <= tolerance));
  }

  /**
   * Returns the gap between a follower that keeps to its program and the whole of a cam's surface.
   */
  private static DoubleUnaryOperator gap(
      Mount mount, Cycle position, Profile cam, Rotation rotation) {
    if (mount instanceof Mount.Point point) {
      return angle ->
          cam.curve()
                  .nearest(
                      point.centre(position.at(angle)).position().rotated(rotation.sign() * angle))
                  .distance()
              - mount.rollerRadius();
    }
    Mount.Face face = (Mount.Face) mount;
    Cycle support = cam.support();
    return angle ->
        face.distance(position.at(angle)).value()
            - support.at(face.normal(position.at(angle)).value() + rotation.sign() * angle).value();
  }
}
