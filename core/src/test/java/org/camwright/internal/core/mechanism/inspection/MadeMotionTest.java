package org.camwright.internal.core.mechanism.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.camwright.internal.core.Examples;
import org.camwright.internal.core.mechanism.follower.Follower;
import org.camwright.internal.core.mechanism.follower.FollowerRun;
import org.camwright.internal.core.mechanism.follower.Mount;
import org.junit.jupiter.api.Test;

/** What known errors of an eccentric disc do to its breadth and to its follower. */
class MadeMotionTest {
  private static final Offset<Double> NEAR = within(2e-5);

  private static double error(double angle) {
    return 0.01
        + 0.02 * Math.cos(angle)
        + 0.006 * Math.sin(2 * angle)
        - 0.002 * Math.sin(3 * angle + 1);
  }

  private static Inspection inspected(int from, int to) {
    return Drawn.inspected(Drawn.onDisc(180, MadeMotionTest::error).subList(from, to), 0.1);
  }

  private static MadeMotion inYoke(Inspection inspection) {
    FollowerRun run =
        Follower.plain(new Mount.SlidingFace(0, 1), true)
            .run(inspection.nominal().cam(), Examples.SETTING)
            .orElseThrow();
    return MadeMotion.of(inspection, run).orElseThrow();
  }

  private static double largest(DoubleUnaryOperator function) {
    return IntStream.range(0, 720)
        .mapToDouble(i -> Math.abs(function.applyAsDouble(i * Math.PI / 360)))
        .max()
        .orElseThrow();
  }

  @Test
  void theBreadthGainsTheErrorsOfBothSides() {
    MadeBreadth made = MadeBreadth.of(inspected(0, 180)).orElseThrow();
    assertThat(made.error().at(0.7)).isCloseTo(0.02 + 0.012 * Math.sin(1.4), NEAR);
    assertThat(made.breadth().max()).isCloseTo(60.032, NEAR);
    assertThat(MadeBreadth.of(inspected(0, 60))).isEmpty();
  }

  @Test
  void eachFaceOfAYokeIsPushedItsOwnWay() {
    MadeMotion made = inYoke(inspected(0, 180));
    assertThat(made.error().at(0.7)).isCloseTo(error(0.7), NEAR);
    assertThat(made.farError().orElseThrow().at(0.7)).isCloseTo(-error(0.7 + Math.PI), NEAR);
    assertThat(made.stroke().orElseThrow()).isCloseTo(16 + error(0) - error(Math.PI), NEAR);
  }

  @Test
  void partOfAnEdgeTellsNoStroke() {
    assertThat(inYoke(inspected(20, 80)).stroke()).isEmpty();
  }

  @Test
  void theRatesOfTheErrorAreThoseOfItsWaves() {
    Waves waves = Waves.of(inspected(0, 180).surveys().get(0), Drawn.face()).orElseThrow();
    assertThat(waves.velocity())
        .isCloseTo(
            largest(
                t -> -0.02 * Math.sin(t) + 0.012 * Math.cos(2 * t) - 0.006 * Math.cos(3 * t + 1)),
            NEAR);
    assertThat(waves.acceleration())
        .isCloseTo(
            largest(
                t -> 0.02 * Math.cos(t) + 0.024 * Math.sin(2 * t) - 0.018 * Math.sin(3 * t + 1)),
            within(1e-4));
  }

  @Test
  void aRollerFeelsAnErrorOverTheCosineOfItsPressureAngle() {
    DoubleUnaryOperator felt =
        t -> error(t + Drawn.pressureAngle(t)) / Math.cos(Drawn.pressureAngle(t));
    Waves waves = Waves.of(inspected(0, 180).surveys().get(0), Drawn.roller()).orElseThrow();
    assertThat(waves.velocity())
        .isCloseTo(
            largest(t -> (felt.applyAsDouble(t + 1e-4) - felt.applyAsDouble(t - 1e-4)) / 2e-4),
            withinPercentage(0.3));
  }

  /**
   * A zigzag of ±s has a scatter of 2 s / √1.5. A wave's standard error is that times √(2 Σ w²),
   * where a step weighs its share of the turn over the cosine of the pressure angle.
   */
  @Test
  void theResolutionIsFourStandardErrorsOfTheShortestWave() {
    Survey survey =
        Drawn.inspected(Drawn.onDisc(30, angle -> 0.003 * Math.cos(15 * angle)), 0.1)
            .surveys()
            .get(0);
    double squares = 0;
    for (int i = 0; i < 360; i++) {
      double cos = Math.cos(Drawn.pressureAngle(Math.toRadians(i)));
      squares += 1 / (1 + 0.2 * Math.cos(Math.toRadians(i)) / cos) / (cos * cos) / 360 / 30;
    }
    Waves waves = Waves.of(survey, Drawn.roller()).orElseThrow();
    assertThat(waves.highestOrder()).isEqualTo(3);
    assertThat(waves.resolution())
        .isCloseTo(4 * 0.006 / Math.sqrt(1.5) * Math.sqrt(2 * squares) * 9, withinPercentage(0.3));
    assertThat(waves.acceleration()).isZero();
  }

  @Test
  void theHighestOrderThatThePointsSupportIsSeen() {
    Survey survey =
        Drawn.inspected(Drawn.onDisc(120, angle -> 0.004 * Math.cos(12 * angle)), 0.1)
            .surveys()
            .get(0);
    Waves waves = Waves.of(survey, Drawn.face()).orElseThrow();
    // Where a point falls on a sample, a step may last for seven samples and not for six.
    assertThat(waves.highestOrder()).isEqualTo(720 / (8 * 7));
    assertThat(waves.velocity()).isCloseTo(12 * 0.004, withinPercentage(5));
  }
}
