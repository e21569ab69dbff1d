package org.camwright.internal.core.envelope;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.camwright.internal.core.cam.Blank;
import org.camwright.internal.core.cam.Cam;
import org.camwright.internal.core.curve.Curvature;
import org.camwright.internal.core.follower.Follower;
import org.camwright.internal.core.follower.FollowerStudy;
import org.camwright.internal.core.geometry.Vec;
import org.camwright.internal.core.job.Setting;
import org.camwright.internal.core.job.Units;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.part.WallCheck;
import org.camwright.internal.core.report.Findings;

/**
 * Finds the smallest base radius that has a property. An arm's pressure angle is good only within a
 * window of radii, so the range is scanned from below before the edge is bisected.
 */
final class BaseRadiusSearch implements Envelope.Cures {
  /** Each trial radius is this much larger than the last; a narrower window may be missed. */
  private static final double STEP = 1.03;

  private final MotionCam design;
  private final Setting setting;
  private final double current;
  private final boolean second;

  BaseRadiusSearch(MotionCam design, Setting setting, double current, boolean second) {
    this.design = design;
    this.setting = setting;
    this.current = current;
    this.second = second;
  }

  Optional<Layout> layout(double baseRadius) {
    return Layout.of(
        design, baseRadius, which -> new BaseRadiusSearch(design, setting, baseRadius, which));
  }

  /**
   * Returns the smallest radius, rounded up as a workshop states it, at which a layout has the
   * property.
   */
  private OptionalDouble smallest(Predicate<Layout> property, double from) {
    return smallest(this::layout, property, from);
  }

  private OptionalDouble smallest(
      DoubleFunction<Optional<Layout>> layouts, Predicate<Layout> property, double from) {
    Units units = setting.units();
    DoublePredicate holds = radius -> layouts.apply(radius).filter(property).isPresent();
    double below = from;
    for (double above = from;
        above < units.fromMillimetres(10_000);
        below = above, above *= above < units.fromMillimetres(5) ? 1.3 : STEP) {
      if (holds.test(above)) {
        double good = above;
        for (double bad = below; good - bad > Math.pow(10, -units.decimals() - 2); ) {
          double middle = (good + bad) / 2;
          if (holds.test(middle)) {
            good = middle;
          } else {
            bad = middle;
          }
        }
        return OptionalDouble.of(Decimals.up(good, units.decimals()));
      }
    }
    return OptionalDouble.empty();
  }

  /**
   * A base radius, or nothing if none can be laid out, and whether the search was content with it.
   */
  record Choice(OptionalDouble radius, boolean found) {}

  /**
   * Returns the smallest radius that keeps every limit and rule of thumb, and can be cut; or else
   * one that shows what stands in the way.
   */
  Choice best() {
    Predicate<Layout> isGentle = layout -> keepsPressure(layout) && canBeMade(layout);
    OptionalDouble gentle = smallest(isGentle, setting.units().fromMillimetres(0.5));
    if (gentle.isEmpty()) {
      return new Choice(leastSteep(), false);
    }
    OptionalDouble best =
        layout(gentle.getAsDouble()).filter(this::runs).isPresent()
            ? gentle
            : smallest(isGentle.and(this::runs), gentle.getAsDouble());
    return new Choice(best.isPresent() ? best : gentle, best.isPresent());
  }

  /** Returns a small radius with a low pressure angle, for when none keeps the limit. */
  private OptionalDouble leastSteep() {
    OptionalDouble made = smallest(this::canBeMade, setting.units().fromMillimetres(0.5));
    double from = made.orElse(setting.units().fromMillimetres(5));
    double[] best = {Double.NaN, Double.POSITIVE_INFINITY};
    for (double trial = from; trial < 4 * from; trial *= STEP) {
      layout(Decimals.up(trial, 1))
          .ifPresent(
              layout -> {
                if (layout.pressureAngle() < best[1] - 1e-9) {
                  best[0] = layout.baseRadius();
                  best[1] = layout.pressureAngle();
                }
              });
    }
    return Double.isNaN(best[0]) ? made : OptionalDouble.of(best[0]);
  }

  private boolean keepsPressure(Layout layout) {
    return layout.pressureAngle() <= design.follower().pressureAngle().value();
  }

  private boolean canBeMade(Layout layout) {
    Blank blank = design.blank();
    double least = blank.minRadius().orElse(0);
    for (Envelope envelope : layout.envelopes()) {
      if (Layout.smallestRadius(envelope) < least
          || Curvature.smallestHollowRadius(envelope.curve())
              .filter(hollow -> Math.abs(hollow.value()) < setting.cutterRadius())
              .isPresent()
          || WallCheck.thinnest(envelope.curve(), blank.holes())
              .filter(wall -> wall.thickness() < blank.minWall().value())
              .isPresent()) {
        return false;
      }
    }
    return layout.outerWallRadius().filter(crest -> crest.value() < least).isEmpty();
  }

  /** Returns whether the checks that a larger cam could cure all hold. */
  private boolean runs(Layout layout) {
    Follower follower = design.follower();
    Cam cam = new Cam(layout.first(), Vec.ORIGIN, design.blank());
    Findings findings =
        new FollowerStudy(follower, cam, layout.position(), layout.back(), setting)
            .finish(design.lift().moves(), List.of())
            .findings();
    return !findings.hasFailed("jam")
        && !findings.hasFailed("contact-stress")
        && !findings.hasFailed("assembly");
  }

  @Override
  public String forRadius(double lacking) {
    ToDoubleFunction<Layout> radius =
        layout -> Layout.smallestRadius(second ? layout.second().orElseThrow() : layout.first());
    double wanted = radius.applyAsDouble(layout(current).orElseThrow()) + lacking;
    return cure(
        layout -> radius.applyAsDouble(layout) >= wanted - 1e-9,
        "a law without a jump in velocity, a longer angle or a smaller roller");
  }

  @Override
  public String forPressure() {
    return cure(
        this::keepsPressure,
        "a longer angle for the steepest move, or another place for the follower,");
  }

  /**
   * Words the smallest larger base radius that has the property, or else gives the other advice.
   */
  String cure(Predicate<Layout> property, String otherwise) {
    OptionalDouble found = smallest(property, current);
    if (found.isPresent()) {
      return design.size().phrase(found.getAsDouble(), design.lift(), setting.units());
    }
    if (design.closure() instanceof Closure.Conjugate pair && pair.baseRadius().isPresent()) {
      double own = pair.baseRadius().getAsDouble();
      OptionalDouble alone = smallest(radius -> pairOf(current, radius, pair), property, own);
      if (alone.isPresent()) {
        return "a conjugate_base_radius of " + setting.units().atLeast(alone.getAsDouble());
      }
      OptionalDouble both =
          smallest(radius -> pairOf(radius, radius, pair), property, Math.min(own, current));
      if (both.isPresent()) {
        return "a base_radius and a conjugate_base_radius of "
            + setting.units().atLeast(both.getAsDouble());
      }
    }
    return otherwise;
  }

  private Optional<Layout> pairOf(double first, double other, Closure.Conjugate pair) {
    MotionCam changed =
        new MotionCam(
            design.lift(),
            design.size(),
            new Closure.Conjugate(OptionalDouble.of(other), pair.clearance()),
            design.follower(),
            design.blank(),
            design.rivals());
    return new BaseRadiusSearch(changed, setting, first, second).layout(first);
  }
}
