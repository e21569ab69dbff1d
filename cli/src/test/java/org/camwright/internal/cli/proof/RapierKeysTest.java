package org.camwright.internal.cli.proof;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.acos;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;

import org.junit.jupiter.api.Test;

/** [rapier] and [rapier.linkage]. */
class RapierKeysTest extends JobProof {
  @Test
  @Proves({"rapier.reed_width", "rapier.shed_entry", "rapier.gear_ratio", "rapier.wheel_diameter"})
  void theStrokeCrossesHalfTheReedFromTheShedsEdge() {
    build(Loom.JOB, "csv")
        .gives("rapier.stroke", Loom.STROKE)
        .gives("rapier.travel_at_entry", Loom.STROKE - 950)
        .gives("rapier.output_swing", toDegrees(Loom.STROKE / 1500))
        .gives("rapier.shed_entry", 60)
        .gives("rapier.shed_exit", 300)
        .gives("rapier.sley_window", 110)
        .gives("rapier.max_error", 0, 1e-6)
        .gives("rapier.pickup_velocity", Loom.STROKE * 20 / PI * 1.5)
        .plots(
            "rapier_travel_m", at -> Loom.STROKE / 1000 * Numerics.cycloid(1 - abs(at / PI - 1)));
    build(Loom.JOB.inInches(), "csv")
        .plots(
            "rapier_travel_m", at -> Loom.STROKE * 0.0254 * Numerics.cycloid(1 - abs(at / PI - 1)));
  }

  @Test
  @Proves({"rapier.law", "rapier.dwell", "rapier.pickup"})
  void theLawRunsFromTheEndOfTheDwellToHalfATurn() {
    double stroke = 950 / ((1 + cos(PI * 40 / 160)) / 2);
    double rate = 20 * 180 / 160.0;
    check(Loom.JOB.with("rapier", "law = 'harmonic'; dwell = 40; pickup = 45"))
        .gives("rapier.stroke", stroke)
        .gives("rapier.max_velocity", stroke / 2 * rate)
        .gives("rapier.max_acceleration", stroke / 2 * rate * rate)
        .gives("rapier.min_acceleration", -stroke / 2 * rate * rate)
        .gives("rapier.pickup_velocity", stroke / 2 * rate * sin(PI * 25 / 160));
  }

  @Test
  @Proves({
    "rapier.linkage.ground",
    "rapier.linkage.input",
    "rapier.linkage.input_start",
    "rapier.linkage.input_swing",
    "rapier.linkage.output_start"
  })
  void theFourBarJoinsBothEndPositions() {
    check(Loom.JOB)
        .gives("rapier.output", new Loom(65).output())
        .gives("rapier.coupler", new Loom(65).coupler())
        // The paper's table 2.
        .gives("rapier.min_transmission_angle", 72.2, 0.15)
        .gives("rapier.max_transmission_angle", 116.8, 0.15);
  }

  @Test
  @Proves("rapier.method")
  void theDirectMethodLetsTheFourBarDistortTheLaw() {
    Loom loom = new Loom(65);
    build(Loom.JOB.with("rapier", "method = 'direct'"), "csv")
        .plots("rapier_travel_m", at -> loom.directTravel(at) / 1000)
        .gives(
            "rapier.max_error",
            Numerics.peak(
                at -> loom.directTravel(at) - Loom.STROKE * Numerics.cycloid(1 - abs(at / PI - 1))))
        // The paper's table 2.
        .gives("rapier.travel_at_entry", 234, 0.5);
  }

  @Test
  @Proves("cam.base_radius")
  void theCamsSwingTheArmThroughTheInputsAngle() {
    double low = acos((170.0 * 170 + 110 * 110 - 100 * 100) / (2 * 170 * 110));
    check(
            Loom.JOB
                .with("cam", "type = 'rapier'; base_radius = 70")
                .with("follower", "type = 'roller'; radius = 30; motion = 'oscillating'")
                .with("follower", "pivot_distance = 170; arm_length = 110"))
        .gives("follower.stroke", 30)
        .gives("conjugate.arm_angle", 2 * toDegrees(low) + 30)
        .gives("profile.max_reach", new Xy(170, 0).distance(Xy.polar(110, low + PI / 6)) - 30);
  }
}
