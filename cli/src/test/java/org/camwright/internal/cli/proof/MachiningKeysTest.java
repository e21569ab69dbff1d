package org.camwright.internal.cli.proof;

import static java.lang.Math.abs;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** [machining]: the keys that shape the path and its feeds. */
class MachiningKeysTest extends JobProof {
  /** The cutter's centre finishes the bore on a radius of 3. */
  private static final Toml BORED = MILLED.with("cam", "bore = 10");

  private Gcode milled(String lines) {
    return program(MILLED.with("machining", lines));
  }

  private static List<Double> distinct(List<Gcode.Move> moves, Function<Gcode.Move, Double> value) {
    return moves.stream().map(value).distinct().toList();
  }

  @Test
  @Proves("machining.tool_diameter")
  void theCuttersCentreKeepsItsRadiusFromEveryWall() {
    Gcode program = program(BORED.with("machining", "tool_diameter = 5"));
    assertThat(abs(program.laps(12.5))).isCloseTo(1, within(1e-3));
    assertThat(abs(program.laps(2.5))).isCloseTo(1, within(1e-3));
    assertThat(program.cuts()).noneMatch(move -> abs(move.at(0.5).length() - 7.5) < 4.999);
  }

  /** A cutter that turns clockwise climbs when the wall is on its right. */
  @Test
  @Proves("machining.direction")
  void climbingGoesClockwiseRoundAPartAndAnticlockwiseInAHole() {
    Gcode conventional = program(BORED.with("machining", "direction = 'conventional'"));
    assertThat(distinct(conventional.on(12), move -> (double) move.code())).containsExactly(3.0);
    assertThat(conventional.laps(12)).isCloseTo(1, within(1e-3));
    assertThat(conventional.laps(3)).isCloseTo(-1, within(1e-3));
    assertThat(conventional.words()).contains("M3").doesNotContain("M4");
    Gcode climb = program(BORED);
    assertThat(climb.laps(12)).isCloseTo(-1, within(1e-3));
    assertThat(climb.laps(3)).isCloseTo(1, within(1e-3));
  }

  @Test
  @Proves("machining.direction")
  void aBeamTakesTheSameDirections() {
    assertThat(program(LASERED.with("machining", "direction = 'conventional'")).laps(10.1))
        .isCloseTo(1, within(1e-3));
    assertThat(program(LASERED).laps(10.1)).isCloseTo(-1, within(1e-3));
  }

  /** A point is off a convex curve by the most that it lies beyond any of the curve's tangents. */
  @Test
  @Proves("machining.tolerance")
  void theDrawingTakesHalfTheToleranceAndNoLessThanItMust() {
    Toml lobed = MILLED.with("cam", "support = '10 + cos(3t)'");
    Outcome coarse = build(lobed.with("machining", "tolerance = 0.05"), "dxf,nc");
    coarse.passes("gouge").limit(0.05);
    List<Xy> points = coarse.drawing().points("PROFILE");
    double error =
        IntStream.range(0, points.size() / 16)
            .mapToObj(i -> points.get(16 * i))
            .mapToDouble(
                point ->
                    abs(
                        Numerics.most(
                            t -> point.x() * cos(t) + point.y() * sin(t) - 10 - cos(3 * t))))
            .max()
            .orElseThrow();
    assertThat(error).isBetween(0.002, 0.025);
    check(MILLED.without("machining.tolerance")).passes("gouge").limit(0.002);
    check(MILLED.without("machining.tolerance").inInches()).passes("gouge").limit(0.0001);
  }

  @Test
  @Proves({"machining.feed", "machining.feed_at_edge"})
  void theFeedOnAnArcIsThatOfTheEdgeUnlessTheJobSaysNot() {
    Toml roughed = BORED.with("machining", "stock_to_leave = 0.5");
    Gcode plain = program(roughed.with("machining", "feed_at_edge = false"));
    assertThat(distinct(plain.on(12), Gcode.Move::feed)).containsExactly(300.0);
    assertThat(distinct(plain.on(3), Gcode.Move::feed)).containsExactly(300.0);
    Gcode corrected = program(roughed);
    assertThat(distinct(corrected.on(12), Gcode.Move::feed)).containsExactly(300.0 * 12 / 10);
    assertThat(distinct(corrected.on(3), Gcode.Move::feed)).containsExactly(300.0 * 3 / 5);
  }

  @Test
  @Proves("machining.plunge")
  void nothingDescendsFasterThanThePlunge() {
    assertThat(fastestDescent(milled("plunge = 20; ramp_angle = 30"))).isCloseTo(20, within(0.1));
    assertThat(fastestDescent(program(MILLED))).isCloseTo(300 / 4.0, within(0.1));
  }

  private static double fastestDescent(Gcode program) {
    return program.cuts().stream()
        .mapToDouble(move -> move.feed() * move.drop() / move.length())
        .max()
        .orElseThrow();
  }

  @Test
  @Proves({"machining.stock_to_leave", "machining.finish_feed"})
  void roughingLeavesStockForOnePassAtTheFinishFeed() {
    Gcode program =
        milled("stock_to_leave = 0.5; finish_feed = 200; step_down = 1.2; feed_at_edge = false");
    assertThat(distinct(program.on(12.5), Gcode.Move::z)).containsExactly(-1.1, -2.2);
    assertThat(distinct(program.on(12.5), Gcode.Move::feed)).containsExactly(300.0);
    assertThat(distinct(program.on(12), Gcode.Move::z)).containsExactly(-2.2);
    assertThat(distinct(program.on(12), Gcode.Move::feed)).containsExactly(200.0);
    assertThat(program.on(12).get(0).line()).isGreaterThan(program.on(12.5).get(0).line());
  }

  @Test
  @Proves("machining.step_down")
  void theDepthIsSharedAmongTheFewestEqualPasses() {
    assertThat(distinct(milled("step_down = 0.54").on(12), Gcode.Move::z))
        .containsExactly(-0.44, -0.88, -1.32, -1.76, -2.2);
    assertThat(distinct(milled("step_down = 0.56").on(12), Gcode.Move::z))
        .containsExactly(-0.55, -1.1, -1.65, -2.2);
    assertThat(
            distinct(
                program(MILLED.without("machining.step_down").with("cam", "thickness = 3.7"))
                    .on(12),
                Gcode.Move::z))
        .containsExactly(-1.3, -2.6, -3.9);
  }

  /** A ramp is whole turns of its circle, so it is a little flatter than it may be. */
  @Test
  @Proves("machining.ramp_angle")
  void noRampIsSteeperThanTheAngle() {
    assertThat(steepestRamp(milled("ramp_angle = 1"))).isBetween(0.9, 1.0);
    assertThat(steepestRamp(program(MILLED))).isBetween(4.0, 5.0);
  }

  private static double steepestRamp(Gcode program) {
    return program.cuts().stream()
        .filter(move -> move.z() < 0)
        .mapToDouble(move -> toDegrees(atan2(move.drop(), move.run())))
        .max()
        .orElseThrow();
  }

  @Test
  @Proves({"machining.breakthrough", "cam.thickness"})
  void theCutEndsTheBreakthroughBelowThePart() {
    assertThat(
            build(MILLED.with("machining", "breakthrough = 0.7"), "nc")
                .gives("cut.depth", 2.7)
                .program()
                .bottom())
        .isEqualTo(-2.7);
    assertThat(program(MILLED).bottom()).isEqualTo(-2.2);
    assertThat(program(MILLED.inInches()).bottom()).isEqualTo(-2.008);
  }

  @Test
  @Proves("machining.spring_pass")
  void aSpringPassGoesRoundOnceMoreAtFullDepth() {
    Gcode program = milled("spring_pass = true");
    assertThat(program.laps(12)).isCloseTo(-2, within(1e-3));
    assertThat(distinct(program.on(12), Gcode.Move::z)).containsExactly(-2.2);
  }

  @Test
  @Proves("machining.safe_height")
  void theCutterCrossesAndEndsAtTheSafeHeight() {
    assertCrossesAt(17, BORED.with("machining", "safe_height = 17"));
    assertCrossesAt(5, BORED);
    assertCrossesAt(0.2, BORED.inInches());
  }

  private void assertCrossesAt(double height, Toml job) {
    List<Gcode.Move> rapids = program(job).rapids();
    assertThat(distinct(rapids.stream().filter(move -> move.run() > 0).toList(), Gcode.Move::z))
        .containsExactly(height);
    assertThat(rapids.get(rapids.size() - 1).z()).isEqualTo(height);
  }

  @Test
  @Proves("machining.clear_holes")
  void aHoleIsClearedFromItsMiddleUnlessTheJobSaysNot() {
    Toml ring = MILLED.with("cam", "bore = 14");
    assertThat(nearestToTheMiddle(program(ring.with("machining", "clear_holes = false"))))
        .as("the cutter's radius and a slug's")
        .isGreaterThan(2.5);
    assertThat(nearestToTheMiddle(program(ring))).as("within the cutter's radius").isLessThan(2);
  }

  private static double nearestToTheMiddle(Gcode program) {
    return program.cuts().stream()
        .filter(move -> move.z() < -2)
        .mapToDouble(move -> move.to().length())
        .min()
        .orElseThrow();
  }

  @Test
  @Proves({"machining.tabs", "machining.tab_width", "machining.tab_height"})
  void theCutterStepsOverEachTab() {
    Outcome tabbed =
        build(MILLED.with("machining", "tabs = 3; tab_width = 2.5; tab_height = 0.6"), "nc")
            .gives("cut.tabs", 3)
            .gives("cut.tab_width", 2.5, 0.03)
            .gives("cut.tab_height", 0.6);
    assertThat(distinct(tabbed.program().on(12), Gcode.Move::z))
        .containsExactlyInAnyOrder(-2.2, -1.4);
    assertGaps(tabbed.program().on(12).stream().filter(move -> move.z() < -2).toList(), 3, 2.5 + 4);

    Gcode usual = program(MILLED.with("cam", "thickness = 3").with("machining", "tabs = 2"));
    assertThat(distinct(usual.on(12), Gcode.Move::z)).containsExactlyInAnyOrder(-3.2, -2.0);
    assertGaps(usual.on(12).stream().filter(move -> move.z() < -3).toList(), 2, 4 + 4);
  }

  @Test
  @Proves({"machining.tabs", "machining.tab_width"})
  void aBeamLeavesEachTabAsAGap() {
    assertGaps(
        program(LASERED.with("machining", "tabs = 3; tab_width = 2.5")).on(10.1), 3, 2.5 + 0.2);
    assertGaps(program(LASERED.with("machining", "tabs = 2")).on(10.1), 2, 1 + 0.2);
  }

  /** Asserts the gaps in a lap, each of which is a tab's width and the cutter's. */
  private static void assertGaps(List<Gcode.Move> lap, int count, double width) {
    assertThat(
            IntStream.range(0, lap.size())
                .mapToDouble(i -> lap.get(i).to().distance(lap.get((i + 1) % lap.size()).from()))
                .filter(gap -> gap > 0.01))
        .hasSize(count)
        .allSatisfy(gap -> assertThat(gap).isBetween(width, width + 0.03));
  }

  /** In a square notch, the cutter's centre stops √2 radii from the corner. */
  @Test
  @Proves("machining.inside_corners")
  void anInsideCornerIsCutOnlyIfItMayBeRound() {
    write(
        "cam.dxf",
        Sketches.dxf(
            Sketches.lines(
                List.of(
                    new Xy(4, 0),
                    new Xy(14, 10),
                    new Xy(-10, 10),
                    new Xy(-10, -10),
                    new Xy(14, -10),
                    new Xy(4, 0)))));
    Toml notched = Sketches.job("cam.dxf").with("cam", "thickness = 2").with("machining", MILL);
    assertThat(
            program(notched.with("machining", "inside_corners = 'round'")).cuts().stream()
                .mapToDouble(move -> move.to().distance(new Xy(4, 0)))
                .min()
                .orElseThrow())
        .isCloseTo(2 * sqrt(2), within(0.01));
    check(notched).fails("cutter-fit");
  }

  @Test
  @Proves("machining.rapid")
  void theTimeIsEachLengthOverItsFeedAndTheWait() {
    assertTime(BORED.with("machining", "rapid = 100"), 100);
    assertTime(BORED, 3000);
    assertTime(BORED.inInches(), 120);
  }

  private void assertTime(Toml job, double rapid) {
    Outcome cut = build(job, "nc");
    double cutting =
        cut.program().cuts().stream().mapToDouble(move -> 60 * move.length() / move.feed()).sum();
    double crossing =
        cut.program().rapids().stream()
            .mapToDouble(Gcode.Move::length)
            .filter(Double::isFinite)
            .sum();
    cut.gives("cut.cutting_time", cutting, 0.005)
        .gives("cut.time", cutting + 60 * crossing / rapid + 2, 0.005);
  }

  @Test
  @Proves({"machining.process", "machining.kerf"})
  void aBeamCutsOnceAtHalfItsKerfWithNoZ() {
    for (String process : List.of("laser", "plasma", "waterjet")) {
      Gcode program =
          program(
              LASERED
                  .with("cam", "bore = 10")
                  .with("machining", "process = '%s'; kerf = 0.6", process));
      assertThat(program.laps(10.3)).isCloseTo(-1, within(1e-3));
      assertThat(program.laps(4.7)).isCloseTo(1, within(1e-3));
      assertThat(distinct(program.on(10.3), Gcode.Move::feed)).containsExactly(900.0);
      assertThat(program.words()).noneMatch(word -> word.startsWith("Z"));
      assertThat(program.moves()).allMatch(move -> move.on() == (move.code() > 0));
    }
    assertThat(refusal(LASERED.without("machining.power"))).contains("power");
    assertThat(
            program(LASERED.without("machining.power").with("machining", "process = 'plasma'"))
                .words())
        .contains("S1");
  }
}
