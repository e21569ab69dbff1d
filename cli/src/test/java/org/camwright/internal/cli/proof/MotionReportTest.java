package org.camwright.internal.cli.proof;

import static java.lang.Math.PI;
import static java.lang.Math.acos;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.camwright.internal.cli.proof.JobProof.TAPPET;

import java.util.List;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.core.units.Units;
import org.junit.jupiter.api.Test;

/** What is said and plotted of an output's stroke, dwells, rates and jumps. */
class MotionReportTest {
  private static final Toml TURNING = TAPPET.with("drive", "rad_per_s = 30");
  private static final Toml ARM =
      TAPPET.with("follower", "motion = 'oscillating'; pivot_distance = 30");
  private static final Toml KNIFE =
      Toml.MM
          .with("cam", "type = 'motion'; base_radius = 30")
          .with("follower", "type = 'knife'")
          .with("drive", "rad_per_s = 10");

  private static List<String> units(Toml job) {
    return Studied.of(job).sheet(1).plots().stream()
        .limit(4)
        .map(plot -> plot.quantity().unit(Units.MM))
        .toList();
  }

  @Test
  void ratesAreByTheSecondWithASpeedAndByTheRadianWithout() {
    assertThat(units(TAPPET)).containsExactly("mm", "mm/rad", "mm/rad²", "mm/rad³");
    assertThat(units(TURNING)).containsExactly("mm", "mm/s", "mm/s²", "mm/s³");
    assertThat(units(ARM)).containsExactly("°", "rad/rad", "rad/rad²", "rad/rad³");
    assertThat(units(ARM.with("drive", "rpm = 5")))
        .containsExactly("°", "rad/s", "rad/s²", "rad/s³");
    assertThat(Studied.of(ARM).figure("follower.stroke").label()).contains("Swing");
  }

  @Test
  void aShortStrokeIsToldWhatLengthensIt() {
    Studied.of(TAPPET.with("limits", "min_stroke = 5"))
        .fails("stroke")
        .measures(4, 5)
        .names(4, 5)
        .mentions("shaft further");
    Studied.of(TAPPET.with("limits", "min_stroke = 3")).passes("stroke").omits("shaft");
  }

  /** Within 2 % of its stroke, a cosine is above 0.96. */
  @Test
  void eachDwellIsListedWithItsEnds() {
    double half = toDegrees(acos(0.96));
    Studied.of(TAPPET.with("limits", "dwell_band = 2; min_dwell = 40"))
        .lists("follower.dwells", 0, "low", 180 - half, 180 + half, 2 * half)
        .lists("follower.dwells", 1, "high", 360 - half, half, 2 * half)
        .fails("dwell")
        .measures(2 * half, 40)
        .names(2, 2 * half, 40);
  }

  @Test
  void theVelocityFallsWithTheSpeedAndTheAccelerationWithItsSquare() {
    Studied fast = Studied.of(TURNING.with("limits", "velocity = 45; acceleration = 800"));
    fast.fails("velocity").names(60, 45, 22.5 * 30 / PI);
    fast.fails("acceleration").names(1800, 800, 20 * 30 / PI);
    assertThat(fast.plot(1, "velocity").limits()).containsExactly(-45.0, 45.0);
    assertThat(fast.figure("follower.max_jerk").label()).doesNotContain("jumps");
    Studied.of(TURNING.with("limits", "velocity = 61")).passes("velocity").omits("rpm");
  }

  @Test
  void theLargestJumpIsWhereARiseTurnsStraightIntoAFall() {
    double jump = 10 * (6 / toRadians(120) + 6 / toRadians(60));
    Studied struck =
        Studied.of(
            KNIFE
                .with("limits", "acceleration = 900")
                .and("motion", "type = 'rise'; angle = 120; lift = 6; law = 'constant-velocity'")
                .and("motion", "type = 'fall'; angle = 60; lift = 6; law = 'constant-velocity'")
                .and("motion", "type = 'dwell'; angle = 180"));
    struck
        .warns("velocity-jump")
        .measures(jump, 0)
        .at(120)
        .names(jump, 0, 120, 180)
        .mentions("blow");
    struck.fails("acceleration").mentions("without bound").omits("rpm");
    struck.warns("sharp-corner").mentions("without a jump");
    assertThat(struck.figure("follower.max_acceleration").label()).contains("between jumps");
  }

  @Test
  void ofManyEqualJumpsTheFirstEightAreNamed() {
    Toml job = KNIFE;
    for (int lobe = 0; lobe < 5; lobe++) {
      job =
          job.and("motion", "type = 'rise'; angle = 36; lift = 2; law = 'constant-velocity'")
              .and("motion", "type = 'fall'; angle = 36; lift = 2; law = 'constant-velocity'");
    }
    Studied.of(job).warns("velocity-jump").at(0).mentions("216°, 252°, ...").omits("288");
  }

  /** On the shaft (-1, 4), the disc's centre is at (3, -4). */
  @Test
  void aComparedCamIsDrawnIntoEveryPlotAndKeptOutOfTheColumns() {
    Studied both = Studied.of(TURNING.and("compare", "name = 'Other'; shaft = [-1, 4]"));
    Studied.assertLines(
        both.plot(1, "displacement"), at -> 2 + 2 * cos(at), at -> 5 + 3 * cos(at) - 4 * sin(at));
    Studied.assertLines(
        both.plot(1, "jerk"),
        at -> 27_000 * 2 * sin(at),
        at -> 27_000 * (3 * sin(at) + 4 * cos(at)));
    assertThat(both.columns(1)).doesNotHaveDuplicates();
  }

  @Test
  void eachMoveHasItsLawsPublishedPeaks() {
    Studied moves =
        Studied.of(
                KNIFE
                    .and("motion", "type = 'dwell'; angle = 40")
                    .and("motion", "type = 'rise'; angle = 120; lift = 6; law = 'cycloidal'")
                    .and("motion", "type = 'fall'; angle = 200; lift = 6; law = 'harmonic'"))
            .lists("follower.moves", 0, "rise", 40, 120, 2, 2 * PI)
            .lists("follower.moves", 1, "fall", 160, 200, PI / 2, PI * PI / 2);
    assertThat(moves.result("follower.moves", Result.Table.class).label()).contains("each move");
  }
}
