package org.camwright.internal.cli.proof;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.camwright.internal.cli.proof.JobProof.MOTION_CAM;
import static org.camwright.internal.cli.proof.JobProof.inQuarters;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.camwright.internal.core.part.PartId;
import org.junit.jupiter.api.Test;

/** The amounts and the cures that are named for a cam that is made from a motion. */
class MotionCamCuresTest {
  private static final Toml FLAT =
      Toml.MM.with("cam", "type = 'motion'; base_radius = 10").with("follower", "type = 'flat'");

  /** A quintic move of 1 that starts with a slope. */
  private static DoubleUnaryOperator quintic(double slope) {
    return at -> {
      double z = at / (2 * PI);
      return pow(z, 3) * (10 - 15 * z + 6 * z * z) + slope * z * pow(1 - z, 3) * (1 + 3 * z);
    };
  }

  private static Toml starting(Toml job, double slope) {
    return job.and(
            "motion",
            "type = 'rise'; lift = 6; angle = 180; law = 'polynomial'; start_velocity = %s",
            slope * 6 / 180)
        .and("motion", "type = 'fall'; lift = 6; angle = 180; law = 'harmonic'");
  }

  @Test
  void aRiseThatStartsTooSteeplyIsToldHowFarItPassesItsEnd() {
    double beyond = 6 * (Numerics.most(quintic(5)) - 1);
    Studied.of(starting(MOTION_CAM, 5))
        .warns("overshoot")
        .names(0, beyond, 180, beyond)
        .mentions("the rise", "mm", "passes its end");
  }

  @Test
  void aSwingThatStartsBackwardsIsToldInDegreesHowFarItDips() {
    double dip = -6 * Numerics.least(quintic(-2));
    Toml arm =
        MOTION_CAM.with("follower", "motion = 'oscillating'; pivot_distance = 40; arm_length = 30");
    String shown = String.format(Locale.ROOT, "%.2f°", dip);
    Studied.of(starting(arm, -2))
        .warns("overshoot")
        .measures(dip, 0)
        .mentions("runs " + shown, "dips " + shown);
  }

  @Test
  void halfAProgramUnderALinkageIsCheckedForOvershoot() {
    Studied cam =
        Studied.of(
            Toml.MM
                .with("cam", "type = 'motion'; breadth = 30")
                .with("linkage", "type = 'cam-slider-crank'; coupler = 40")
                .and("motion", "type = 'rise'; angle = 120; lift = 4; law = 'cycloidal'")
                .and("motion", "type = 'dwell'; angle = 60"));
    cam.passes("overshoot");
    assertThat(cam.part(PartId.CAM).notes().get(0)).contains("envelope");
  }

  /** Under a flat face, this program's smallest radius is the base radius less the lift. */
  @Test
  void aTightNoseIsGivenTheBaseRadiusThatKeepsTheLimit() {
    Studied.of(inQuarters(FLAT, "harmonic", 8.5).with("limits", "min_radius = 4"))
        .fails("min-radius")
        .names(1.5, 4, 12.5)
        .mentions("base_radius");
  }

  @Test
  void noSizeCuresACornerThatAJumpMakes() {
    Toml knife = FLAT.with("follower", "type = 'knife'").with("limits", "min_radius = 4");
    Studied.of(inQuarters(knife, "constant-velocity", 3))
        .fails("min-radius")
        .mentions("without a jump");
  }

  @Test
  void aSearchForTheSizeFailsWhereNoSizeWorks() {
    Studied jolted =
        Studied.of(inQuarters(FLAT.with("cam", "base_radius = 'auto'"), "constant-velocity", 3));
    jolted.fails("search").names(jolted.figure("profile.base_radius").value());
    jolted.fails("undercut").mentions("without a jump");
  }

  /** Only the second cam is too small, and it needs the lift and the least radius. */
  @Test
  void aSmallSecondCamIsGivenItsOwnBaseRadius() {
    Toml pair =
        FLAT.with("cam", "base_radius = 20; conjugate = true; conjugate_base_radius = 10")
            .with("limits", "min_radius = 4");
    Studied.of(inQuarters(pair, "harmonic", 8.5))
        .fails("min-radius")
        .names(1.5, 4, 12.5)
        .mentions("conjugate_base_radius")
        .omits("a base_radius");
  }

  /** At the foot of the rise the roller's path has r = 10 and r″ = 24: a hollow of 100 / 14. */
  @Test
  void aGroovesOuterWallIsUndercutByWhatTheRollerExceedsTheHollow() {
    Toml groove =
        MOTION_CAM
            .with("cam", "base_radius = 2; thickness = 5")
            .with("follower", "radius = 8")
            .with("cam.groove", "depth = 3; clearance = 0");
    Studied.of(inQuarters(groove, "harmonic", 12))
        .fails("undercut")
        .mentions("outer wall")
        .names(8 - 100 / 14.0);
  }
}
