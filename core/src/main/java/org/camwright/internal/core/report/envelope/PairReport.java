package org.camwright.internal.core.report.envelope;

import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.envelope.Closure;
import org.camwright.internal.core.mechanism.envelope.Layout;
import org.camwright.internal.core.mechanism.envelope.MotionCam;
import org.camwright.internal.core.mechanism.envelope.Play;
import org.camwright.internal.core.mechanism.follower.Mount;
import org.camwright.internal.core.mechanism.follower.Restraint;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.PartId;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.report.cam.CamCures;
import org.camwright.internal.core.report.cam.CamStudy;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;

/** The two cams of a conjugate pair, and the checks that they suit one rigid follower. */
final class PairReport {

  private PairReport() {}

  static List<Study> study(
      MotionCam design,
      Closure.Conjugate pair,
      Layout layout,
      CamStudy first,
      CamCures cures,
      Setting setting) {

    Units units = setting.units();

    Mount mount = design.follower().mount();
    Restraint.Conjugate restraint = (Restraint.Conjugate) layout.run().restraint();
    CamStudy second = new CamStudy(PartId.CONJUGATE, layout.second().orElseThrow(), cures, setting);
    Findings findings = second.findings();
    findings.figure(
        "base_radius",
        "Base radius",
        pair.baseRadius().orElse(layout.radii().first()),
        Quantity.LENGTH);
    double spread = layout.run().position().at(0).value() + restraint.position().at(0).value();
    if (mount.isAngular()) {
      findings.figure(
          "arm_angle",
          "Angle between the follower's two arms",
          Math.toDegrees(spread),
          Quantity.ANGLE);
    } else {
      findings.figure(
          "spacing", "Distance between the two rollers or faces", spread, Quantity.LENGTH);
    }

    Play play = layout.play().orElseThrow();
    Extremum least = play.least();
    Extremum most = play.most();
    findings.figure(
        "min_clearance", "Least play between follower and cams", least.value(), Quantity.LENGTH);
    findings.figure(
        "max_clearance", "Most play between follower and cams", most.value(), Quantity.LENGTH);
    Extremum worst = play.worst();
    Criterion even = play.criterion(setting.tolerance());
    findings.check(
        Check.of(
                CheckId.CLEARANCE,
                even,
                even.holds()
                    ? "the follower has "
                        + units.length(pair.clearance())
                        + " of play between both cams all the way round"
                    : "the follower's play is "
                        + units.length(worst.value())
                        + " at "
                        + Quantity.direction(worst.at())
                        + ", not "
                        + units.length(pair.clearance())
                        + ", so it would bind or rattle: clear the undercut first")
            .at(worst.at()));

    List<Hole> holes = design.blank().holes();
    boolean located =
        holes.stream().anyMatch(hole -> hole instanceof Hole.Keyed) || holes.size() > 1;
    findings.check(
        Check.of(
            CheckId.TIMING,
            Status.warnUnless(located),
            located
                ? "both cams have the same keyway or holes, which sets them in phase"
                : "only the 0° mark on the drawings sets the two cams in phase: add [cam.keyway] or [cam.bolt_holes]"));
    return List.of(
        first.finish(Optional.of(layout.run().entryMark())),
        second.finish(Optional.of(layout.secondEntryMark())));
  }
}
