package org.camwright.internal.core.envelope;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.camwright.internal.core.cam.Cam;
import org.camwright.internal.core.cam.CamStudy;
import org.camwright.internal.core.cam.Rotation;
import org.camwright.internal.core.follower.Contact;
import org.camwright.internal.core.follower.Mount;
import org.camwright.internal.core.follower.Return;
import org.camwright.internal.core.geometry.Vec;
import org.camwright.internal.core.job.Setting;
import org.camwright.internal.core.job.Units;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.OutputMotion;
import org.camwright.internal.core.report.Quantity;
import org.camwright.internal.core.report.Status;
import org.camwright.internal.core.report.Study;

/** The two cams of a conjugate pair, and the checks that they suit one rigid follower. */
final class ConjugatePair {
  private static final String NAME = "conjugate";
  private static final String TIMING_NOTE =
      "Timing: the 0° line of both cams points the same way on the shaft. Mark it on each.";

  private ConjugatePair() {}

  static List<Study> study(
      MotionCam design,
      Closure.Conjugate pair,
      Layout layout,
      CamStudy first,
      OutputMotion motion,
      Setting setting) {
    Units units = setting.units();
    Rotation rotation = design.blank().rotation();
    Mount mount = design.follower().mount();
    Return.Conjugate back = (Return.Conjugate) layout.back();
    Cam cam = new Cam(layout.second().orElseThrow(), Vec.ORIGIN, design.blank());
    CamStudy second = new CamStudy(NAME, cam, setting);
    Findings findings = second.findings();
    findings.figure(
        "base_radius",
        "Base radius",
        pair.baseRadius().orElse(layout.baseRadius()),
        Quantity.LENGTH);
    double spread = layout.position().at(0).value() + back.position().at(0).value();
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

    DoubleUnaryOperator firstGap = gap(mount, layout.position(), layout.first(), rotation);
    DoubleUnaryOperator secondGap =
        gap(back.mount(), back.position(), layout.second().orElseThrow(), rotation);
    DoubleUnaryOperator play =
        angle -> firstGap.applyAsDouble(angle) + secondGap.applyAsDouble(angle);
    Grid grid = layout.position().grid();
    // The play is even but for rounding, which is no peak to be refined.
    DoubleUnaryOperator rounded = angle -> Math.rint(play.applyAsDouble(angle) * 1e8) / 1e8;
    Extremum least = Extremes.min(rounded, grid);
    Extremum most = Extremes.max(rounded, grid);
    findings.figure(
        "min_clearance", "Least play between follower and cams", least.value(), Quantity.LENGTH);
    findings.figure(
        "max_clearance", "Most play between follower and cams", most.value(), Quantity.LENGTH);
    Extremum worst =
        pair.clearance() - least.value() > most.value() - pair.clearance() ? least : most;
    boolean even = Math.abs(worst.value() - pair.clearance()) <= setting.tolerance();
    findings.check(
        Check.of(
                "clearance",
                Status.failUnless(even),
                even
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
            .measured(worst.value(), pair.clearance())
            .at(worst.at()));

    List<Hole> holes = design.blank().holes();
    boolean located =
        holes.stream().anyMatch(hole -> hole instanceof Hole.Keyed) || holes.size() > 1;
    findings.check(
        Check.of(
            "timing",
            Status.warnUnless(located),
            located
                ? "both cams have the same keyway or holes, which sets them in phase"
                : "only the 0° mark on the drawings sets the two cams in phase: add [cam.keyway] or [cam.bolt_holes]"));
    double rest = motion.highest().at();
    Vec secondSpot =
        Contact.of(back.mount(), back.position().at(rest), rotation)
            .point()
            .rotated(rotation.sign() * rest);
    return List.of(
        first
            .noting(TIMING_NOTE)
            .finish(Optional.of(design.follower().quietSpot(motion, rotation))),
        second.noting(TIMING_NOTE).finish(Optional.of(secondSpot)));
  }

  /**
   * Returns the gap between a follower that keeps to its program and the whole of a cam's surface.
   */
  private static DoubleUnaryOperator gap(
      Mount mount, Cycle position, Envelope cam, Rotation rotation) {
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
