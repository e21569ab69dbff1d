package org.camwright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Motion programs as people type them. */
class ProgramsTest {
  private static final String ROLLER =
      "cam = {type = 'motion', base_radius = 40}\nfollower = {type = 'roller', radius = 8}\n";

  @ParameterizedTest
  @ValueSource(strings = {"0.1667", "0.16666", "0.1666667"})
  void aRoundedEndVelocityIsItsNeighbours(String slope) {
    Judged cam =
        Judged.of(
            ROLLER
                + """
        motion = [
          {type = 'rise', angle = 40, lift = 3, law = 'polynomial', end_velocity = %1$s},
          {type = 'rise', angle = 90, lift = 15, law = 'constant-velocity'},
          {type = 'rise', angle = 40, lift = 3, law = 'polynomial', start_velocity = %1$s},
          {type = 'fall', angle = 190, lift = 21, law = 'cycloidal'}]
        """
                    .formatted(slope));
    assertThat(cam.doubts()).isEmpty();
  }

  /** The harmonic fall ends at an acceleration of π² h / 2 β², which is 0.0030462 here. */
  @Test
  void soAreARoundedAccelerationAndARoundedLiftAtConstantVelocity() {
    String job =
        ROLLER
            + """
        motion = [
          {type = 'rise', angle = 40, lift = 4, law = 'polynomial', start_acceleration = 0.003045, end_velocity = 0.12},
          {type = 'rise', angle = 33.33, lift = 4, law = 'constant-velocity'},
          {type = 'rise', angle = 66.67, lift = 8, law = 'constant-velocity'},
          {type = 'rise', angle = 40, lift = 4, law = 'polynomial', start_velocity = 0.12, end_acceleration = -0.003045},
          {type = 'fall', angle = 180, lift = 20, law = 'harmonic'}]
        """;
    assertThat(Judged.of(job).doubts()).isEmpty();
    assertThat(Judged.of(job.replace("end_velocity = 0.12", "end_velocity = 0.1203")).doubts())
        .contains("velocity-jump", "undercut");
  }

  /**
   * With an end slope of v, the quintic is (10 - 4v) z³ + (7v - 15) z⁴ + (6 - 3v) z⁵, which dips
   * once v passes 2.5.
   */
  @ParameterizedTest
  @ValueSource(doubles = {2.4, 4, 9.6})
  void aPolynomialThatDipsBelowTheBaseCircleWarns(double v) {
    Judged cam =
        Judged.of(
            ROLLER
                + """
        motion = [
          {type = 'rise', angle = 100, lift = 5, law = 'polynomial', end_velocity = %1$s},
          {type = 'rise', angle = 20, lift = 5, law = 'polynomial', start_velocity = %1$s},
          {type = 'fall', angle = 240, lift = 10, law = 'cycloidal'}]
        """
                    .formatted(v / 20));
    double dip =
        IntStream.rangeClosed(0, 100_000)
            .mapToDouble(i -> i / 1e5)
            .map(z -> -5 * z * z * z * (10 - 4 * v + (7 * v - 15) * z + (6 - 3 * v) * z * z))
            .max()
            .orElseThrow();
    assertThat(cam.check("overshoot").value().orElse(0)).isCloseTo(dip, within(1e-6));
    assertThat(cam.check("overshoot").message().contains("below the base circle"))
        .isEqualTo(v > 2.5);
  }

  @Test
  void halfATurnUnderAForkIsCheckedToo() {
    assertThat(
            Judged.of(
                    """
        cam = {type = 'motion', breadth = 100}
        follower = {type = 'yoke', motion = 'oscillating', pivot_distance = 150, face_offset = 50}
        motion = [
          {type = 'rise', angle = 100, lift = 1, law = 'polynomial', end_velocity = 0.05},
          {type = 'rise', angle = 40, lift = 1, law = 'polynomial', start_velocity = 0.05},
          {type = 'dwell', angle = 40}]
        """)
                .doubts())
        .contains("overshoot");
  }

  /** A cycloidal rise has covered 1 % of its lift at z = 0.11601, from z - sin(2πz) / 2π = 0.01. */
  @Test
  void aDwellBetweenTwoRisesCountsAndIsHeadlinedAsTyped(@TempDir Path folder) throws IOException {
    String job =
        ROLLER
            + """
        limits = {min_dwell = 100}
        motion = [
          {type = 'rise', angle = 60, lift = 10, law = 'cycloidal'},
          {type = 'dwell', angle = 150},
          {type = 'rise', angle = 60, lift = 10, law = 'cycloidal'},
          {type = 'fall', angle = 90, lift = 20, law = 'cycloidal'}]
        """;
    Judged cam = Judged.of(job);
    assertThat(cam.failures()).isEmpty();
    assertThat(cam.number("follower.dwell")).isCloseTo(150 + 2 * 60 * 0.11601, within(0.01));
    assertThat(Cli.run("check", Files.writeString(folder.resolve("a.toml"), cam.job())).out())
        .contains("longest programmed dwell 150°");
  }

  @Test
  void dwellsThatMeetAcrossZeroAreOne() {
    assertThat(
            Judged.of(
                    ROLLER
                        + """
        motion = [
          {type = 'dwell', angle = 40},
          {type = 'rise', angle = 100, lift = 10, law = 'cycloidal'},
          {type = 'dwell', angle = 70},
          {type = 'fall', angle = 100, lift = 10, law = 'cycloidal'},
          {type = 'dwell', angle = 20},
          {type = 'dwell', angle = 30}]
        """)
                .number("follower.programmed_dwell"))
        .isCloseTo(90, within(1e-6));
  }
}
