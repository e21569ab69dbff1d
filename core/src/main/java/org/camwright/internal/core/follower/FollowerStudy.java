package org.camwright.internal.core.follower;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.camwright.internal.core.cam.Cam;
import org.camwright.internal.core.cam.Comparison;
import org.camwright.internal.core.cam.Driven;
import org.camwright.internal.core.job.Limit;
import org.camwright.internal.core.job.Setting;
import org.camwright.internal.core.job.Units;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Run;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.OutputMotion;
import org.camwright.internal.core.report.Quantity;
import org.camwright.internal.core.report.Sheet;
import org.camwright.internal.core.report.Status;
import org.camwright.internal.core.report.Study;

/**
 * Analyses a follower whose position is known against the shaft angle, from a program or from a
 * cam's shape.
 */
public final class FollowerStudy {
  private static final String TITLE = "Follower";

  /**
   * At this pressure angle, in degrees, the cam pushes straight across the follower's path, and
   * rates lose their meaning.
   */
  private static final double SQUARE = 89;

  private final Follower follower;
  private final Cam cam;
  private final Cycle position;
  private final Return back;
  private final Setting setting;
  private final OutputMotion motion;
  private final Findings findings = new Findings("follower");

  public FollowerStudy(Follower follower, Cam cam, Cycle position, Return back, Setting setting) {
    this.follower = follower;
    this.cam = cam;
    this.position = position;
    this.back = back;
    this.setting = setting;
    this.motion = new OutputMotion(position, follower.isAngular(), setting);
  }

  /** Returns the study of a follower that cannot be put on its cam. */
  public static Study unassembled(String why) {
    Findings findings = new Findings("follower");
    findings.check(Check.of("assembly", Status.FAIL, why));
    return new Study(TITLE, findings, List.of(), () -> Sheet.BLANK);
  }

  public OutputMotion motion() {
    return motion;
  }

  /** Returns the findings so far, for a mechanism to add its own. */
  public Findings findings() {
    return findings;
  }

  Contact contact(double angle) {
    return Contact.of(follower.mount(), position.at(angle), cam.rotation());
  }

  /** Returns the greater of a measure over the first contact and the second, if there is one. */
  private Extremum worst(ToDoubleFunction<Contact> measure) {
    return Extremes.max(
        angle -> {
          Contact first = contact(angle);
          return Math.max(
              measure.applyAsDouble(first),
              measure.applyAsDouble(back.contact(first, angle).orElse(first)));
        },
        position.grid());
  }

  /**
   * Runs the checks.
   *
   * @param moves the program's rises and falls, or none to take them from between the dwells
   */
  public Study finish(List<Run> moves, List<Driven.Rival> rivals) {
    Extremum pressure = worst(contact -> Math.toDegrees(contact.pressureAngle()));
    List<Cycle.Jump> steps = position.jumps(0, motion.highest().value() - motion.lowest().value());
    if (pressure.value() >= SQUARE || !steps.isEmpty()) {
      double at = steps.isEmpty() ? pressure.at() : steps.get(0).at();
      findings.check(
          Check.of(
                  "jam",
                  Status.FAIL,
                  "at "
                      + Quantity.direction(at)
                      + " the flank stands square to the follower's path, or overhangs it: use a larger roller, a flat face, or a gentler flank")
              .measured(90, SQUARE)
              .at(at));
      return new Study(TITLE, findings, List.of(), () -> Sheet.BLANK);
    }
    motion.report(findings, follower.limits());
    reportPressure(pressure);
    reportFace();
    checkPivot();
    follower.guide().ifPresent(this::checkJam);
    Optional<Forces> forces =
        follower
            .loading()
            .filter(any -> !findings.hasFailed("jam"))
            .map(
                loading ->
                    new Forces(
                        follower, loading, motion, this::contact, back, cam.blank(), setting));
    forces.ifPresent(found -> found.report(findings));
    NormalisedPeaks.report(findings, motion, moves);
    FollowerSheet sheet =
        new FollowerSheet(
            follower,
            cam,
            motion,
            this::contact,
            back,
            new Comparison(motion, rivals, follower, setting, findings),
            setting);
    List<Part> parts =
        follower.frame().isPresent() && back instanceof Return.Yoke yoke
            ? List.of(
                FollowerFigure.yokePart(
                    follower.frame().get(),
                    follower.mount(),
                    cam,
                    motion,
                    yoke.breadth(),
                    setting,
                    findings))
            : List.of();
    return new Study(
        TITLE, findings, parts, () -> sheet.draw(forces.map(Forces::plots).orElse(List.of())));
  }

  private void reportPressure(Extremum pressure) {
    if (follower.mount() instanceof Mount.Point) {
      findings.headline(
          "max_pressure_angle", "Largest pressure angle", pressure.value(), Quantity.ANGLE);
    } else {
      findings.figure(
          "max_pressure_angle", "Largest pressure angle", pressure.value(), Quantity.ANGLE);
    }
    Limit limit = follower.pressureAngle();
    Status status = limit.asMost(pressure.value());
    findings.check(
        Check.of(
                "pressure-angle",
                status,
                "the pressure angle reaches "
                    + Quantity.degrees(pressure.value())
                    + " at "
                    + Quantity.direction(pressure.at())
                    + ", against a limit of "
                    + Quantity.degrees(limit.value())
                    + (status == Status.PASS
                        ? ""
                        : ": " + cam.profile().pressureCure(setting.units()) + " lowers it"))
            .measured(pressure.value(), limit.value())
            .at(pressure.at()));
  }

  private void reportFace() {
    if (follower.mount() instanceof Mount.Face) {
      double from = Extremes.min(angle -> contact(angle).alongFace(), position.grid()).value();
      double to = Extremes.max(angle -> contact(angle).alongFace(), position.grid()).value();
      findings.figure(
          "face_width", "Face width that the contact sweeps", to - from, Quantity.LENGTH);
      findings.figure("face_from", "Contact on the face, from", from, Quantity.LENGTH);
      findings.figure("face_to", "Contact on the face, to", to, Quantity.LENGTH);
    }
    if (setting.speed().isPresent()) {
      findings.figure(
          "max_sliding_speed",
          follower.mount().rollerRadius() > 0
              ? "Peak speed of the roller's rim"
              : "Peak sliding speed",
          worst(Contact::sliding).value() * setting.rate(),
          Quantity.VELOCITY);
    }
  }

  private void checkPivot() {
    follower
        .mount()
        .pivot()
        .ifPresent(
            pivot -> {
              Units units = setting.units();
              double reach = cam.reach().value();
              double room = pivot.length() - reach;
              findings.check(
                  Check.of(
                          "assembly",
                          Status.failUnless(room > 0),
                          room > 0
                              ? "the cam passes " + units.length(room) + " from the pivot's centre"
                              : "the cam sweeps "
                                  + units.length(-room)
                                  + " past the follower's pivot: a pivot_distance of more than "
                                  + units.atLeast(reach)
                                  + " clears it")
                      .measured(room, 0));
            });
  }

  private void checkJam(Guide guide) {
    Extremum loss = worst(contact -> 1 - guide.efficiency(contact));
    double efficiency = 1 - loss.value();
    findings.figure(
        "jam_angle",
        "Pressure angle at which the guide jams",
        Math.toDegrees(guide.jamAngle()),
        Quantity.ANGLE);
    findings.figure(
        "min_efficiency",
        "Least efficiency of the guide",
        Math.max(0, efficiency),
        Quantity.NUMBER);
    String where = " at " + Quantity.direction(loss.at());
    findings.check(
        Check.of(
                "jam",
                Status.failUnless(efficiency > 0),
                efficiency > 0
                    ? "the guide does not jam: its efficiency is least, "
                        + Decimals.trimmed(efficiency, 3)
                        + ","
                        + where
                    : "the follower jams in its guide"
                        + where
                        + ", where friction takes "
                        + Decimals.trimmed(100 * loss.value(), 0)
                        + " % of the driving force: a friction below "
                        + Decimals.trimmed(Decimals.down(guide.friction() / loss.value(), 3), 3)
                        + ", a longer guide or less overhang frees it")
            .measured(efficiency, 0)
            .at(loss.at()));
  }
}
