package org.camwright.internal.cli.proof;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.List;
import org.junit.jupiter.api.Test;

/** [balance], by Berkof's method: the coupler is two point masses, one on each of its pins. */
class BalanceKeysTest extends JobProof {
  /** With its centre 20 from A and 40 from B, the coupler is 0.2 kg on A and 0.1 kg on B. */
  private static final Toml BALANCED =
      Bars.withMasses(20, 0.3 * 0.02 * 0.04)
          .with("balance", "crank_radius = 25; rocker_radius = 40");

  private static final double CRANK_MOMENT = 0.2 * 0.015 + 0.2 * 0.03;
  private static final double ROCKER_MOMENT = 0.25 * 0.035 + 0.1 * 0.07;

  /** All that turns with each link, in kg·m². A disc about a point on its rim has 1.5 m r². */
  private static final double CRANK_INERTIA =
      0.0002 + 0.2 * pow(0.015, 2) + 0.2 * pow(0.03, 2) + 1.5 * CRANK_MOMENT * 0.025;

  private static final double ROCKER_INERTIA =
      0.0001 + 0.25 * pow(0.035, 2) + 0.1 * pow(0.07, 2) + 1.5 * ROCKER_MOMENT * 0.04;

  @Test
  @Proves({"balance.crank_radius", "balance.rocker_radius", "balance.density"})
  void counterweightsCancelEachLinksMoment() {
    Outcome balance =
        check(BALANCED.with("balance", "density = 11300"))
            .gives("balance.force.max_shaking_force", 0, 1e-6)
            .gives("balance.force.added_mass", CRANK_MOMENT / 0.025 + ROCKER_MOMENT / 0.04)
            .gives(
                "balance.force.max_shaking_moment",
                ROCKER_INERTIA
                    * pow(Bars.SPEED, 2)
                    * Numerics.peak(Numerics.secondRate(Bars::rocker)))
            .omits("balance.full");
    assertWeight(balance, "crank", CRANK_MOMENT, 0.025, 11300);
    assertWeight(balance, "rocker", ROCKER_MOMENT, 0.04, 11300);
    assertWeight(check(BALANCED), "crank", CRANK_MOMENT, 0.025, 7850);
  }

  private static void assertWeight(
      Outcome balance, String link, double moment, double radius, double density) {
    String key = "balance." + link + "_counterweight.";
    balance
        .gives(key + "moment", moment)
        .gives(key + "mass", moment / radius)
        .gives(key + "angle", 180)
        .gives(key + "thickness", 1000 * moment / radius / (density * PI * radius * radius));
  }

  /** A bar of length L and width b has a radius of gyration of √((L² + b²) / 12). */
  @Test
  @Proves("balance.lengthen_coupler")
  void aBarCouplerIsLengthenedUntilItActsAsTwoMasses() {
    Toml bars =
        Bars.JOB
            .with("linkage", "bar_width = 12; bar_thickness = 5; density = 2700")
            .with("balance", "crank_radius = 25; rocker_radius = 40");
    double perMetre = 2700 * 0.012 * 0.005;
    double length = sqrt(3 * 60 * 60 - 12 * 12);
    check(bars.with("balance", "lengthen_coupler = false"))
        .gives("balance.crank_counterweight.moment", perMetre * (0.03 * 0.015 + 0.03 * 0.03));
    check(bars)
        .gives("balance.coupler_length", length)
        .gives(
            "balance.crank_counterweight.moment", perMetre * (0.03 * 0.015 + length / 2000 * 0.03));
  }

  @Test
  @Proves("balance.bore")
  void counterweightsAndFlywheelsAreBoredAtTheirPivots() {
    Outcome parts = build(BALANCED.with("balance", "bore = 7; gear_radius = 20"), "dxf");
    for (String part :
        List.of("crank-counterweight", "rocker-counterweight", "crank-idler", "rocker-idler")) {
      parts.drawing(part).hasHoles(7, Xy.ORIGIN);
    }
    build(BALANCED, "dxf").drawing("crank-counterweight").hasHoles(10, Xy.ORIGIN);
  }

  @Test
  @Proves({
    "balance.gear_radius",
    "balance.gear_inertia",
    "balance.crank_gear_ratio",
    "balance.rocker_gear_ratio",
    "balance.flywheel_thickness",
    "linkage.links.crank.inertia"
  })
  void anIdlerCarriesItsLinksAngularMomentumTheOtherWay() {
    Toml geared = BALANCED.with("balance", "gear_radius = 20");
    Outcome full =
        build(
                geared
                    .with(
                        "balance",
                        "gear_inertia = 0.0003; crank_gear_ratio = 0.5; rocker_gear_ratio = 0.8")
                    .with("balance", "flywheel_thickness = 12"),
                "dxf")
            .gives("balance.full.max_shaking_force", 0, 1e-6)
            .gives("balance.full.max_shaking_moment", 0, 1e-6);
    assertIdler(full, "crank", 0.5, CRANK_INERTIA + 0.0003, 0.012);
    assertIdler(full, "rocker", 0.8, ROCKER_INERTIA + 0.0003, 0.012);
    assertIdler(build(geared, "dxf"), "rocker", 1, ROCKER_INERTIA, 0.02);
  }

  /** A steel flywheel with a bore of 10 has an inertia of ρ t π (D⁴ - d⁴) / 32. */
  private static void assertIdler(
      Outcome full, String link, double ratio, double turning, double thickness) {
    double diameter =
        1000 * pow(32 * ratio * turning / (7850 * thickness * PI) + pow(0.01, 4), 0.25);
    String key = "balance." + link + "_idler_";
    full.gives(key + "inertia", ratio * turning)
        .gives(key + "radius", ratio * 20)
        .gives(key + "diameter", diameter)
        .drawing(link + "-idler")
        .liesBetween("PROFILE", diameter / 2, diameter / 2);
  }
}
