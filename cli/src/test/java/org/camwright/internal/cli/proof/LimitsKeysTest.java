package org.camwright.internal.cli.proof;

import static java.lang.Math.PI;
import static java.lang.Math.acos;
import static java.lang.Math.asin;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;

import java.util.List;
import org.junit.jupiter.api.Test;

/** [limits], each with the check that it binds. */
class LimitsKeysTest extends JobProof {
  private static final Toml TURNING = TAPPET.with("drive", "rad_per_s = 3");
  private static final Toml ARM =
      TURNING.with("follower", "motion = 'oscillating'; pivot_distance = 30");
  private static final Toml KNIFE = ECCENTRIC.with("follower", "type = 'knife'");

  /** The factors that put a limit just below a value, and just above it. */
  private static final double BELOW = 0.999;

  private static final double ABOVE = 1.001;

  /** Sets a limit on the side that keeps a value, and then on the other. */
  private void assertBinds(
      Toml job, String key, String id, double value, double keeping, double... angles) {
    double breaking = 2 - keeping;
    List<Outcome.Verdict> verdicts =
        List.of(
            check(job.with("limits", key + " = %s", value * keeping))
                .passes(id)
                .limit(value * keeping),
            check(job.with("limits", key + " = %s", value * breaking))
                .fails(id)
                .limit(value * breaking));
    for (Outcome.Verdict verdict : verdicts) {
      verdict.value(value);
      if (angles.length > 0) {
        verdict.at(angles);
      }
    }
  }

  @Test
  @Proves("limits.min_radius")
  @Judges("min-radius")
  void theSmallestRadiusIsTheSupportPlusItsSecondRate() {
    assertBinds(
        DISC.with("cam", "support = '10 + sin(3t)'"),
        "min_radius",
        "min-radius",
        2,
        BELOW,
        30,
        150,
        270);
  }

  /** Under a flat face, this program's smallest radius is the base radius less the lift. */
  @Test
  @Judges("min-radius")
  void aMotionCamWarnsBelowAFiftiethOfItsBaseRadius() {
    Toml job =
        Toml.MM.with("cam", "type = 'motion'; base_radius = 10").with("follower", "type = 'flat'");
    check(inQuarters(job, "harmonic", 9.79)).lacks("min-radius");
    check(inQuarters(job, "harmonic", 9.81)).warns("min-radius").value(0.19).limit(0.2).at(90, 180);
  }

  @Test
  @Proves("limits.min_wall")
  @Judges("bore-wall")
  void theThinnestWallIsOppositeTheEccentricsThrow() {
    assertBinds(ECCENTRIC.with("cam", "bore = 6"), "min_wall", "bore-wall", 5, BELOW, 180);
  }

  @Test
  @Proves("limits.breadth_variation")
  @Judges("breadth")
  void anEvenHarmonicVariesTheBreadthByFourTimesItself() {
    assertBinds(
        DISC.with("cam", "support = '10 + 0.05cos(2t)'"),
        "breadth_variation",
        "breadth",
        0.2,
        ABOVE,
        0,
        90,
        180,
        270);
  }

  @Test
  @Proves("limits.pressure_angle")
  @Judges("pressure-angle")
  void thePressureAngleIsWorstWhereTheCentreIsFurthestFromThePath() {
    assertBinds(
        KNIFE.with("follower", "offset = 1"),
        "pressure_angle",
        "pressure-angle",
        toDegrees(asin(0.3)),
        ABOVE,
        90);
  }

  @Test
  @Judges("pressure-angle")
  void thePressureAnglesRuleOfThumbOnlyWarns() {
    check(KNIFE.with("follower", "offset = 2.99")).passes("pressure-angle").limit(30);
    check(KNIFE.with("follower", "offset = 3.01"))
        .warns("pressure-angle")
        .value(toDegrees(asin(0.501)))
        .limit(30);
    check(ARM).passes("pressure-angle").limit(35);
  }

  @Test
  @Proves("limits.min_stroke")
  @Judges("stroke")
  void theStrokeIsALengthOrASwing() {
    assertBinds(TAPPET, "min_stroke", "stroke", 4, BELOW);
    assertBinds(ARM, "min_stroke", "stroke", toDegrees(asin(12 / 30.0) - asin(8 / 30.0)), BELOW);
    assertBinds(
        Bars.JOB,
        "min_stroke",
        "stroke",
        toDegrees(Numerics.most(Bars::rocker) - Numerics.least(Bars::rocker)),
        BELOW);
  }

  /** Within a share s of its stroke, a cosine is above 1 - 2s. */
  @Test
  @Proves({"limits.min_dwell", "limits.dwell_band"})
  @Judges("dwell")
  void aDwellIsTheRunWithinTheBand() {
    assertBinds(
        TAPPET.with("limits", "dwell_band = 2"),
        "min_dwell",
        "dwell",
        2 * toDegrees(acos(0.96)),
        BELOW);
    check(TAPPET).gives("follower.dwell", 2 * toDegrees(acos(0.99)));
  }

  @Test
  @Proves("limits.velocity")
  @Judges("velocity")
  void theVelocityIsInLengthsOrRadiansASecond() {
    assertBinds(TURNING, "velocity", "velocity", 6, ABOVE, 90, 270);
    assertBinds(
        ARM,
        "velocity",
        "velocity",
        3 * Numerics.peak(Numerics.rate(Eccentric.face(30, 0))),
        ABOVE);
  }

  @Test
  @Proves("limits.acceleration")
  @Judges("acceleration")
  void theAccelerationIsInLengthsOrRadiansASecondSquared() {
    assertBinds(TURNING, "acceleration", "acceleration", 18, ABOVE, 0, 180);
    assertBinds(
        Bars.JOB,
        "acceleration",
        "acceleration",
        pow(Bars.SPEED, 2) * Numerics.peak(Numerics.secondRate(Bars::rocker)),
        ABOVE);
  }

  /** Steel on steel, with 400 N at the top of the lift, gives 538 MPa by Hertz. */
  @Test
  @Proves("limits.contact_stress")
  @Judges("contact-stress")
  void theContactStressPeaksWithTheSpring() {
    Toml job =
        TURNING
            .with("cam", "thickness = 5")
            .with("forces", "mass = 0; preload = 100; spring_rate = 75");
    double hertz = sqrt(400 * 207e3 / (2 * (1 - 0.29 * 0.29)) / (PI * 5 * 10));
    check(job.with("limits", "contact_stress = 545"))
        .passes("contact-stress")
        .value(hertz, 3)
        .limit(545)
        .at(0);
    check(job.with("limits", "contact_stress = 530"))
        .fails("contact-stress")
        .value(hertz, 3)
        .limit(530)
        .at(0);
  }

  /** The guide's drag is five times its friction, and the pressure angle's tangent 1 / √24. */
  @Test
  @Proves("limits.min_efficiency")
  @Judges("efficiency")
  void theEfficiencyIsLeastInTheMiddleOfTheRise() {
    Toml guided = KNIFE.with("follower", "guide_length = 10; overhang = 20");
    assertBinds(
        guided.with("follower", "friction = 0.2"),
        "min_efficiency",
        "efficiency",
        1 - 1 / sqrt(24),
        BELOW,
        270);
    check(guided.with("follower", "friction = 0.489")).passes("efficiency").limit(0.5);
    check(guided.with("follower", "friction = 0.491"))
        .warns("efficiency")
        .value(1 - 5 * 0.491 / sqrt(24));
  }

  /** With the crank towards the far pivot, the coupler and the rocker span 50. */
  @Test
  @Proves("limits.min_transmission_angle")
  @Judges("transmission-angle")
  void theTransmissionAngleIsWorstWithTheCrankOnTheGroundLine() {
    double least = toDegrees(acos((60.0 * 60 + 70 * 70 - 50 * 50) / (2 * 60 * 70)));
    assertBinds(Bars.JOB, "min_transmission_angle", "transmission-angle", least, BELOW, 0);
    check(Bars.JOB).warns("transmission-angle").limit(60);

    Toml wide = Bars.JOB.with("linkage", "ground = 95");
    double most = toDegrees(acos((60.0 * 60 + 70 * 70 - 125 * 125) / (2 * 60 * 70)));
    check(wide.with("limits", "min_transmission_angle = 31.9"))
        .passes("transmission-angle")
        .value(most)
        .limit(148.1)
        .at(180);
    check(wide.with("limits", "min_transmission_angle = 32.1"))
        .fails("transmission-angle")
        .value(most)
        .limit(147.9)
        .at(180);
  }

  @Test
  @Proves("limits.pickup_velocity")
  @Judges("pickup-velocity")
  void thePickupVelocityIsThatAtTheShedsEdge() {
    assertBinds(
        Loom.JOB, "pickup_velocity", "pickup-velocity", 1.5 * Loom.STROKE * 20 / PI, ABOVE, 60);
  }

  @Test
  @Proves("limits.rapier_velocity")
  @Judges("rapier-velocity")
  void theRapierIsFastestHalfWay() {
    assertBinds(
        Loom.JOB, "rapier_velocity", "rapier-velocity", 2 * Loom.STROKE * 20 / PI, ABOVE, 90, 270);
  }

  @Test
  @Proves("limits.rapier_acceleration")
  @Judges("rapier-acceleration")
  void theRapiersAccelerationPeaksAtTheQuarters() {
    assertBinds(
        Loom.JOB,
        "rapier_acceleration",
        "rapier-acceleration",
        2 * PI * Loom.STROKE * pow(20 / PI, 2),
        ABOVE,
        45,
        135,
        225,
        315);
  }

  @Test
  void theRapiersRulesOfThumbAreInMetres() {
    Outcome loom =
        check(Loom.JOB).gives("rapier.max_rpm", 10_000 / (1.5 * Loom.STROKE / PI) * 30 / PI);
    loom.warns("pickup-velocity").limit(10_000);
    loom.passes("rapier-velocity").limit(25_000);
    loom.passes("rapier-acceleration").limit(600_000);
    check(Loom.JOB.inInches()).warns("rapier-velocity").limit(25 / 0.0254);
  }
}
