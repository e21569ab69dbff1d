package org.camwright.internal.cli.proof;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The keys at the top of a job, and [drive]. */
class TopKeysTest extends JobProof {
  @Test
  @Proves("format")
  void format1IsReadAndALaterOneIsNot() {
    assertThat(check(DISC).report().path("format").asInt()).isEqualTo(1);
    assertThat(refusal(DISC.with("", "format = 1000"))).contains("format 1000");
  }

  @Test
  @Proves("name")
  void theNameTitlesTheFilesAndIsTheFilesOwnByDefault() {
    Outcome named = build(LASERED.with("", "name = 'Feed cam'"), "svg,nc");
    assertThat(named.report().path("name").asText()).isEqualTo("Feed cam");
    assertThat(named.text("job.svg")).contains("<title>Feed cam</title>");
    assertThat(named.text("job.nc")).contains("job Feed cam");
    assertThat(check(DISC).report().path("name").asText()).isEqualTo("job");
  }

  @Test
  @Proves("units")
  void theSameNumbersInInchesAreALargerPart() {
    Outcome inches = build(MILLED.inInches().with("cam", "density = 1000"), "dxf,svg,nc");
    double mass = 1000 * PI * 0.254 * 0.254 * 0.0508;
    inches
        .gives("profile.area", 100 * PI)
        .gives("profile.mass", mass)
        .gives("profile.inertia", mass * 0.254 * 0.254 / 2);
    assertThat(inches.report().path("units").asText()).isEqualTo("in");
    assertThat(inches.program().words()).contains("G20").doesNotContain("G21");
    assertThat(inches.text("job.dxf")).containsPattern("\\$INSUNITS\\s+70\\s+1\\s");
    assertThat(inches.text("job.svg")).containsPattern("width=\"[\\d.]+in\"");

    Outcome millimetres = build(MILLED.with("cam", "density = 1000"), "dxf,svg,nc");
    millimetres.gives("profile.mass", mass / pow(25.4, 3));
    assertThat(millimetres.program().words()).contains("G21").doesNotContain("G20");
    assertThat(millimetres.text("job.dxf")).containsPattern("\\$INSUNITS\\s+70\\s+4\\s");
    assertThat(millimetres.text("job.svg")).containsPattern("width=\"[\\d.]+mm\"");
  }

  @Test
  @Proves("drive.rpm")
  void ratesGoWithThePowersOfTheRpm() {
    assertTurnsAt(3 * PI, TAPPET.with("drive", "rpm = 90"));
  }

  @Test
  @Proves("drive.rad_per_s")
  void ratesGoWithThePowersOfTheRadiansASecond() {
    assertTurnsAt(7, TAPPET.with("drive", "rad_per_s = 7"));
  }

  private void assertTurnsAt(double speed, Toml job) {
    build(job, "csv")
        .gives("follower.max_velocity", 2 * speed)
        .gives("follower.max_acceleration", 2 * pow(speed, 2))
        .gives("follower.max_jerk", 2 * pow(speed, 3))
        .gives("follower.max_sliding_speed", 12 * speed)
        .plots("velocity_mm_per_s", at -> -2 * speed * sin(at))
        .plots("acceleration_mm_per_s2", at -> -2 * pow(speed, 2) * cos(at))
        .plots("jerk_mm_per_s3", at -> 2 * pow(speed, 3) * sin(at));
  }

  @Test
  void withoutASpeedNoRateIsReported() {
    check(TAPPET).gives("follower.stroke", 4).omits("follower.max_velocity");
  }
}
