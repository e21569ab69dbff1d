package org.camwright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.camwright.internal.core.Rs274;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.curve.Polygons;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.machining.Compensation;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.report.Machined;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.core.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.union.UnaryUnionOp;

/**
 * Tabs as LinuxCNC's interpreter and plain polygons show them. The moves below a height are
 * thickened to a kerf, and the tabs are counted as the pieces into which they break it.
 */
class TabsTest {
  private static final GeometryFactory JTS = new GeometryFactory();

  static Stream<JobText> coarseJobs() {
    JobText beam = MachinedJob.threeLobe("process", "laser", "kerf", 0.2, "power", 1000, "tabs", 3);
    JobText mill = MachinedJob.milled(3, "tolerance", 0.1, "tabs", 3);
    return Stream.of(
        mill,
        // Two decimals leave no room for a lead circle, so the cutter ramps along the wall.
        mill.with("machining", "tool_diameter", 0.8, "decimals", 2, "ramp_angle", 1),
        beam.with("machining", "tolerance", 0.025),
        beam.with("machining", "process", "plasma", "kerf", 1.5),
        beam.with("machining", "tabs", 1));
  }

  @ParameterizedTest
  @MethodSource("coarseJobs")
  void tabsStandAtACoarseToleranceAndBehindALeadIn(JobText job) throws IOException {
    Analysis analysis = MachinedJob.of(job);
    assertThat(analysis.passed()).as("%s", analysis.checks()).isTrue();
    assertTabsStand(analysis, analysis.machined().get(0));
  }

  @Test
  void aTabThatBarelyShowsAtACoarseToleranceIsNotStockLeft() {
    JobText job =
        new JobText("mm")
            .set("cam", "type", "motion", "base_radius", 10, "thickness", 2, "rotation", "cw")
            .segment("type", "rise", "angle", 30, "lift", 8, "law", "trapezoid")
            .segment("type", "dwell", "angle", 150)
            .segment("type", "fall", "angle", 150, "lift", 8, "law", "cycloidal")
            .segment("type", "dwell", "angle", 30)
            .set("follower", "type", "knife")
            .set("machining", "post", "marlin", "process", "waterjet", "kerf", 1.5, "feed", 400)
            .set("machining", "tabs", 4, "tolerance", 0.6);
    assertThat(MachinedJob.doubts(MachinedJob.of(job))).isEmpty();
  }

  @Test
  void aFinishingPassThatEndsAtATabIsNoDeepCut() {
    JobText job =
        new JobText("mm")
            .set(
                "linkage",
                "type",
                "four-bar",
                "ground",
                20,
                "crank",
                5,
                "coupler",
                20,
                "rocker",
                10)
            .set("linkage", "bar_width", 4, "bar_thickness", 1, "pin_diameter", 1)
            .set("machining", "post", "siemens", "tool_diameter", 1, "feed", 400, "spindle", 8000)
            .set("machining", "tabs", 1, "stock_to_leave", 0.5);
    Analysis analysis = MachinedJob.of(job);
    assertThat(analysis.machined()).hasSize(3);
    assertThat(MachinedJob.doubts(analysis)).isEmpty();
  }

  @Property(seed = "12", tries = 40, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void everyProgramThatPassesLeavesItsTabs(@ForAll RandomJobs.Kind kind, @ForAll long seed)
      throws IOException {
    JobText job = tabbed(kind, seed);
    Optional<Analysis> analysis = MachinedJob.tried(job);
    boolean seen = false;
    for (Machined part : analysis.map(Analysis::machined).orElse(List.of())) {
      if (part.program().isPresent()) {
        assertThat(part.findings().checks()).as("%s", job).noneMatch(check -> check.failed());
        assertTabsStand(analysis.orElseThrow(), part);
        seen = true;
      }
    }
    Statistics.collect(seen);
    Statistics.coverage(share -> share.check(true).percentage(percent -> percent > 60));
  }

  static JobText tabbed(RandomJobs.Kind kind, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    JobText job = MachinedJob.random(kind, seed);
    if (!job.has("machining")) {
      return job;
    }
    double millimetre = job.get("", "units").equals("mm") ? 1 : 0.04;
    boolean mill = job.get("machining", "kerf") == null;
    double cutter = job.number("machining", mill ? "tool_diameter" : "kerf");
    job.set("machining", "post", "linuxcnc", "tabs", 1 + random.nextInt(4));
    job.set("machining", "inside_corners", "round");
    job.set("machining", "tolerance", millimetre * pick(random, 0.005, 0.025, 0.1, 0.2));
    job.set("machining", "tab_width", mill ? cutter * pick(random, 0.2, 0.5, 1, 2) : millimetre);
    if (mill) {
      job.set("machining", "ramp_angle", pick(random, 1, 5, 45));
      job.set("machining", "step_down", cutter * pick(random, 0.3, 1, 3));
      job.set("machining", "stock_to_leave", cutter * pick(random, 0, 0.05, 0.4));
      job.set("machining", "tab_height", cutter * pick(random, 0.1, 0.5, 5));
      job.set("machining", "breakthrough", millimetre * pick(random, 0, 0.2, 1));
      job.set("machining", "spring_pass", random.nextBoolean());
      job.set(
          "machining",
          "compensation",
          List.of("computer", "controller", "wear").get(random.nextInt(3)));
    }
    return job;
  }

  private static double pick(SplittableRandom random, double... choices) {
    return choices[random.nextInt(choices.length)];
  }

  static void assertTabsStand(Analysis analysis, Machined part) throws IOException {
    Machining machining = analysis.job().machining().orElseThrow();
    List<Rs274.Feed> feeds = read(part, machining, analysis.job().units());
    int count = machining.holding().tabs();
    double width = machining.holding().tabWidth();
    // The interpreter prints four decimals, and the polygons have their own error.
    double slack = 0.0003 + 0.01 * (width + machining.diameter());
    // A thin beam may stray over the wall by the tolerance.
    Geometry solid =
        Polygons.of(part.part().outline(), slack / 10)
            .buffer(Math.min(0, machining.radius() / 2 - analysis.job().setting().tolerance()));
    double thickness = part.part().thickness().orElse(0);
    double height = Math.min(machining.holding().tabHeight(), thickness / 2);
    double top = machining.machine().mill().isEmpty() ? 1 : height - thickness;
    Geometry deep = path(feeds, top - 0.0003, solid, slack / 10);
    double radius = machining.radius();
    assertThat(tabs(deep.buffer(radius + (width - slack) / 2, 16), solid, radius / 2))
        .as("tabs of the whole width and height")
        .isEqualTo(count);
    assertThat(result(part, "tabs")).isEqualTo(count);
    double measured = result(part, "tab_width");
    assertThat(measured).isGreaterThan(width - slack);
    assertThat(tabs(deep.buffer(radius + (measured + slack) / 2, 16), solid, -1))
        .as("tabs wider than the narrowest that is reported")
        .isLessThan(count);
    if (machining.machine().mill().isPresent()) {
      assertThat(result(part, "tab_height")).isCloseTo(height, within(0.0003));
      assertThat(tabs(path(feeds, top + 0.0003, solid, slack / 10).buffer(radius), solid, -1))
          .as("tabs higher than the job's")
          .isZero();
    }
  }

  private static double result(Machined part, String key) {
    for (Result result : part.findings().results()) {
      if (result instanceof Result.Figure figure && figure.key().endsWith("." + key)) {
        return figure.value();
      }
    }
    throw new AssertionError("no " + key);
  }

  private static List<Rs274.Feed> read(Machined part, Machining machining, Units units)
      throws IOException {
    double register =
        machining.machine().compensation() == Compensation.CONTROLLER
            ? machining.diameter() * units.millimetres() / 25.4
            : 0;
    Path folder = Files.createTempDirectory("tabs");
    try {
      return Rs274.read(part.program().orElseThrow().text(), register, folder);
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  /** Returns the moves outside the part that end at or below a height. No ramp goes upwards. */
  private static Geometry path(List<Rs274.Feed> feeds, double height, Geometry solid, double sag) {
    List<Geometry> lines = new ArrayList<>();
    for (Segment path :
        feeds.stream()
            .filter(feed -> feed.z() <= height)
            .map(Rs274.Feed::path)
            .distinct()
            .toList()) {
      int parts =
          path instanceof Segment.Arc arc
              ? 1 + (int) (Math.abs(arc.sweep()) * Math.sqrt(arc.radius() / (8 * sag)))
              : 1;
      Coordinate[] points = new Coordinate[parts + 1];
      for (int i = 0; i <= parts; i++) {
        Vec point = path.at((double) i / parts);
        points[i] = new Coordinate(point.x(), point.y());
      }
      if (!solid.contains(JTS.createPoint(points[0]))) {
        lines.add(JTS.createLineString(points));
      }
    }
    return JTS.buildGeometry(lines);
  }

  /**
   * Returns into how many pieces the tabs break a kerf, or zero if it goes right round the part.
   *
   * @param apart if positive, the part is first taken out, so that a thick kerf does not join
   *     across a thin bar; and scraps that are no wider than this are not counted
   */
  private static int tabs(Geometry kerf, Geometry solid, double apart) {
    Geometry pieces = UnaryUnionOp.union(apart > 0 ? kerf.difference(solid) : kerf);
    int count = 0;
    for (int i = 0; i < pieces.getNumGeometries(); i++) {
      Polygon piece = (Polygon) pieces.getGeometryN(i);
      if (JTS.createPolygon(piece.getExteriorRing()).contains(solid.getInteriorPoint())) {
        return 0;
      }
      count += apart > 0 && piece.buffer(-apart / 2).isEmpty() ? 0 : 1;
    }
    return count;
  }
}
