package org.camwright.internal.cli.proof;

import static java.lang.Math.PI;
import static java.lang.Math.acos;
import static java.lang.Math.hypot;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** [cam] and [cam.groove], for the cams that follow from a motion. */
class MotionCamKeysTest extends JobProof {
  private static final Toml CAM = inQuarters(MOTION_CAM, "cycloidal", 4);
  private static final Toml PAIR = CAM.with("cam", "conjugate = true");
  private static final Toml GROOVED = CAM.with("cam", "thickness = 5; density = 1000");

  @Test
  @Proves("cam.base_radius")
  void theBaseRadiusIsThatOfTheSurface() {
    build(CAM, "dxf")
        .gives("profile.base_radius", 20)
        .gives("profile.max_reach", 24)
        .drawing()
        .liesBetween("PROFILE", 20, 24);
  }

  /** A harmonic rise h over 90° curves at base + h - 2h at its top, under a flat face. */
  @Test
  void theSmallestBaseRadiusJustKeepsTheLimit() {
    Toml job =
        inQuarters(Toml.MM.with("cam", "type = 'motion'; base_radius = 'auto'"), "harmonic", 4);
    check(job.with("follower", "type = 'flat'").with("limits", "min_radius = 3"))
        .gives("profile.base_radius", 7, 0.0011);
  }

  @Test
  @Proves("cam.breadth")
  void aBreadthAndHalfATurnGiveTheOtherHalf() {
    Toml job =
        Toml.MM
            .with("cam", "type = 'motion'; breadth = 30")
            .with("follower", "type = 'yoke'")
            .and("motion", "type = 'rise'; angle = 120; lift = 4; law = 'cycloidal'")
            .and("motion", "type = 'dwell'; angle = 60");
    build(job, "csv,dxf")
        .gives("profile.breadth", 30)
        .gives("profile.base_radius", 13)
        .gives("profile.perimeter", 30 * PI)
        .plots(
            "displacement_mm",
            at ->
                4
                    * (Numerics.cycloid(at / toRadians(120))
                        - Numerics.cycloid((at - PI) / toRadians(120))))
        .drawing()
        .liesBetween("PROFILE", 13, 17);
  }

  /** The first roller is at 24 to 28 from the shaft, so the second is at 28 to 24. */
  @Test
  @Proves("cam.conjugate")
  void aConjugateCamFallsAsTheFirstRises() {
    build(PAIR, "dxf")
        .gives("conjugate.spacing", 52)
        .gives("conjugate.max_clearance", 0, 1e-6)
        .drawing("conjugate")
        .liesBetween("PROFILE", 20, 24);
    check(CAM).omits("conjugate");
  }

  @Test
  @Proves("cam.conjugate_base_radius")
  void theSecondCamMayHaveItsOwnSize() {
    build(PAIR.with("cam", "conjugate_base_radius = 25"), "dxf")
        .gives("conjugate.spacing", 57)
        .gives("profile.base_radius", 20)
        .drawing("conjugate")
        .liesBetween("PROFILE", 25, 29);
  }

  @Test
  void theArmsOfASwingingPairSpanBothBaseCirclesAndTheLift() {
    double low = acos((40.0 * 40 + 30 * 30 - 24 * 24) / (2 * 40 * 30));
    check(PAIR.with("follower", "motion = 'oscillating'; pivot_distance = 40; arm_length = 30"))
        .gives("conjugate.arm_angle", 2 * toDegrees(low) + 4);
  }

  @Test
  @Proves("cam.clearance")
  void theClearanceComesOffTheSecondCamOnly() {
    Outcome pair = build(PAIR.with("cam", "clearance = 0.2"), "dxf").gives("conjugate.spacing", 52);
    pair.drawing().liesBetween("PROFILE", 20, 24);
    pair.drawing("conjugate").liesBetween("PROFILE", 19.8, 23.8);
  }

  /** The plate's radius of 37.9 is rounded up to a whole millimetre. */
  @Test
  @Proves({"cam.groove.depth", "cam.groove.rim", "cam.groove.clearance"})
  void aGrooveIsSunkIntoARoundPlate() {
    Outcome plate =
        build(GROOVED.with("cam.groove", "depth = 3; rim = 5.7; clearance = 0.4"), "dxf")
            .gives("profile.groove_width", 8.4);
    plate.drawing().liesBetween("GROOVE", 19.8, 32.2).liesBetween("PROFILE", 38, 38);
    // A band's area is its width times the length of its middle line.
    DoubleUnaryOperator pitch =
        at -> 24 + 4 * (Numerics.cycloid(at / (PI / 2)) - Numerics.cycloid((at - PI) / (PI / 2)));
    double length =
        IntStream.range(0, 720)
            .mapToDouble(i -> i * PI / 360)
            .map(
                at ->
                    hypot(pitch.applyAsDouble(at), Numerics.rate(pitch).applyAsDouble(at))
                        * PI
                        / 360)
            .sum();
    plate.gives("profile.mass", 1e-6 * (5 * PI * 38 * 38 - 3 * 8.4 * length));
  }

  @Test
  void aGroovesRimAndClearanceHaveDefaultsInBothUnits() {
    Toml plate = GROOVED.with("cam.groove", "depth = 3");
    build(plate, "dxf")
        .gives("profile.groove_width", 8.05)
        .drawing()
        .liesBetween("PROFILE", 37, 37);
    check(plate.inInches()).gives("profile.groove_width", 8.002);
  }
}
