package org.camwright.internal.core.follower;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.camwright.internal.core.cam.Cam;
import org.camwright.internal.core.cam.Comparison;
import org.camwright.internal.core.cam.Driven;
import org.camwright.internal.core.geometry.Vec;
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
    motion.report(
        findings,
        follower.limits(),
        switch (cam.profile().kind()) {
          case PROGRAM, HALF_PROGRAM -> OutputMotion.Source.PROGRAM;
          case LIFT_TABLE -> OutputMotion.Source.LIFTS;
          case SUPPORT, REULEAUX, POLYGON, DRAWN -> OutputMotion.Source.SHAPE;
        });
    reportPressure(pressure);
    reportFace();
    follower.mount().pivot().ifPresent(this::checkPivot);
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
                    + (status == Status.PASS ? "" : ": " + pressureCure() + " lowers it"))
            .measured(pressure.value(), limit.value())
            .at(pressure.at()));
  }

  private String pressureCure() {
    return follower.mount() instanceof Mount.SwingingFace
        ? "a longer pivot_distance, or a face_offset nearer to "
            + (follower.isYoke() ? "half the breadth," : "0,")
        : cam.profile().pressureCure(setting.units());
  }

  private void reportFace() {
    if (follower.mount() instanceof Mount.Face) {
      reportSweep("face", "face", this::contact);
      if (back instanceof Return.Conjugate) {
        reportSweep(
            "conjugate_face",
            "second face",
            angle -> back.contact(contact(angle), angle).orElseThrow());
      }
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

  private void checkPivot(Vec pivot) {
    Units units = setting.units();
    double reach = cam.reach().value();
    String body = "the cam";
    if (back instanceof Return.OuterWall wall) {
      reach += wall.grooveWidth() + wall.rim();
      body = "the plate";
    } else if (back instanceof Return.Conjugate second
        && second.surface().reach().value() > reach) {
      reach = second.surface().reach().value();
      body = "the conjugate cam";
    }
    double room = pivot.length() - reach;
    // A groove's arm lies in front of the plate, so its pivot can too.
    boolean inFront = back instanceof Return.OuterWall;
    String cure =
        inFront
            ? "carry the pivot from the front, or lengthen pivot_distance"
            : cam.profile().isGivenByShape()
                ? "a pivot_distance of more than " + units.atLeast(reach) + " clears it"
                : "lengthen pivot_distance and the arm, or make the cam smaller";
    findings.check(
        Check.of(
                "assembly",
                inFront ? Status.warnUnless(room > 0) : Status.failUnless(room > 0),
                room > 0
                    ? body + " passes " + units.length(room) + " from the pivot's centre"
                    : body
                        + " sweeps "
                        + units.length(-room)
                        + " past the follower's pivot: "
                        + cure)
            .measured(room, 0));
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
