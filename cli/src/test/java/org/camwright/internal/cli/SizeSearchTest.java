package org.camwright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.camwright.internal.core.Refusals;
import org.camwright.internal.core.job.Analysis;
import org.junit.jupiter.api.Test;

/** What an "auto" keeps is what the checks then judge. */
class SizeSearchTest {
  /** The checks that a cam's size bears on. */
  private static final Set<String> BY_SIZE =
      Set.of(
          "pressure-angle",
          "undercut",
          "min-radius",
          "assembly",
          "bore-wall",
          "shaft",
          "jam",
          "efficiency",
          "contact-stress",
          "cutter-fit",
          "clearance",
          "tabs");

  private static Set<String> bySize(Set<String> ids) {
    return ids.stream().filter(BY_SIZE::contains).collect(Collectors.toSet());
  }

  @Property(seed = "5", tries = 40, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void theSmallestCamPassesAndNoSmallerOneDoes(
      @ForAll("motionCams") RandomJobs.Kind kind, @ForAll long seed) {
    String key = kind == RandomJobs.Kind.BREADTH ? "breadth" : "base_radius";
    JobText job = RandomJobs.design(kind, seed).without("yoke");
    double unit = job.get("", "units").equals("in") ? 0.04 : 1;
    Judged found = Judged.of(job.with("cam", key, "auto"));
    boolean fails = !bySize(found.failures()).isEmpty();
    boolean clean = bySize(found.doubts()).isEmpty();
    Statistics.collect(fails ? "none" : clean ? "clean" : "warned");
    Statistics.coverage(
        share -> {
          share.check("clean").percentage(percent -> percent > 40);
          share.check("none").count(count -> count > 1);
        });
    if (clean) {
      assertThat(found.failures()).as("%s", found).doesNotContain("search");
      double size = found.number("profile." + key);
      assertThat(bySize(Judged.of(job.with("cam", key, size)).doubts())).as("%s", found).isEmpty();
      for (double smaller : new double[] {size - 0.003 * unit, 0.9 * size, 0.5 * size}) {
        if (found.number("profile.base_radius") > 1.1 * unit) {
          counted("smaller size read", job.with("cam", key, smaller))
              .ifPresent(
                  design ->
                      assertThat(bySize(new Judged(design, "").doubts()))
                          .as("%s of %s", smaller, found)
                          .isNotEmpty());
        }
      }
      return;
    }
    for (double size = 2 * unit; size < 3000 * unit; size *= 2) {
      counted("other size read", job.with("cam", key, size))
          .map(design -> new Judged(design, ""))
          .ifPresent(
              other ->
                  assertThat(bySize(fails ? other.failures() : other.doubts()))
                      .as("%s%n%s", other.result("profile." + key), found)
                      .isNotEmpty());
    }
  }

  @Provide
  Arbitrary<RandomJobs.Kind> motionCams() {
    return Arbitraries.of(
        RandomJobs.Kind.DISC,
        RandomJobs.Kind.DISC,
        RandomJobs.Kind.GROOVE,
        RandomJobs.Kind.PAIR,
        RandomJobs.Kind.BREADTH);
  }

  private static final String PROGRAM =
      """
      motion = [
        {type = 'rise', angle = 90, lift = 20, law = 'harmonic'}, {type = 'dwell', angle = 90},
        {type = 'fall', angle = 90, lift = 20, law = 'harmonic'}, {type = 'dwell', angle = 90}]
      """;

  /** The radius of curvature is the base radius less 20 here, and must be a fiftieth of it. */
  @Test
  void aFlatFacesCamDoesNotComeToAPoint() {
    assertThat(
            Judged.of(
                    PROGRAM
                        + "cam = {type = 'motion', base_radius = 'auto'}\nfollower = {type = 'flat'}")
                .number("profile.base_radius"))
        .isCloseTo(20 / 0.98, within(0.001));
  }

  @Test
  void aThinWallBetweenHolesDoesNotThinTheOneAtTheEdge() {
    assertThat(
            Judged.of(
                    PROGRAM
                        + """
        cam = {type = 'motion', base_radius = 'auto', bore = 79, bolt_holes = {count = 1, diameter = 10, circle = 90, angle = 315}}
        follower = {type = 'roller', radius = 5}
        """)
                .number("profile.base_radius"))
        .isCloseTo(45 + 5 + 1, within(0.0011));
  }

  /** The pitch curve's tightest hollow, at the start of the rise, has the radius R² / (40 - R). */
  @Test
  void theSmallestCamIsOneThatTheCutterFits() {
    String job =
        PROGRAM
            + """
        cam = {type = 'motion', base_radius = 'auto', thickness = 5}
        follower = {type = 'roller', radius = 2}
        limits = {pressure_angle = 80}
        machining = {post = 'grbl', tool_diameter = 40, feed = 400, spindle = 8000}
        """;
    Judged found = Judged.of(job);
    assertThat(found.failures()).isEmpty();
    double radius = found.number("profile.base_radius");
    assertThat(radius + 2).isBetween(17.0, -9 + Math.sqrt(81 + 720) + 0.001);
    assertThat(Judged.of(job.replace("'auto'", String.valueOf(radius - 0.05))).failures())
        .containsExactly("cutter-fit");
  }

  /**
   * The cutter's centre must go 12 × (10 + 6) / 0.6 mm, and goes 2π × (base radius + 3 + 10) on a
   * flat face's cam.
   */
  @Test
  void theSmallestCamHasRoomForItsTabs() {
    JobText job =
        MachinedJob.milled(6, "tabs", 12, "tab_width", 10, "tolerance", 0.01)
            .without("cam")
            .set("cam", "type", "motion", "base_radius", "auto", "thickness", 2)
            .set("follower", "type", "flat")
            .segment("type", "rise", "angle", 180, "lift", 20, "law", "harmonic")
            .segment("type", "fall", "angle", 180, "lift", 20, "law", "harmonic");
    Judged found = new Judged(MachinedJob.of(job), job.toString());
    assertThat(found.failures()).isEmpty();
    double radius = found.number("profile.base_radius");
    assertThat(radius).isCloseTo(320 / (2 * Math.PI) - 13, within(0.02));
    assertThat(
            new Judged(MachinedJob.of(job.with("cam", "base_radius", radius - 0.05)), "")
                .failures())
        .containsExactly("tabs");

    // No size cures these, so they leave the cam as small as it is with no tabs.
    double least = Judged.of(job.with("machining", "tabs", 0)).number("profile.base_radius");
    assertThat(
            Judged.of(job.with("machining", "decimals", 2, "tolerance", 0.002))
                .number("profile.base_radius"))
        .isEqualTo(least);
    assertThat(Judged.of(job.with("machining", "tab_height", 0.0001)).number("profile.base_radius"))
        .isEqualTo(least);
  }

  /**
   * The plate's radius is the base radius, the lift, the groove and the rim, and its edge must be
   * 40 × (10 + 6) / 0.6 mm round at the cutter's centre.
   */
  @Test
  void aGroovedCamIsJudgedToo() {
    JobText job =
        MachinedJob.milled(6, "tabs", 40, "tab_width", 10, "tolerance", 0.01, "step_down", 4)
            .without("cam")
            .set("cam", "type", "motion", "base_radius", "auto", "thickness", 4)
            .set("cam.groove", "depth", 2)
            .set("follower", "type", "roller", "radius", 4)
            .segment("type", "rise", "angle", 180, "lift", 10, "law", "harmonic")
            .segment("type", "fall", "angle", 180, "lift", 10, "law", "harmonic");
    Analysis found = MachinedJob.of(job);
    assertThat(new Judged(found, "").failures()).isEmpty();
    assertThat(found.parts().get(0).outline().bounds().width() / 2)
        .isEqualTo(Math.ceil(640 / 0.6 / (2 * Math.PI) - 3), within(1e-9));

    Judged narrow = new Judged(MachinedJob.of(job.with("machining", "tool_diameter", 10)), "");
    assertThat(narrow.failures()).containsExactly("cutter-fit");
    assertThat(narrow.number("profile.base_radius"))
        .isEqualTo(Judged.of(job.without("machining")).number("profile.base_radius"));
  }

  @Test
  void theShaftIsNotPutAtTheBrinkOfJamming() {
    Judged found =
        Judged.of(
            """
        cam = {type = 'support', support = '25 + 2*cos(3*t)', shaft = 'auto'}
        follower = {type = 'roller', radius = 8, guide_length = 20, overhang = 40, friction = 0.25}
        limits = {min_stroke = 8}
        """);
    assertThat(found.failures()).isEmpty();
    assertThat(found.number("follower.min_efficiency")).isGreaterThanOrEqualTo(0.5 - 1e-6);
  }

  @Property(seed = "3", tries = 4, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void theRapiersAnglesKeepAnyLimitThatSomeAnglesKeep(@ForAll long seed) {
    JobText stated =
        RandomJobs.design(RandomJobs.Kind.RAPIER, seed)
            .without("limits")
            .without("cam")
            .without("follower")
            .set("rapier", "method", "direct");
    List<Judged> grid = new ArrayList<>();
    for (double start : new double[] {42, 73, 104}) {
      for (double output : new double[] {31, 52, 73}) {
        grid.add(
            Judged.of(stated.with("rapier.linkage", "input_start", start, "output_start", output)));
      }
    }
    double lowest =
        grid.stream()
            .filter(
                one ->
                    one.failures().isEmpty()
                        && one.number("rapier.min_transmission_angle") > 15
                        && one.number("rapier.max_transmission_angle") < 165)
            .mapToDouble(one -> one.check("rapier-acceleration").value().orElseThrow())
            .min()
            .orElseThrow();
    JobText free = stated.with("rapier.linkage", "input_start", "auto", "output_start", "auto");
    Judged found = Judged.of(free.with("limits", "rapier_acceleration", lowest));
    assertThat(found.failures()).as("%s", found).isEmpty();
    assertThat(Judged.of(free.with("limits", "rapier_acceleration", lowest / 3)).failures())
        .contains("search");
  }

  @Test
  void theRapiersSwingSuitsItsCams() {
    String job =
        """
        drive = {rpm = 100}
        cam = {type = 'rapier', base_radius = 70}
        follower = {type = 'roller', motion = 'oscillating', radius = 30, pivot_distance = 180, arm_length = 130}
        limits = {acceleration = 30}
        [rapier]
        reed_width = 1900
        law = 'harmonic'
        shed_entry = 60
        gear_ratio = 10
        wheel_diameter = 300
        linkage = {ground = 500, input = 180, input_start = 75, input_swing = 'auto', output_start = 'auto'}
        """;
    assertThat(Judged.of(job.replace("acceleration = 30", "")).number("follower.max_acceleration"))
        .isGreaterThan(30);
    Judged found = Judged.of(job);
    assertThat(found.failures()).as("%s", found).isEmpty();
    assertThat(found.number("follower.max_acceleration")).isBetween(25.0, 30.0);
  }

  /** Returns a job's design unless it is refused, as a breadth less than the stroke is. */
  private static Optional<Analysis> counted(String what, JobText job) {
    Optional<Analysis> design = job.design();
    Refusals.count(what, design.isPresent(), 90);
    return design;
  }
}
