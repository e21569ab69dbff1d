package org.camwright.internal.core.mechanism.rapier;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.camwright.internal.core.geometry.UnsoundDesign;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.envelope.MotionCam;
import org.camwright.internal.core.mechanism.motion.MotionProgram;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Mechanism;
import org.camwright.internal.core.report.Sheet;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Limit;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;

/**
 * A whole rapier drive.
 *
 * @param exact whether the arm's motion is worked back from the rapier; if not, the arm gets the
 *     law itself
 * @param cams makes the cams that give the arm a lift, if the job asks for them
 */
public record RapierDrive(
    Loom loom,
    Synthesis synthesis,
    boolean exact,
    Limits limits,
    Optional<Function<MotionProgram, MotionCam>> cams)
    implements Mechanism {

  /** The limits, in the job's units and seconds. */
  public record Limits(
      Limit pickupVelocity, Limit velocity, Limit acceleration, Limit transmission) {}

  @Override
  public List<Study> study(Setting setting, Progress progress) {
    Findings findings = new Findings("rapier");
    findings.headline("stroke", "Stroke", loom.stroke(), Quantity.LENGTH);
    findings.figure(
        "output_swing", "Gear segment's swing", Math.toDegrees(loom.swing()), Quantity.ANGLE);
    SwingLinkage linkage;
    try {
      linkage = synthesis.solve(loom.swing(), setting.units(), progress);
    } catch (UnsoundDesign e) {
      String cure =
          loom.swing() > Math.toRadians(120)
              ? "a larger gear_ratio or wheel_diameter lessens the segment's swing"
              : synthesis.outputStart().isPresent()
                  ? "change output_start, or set it to \"auto\""
                  : "change the input's length or angles";
      findings.check(Check.of("assembly", Status.FAIL, e.reason() + ": " + cure));
      return List.of(new Study(RapierStudy.TITLE, findings, List.of(), () -> Sheet.BLANK));
    }
    findings.check(
        Check.of("assembly", Status.PASS, "the four-bar joins both positions on one branch"));
    RapierMotion motion = new RapierMotion(this, linkage, setting.rate());
    if (synthesis.hasFreeAngle()) {
      motion = new AngleSearch(this, setting).improve(motion, progress);
    }
    MotionProgram lift = motion.lift();
    Optional<MotionCam> pair = cams.map(make -> make.apply(lift));
    List<Study> studies =
        new ArrayList<>(List.of(new RapierStudy(this, motion, findings, setting).finish()));
    if (synthesis.hasFreeAngle()
        && (motion.transmission().criterion().fails()
            || motion.bindingRates().stream().anyMatch(Criterion::fails))) {
      findings.check(
          Check.of(
              "search",
              Status.FAIL,
              "no angles of the four-bar keep all the limits, and the nearest miss is shown: the other checks say what stands in the way"));
    }
    pair.ifPresent(design -> studies.addAll(design.study(setting, progress)));
    return studies;
  }
}
