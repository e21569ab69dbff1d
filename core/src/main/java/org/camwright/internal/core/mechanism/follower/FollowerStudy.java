package org.camwright.internal.core.mechanism.follower;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Run;
import org.camwright.internal.core.mechanism.OutputMotion;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.cam.CamCures;
import org.camwright.internal.core.mechanism.cam.Comparison;
import org.camwright.internal.core.mechanism.cam.Driven;
import org.camwright.internal.core.mechanism.profile.Profile;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Sheet;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;

/**
 * Analyses a follower whose position is known against the shaft angle, from a program or from a
 * cam's shape.
 */
public final class FollowerStudy {
  private static final String TITLE = "Follower";

  private final FollowerRun run;
  private final CamCures cures;
  private final Follower follower;
  private final Cam cam;
  private final Cycle position;
  private final Return back;
  private final Setting setting;
  private final OutputMotion motion;
  private final Findings findings = new Findings("follower");

  public FollowerStudy(FollowerRun run, CamCures cures, Setting setting) {
    this.run = run;
    this.cures = cures;
    this.follower = run.follower();
    this.cam = run.cam();
    this.position = run.position();
    this.back = run.back();
    this.setting = setting;
    this.motion = run.motion();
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

  /**
   * Runs the checks.
   *
   * @param moves the program's rises and falls, or none to take them from between the dwells
   */
  public Study finish(List<Run> moves, List<Driven.Rival> rivals) {
    if (run.squareFlank().isPresent()) {
      double at = run.squareFlank().getAsDouble();
      findings.check(
          Check.of(
                  "jam",
                  run.jamCriterion(),
                  "at "
                      + Quantity.direction(at)
                      + " the flank stands square to the follower's path, or overhangs it: use a larger roller, a flat face, or a gentler flank")
              .at(at));
      return new Study(TITLE, findings, List.of(), () -> Sheet.BLANK);
    }
    motion.report(
        findings,
        follower.limits(),
        switch (cam.profile().kind()) {
          case PROGRAM, HALF_PROGRAM -> OutputMotion.Source.PROGRAM;
          case LIFT_TABLE -> OutputMotion.Source.LIFTS;
          case SUPPORT, REULEAUX, POLYGON, DRAWN -> OutputMotion.Source.SHAPE;
        });
    reportPressure(run.pressure());
    reportFace();
    if (follower.isAngular()) {
      checkPivot();
    }
    follower.guide().ifPresent(this::checkGuide);
    Optional<ForceChecks> forces =
        run.forces().map(found -> new ForceChecks(run, found, setting.units()));
    forces.ifPresent(found -> found.report(findings));
    NormalisedPeaks.report(findings, motion, moves);
    FollowerSheet sheet =
        new FollowerSheet(
            follower,
            cam,
            motion,
            run::contact,
            back,
            new Comparison(motion, rivals, follower, setting, findings),
            setting);
    List<Part> parts =
        follower.frame().isPresent() && back instanceof Return.Yoke yoke
            ? List.of(
                FollowerFigure.yokePart(
                    follower.frame().get(), run, yoke.breadth(), setting, findings))
            : List.of();
    return new Study(
        TITLE, findings, parts, () -> sheet.draw(forces.map(ForceChecks::plots).orElse(List.of())));
  }

  private void reportPressure(Extremum pressure) {
    if (follower.mount() instanceof Mount.Point) {
      findings.headline(
          "max_pressure_angle", "Largest pressure angle", pressure.value(), Quantity.ANGLE);
    } else {
      findings.figure(
          "max_pressure_angle", "Largest pressure angle", pressure.value(), Quantity.ANGLE);
    }
    Criterion criterion = run.pressureCriterion();
    findings.check(
        Check.of(
                "pressure-angle",
                criterion,
                "the pressure angle reaches "
                    + Quantity.degrees(pressure.value())
                    + " at "
                    + Quantity.direction(pressure.at())
                    + ", against a limit of "
                    + Quantity.degrees(criterion.limit())
                    + (criterion.holds() ? "" : ": " + pressureCure() + " lowers it"))
            .at(pressure.at()));
  }

  private String pressureCure() {
    Mount mount = follower.mount();
    if (mount instanceof Mount.SwingingFace) {
      return "a longer pivot_distance, or a face_offset nearer to "
          + (follower.isYoke() ? "half the breadth," : "0,");
    }
    if (!cam.profile().isGivenByShape()) {
      return cures.forPressure();
    }
    return cures.forPressure()
        + (mount.isAngular()
            ? ", or an arm that stands more nearly square to the cam's radius,"
            : mount.isKnife()
                ? ", or a roller in place of the knife edge,"
                : ", or a larger roller,");
  }

  private void reportFace() {
    if (follower.mount() instanceof Mount.Face) {
      reportSweep("face", "face", run::contact);
      if (back instanceof Return.Conjugate) {
        reportSweep(
            "conjugate_face",
            "second face",
            angle -> back.contact(run.contact(angle), angle).orElseThrow());
      }
    }
    if (setting.speed().isPresent()) {
      findings.figure(
          "max_sliding_speed",
          follower.mount().rollerRadius() > 0
              ? "Peak speed of the roller's rim"
              : "Peak sliding speed",
          run.worst(Contact::sliding).value() * setting.rate(),
          Quantity.VELOCITY);
    }
  }

  private void reportSweep(String key, String face, DoubleFunction<Contact> contact) {
    double from = Extremes.min(angle -> contact.apply(angle).alongFace(), position.grid()).value();
    double to = Extremes.max(angle -> contact.apply(angle).alongFace(), position.grid()).value();
    findings.figure(
        key + "_width",
        "Width of the " + face + " that the contact sweeps",
        to - from,
        Quantity.LENGTH);
    findings.figure(key + "_from", "Contact on the " + face + ", from", from, Quantity.LENGTH);
    findings.figure(key + "_to", "Contact on the " + face + ", to", to, Quantity.LENGTH);
  }

  private void checkPivot() {
    Units units = setting.units();
    Criterion room = run.pivotCriterion();
    String body =
        back instanceof Return.OuterWall
            ? "the plate"
            : back.reach() > cam.reach().value() ? "the conjugate cam" : "the cam";
    findings.check(
        Check.of(
            "assembly",
            room,
            (room.value() > 0
                    ? body + " passes " + units.length(room.value()) + " from the pivot's centre"
                    : body
                        + " sweeps "
                        + units.length(-room.value())
                        + " past the follower's pivot")
                + (room.holds() ? "" : ": " + pivotCure(room.limit()))));
  }

  private String pivotCure(double room) {
    if (back instanceof Return.OuterWall) {
      return "carry the pivot from the front, or lengthen pivot_distance";
    }
    Units units = setting.units();
    double distance = Decimals.up(run.reach() + room, units.decimals());
    boolean keepsItsShape =
        cam.profile().isGivenByShape() && cam.profile().kind() != Profile.Kind.HALF_PROGRAM;
    return keepsItsShape && Ride.of(follower.mount().pivotedAt(distance), cam).isPresent()
        ? "a pivot_distance of " + units.atLeast(distance) + " clears it"
        : "lengthen pivot_distance"
            + (follower.mount() instanceof Mount.Point ? " and the arm" : "")
            + ", or make the cam smaller";
  }

  private void checkGuide(Guide guide) {
    Extremum least = run.efficiency().orElseThrow();
    findings.figure(
        "jam_angle",
        "Pressure angle at which the guide jams",
        Math.toDegrees(guide.jamAngle()),
        Quantity.ANGLE);
    findings.figure(
        "min_efficiency",
        "Least efficiency of the guide",
        Math.max(0, least.value()),
        Quantity.NUMBER);
    String where = " at " + Quantity.direction(least.at());
    String loss =
        "friction takes "
            + Decimals.trimmed(100 * (1 - least.value()), 1)
            + " % of the driving force";
    Criterion jam = run.jamCriterion();
    findings.check(
        Check.of(
                "jam",
                jam,
                jam.holds()
                    ? "the guide does not jam while the cam drives the follower"
                    : "the follower jams in its guide"
                        + where
                        + ", where "
                        + loss
                        + ": "
                        + guideCure(guide, least.value())
                        + " frees it")
            .at(least.at()));
    Criterion efficiency = run.efficiencyCriterion();
    if (jam.holds()) {
      findings.check(
          Check.of(
                  "efficiency",
                  efficiency,
                  loss
                      + where
                      + ", against a limit of "
                      + Decimals.trimmed(100 * (1 - efficiency.limit()), 1)
                      + " %"
                      + (efficiency.holds()
                          ? ""
                          : ": " + guideCure(guide, least.value()) + " clears it"))
              .at(least.at()));
    }
  }

  /**
   * The loss is in step with the friction. Each cure gives the efficiency that the job asks for,
   * and not the brink of jamming.
   */
  private String guideCure(Guide guide, double efficiency) {
    double friction =
        Decimals.down(guide.friction() * (1 - guide.efficiency().value()) / (1 - efficiency), 3);
    return cures.forEfficiency().map(size -> size + ", ").orElse("")
        + (friction > 0 ? "a friction of " + Decimals.trimmed(friction, 3) + " or less, " : "")
        + (follower.mount() instanceof Mount.Point
            ? "a longer guide or less overhang"
            : friction > 0 ? "or a longer guide" : "a longer guide");
  }
}
