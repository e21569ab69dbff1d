package org.camwright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.units.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Jobs on either side of what can be machined. */
class MachiningLimitsTest {
  private static List<String> failures(JobText job) {
    return MachinedJob.of(job).checks().stream().filter(Check::failed).map(Check::id).toList();
  }

  private static double measured(JobText job, String key) {
    Analysis analysis = MachinedJob.of(job);
    assertThat(analysis.checks()).noneMatch(Check::failed);
    return analysis.machined().get(0).findings().number("cut." + key).orElseThrow();
  }

  private static JobText disc(String law, String follower, double cutter) {
    return new JobText("mm")
        .set("cam", "type", "motion", "base_radius", 60, "thickness", 8)
        .segment("type", "rise", "angle", 270, "lift", 10, "law", law)
        .segment("type", "fall", "angle", 90, "lift", 10, "law", "cycloidal")
        .set("follower", "type", follower)
        .set(
            "machining", "post", "linuxcnc", "tool_diameter", cutter, "feed", 400, "spindle", 8000);
  }

  /** The rise starts at a slope of lift / angle / radius, and the cutter leaves r (sec - 1). */
  @ParameterizedTest
  @CsvSource({"3, true", "12, true", "24, true", "32, false"})
  void aCornerFailsOnlyIfItsStockIsPastTheTolerance(double cutter, boolean passes) {
    JobText job = disc("constant-velocity", "knife", cutter);
    double stock = cutter / 2 * (1 / Math.cos(Math.atan(10 / (1.5 * Math.PI) / 60) / 2) - 1);
    assertThat(stock < 0.002).isEqualTo(passes);
    if (passes) {
      assertThat(measured(job, "max_stock_left")).isBetween(stock - 0.0002, 0.002);
    } else {
      assertThat(failures(job)).containsExactly("cutter-fit");
    }
  }

  static Stream<JobText> slotsOfSixMillimetres() {
    return Stream.of(
        MachinedJob.milled(6).set("cam", "bore", 6),
        MachinedJob.milled(6).set("cam", "bore", 20).set("cam.keyway", "width", 6, "depth", 6),
        disc("cycloidal", "roller", 6)
            .set("follower", "radius", 3)
            .set("cam.groove", "depth", 3, "clearance", 0));
  }

  @ParameterizedTest
  @MethodSource("slotsOfSixMillimetres")
  void aCutterThatIsAHairTooWideRunsDownTheMiddle(JobText job) {
    assertThat(measured(job.with("machining", "tool_diameter", 6.003), "max_gouge"))
        .isCloseTo(0.0015, within(0.0005));
    assertThat(failures(job.with("machining", "tool_diameter", 6.005)))
        .containsExactly("cutter-fit");
  }

  @ParameterizedTest
  @CsvSource({
    "breakthrough, 500, depth, FAIL",
    "breakthrough, 5, depth, WARN",
    "feed, 15, cutting-values, WARN",
    "feed, 40000, cutting-values, WARN",
    "finish_feed, 40000, cutting-values, WARN",
    "plunge, 10000, cutting-values, WARN",
    "spindle, 8, cutting-values, WARN",
    "safe_height, 500, cutting-values, WARN"
  })
  void anAbsurdValueDoesNotPassQuietly(String key, double value, String id, Status status) {
    JobText sound = MachinedJob.milled(6, "tabs", 3, "breakthrough", 3, "spring_pass", true);
    assertThat(MachinedJob.doubts(MachinedJob.of(sound))).isEmpty();
    assertThat(MachinedJob.doubts(MachinedJob.of(sound.with("machining", key, value))))
        .singleElement()
        .matches(check -> check.id().equals(id) && check.status() == status);
  }

  static Stream<JobText> endlessJobs() {
    JobText yoke =
        MachinedJob.milled(0.05)
            .set("cam", "support", "200 + 16*cos(3*t)")
            .set("follower", "type", "yoke")
            .set("yoke", "wall", 20);
    return Stream.of(
        yoke,
        yoke.with("machining", "step_down", 10, "ramp_angle", 45),
        MachinedJob.milled(6, "step_down", 0.005).set("cam", "thickness", 100_000),
        disc("cycloidal", "roller", 0.02)
            .set("follower", "radius", 20)
            .set("cam.groove", "depth", 3));
  }

  @ParameterizedTest
  @MethodSource("endlessJobs")
  void aProgramOfMillionsOfMovesIsRefusedAndItsCuresWork(JobText job) {
    assertThat(failures(job)).containsOnly("program-size");
    MachiningCuresTest.typeBackEveryCure(job);
  }
}
