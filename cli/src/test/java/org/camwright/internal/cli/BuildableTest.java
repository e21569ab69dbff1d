package org.camwright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.camwright.internal.core.units.Status;
import org.junit.jupiter.api.Test;

/** Designs whose figures are all in order, and which still could not be built or would not last. */
class BuildableTest {
  private static final String PROGRAM =
      """
      motion = [
        {type = 'rise', angle = 120, lift = 20, law = 'cycloidal'}, {type = 'dwell', angle = 60},
        {type = 'fall', angle = 120, lift = 20, law = 'cycloidal'}, {type = 'dwell', angle = 60}]
      """;

  @Test
  void aGroovesFloorAndRimAreWalls() {
    String job =
        PROGRAM
            + "cam = {type = 'motion', base_radius = 40, thickness = 9, groove = {depth = 8, rim = 1}}\nfollower = {type = 'roller', radius = 8}\n";
    assertThat(Judged.of(job).doubts()).isEmpty();
    assertThat(Judged.of(job.replace("depth = 8", "depth = 8.01")).check("groove-wall").value())
        .hasValueCloseTo(0.99, within(1e-9));
    assertThat(Judged.of(job.replace("rim = 1", "rim = 0.9")).doubts())
        .containsExactly("groove-wall");
    assertThat(Judged.of(job + "limits = {min_wall = 3}").failures())
        .containsExactly("groove-wall");
  }

  @Test
  void aFollowerMustStayOutOfItsGuide() {
    String job =
        PROGRAM
            + "cam = {type = 'motion', base_radius = 40}\nfollower = {type = 'roller', radius = 8, guide_length = 40, overhang = 28, friction = 0.1}";
    assertThat(Judged.of(job).doubts()).isEmpty();
    assertThat(Judged.of(job.replace("28", "27.9")).doubts()).containsExactly("interference");
  }

  /** The circle of radius 25, 10 off its shaft, reaches 35. */
  @Test
  void aLinkagesPivotMustClearTheCam() {
    String job =
        "cam = {type = 'support', support = '25', shaft = [10, 0]}\nlinkage = {type = 'cam-four-bar', ground = 36.1, coupler = 70, rocker = 100}";
    assertThat(Judged.of(job).doubts()).doesNotContain("interference");
    assertThat(Judged.of(job.replace("36.1", "34")).check("interference").value())
        .hasValueCloseTo(-1.0, within(1e-9));
  }

  /** Two gears and an idler of one size take up four radii of the ground line. */
  @Test
  void gearsAndCounterweightsMustClearTheOtherShaft() {
    String job =
        """
        drive = {rpm = 200}
        linkage = {type = 'four-bar', ground = 400, crank = 100, coupler = 300, rocker = 350, bar_width = 20, bar_thickness = 5, density = 2700}
        balance = {crank_radius = 40, rocker_radius = 60, gear_radius = 99}
        """;
    assertThat(Judged.of(job).doubts()).doesNotContain("interference");
    assertThat(Judged.of(job.replace("99", "101")).check("interference").value())
        .hasValueCloseTo(-4.0, within(1e-9));
    assertThat(Judged.of(job.replace("= 60", "= 210")).check("interference").message())
        .contains("rocker's counterweight");
  }

  /** The face needs 2 kg × 8 mm × ω², which is 15.79 N at 300 rpm. */
  @Test
  void aSpringThatOnlyJustHoldsWarns() {
    String job =
        "cam = {type = 'support', support = '30', shaft = [8, 0]}\nfollower = {type = 'flat'}\ndrive = {rpm = 300}\nforces = {mass = 2, preload = 17.4}";
    assertThat(Judged.of(job).doubts()).isEmpty();
    assertThat(Judged.of(job.replace("17.4", "17.3")).check("contact-loss").status())
        .isEqualTo(Status.WARN);
    assertThat(Judged.of(job.replace("17.4", "15.7")).failures()).containsExactly("contact-loss");
  }

  /**
   * Nylon on steel has a compliance of 3.072e-4 / MPa, so 30 mm of radius and 5 of width reach 150
   * MPa under 3258 N.
   */
  @Test
  void aStressThatCrushesTheCamWarnsWithNoLimitSet() {
    String job =
        "cam = {type = 'support', support = '30', shaft = [8, 0], thickness = 5, material = 'nylon'}\nfollower = {type = 'flat'}\ndrive = {rpm = 1}\nforces = {mass = 0, preload = 3250}";
    assertThat(Judged.of(job).doubts()).isEmpty();
    assertThat(Judged.of(job.replace("3250", "3265")).doubts()).containsExactly("contact-stress");
  }

  @Test
  void aRapiersCamWithNoFollowerIsNotLeftOutInSilence() {
    JobText drive =
        RandomJobs.design(RandomJobs.Kind.RAPIER, 1)
            .without("cam")
            .without("follower")
            .without("limits")
            .set("rapier.linkage", "output_start", "auto");
    assertThat(Judged.of(drive).doubts()).doesNotContain("assembly");
    assertThat(
            Judged.of(drive.with("cam", "type", "rapier", "base_radius", 50))
                .check("assembly")
                .message())
        .contains("no cam is made");
  }
}
