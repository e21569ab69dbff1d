package org.camwright.internal.cli.proof;

import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.camwright.internal.cli.proof.JobProof.ECCENTRIC;
import static org.camwright.internal.cli.proof.JobProof.MOTION_CAM;
import static org.camwright.internal.cli.proof.JobProof.TAPPET;
import static org.camwright.internal.cli.proof.JobProof.inQuarters;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.camwright.internal.core.report.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A follower's plots, and the amounts and cures that its checks name. */
class FollowerReportTest {
  private static final Toml KNIFE = ECCENTRIC.with("follower", "type = 'knife'");
  private static final Toml ROLLER = ECCENTRIC.with("follower", "type = 'roller'; radius = 5");
  private static final String SWINGING = "motion = 'oscillating'; pivot_distance = 30";

  /** The guide's drag is five times its friction, and the pressure angle's tangent 1 / √24. */
  private static final Toml GUIDED = KNIFE.with("follower", "guide_length = 10; overhang = 20");

  @Test
  void aFaceSlidesAtTheSpeedOfItsDistanceFromTheShaft() {
    Studied face = Studied.of(TAPPET.with("follower", "offset = 3").with("drive", "rad_per_s = 7"));
    Studied.assertLines(face.plot(1, "sliding_speed"), at -> 7 * (10 + 2 * cos(at)));
    Studied.assertLines(face.plot(1, "face_position"), at -> -2 * sin(at) - 3);
    assertThat(face.columns(1)).doesNotContain("pressure_angle");
    assertThat(face.plot(1, "sliding_speed").title()).doesNotContainIgnoringCase("roller");
    assertThat(face.figure("follower.max_sliding_speed").label()).doesNotContain("roller");
  }

  @Test
  void aRollersPressureAngleIsThatOfTheLineOfCentres() {
    Studied roller = Studied.of(ROLLER.with("follower", "offset = 3"));
    Studied.assertLines(
        roller.plot(1, "pressure_angle"), at -> toDegrees(asin((3 + 2 * sin(at)) / 15)));
    assertThat(roller.columns(1)).doesNotContain("face_position");
    assertThat(roller.figure("follower.max_pressure_angle").rank()).isEqualTo(Result.Rank.HEADLINE);
    roller.passes("pressure-angle").names(toDegrees(asin(5 / 15.0)), 90, 30).omits("roller");
  }

  @Test
  void eachRollerOfAPairHasItsOwnPressureAngle() {
    Studied pair =
        Studied.of(
            MOTION_CAM
                .with("cam", "conjugate = true")
                .and("motion", "type = 'rise'; angle = 180; lift = 6; law = 'harmonic'")
                .and("motion", "type = 'fall'; angle = 180; lift = 6; law = 'harmonic'"));
    Studied.assertLines(
        pair.plot(2, "second_pressure_angle"),
        at -> toDegrees(atan(abs(3 * sin(at)) / (27 - 3 * cos(at)))),
        at -> toDegrees(atan(abs(3 * sin(at)) / (27 + 3 * cos(at)))));
  }

  @Test
  void aForkHasASecondContactOfItsOwnAndASlidingYokeHasNone() {
    Toml yoke = ECCENTRIC.with("follower", "type = 'yoke'");
    assertThat(Studied.of(yoke.with("follower", SWINGING + "; face_offset = 4")).columns(1))
        .contains("second_pressure_angle", "second_sliding_speed");
    assertThat(Studied.of(yoke).columns(1)).noneMatch(key -> key.startsWith("second"));
  }

  private static Said steep(Toml job) {
    return Studied.of(job.with("limits", "pressure_angle = 2")).fails("pressure-angle");
  }

  @Test
  void theCureForAPressureAngleSuitsTheFollower() {
    steep(KNIFE).mentions("larger cam", "in place of the knife");
    steep(ROLLER.with("cam", "shaft = [-1, 0]")).mentions("shaft nearer", "larger roller");
    steep(ROLLER.with("follower", SWINGING + "; arm_length = 25")).mentions("an arm");
    Toml face = TAPPET.with("follower", SWINGING + "; face_offset = 4");
    steep(face).mentions("face_offset nearer to 0");
    steep(face.with("follower", "type = 'yoke'")).mentions("half the breadth");
  }

  /** The disc reaches 12 from its shaft, and should pass the pivot by 1. */
  @Test
  void aPivotWithinTheCamsReachIsGivenADistanceThatClears() {
    Toml face = TAPPET.with("follower", SWINGING + "; face_offset = 10");
    Studied.of(face.with("follower", "pivot_distance = 11.6"))
        .fails("assembly")
        .names(0.4, 13)
        .mentions("pivot_distance");
    Studied.of(face).passes("assembly").names(18).omits("pivot_distance");
  }

  @Test
  void aPivotOverAGroovedPlateMayBeCarriedFromTheFront() {
    Toml groove =
        inQuarters(MOTION_CAM, "cycloidal", 4)
            .with("cam", "thickness = 5")
            .with("cam.groove", "depth = 3; rim = 12")
            .with("follower", SWINGING + "; arm_length = 20");
    Studied.of(groove).warns("assembly").mentions("the plate", "from the front");
  }

  @Test
  void aGuideIsGivenTheFrictionThatKeepsItsEfficiency() {
    Toml job = GUIDED.with("limits", "min_efficiency = 0.7");
    double allowed = 0.3 * sqrt(24) / 5;
    Studied stiff = Studied.of(job.with("follower", "friction = 0.6"));
    stiff.passes("jam").mentions("does not jam");
    stiff.fails("efficiency").names(300 / sqrt(24), 270, 30, allowed).mentions("less overhang");
    Studied.of(job.with("follower", "friction = 1"))
        .fails("jam")
        .names(270, 500 / sqrt(24), allowed);
    Studied.of(job.with("follower", "friction = 0.1")).passes("efficiency").omits("longer");
  }

  @Test
  void aFacesGuideIsNotHelpedByLessOverhang() {
    Studied.of(TAPPET.with("follower", "guide_length = 2; overhang = 20; friction = 0.3"))
        .warns("efficiency")
        .names(60, 50, 0.25)
        .mentions("or a longer guide")
        .omits("overhang");
  }

  /** With a drag of 2, tan α = 3 sin φ / (r - 3 cos φ) may reach a quarter: r = 3 √17. */
  @Test
  void aMotionCamIsGivenTheSizeThatKeepsItsGuidesEfficiency() {
    Studied.of(
            GUIDED
                .with("follower", "friction = 0.4")
                .without("cam.support")
                .with("cam", "type = 'motion'; base_radius = 7")
                .and("motion", "type = 'rise'; angle = 180; lift = 6; law = 'harmonic'")
                .and("motion", "type = 'fall'; angle = 180; lift = 6; law = 'harmonic'"))
        .warns("efficiency")
        .names(50, 3 * sqrt(17) - 3, 0.25 * sqrt(91) / 3 / 2.5);
  }

  /** The roller's radius of 5 and the stroke of 4 must stay out of the guide. */
  @Test
  void aRollerInItsGuideIsToldHowFarItRunsIn() {
    Studied.of(ROLLER.with("follower", "guide_length = 20; friction = 0.1; overhang = 6.5"))
        .warns("interference")
        .names(2.5, 9);
  }

  @Test
  void aFollowerThatLosesItsCamIsToldWhatItReaches() {
    Studied.of(ROLLER.with("follower", "offset = -14"))
        .fails("assembly")
        .names(8, 12, 9)
        .mentions("reduce offset");
    Studied.of(ROLLER.with("follower", SWINGING + "; arm_length = 11"))
        .fails("assembly")
        .names(8, 12, 14, 36);
    Studied.of(
            TAPPET.with("follower", "motion = 'oscillating'; pivot_distance = 6; face_offset = 3"))
        .fails("assembly")
        .names(8, 12, 9);
  }

  @Test
  void aKnifeJamsOnAFlankThatOverhangsIt(@TempDir Path folder) throws IOException {
    List<Xy> hook =
        List.of(
            new Xy(-10, -10),
            new Xy(10, -10),
            new Xy(10, 2),
            new Xy(20, -2),
            new Xy(20, 10),
            new Xy(-10, 10),
            new Xy(-10, -10));
    Files.writeString(folder.resolve("cam.dxf"), Sketches.dxf(Sketches.lines(hook)));
    Toml job =
        Sketches.job("cam.dxf").with("cam", "shaft = [0, 0]").with("follower", "type = 'knife'");
    Studied.of(job, folder).omits("follower.stroke").fails("jam").mentions("overhangs");
  }
}
