package org.camwright.internal.core;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.cam.Blank;
import org.camwright.internal.core.mechanism.cam.Rotation;
import org.camwright.internal.core.mechanism.envelope.Closure;
import org.camwright.internal.core.mechanism.envelope.MotionCam;
import org.camwright.internal.core.mechanism.envelope.Size;
import org.camwright.internal.core.mechanism.follower.Follower;
import org.camwright.internal.core.mechanism.motion.Law;
import org.camwright.internal.core.mechanism.motion.MotionProgram;
import org.camwright.internal.core.mechanism.profile.FourierSeries;
import org.camwright.internal.core.mechanism.profile.Origin;
import org.camwright.internal.core.mechanism.profile.Profile;
import org.camwright.internal.core.mechanism.profile.SupportProfile;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.report.envelope.MotionCamStudy;
import org.camwright.internal.core.units.Units;

/** Shapes with closed forms, and ways to read findings, for the tests of every module. */
public final class Examples {
  public static final Setting SETTING = Setting.of(Units.MM, 10);
  public static final Blank BLANK = Blank.plain(Rotation.CW, Units.MM);

  private Examples() {}

  public static Profile series(double mean, FourierSeries.Harmonic... terms) {
    return new SupportProfile(
        new FourierSeries(mean, List.of(terms)).cycle(), new Origin.Given("test"));
  }

  /** Returns p = 25 + 2 cos 3t, whose radius of curvature is 25 - 16 cos 3t. */
  public static Profile threeLobe() {
    return series(25, new FourierSeries.Harmonic(3, 2, 0));
  }

  /** Returns a point of that curve's parallel, written out from the definition. */
  public static Vec threeLobeAt(double t, double offset) {
    double p = 25 + offset + 2 * Math.cos(3 * t);
    double slope = -6 * Math.sin(3 * t);
    return new Vec(p * Math.cos(t) - slope * Math.sin(t), p * Math.sin(t) + slope * Math.cos(t));
  }

  /** Returns a rise, a dwell, a fall and a dwell. */
  public static MotionProgram program(Law law, double degrees, double lift) {
    double angle = Math.toRadians(degrees);
    MotionProgram.Segment rest = MotionProgram.Segment.dwell(Math.PI - angle);
    return MotionProgram.of(
        List.of(
            new MotionProgram.Segment(angle, lift, law.rise()),
            rest,
            new MotionProgram.Segment(angle, -lift, law.rise()),
            rest));
  }

  public static List<Study> motionCam(MotionProgram lift, double baseRadius, Follower follower) {
    return new MotionCamStudy(
            new MotionCam(
                lift,
                new Size(OptionalDouble.of(baseRadius), false),
                new Closure.Single(),
                follower,
                BLANK,
                List.of()))
        .study(SETTING, Progress.SILENT);
  }

  public static double number(List<Study> studies, String key) {
    return studies.stream()
        .flatMapToDouble(study -> study.findings().number(key).stream())
        .findFirst()
        .orElseThrow(() -> new AssertionError("no result " + key));
  }

  public static Check check(List<Study> studies, String id) {
    return check(studies.stream().flatMap(study -> study.findings().checks().stream()), id);
  }

  public static Check check(Findings findings, String id) {
    return check(findings.checks().stream(), id);
  }

  private static Check check(Stream<Check> checks, String id) {
    return checks
        .filter(check -> check.id().equals(id))
        .max(Comparator.comparing(Check::status))
        .orElseThrow(() -> new AssertionError("no check " + id));
  }

  /** Returns a square of side 40 with a notch 12 deep in its right side. */
  public static Curve notched() {
    return Curve.of(
        Contour.through(
            List.of(
                new Vec(-20, -20),
                new Vec(20, -20),
                new Vec(8, 0),
                new Vec(20, 20),
                new Vec(-20, 20)),
            true));
  }
}
