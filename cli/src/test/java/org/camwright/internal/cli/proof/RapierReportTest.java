package org.camwright.internal.cli.proof;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.camwright.internal.core.report.Exhibit;
import org.camwright.internal.core.report.Result;
import org.junit.jupiter.api.Test;

/** What is said and plotted of a rapier drive. */
class RapierReportTest {
  private static final Toml DIRECT = Loom.JOB.with("rapier", "method = 'direct'");

  private static double law(double angle) {
    return Numerics.cycloid(1 - abs(angle / PI - 1));
  }

  @Test
  void theFourBarsAnglesAndTheReedsOwnSettingAreReported() {
    Loom loom = new Loom(65);
    Studied drive =
        Studied.of(Loom.JOB)
            .gives("rapier.input_start", 75)
            .gives("rapier.input_swing", 30)
            .gives("rapier.output_start", 65)
            .lists("rapier.settings", 0, "", 1900, loom.output(), Loom.STROKE, 65)
            .lacks("search");
    // The paper's table 2 has transmission angles up to 116.8°.
    assertThat(drive.result("rapier.settings", Result.Table.class).rows().get(0).cells().get(4))
        .isCloseTo(180 - 116.8, within(0.15));
    drive.passes("assembly");
    drive.passes("shed-timing").names(60, 5).omits("exact");
  }

  @Test
  void aRateOverItsLimitIsGivenInMetresWithTheSpeedThatKeepsIt() {
    double acceleration = 2 * PI * Loom.STROKE / 1000 * pow(20 / PI, 2);
    Studied drive =
        Studied.of(
            Loom.JOB.with("limits", "rapier_acceleration = 200000; min_transmission_angle = 80"));
    drive
        .lacks("search")
        .fails("rapier-acceleration")
        .names(acceleration, 200, 20 * sqrt(200 / acceleration) * 30 / PI)
        .mentions("m/s²")
        .omits("as chosen");
    drive.passes("rapier-velocity").names(2 * Loom.STROKE / 1000 * 20 / PI, 25).omits("rpm", "²");
    drive.fails("transmission-angle").mentions("output_start");
  }

  @Test
  void theDirectMethodsEntryIsSaidToBeEarlyOrLate() {
    double entry =
        toDegrees(Numerics.reaching(Loom.STROKE - 950, new Loom(105)::directTravel, 0, PI));
    Studied.of(DIRECT.with("rapier.linkage", "output_start = 105"))
        .warns("shed-timing")
        .names(entry, abs(entry - 60))
        .mentions(entry < 60 ? "before" : "after");
  }

  @Test
  void aJumpInVelocityLeavesNoHighestSpeed() {
    Studied.of(Loom.JOB.with("rapier", "law = 'constant-velocity'"))
        .omits("rapier.max_rpm")
        .warns("rapier-acceleration")
        .mentions("no bound");
  }

  @Test
  void theAchievedAndTheWantedMotionArePlottedInMetresAndSeconds() {
    Studied drive = Studied.of(DIRECT);
    DoubleUnaryOperator achieved = Numerics.rate(at -> 0.02 * new Loom(65).directTravel(at));
    DoubleUnaryOperator wanted = Numerics.rate(at -> 0.02 * Loom.STROKE * law(at));
    Studied.assertLines(drive.plot(0, "wanted_velocity"), achieved, wanted);
    Studied.assertLines(
        drive.sheet(0).plots().get(4), at -> achieved.applyAsDouble(at) - wanted.applyAsDouble(at));
    Studied.assertLines(drive.plot(0, "arm_angle"), at -> 75 + 30 * law(at));
    assertThat(drive.plot(0, "rapier_travel").limits()).isEmpty();
    assertThat(drive.plot(0, "rapier_velocity").limits()).containsExactly(-25.0, 25.0);
    assertThat(drive.plot(0, "rapier_acceleration").limits()).containsExactly(-600.0, 600.0);
  }

  /** The sley must be back five degrees before the rapier enters. */
  @Test
  void theTimingShowsTheRestTheShedAndTheSleysWindow() {
    Exhibit.Timing timing =
        Studied.of(Loom.JOB.with("rapier", "dwell = 40")).sheet(0).exhibits().stream()
            .flatMap(one -> one instanceof Exhibit.Timing bars ? Stream.of(bars) : Stream.empty())
            .findFirst()
            .orElseThrow();
    assertThat(
            timing.bars().stream()
                .flatMap(bar -> bar.runs().stream())
                .flatMap(run -> Stream.of(run.from(), run.to()))
                .map(angle -> Math.round(toDegrees(angle))))
        .containsExactly(340L, 380L, 60L, 300L, 305L, 415L);
  }

  @Test
  void aSynthesisThatFailsIsToldItsLikeliestCause() {
    Studied.of(Loom.JOB.with("rapier", "gear_ratio = 2")).fails("assembly").mentions("gear_ratio");
    Studied.of(Loom.JOB.with("rapier.linkage", "output_start = 245"))
        .omits("rapier.coupler")
        .fails("assembly")
        .mentions("change output_start");
  }
}
