package org.camwright.internal.core.report.rapier;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.mechanism.FlawedDesign;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.rapier.Loom;
import org.camwright.internal.core.mechanism.rapier.RapierDrive;
import org.camwright.internal.core.mechanism.rapier.RapierMotion;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.FlawWords;
import org.camwright.internal.core.report.Mechanism;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.report.UsualSize;
import org.camwright.internal.core.report.cam.ProgramChecks;
import org.camwright.internal.core.report.envelope.MotionCamStudy;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;

/**
 * Reports a whole rapier drive: its four-bar, and its cams if the job has them.
 *
 * @param typedStroke that of the job's motion program, if it has one
 */
public record RapierStudy(RapierDrive drive, OptionalDouble typedStroke) implements Mechanism {
  /**
   * A segment that must swing further than this is the likeliest reason that no four-bar is found.
   */
  private static final double WIDE_SWING = Math.toRadians(120);

  @Override
  public List<Study> study(Setting setting, Progress progress) {
    Loom loom = drive.loom();
    Findings findings = new Findings("rapier");
    UsualSize.REED
        .doubt(loom.reedWidth(), OptionalDouble.empty(), setting.units())
        .ifPresent(findings::check);
    findings.headline("stroke", "Stroke", loom.stroke(), Quantity.LENGTH);
    if (Math.abs(loom.stroke() / typedStroke.orElse(loom.stroke()) - 1) > Tolerances.SLIGHT) {
      findings.headline(
          "lift_scale",
          "Lifts scaled to suit shed_entry, by",
          loom.stroke() / typedStroke.getAsDouble(),
          Quantity.NUMBER);
    }
    findings.figure(
        "output_swing", "Gear segment's swing", Math.toDegrees(loom.swing()), Quantity.ANGLE);
    if (typedStroke.isPresent() && drive.cams().isEmpty()) {
      // With cams, the follower's study has this check.
      findings.check(
          ProgramChecks.overshoot(
              loom.course().share().scaled(loom.stroke(), 0), false, setting.units()));
    }
    RapierMotion motion;
    try {
      motion = drive.solve(setting, progress);
    } catch (FlawedDesign e) {
      findings.check(
          Check.of(
              CheckId.ASSEMBLY, Status.FAIL, FlawWords.of(e, setting.units()) + ": " + cure()));
      return List.of(Study.unworkable(RapierReport.TITLE, findings));
    }
    findings.check(
        Check.of(CheckId.ASSEMBLY, Status.PASS, "the four-bar joins both positions on one branch"));
    List<Study> studies =
        new ArrayList<>(List.of(new RapierReport(drive, motion, findings, setting).finish()));
    if (drive.synthesis().hasFreeAngle() && motion.breaksALimit()) {
      findings.check(
          Check.of(
              CheckId.SEARCH,
              Status.FAIL,
              "no angles of the four-bar keep all the limits, and the nearest miss is shown: the other checks say what stands in the way"));
    }
    motion
        .cams()
        .ifPresent(cams -> studies.addAll(new MotionCamStudy(cams).of(motion.layout(), setting)));
    return studies;
  }

  /**
   * Returns the study of a drive whose job has a cam but no follower for it, which says that no cam
   * is made.
   */
  public static Mechanism lackingFollower(Mechanism drive) {
    Findings findings = new Findings("rapier");
    findings.check(
        Check.of(
            CheckId.ASSEMBLY,
            Status.WARN,
            "the job has a [cam] but no [follower], so no cam is made: add the arm and its roller as [follower]"));
    return drive.readAs(findings);
  }

  private String cure() {
    return drive.loom().swing() > WIDE_SWING
        ? "a larger gear_ratio or wheel_diameter lessens the segment's swing"
        : drive.synthesis().outputStart().isPresent()
            ? "change output_start, or set it to \"auto\""
            : "change the input's length or angles";
  }
}
