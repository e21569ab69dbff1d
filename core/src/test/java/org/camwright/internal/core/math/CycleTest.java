package org.camwright.internal.core.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** Grids, runs and cycles, on functions whose features are known. */
class CycleTest {
  private static final Offset<Double> CLOSE = within(1e-9);
  private static final double TURN = 2 * Math.PI;

  private static double[] ends(Grid grid) {
    return grid.spans().stream()
        .flatMapToDouble(span -> DoubleStream.of(span.from(), span.to()))
        .toArray();
  }

  @Test
  void anglesComeIntoTheirRanges() {
    assertThat(Angles.positive(-1)).isCloseTo(TURN - 1, CLOSE);
    assertThat(Angles.positive(-1e-20)).isZero();
    assertThat(Angles.signed(5 * TURN - 1)).isCloseTo(-1, CLOSE);
    assertThat(Angles.degrees(-Math.PI / 2)).isCloseTo(270, CLOSE);
    assertThat(Angles.degrees(-1e-9)).isZero();
  }

  @Test
  void aGridIsSplitAtItsBreaksAndKeepsItsDensity() {
    Grid grid = Grid.turn(List.of(-1.0, 2.0, 2.0 + 1e-12, 2.1), 63, 3);
    assertThat(ends(grid))
        .containsExactly(new double[] {0, 2, 2, 2.1, 2.1, TURN - 1, TURN - 1, TURN}, CLOSE);
    assertThat(grid.spans()).extracting(Span::cells).containsExactly(21, 3, 32, 11);
    assertThat(grid.nodes()).hasSize(71).isSorted();
    Grid merged =
        Grid.turn(List.of(2.0), 10, 1)
            .with(new Grid(List.of(new Span(0, 1, 30), new Span(1, TURN, 2))));
    assertThat(ends(merged)).containsExactly(new double[] {0, 1, 1, 2, 2, TURN}, CLOSE);
    assertThat(merged.spans()).extracting(Span::cells).containsExactly(30, 2, 7);
  }

  @Test
  void aGridFollowsAMapEitherWayAndAcrossZero() {
    Grid grid = new Grid(List.of(new Span(0, 2, 20), new Span(2, TURN, 10)));
    Grid mirrored = grid.mapped(angle -> 0.5 - angle);
    assertThat(ends(mirrored))
        .containsExactly(new double[] {0, 0.5, 0.5, TURN - 1.5, TURN - 1.5, TURN}, CLOSE);
    assertThat(mirrored.spans()).extracting(Span::cells).containsExactly(5, 10, 15);
    Grid part = grid.within(new Run(6, TURN + 1));
    assertThat(ends(part)).containsExactly(new double[] {6, TURN, 0, 1}, CLOSE);
    assertThat(part.spans()).extracting(Span::cells).containsExactly(2, 10);
  }

  @Test
  void aSpansEndNodesLieJustInsideIt() {
    Span span = new Span(1, 3, 4);
    assertThat(span.node(0)).isStrictlyBetween(1.0, 1 + 1e-9);
    assertThat(span.node(3)).isEqualTo(2.5);
    assertThat(span.node(4)).isStrictlyBetween(3 - 1e-9, 3.0);
  }

  @Test
  void aRunAcrossZeroIsOneRun() {
    Run run = Run.above(angle -> Math.cos(angle - 0.2) - 0.5, Grid.turn(12)).get(0);
    assertThat(run.from()).isCloseTo(TURN + 0.2 - Math.PI / 3, CLOSE);
    assertThat(run.length()).isCloseTo(TURN / 3, CLOSE);
    assertThat(run.middle()).isCloseTo(0.2, CLOSE);
    assertThat(Stream.of(1.2, 1.3, 1.4, -0.9, -1.0).map(angle -> run.holds(angle, 0.1)))
        .containsExactly(true, true, false, true, false);
    assertThat(run.isWholeTurn()).isFalse();
    assertThat(Run.above(angle -> 1, Grid.turn(12))).singleElement().matches(Run::isWholeTurn);
    assertThat(Run.above(angle -> Math.cos(angle - 0.2) - 0.9999, Grid.turn(12), 0.2)).hasSize(1);
  }

  /** A cosine is within a share b of its range from an extreme for 2 acos(1 - 2b). */
  @Test
  void aCosineDwellsAtBothExtremes() {
    Cycle cycle =
        new Cycle(angle -> Jet.variable(angle).minus(1).cos().times(3).plus(7), Grid.turn(36));
    List<Run> dwells = cycle.dwells(0.01, cycle.min(), cycle.max());
    assertThat(dwells.stream().mapToDouble(Run::middle).toArray())
        .containsExactly(new double[] {1, 1 + Math.PI}, CLOSE);
    assertThat(dwells)
        .allSatisfy(run -> assertThat(run.length()).isCloseTo(2 * Math.acos(0.98), CLOSE));
    assertThat(cycle.standstills(6)).isEmpty();
  }

  @Test
  void rampsBetweenLevelsHaveJumpsStandstillsAndAMiddleDwell() {
    double[] slopes = {0, 5, 0, 5, -10, 0};
    double[] levels = {0, 0, 5, 5, 10, 0};
    Cycle cycle =
        new Cycle(
            angle -> {
              int step = Math.min(5, (int) angle);
              return Jet.variable(angle).minus(step).times(slopes[step]).plus(levels[step]);
            },
            Grid.turn(List.of(1.0, 2.0, 3.0, 4.0, 5.0), 24, 2));
    assertThat(cycle.velocityJumps())
        .extracting(Cycle.Jump::size)
        .containsExactly(5.0, -5.0, 5.0, -15.0, 10.0);
    assertThat(cycle.standstills(10)).containsExactly(new Run(2, 3), new Run(5, TURN + 1));
    assertThat(
            cycle.dwells(0.01, cycle.min(), cycle.max()).stream()
                .mapToDouble(Run::length)
                .toArray())
        .containsExactly(new double[] {1.04, 0.03, TURN - 4 + 0.03}, within(1e-8));
  }

  /** The second derivative of |x|^1.5 is 0.75 / √|x|. */
  @Test
  void aPeakHasNoBoundAtASpikeButHasOneAwayFromIt() {
    Cycle cycle =
        new Cycle(
            angle -> {
              double root = Math.sqrt(Math.max(Math.abs(angle - 2), 1e-30));
              return new Jet(
                  Math.pow(root, 3), Math.copySign(1.5 * root, angle - 2), 0.75 / root, 0);
            },
            Grid.turn(36));
    assertThat(cycle.peakAcceleration().value()).isInfinite();
    assertThat(cycle.peakAcceleration().found().at()).isCloseTo(2, within(1e-6));
    assertThat(cycle.peakAcceleration(cycle.grid().within(new Run(3, 5))).value())
        .isCloseTo(0.75, within(1e-6));
  }

  @Test
  void retimingInvertsTheLag() {
    Cycle lag = new Cycle(seen -> Jet.variable(seen).sin().times(0.95).plus(0.3), Grid.turn(36));
    assertThat(Retiming.advances(lag)).isTrue();
    assertThat(Retiming.advances(new Cycle(seen -> Jet.variable(seen).sin(), Grid.turn(36))))
        .isFalse();
    for (int sign : new int[] {1, -1}) {
      for (double shaft = 0.05; shaft < TURN; shaft += 0.4) {
        Jet seen = new Retiming(lag, sign).seen(shaft);
        assertThat(seen.value() - 0.95 * Math.sin(seen.value()) - 0.3)
            .isCloseTo(sign * shaft, CLOSE);
        assertThat(seen.d1()).isCloseTo(sign / (1 - 0.95 * Math.cos(seen.value())), CLOSE);
      }
    }
  }

  @Test
  void rootsAndIntegralsHaveTheirClosedForms() {
    assertThat(Roots.between(x -> x * x - 2, 3, 0.5)).isCloseTo(Math.sqrt(2), within(1e-12));
    assertThat(Roots.between(x -> x * x + 1, 3, 0.5)).isEqualTo(0.5);
    assertThat(Roots.lastHolding(n -> n * n <= 200, 3, 1000)).isEqualTo(14);
    assertThat(Roots.lastHolding(n -> n * n > 200, 1000, 3)).isEqualTo(15);
    assertThat(Integrals.of(x -> Math.pow(x, 5), Grid.uniform(1, 3, 3)))
        .isCloseTo(728.0 / 6, CLOSE);
  }
}
