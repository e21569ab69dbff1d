package org.camwright.internal.core.envelope;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.cam.Blank;
import org.camwright.internal.core.cam.Cam;
import org.camwright.internal.core.cam.CamStudy;
import org.camwright.internal.core.cam.Driven;
import org.camwright.internal.core.curve.Curve;
import org.camwright.internal.core.follower.Follower;
import org.camwright.internal.core.follower.FollowerStudy;
import org.camwright.internal.core.geometry.Vec;
import org.camwright.internal.core.job.Mechanism;
import org.camwright.internal.core.job.Progress;
import org.camwright.internal.core.job.Setting;
import org.camwright.internal.core.job.Units;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.motion.MotionProgram;
import org.camwright.internal.core.motion.ProgramChecks;
import org.camwright.internal.core.part.Groove;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Quantity;
import org.camwright.internal.core.report.Status;
import org.camwright.internal.core.report.Study;

/**
 * A cam, a conjugate pair or a groove that gives a follower a program's motion over a whole turn.
 */
public record MotionCam(
    MotionProgram lift,
    Size size,
    Closure closure,
    Follower follower,
    Blank blank,
    List<Driven.Rival> rivals)
    implements Mechanism {

  @Override
  public List<Study> study(Setting setting, Progress progress) {
    Units units = setting.units();
    BaseRadiusSearch search = new BaseRadiusSearch(this, setting, 0, false);
    OptionalDouble stated = size.baseRadius(lift);
    BaseRadiusSearch.Choice choice =
        stated.isPresent() ? new BaseRadiusSearch.Choice(stated, true) : search.best();
    OptionalDouble base = choice.radius();
    Optional<Layout> layout =
        base.isPresent() ? search.layout(base.getAsDouble()) : Optional.empty();
    if (layout.isEmpty()) {
      String circle =
          base.isPresent()
              ? "a base circle of radius " + units.length(base.getAsDouble())
              : "any base circle";
      return List.of(
          FollowerStudy.unassembled(
              "the follower cannot make its whole lift from "
                  + circle
                  + ". Seen from the shaft, "
                  + follower.advice(units)
                  + ", or change the cam's size"));
    }
    List<Study> studies = studies(layout.get(), setting);
    if (!choice.found()) {
      studies
          .get(0)
          .findings()
          .check(
              Check.of(
                  "search",
                  Status.FAIL,
                  "no size of cam keeps all the limits, and "
                      + size.phrase(base.getAsDouble(), lift, units)
                      + " is shown instead: see the other checks, and ease a limit, lengthen the steepest move or move the follower"));
    }
    return studies;
  }

  private List<Study> studies(Layout layout, Setting setting) {
    Cam cam = new Cam(layout.first(), Vec.ORIGIN, blank);
    FollowerStudy motion =
        new FollowerStudy(follower, cam, layout.position(), layout.back(), setting);

    CamStudy first =
        (closure instanceof Closure.Grooved groove
                ? grooved(cam, layout, groove, setting)
                : new CamStudy("", cam, setting))
            .inYoke(follower.isYoke());
    if (size.value().isEmpty()) {
      first
          .findings()
          .headline("base_radius", "Base radius, as chosen", layout.baseRadius(), Quantity.LENGTH);
    } else {
      first.findings().figure("base_radius", "Base radius", layout.baseRadius(), Quantity.LENGTH);
    }
    List<Study> studies = new ArrayList<>();
    if (closure instanceof Closure.Conjugate pair) {
      studies.addAll(ConjugatePair.study(this, pair, layout, first, motion.motion(), setting));
    } else {
      studies.add(first.finish(Optional.of(follower.quietSpot(motion.motion(), blank.rotation()))));
    }
    if (!lift.moves().isEmpty()) {
      motion.findings().check(ProgramChecks.overshoot(lift, follower.isAngular(), setting.units()));
    }
    studies.add(motion.finish(lift.moves(), rivals));
    return studies;
  }

  private CamStudy grooved(Cam cam, Layout layout, Closure.Grooved groove, Setting setting) {
    Units units = setting.units();
    double width = 2 * follower.mount().rollerRadius() + groove.clearance();
    Curve outer = layout.first().pitch().offset(width / 2);
    CamStudy inner =
        CamStudy.grooved(
            cam,
            new Groove(layout.first().curve(), outer, width, groove.depth()),
            Decimals.up(outer.reach().value() + groove.rim(), units.decimals() - 3),
            setting);
    inner.findings().figure("groove_width", "Groove's width", width, Quantity.LENGTH);
    layout
        .outerWallRadius()
        .ifPresent(
            crest -> {
              double least = blank.minRadius().orElse(0);
              double angle = layout.first().angleAt(crest.at());
              boolean holds = crest.value() >= least - 1e-9;
              inner
                  .findings()
                  .figure(
                      "outer_wall_min_radius",
                      "Smallest radius of the outer wall",
                      crest.value(),
                      Quantity.LENGTH);
              String cure =
                  holds
                      ? ""
                      : ": "
                          + new BaseRadiusSearch(this, setting, layout.baseRadius(), false)
                              .cure(
                                  larger ->
                                      larger
                                          .outerWallRadius()
                                          .filter(found -> found.value() < least)
                                          .isEmpty(),
                                  "a smoother law or a smaller roller")
                          + " clears it";
              inner
                  .findings()
                  .check(
                      Check.of(
                              crest.value() < 0 || holds ? "undercut" : "min-radius",
                              Status.failUnless(holds),
                              (crest.value() < 0
                                      ? "the groove's outer wall is undercut by "
                                          + units.length(-crest.value())
                                      : "the outer wall's smallest radius is "
                                          + units.length(crest.value()))
                                  + " at "
                                  + Quantity.direction(angle)
                                  + cure)
                          .measured(crest.value(), least)
                          .at(angle)
                          .marking(outer.at(crest.at()).point()));
            });
    return inner;
  }
}
