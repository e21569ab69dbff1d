package org.camwright.internal.core.mechanism.envelope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.cam.Blank;
import org.camwright.internal.core.mechanism.cam.CamStudy;
import org.camwright.internal.core.mechanism.cam.Driven;
import org.camwright.internal.core.mechanism.follower.Follower;
import org.camwright.internal.core.mechanism.follower.FollowerRun;
import org.camwright.internal.core.mechanism.follower.FollowerStudy;
import org.camwright.internal.core.mechanism.motion.MotionProgram;
import org.camwright.internal.core.mechanism.motion.ProgramChecks;
import org.camwright.internal.core.part.Groove;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Mechanism;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;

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
  /** Returns the base radius that the job states for a conjugate cam. */
  OptionalDouble secondRadius() {
    return closure instanceof Closure.Conjugate pair ? pair.baseRadius() : OptionalDouble.empty();
  }

  /** Returns the jumps in the program's velocity. */
  List<Cycle.Jump> jumps() {
    Cycle cycle = lift.cycle();
    return cycle.jumps(1, cycle.peak(1).value());
  }

  /**
   * Returns whether a jump in velocity undercuts a cam at every size: a drop does, and for a second
   * contact a rise.
   */
  boolean isJolted() {
    boolean closed = !(closure instanceof Closure.Single) || follower.isYoke();
    return !follower.mount().isKnife()
        && jumps().stream().anyMatch(jump -> closed || jump.size() < 0);
  }

  private Optional<Layout> layout(BaseRadiusSearch search, Setting setting) {
    OptionalDouble stated = size.baseRadius(lift);
    return stated.isPresent()
        ? Layout.of(this, new Layout.Radii(stated.getAsDouble(), secondRadius()), setting)
        : search.best();
  }

  /**
   * Returns the worst that the cams and the follower do by any rule that the job's checks apply to
   * them.
   */
  public Criterion criterion(Setting setting) {
    return layout(new BaseRadiusSearch(this, setting), setting)
        .map(
            layout ->
                Criterion.worst(
                    Stream.concat(
                        Arrays.stream(SizeRule.values()).map(layout::judge),
                        motionCriteria(layout.run()))))
        .orElse(Criterion.of(Status.FAIL));
  }

  private Stream<Criterion> motionCriteria(FollowerRun run) {
    return Stream.concat(
        Stream.of(run.liftoffCriterion()), run.motion().criteria(follower.limits()).stream());
  }

  @Override
  public List<Study> study(Setting setting, Progress progress) {
    Units units = setting.units();
    BaseRadiusSearch search = new BaseRadiusSearch(this, setting);
    Optional<Layout> found = layout(search, setting);
    if (found.isEmpty()) {
      OptionalDouble base = size.baseRadius(lift);
      return List.of(
          FollowerStudy.unassembled(
              "the follower cannot make its whole lift from "
                  + (base.isPresent()
                      ? "a base circle of radius " + units.length(base.getAsDouble())
                      : "any base circle")
                  + ". Seen from the shaft, "
                  + follower.advice(units)
                  + (base.isPresent() ? ", or change the cam's size" : "")));
    }
    Layout layout = found.get();
    List<Study> studies = studies(layout, new SizeCures(this, layout, search, units), setting);
    if (size.value().isEmpty()
        && Arrays.stream(SizeRule.values()).anyMatch(rule -> layout.judge(rule).fails())) {
      studies
          .get(0)
          .findings()
          .check(
              Check.of(
                  "search",
                  Status.FAIL,
                  "no size of cam keeps all the limits, and "
                      + size.phrase(layout.radii().first(), lift, units)
                      + " is shown instead: the other checks say what stands in the way"));
    }
    return studies;
  }

  private List<Study> studies(Layout layout, SizeCures cures, Setting setting) {
    FollowerStudy motion = new FollowerStudy(layout.run(), cures, setting);
    CamStudy first = new CamStudy("", layout.first(), cures, setting);
    layout
        .first()
        .groove()
        .ifPresent(groove -> reportGroove(layout, groove, cures, first.findings()));
    first.inYoke(follower.isYoke());
    // Half a turn of motion may take the other half below where it starts.
    double baseRadius =
        layout.radii().first() + (size.isBreadth() ? Math.min(0, lift.cycle().min().value()) : 0);
    if (size.value().isEmpty()) {
      first
          .findings()
          .headline("base_radius", "Base radius, as chosen", baseRadius, Quantity.LENGTH);
    } else {
      first.findings().figure("base_radius", "Base radius", baseRadius, Quantity.LENGTH);
    }
    List<Study> studies = new ArrayList<>();
    if (closure instanceof Closure.Conjugate pair) {
      studies.addAll(ConjugatePair.study(this, pair, layout, first, cures, setting));
    } else {
      studies.add(first.finish(Optional.of(follower.quietSpot(motion.motion(), blank.rotation()))));
    }
    if (!lift.moves().isEmpty()) {
      motion.findings().check(ProgramChecks.overshoot(lift, follower.isAngular(), setting.units()));
    }
    studies.add(motion.finish(lift.moves(), rivals));
    return studies;
  }

  private static void reportGroove(
      Layout layout, Groove groove, SizeCures cures, Findings findings) {
    Units units = cures.units();
    findings.figure("groove_width", "Groove's width", groove.width(), Quantity.LENGTH);
    if (layout.crest().isEmpty()) {
      return;
    }
    Extremum crest = layout.crest().get();
    double angle = layout.first().cam().profile().angleAt(crest.at());
    String where = " at " + Quantity.direction(angle);
    String radius = "the outer wall's smallest radius is " + units.length(crest.value()) + where;
    findings.figure(
        "outer_wall_min_radius",
        "Smallest radius of the outer wall",
        crest.value(),
        Quantity.LENGTH);
    Check check =
        layout.crestUndercut().fails()
            ? Check.of(
                "undercut",
                layout.crestUndercut(),
                "the groove's outer wall is undercut by "
                    + units.length(-crest.value())
                    + where
                    + ": "
                    + cures.forUndercut()
                    + " clears it")
            : layout.crestRadius().holds()
                ? Check.of("undercut", layout.crestUndercut(), radius)
                : Check.of(
                    "min-radius",
                    layout.crestRadius(),
                    radius + ": " + cures.forRadius(layout.crestRadius().limit()) + " clears it");
    findings.check(check.at(angle).marking(groove.outer().at(crest.at()).point()));
  }
}
