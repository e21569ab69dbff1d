package org.camwright.internal.cli.proof;

import static java.lang.Math.PI;
import static java.lang.Math.asin;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static java.lang.Math.toDegrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** [follower] and [yoke]. */
class FollowerKeysTest extends JobProof {
  private static final double DEGREES = 180 / PI;
  private static final Toml YOKE = ECCENTRIC.with("follower", "type = 'yoke'");

  @Test
  void aKeyThatDoesNotApplyNamesWhatItNeeds() {
    assertThat(refusal(TAPPET.with("follower", "pivot_distance = 40")))
        .contains("no use for it", "only when motion is oscillating");
    assertThat(refusal(MILLED.with("machining", "kerf = 0.2")))
        .contains("only when process is laser");
  }

  @Test
  @Proves("follower.type")
  void aFaceFollowsTheSupportAndAKnifeTheRadius() {
    build(TAPPET, "csv")
        .plots("displacement_mm", at -> 2 + 2 * cos(at))
        .gives("follower.max_pressure_angle", 0)
        .lacks("breadth");
    build(YOKE, "csv").plots("displacement_mm", at -> 2 + 2 * cos(at)).passes("breadth");
    build(ECCENTRIC.with("follower", "type = 'knife'"), "csv")
        .plots("displacement_mm", Eccentric.lift(Eccentric.slider(0, 0), 1))
        .gives("follower.max_pressure_angle", toDegrees(asin(0.2)));
  }

  @Test
  @Proves({"follower.type", "follower.radius", "follower.offset"})
  void anOffsetRollerMovesAsASliderCrank() {
    build(ECCENTRIC.with("follower", "type = 'roller'; radius = 5; offset = 3"), "csv")
        .plots("displacement_mm", Eccentric.lift(Eccentric.slider(5, 3), 1))
        .gives("follower.stroke", sqrt(17 * 17 - 9) - sqrt(13 * 13 - 9))
        .gives("follower.max_pressure_angle", toDegrees(asin(5 / 15.0)));
  }

  @Test
  @Proves("follower.offset")
  void anOffsetStemMovesOnlyTheContactAlongItsFace() {
    check(TAPPET.with("follower", "offset = 3"))
        .gives("follower.stroke", 4)
        .gives("follower.face_from", -5)
        .gives("follower.face_to", -1)
        .gives("follower.face_width", 4);
  }

  @Test
  @Proves({"follower.motion", "follower.pivot_distance", "follower.arm_length", "follower.radius"})
  void aRollerOnAnArmMovesAsAFourBar() {
    DoubleUnaryOperator arm = Eccentric.arm(5, 30, 25);
    Toml job =
        ECCENTRIC
            .with("follower", "type = 'roller'; radius = 5; motion = 'oscillating'")
            .with("follower", "pivot_distance = 30; arm_length = 25")
            .with("drive", "rad_per_s = 3");
    // The pressure angle is what the four-bar's transmission angle lacks of a right angle.
    double pressure = asin((32.0 * 32 - 25 * 25 - 15 * 15) / (2 * 25 * 15));
    build(job, "csv")
        .plots("displacement_deg", Eccentric.lift(arm, DEGREES))
        .plots("velocity_rad_per_s", at -> 3 * Numerics.rate(arm).applyAsDouble(at))
        .plots("acceleration_rad_per_s2", at -> 9 * Numerics.secondRate(arm).applyAsDouble(at))
        .gives("follower.max_pressure_angle", toDegrees(pressure));
  }

  @Test
  @Proves({"follower.face_offset", "follower.pivot_distance"})
  void aSwingingFaceIsTangentToTheCam() {
    Toml job = TAPPET.with("follower", "motion = 'oscillating'; pivot_distance = 30");
    build(job.with("follower", "face_offset = 4"), "csv")
        .plots("displacement_deg", Eccentric.lift(Eccentric.face(30, 4), DEGREES))
        .gives("follower.stroke", toDegrees(asin(8 / 30.0) - asin(4 / 30.0)))
        .gives("follower.face_width", sqrt(32 * 32 - 36) - sqrt(28 * 28 - 36));
    check(job).gives("follower.stroke", toDegrees(asin(12 / 30.0) - asin(8 / 30.0)));
  }

  @Test
  @Proves({"follower.guide_length", "follower.overhang", "follower.friction"})
  void aGuidesFrictionGrowsWithItsOverhang() {
    double drag = 0.15 * (1 + 2 * 30 / 20.0);
    double pressure = asin(0.2);
    check(
            ECCENTRIC
                .with(
                    "follower", "type = 'knife'; guide_length = 20; overhang = 30; friction = 0.15")
                .with("drive", "rpm = 1")
                .with("forces", "mass = 0; load = 50"))
        .gives("follower.jam_angle", toDegrees(atan(1 / drag)))
        .gives("follower.min_efficiency", 1 - drag * tan(pressure))
        .gives("follower.max_contact_force", 50 / (cos(pressure) - drag * sin(pressure)));
  }

  @Test
  @Proves({"yoke.clearance", "yoke.wall"})
  void aYokeIsTheBreadthAndItsClearanceWithinItsWalls() {
    assertYoke(YOKE.with("yoke", "clearance = 0.4; wall = 6"), 20.4, 6);
    assertYoke(YOKE.with("yoke", ""), 20.05, 10);
    assertYoke(YOKE.with("yoke", "").inInches(), 20.002, 0.4);
  }

  private void assertYoke(Toml job, double opening, double wall) {
    Dxf yoke = build(job, "dxf").gives("follower.yoke_opening", opening).drawing("yoke");
    assertThat(yoke.points("HOLES").stream().mapToDouble(Xy::x).max().orElseThrow())
        .isCloseTo(opening / 2, within(1e-6));
    assertThat(yoke.points("PROFILE").stream().mapToDouble(Xy::x).max().orElseThrow())
        .isCloseTo(opening / 2 + wall, within(1e-6));
  }

  @Test
  @Proves("yoke.pin_diameter")
  void aForkHasItsPinAtTheOrigin() {
    Toml fork =
        YOKE.with("follower", "motion = 'oscillating'; pivot_distance = 40; face_offset = 10");
    build(fork.with("yoke", "pin_diameter = 5"), "dxf").drawing("yoke").hasHoles(5, Xy.ORIGIN);
    build(fork.with("yoke", ""), "dxf").drawing("yoke").hasHoles(8, Xy.ORIGIN);
  }

  @Test
  @Proves("yoke.thickness")
  void aYokeIsCutToItsOwnThickness() {
    Outcome parts =
        build(
            YOKE.with("cam", "thickness = 2")
                .with("yoke", "thickness = 3")
                .with("machining", MILL)
                .with("machining", "tool_diameter = 10"),
            "nc");
    assertThat(new Gcode(parts.text("job-yoke.nc")).bottom()).isEqualTo(-3.2);
    assertThat(parts.program().bottom()).isEqualTo(-2.2);
  }
}
