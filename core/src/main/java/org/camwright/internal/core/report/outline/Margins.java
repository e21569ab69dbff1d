package org.camwright.internal.core.report.outline;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.mechanism.OutputMotion;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.cam.CamShape;
import org.camwright.internal.core.mechanism.cam.Driven;
import org.camwright.internal.core.mechanism.envelope.Layout;
import org.camwright.internal.core.mechanism.envelope.SizeRule;
import org.camwright.internal.core.mechanism.follower.Follower;
import org.camwright.internal.core.mechanism.follower.FollowerRun;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.units.Criterion;

/**
 * What a design's second derivative decides: its smallest radius, its peak acceleration, and the
 * rules that rest on them. They are taken on a fit and on each of its rivals, and compared.
 *
 * @param acceleration if the cam drives something that can run, at a stated speed, and it has a
 *     bound
 */
record Margins(double radius, Optional<Acceleration> acceleration, Map<CheckId, Criterion> rules) {
  /** The peak acceleration of an output, leaving out any jumps in its velocity. */
  record Acceleration(double peak, Cycle output) {
    /** At a jump the acceleration has no bound, so the name must not promise one. */
    String name() {
      // The first test needs no search for a peak, and settles it for a smooth motion.
      boolean smooth = output.jumps(1, 0).isEmpty() || output.velocityJumps().isEmpty();
      return smooth ? "peak acceleration" : "peak acceleration between jumps";
    }
  }

  /** Measures a cam that is made from a motion. */
  static Margins of(Layout layout, Setting setting) {
    double radius = layout.first().tightest().value();
    double least =
        Math.min(
            layout.second().map(shape -> shape.tightest().value()).orElse(radius),
            layout.crest().map(Extremum::value).orElse(radius));
    Map<CheckId, Criterion> rules = new EnumMap<>(CheckId.class);
    rules.put(
        CheckId.UNDERCUT,
        new Criterion(Math.min(radius, least), 0, layout.judge(SizeRule.UNDERCUT).status()));
    if (layout.first().leastRadius().isPresent()) {
      rules.put(CheckId.MIN_RADIUS, leastRadius(layout.first(), Math.min(radius, least)));
    }
    return new Margins(radius, ridden(layout.run(), setting, rules), rules);
  }

  /** Measures a cam of given shape. */
  static Margins of(Cam cam, Optional<Driven> driven, Setting setting) {
    CamShape shape = CamShape.of(cam, setting.tolerance());
    Map<CheckId, Criterion> rules = new EnumMap<>(CheckId.class);
    rules.put(CheckId.MIN_RADIUS, shape.radiusCriterion());
    Optional<Acceleration> acceleration = Optional.empty();
    if (driven.isPresent() && driven.get() instanceof Follower follower) {
      acceleration =
          follower.run(cam, setting).map(run -> ridden(run, setting, rules)).orElse(acceleration);
    } else if (driven.isPresent()) {
      acceleration =
          driven
              .get()
              .output(cam)
              .map(output -> moved(output, driven.get().limits(), setting, rules))
              .orElse(acceleration);
    }
    return new Margins(shape.tightest().value(), acceleration, rules);
  }

  private static Criterion leastRadius(CamShape shape, double radius) {
    return shape.leastRadius().orElseThrow().atLeast(radius);
  }

  /** Adds a follower's rules, and returns its peak acceleration. */
  private static Optional<Acceleration> ridden(
      FollowerRun run, Setting setting, Map<CheckId, Criterion> rules) {
    if (run.squareFlank().isPresent()) {
      return Optional.empty();
    }
    rules.put(CheckId.CONTACT_LOSS, run.liftoffCriterion());
    rules.put(CheckId.CONTACT_STRESS, run.stressCriterion());
    return moved(run.position(), run.follower().limits(), setting, rules);
  }

  /** Adds any output's rule, and returns its peak acceleration. */
  private static Optional<Acceleration> moved(
      Cycle output, OutputMotion.Limits limits, Setting setting, Map<CheckId, Criterion> rules) {
    if (setting.speed().isEmpty()) {
      return Optional.empty();
    }
    limits
        .onRate(2)
        .ifPresent(
            most ->
                rules.put(
                    CheckId.ACCELERATION, OutputMotion.rateCriterion(output, 2, most, setting)));
    Cycle.Peak peak = output.peakAcceleration();
    return peak.soars()
        ? Optional.empty()
        : Optional.of(new Acceleration(peak.value() * setting.rate() * setting.rate(), output));
  }
}
