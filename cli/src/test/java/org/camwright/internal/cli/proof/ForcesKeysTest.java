package org.camwright.internal.cli.proof;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** [forces]. */
class ForcesKeysTest extends JobProof {
  private static final Toml TURNING = TAPPET.with("drive", "rad_per_s = 50");
  private static final Toml PRESSED =
      TURNING.with("cam", "thickness = 5").with("forces", "mass = 0; load = 400");

  /** Hertz's peak pressure in MPa under 400 N, between a flat and the disc, with moduli in GPa. */
  private static double hertz(double width, double modulus, double poisson) {
    double compliance = (1 - 0.29 * 0.29) / 207e3 + (1 - poisson * poisson) / (1e3 * modulus);
    return sqrt(400 / (PI * width * 10 * compliance));
  }

  @Test
  @Proves({"forces.mass", "forces.spring_rate", "forces.preload", "forces.load"})
  void aSlidersForceIsItsInertiaItsSpringAndItsLoad() {
    assertSlider(TURNING, 0.001);
    assertSlider(TURNING.inInches(), 0.0254);
  }

  private void assertSlider(Toml job, double metres) {
    DoubleUnaryOperator force =
        at -> 0.1 * -2 * metres * 2500 * cos(at) + 3 * (2 + 2 * cos(at)) + 20 + 7;
    DoubleUnaryOperator torque = at -> force.applyAsDouble(at) * -2 * metres * sin(at);
    build(job.with("forces", "mass = 0.1; spring_rate = 3; preload = 20; load = 7"), "csv")
        .plots("contact_force_N", force)
        .plots("torque_Nm", torque)
        .gives("follower.max_contact_force", Numerics.most(force))
        .gives("follower.min_contact_force", Numerics.least(force))
        .gives("follower.max_torque", Numerics.peak(torque))
        .gives("follower.contact_loss_rpm", sqrt((3 * 4 + 20 + 7) / (0.1 * 2 * metres)) * 30 / PI);
  }

  @Test
  @Proves({"forces.inertia", "forces.spring_rate", "forces.preload", "forces.load"})
  void anArmsSpringIsInNewtonMetresADegree() {
    assertArm(TURNING, 0.001);
    assertArm(TURNING.inInches(), 0.0254);
  }

  private void assertArm(Toml job, double metres) {
    DoubleUnaryOperator swing = Eccentric.lift(Eccentric.face(30, 0), 1);
    DoubleUnaryOperator moment =
        at ->
            0.002 * 2500 * Numerics.secondRate(swing).applyAsDouble(at)
                + 0.05 * toDegrees(swing.applyAsDouble(at))
                + 0.6
                + 0.3;
    build(
            job.with("follower", "motion = 'oscillating'; pivot_distance = 30")
                .with("forces", "inertia = 0.002; spring_rate = 0.05; preload = 0.6; load = 0.3"),
            "csv")
        .plots(
            "contact_force_N",
            at -> moment.applyAsDouble(at) / (metres * Eccentric.lever(30, 0).applyAsDouble(at)))
        .plots(
            "torque_Nm", at -> moment.applyAsDouble(at) * Numerics.rate(swing).applyAsDouble(at));
  }

  @Test
  @Proves({"forces.contact_width", "cam.thickness"})
  void theNarrowerOfCamAndFollowerBearsTheLoad() {
    double whole =
        check(PRESSED)
            .gives("follower.max_contact_stress", hertz(5, 207, 0.29), 3)
            .number("follower.max_contact_stress");
    check(PRESSED.with("forces", "contact_width = 2"))
        .gives("follower.max_contact_stress", whole * sqrt(5 / 2.0));
    check(PRESSED.with("forces", "contact_width = 8")).gives("follower.max_contact_stress", whole);
    check(PRESSED.inInches()).gives("follower.max_contact_stress", whole / 25.4);
  }

  /** Handbook moduli differ by a tenth, and the stress goes as their root or less. */
  @Test
  @Proves({"forces.material", "cam.material"})
  void aSofterMaterialOnEitherSideLowersTheStress() {
    assertMaterial("aluminium", 70, 0.33);
    assertMaterial("cast-iron", 105, 0.26);
    assertMaterial("bronze", 105, 0.34);
    assertMaterial("brass", 100, 0.34);
    assertMaterial("acetal", 3, 0.35);
    assertMaterial("nylon", 2.8, 0.39);
  }

  private void assertMaterial(String material, double modulus, double poisson) {
    double stress = hertz(5, modulus, poisson);
    for (String table : List.of("forces", "cam")) {
      check(PRESSED.with(table, "material = '%s'", material))
          .gives("follower.max_contact_stress", stress, 0.04 * stress);
    }
  }
}
