package org.camwright.internal.core.geometry.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Stretch;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.motion.MotionProgram;
import org.camwright.internal.core.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiftFitTest {
  private static final double FLANK = Math.toRadians(75);

  /** The lift 8 (1 - (a / 75°)²)⁴, whose acceleration peaks on its nose. */
  private static final DoubleUnaryOperator LOBE = Lobe.POLYNOMIAL.lift(8, FLANK, Math.PI);

  private static final double PEAK = 64 / (FLANK * FLANK);

  private static double rounded(double value, double step) {
    return Math.rint(value / step) * step;
  }

  private static PointFit.Fitted<List<Stretch>> fit(
      int rows, double digit, DoubleUnaryOperator lift) {
    return new PointFit(digit, OptionalDouble.empty(), 0.002, Units.MM)
        .lift(
            IntStream.range(0, rows)
                .mapToDouble(i -> i * Angles.TURN / rows)
                .mapToObj(angle -> new Vec(angle, rounded(lift.applyAsDouble(angle), digit)))
                .toList());
  }

  private static Cycle cycle(PointFit.Fitted<List<Stretch>> fitted) {
    return new MotionProgram(fitted.shape(), List.of()).cycle();
  }

  @ParameterizedTest
  @CsvSource({
    "36, 0.1, 0.1",
    "3600, 0.1, 0.1",
    "360, 0.005, 0.001",
    "360, 0.002, 0.001",
    "180, 0.02, 0.01",
    "360, 0.0127, 0.0001",
    "360, 0.0254, 0.001",
    "720, 0.0254, 0.01",
    "360, 0.00254, 0.000000001"
  })
  void aGaugesStepIsFoundFromAnyZeroAndMakesNoAcceleration(int rows, double step, double digit) {
    PointFit.Fitted<List<Stretch>> fitted =
        fit(rows, digit, angle -> 0.303 + rounded(LOBE.applyAsDouble(angle), step));
    assertThat(fitted.quality().step()).isCloseTo(step, withinPercentage(1e-6));
    assertThat(fitted.quality().corners() + fitted.quality().jumps()).isZero();
    assertThat(cycle(fitted).peak(2).value()).isCloseTo(PEAK, withinPercentage(5));
  }

  @Test
  void zerosOnTheDwellDoNotHideTheScatterOnTheLobe() {
    Random random = new Random(1);
    PointFit.Fitted<List<Stretch>> fitted =
        fit(
            360,
            0.0001,
            LOBE.andThen(lift -> lift == 0 ? 0 : lift + 0.004 * random.nextGaussian()));
    assertThat(fitted.quality().noise()).isCloseTo(0.004, withinPercentage(25));
    assertThat(cycle(fitted).peak(2).value()).isCloseTo(PEAK, withinPercentage(3));
  }

  @ParameterizedTest
  @CsvSource({"24, 0.001", "36, 0.001", "47, 0.001", "360, 0.001", "360, 0.05"})
  void aRampKeepsItsCornersAndItsRoundNumbersAreNoGaugesStep(int rows, double digit) {
    PointFit.Fitted<List<Stretch>> fitted =
        fit(
            rows,
            digit,
            t -> Math.max(0, Math.min(9, 18 - Math.abs(Math.toDegrees(t) - 180) * 0.15)));
    assertThat(fitted.quality().step()).isEqualTo(digit);
    assertThat(cycle(fitted).velocityJumps())
        .extracting(jump -> Math.round(Math.toDegrees(jump.at())))
        .containsExactly(60L, 120L, 240L, 300L);
  }

  @Test
  void aHarmonicLobeKeepsItsJumpsInAcceleration() {
    Cycle lift = cycle(fit(360, 0.001, Lobe.HARMONIC.lift(20, Math.PI / 2, Math.PI)));
    assertThat(lift.peak(2).value()).isCloseTo(40, withinPercentage(3));
    assertThat(lift.jumps(2, 40))
        .extracting(jump -> Math.round(Math.toDegrees(jump.at())))
        .containsExactly(90L, 270L);
  }

  @Test
  void aCliffIsKeptAndItsPlaceIsInDoubt() {
    PointFit.Fitted<List<Stretch>> fitted = fit(72, 0.001, t -> t < 5 ? 2 * t : 0);
    assertThat(cycle(fitted).min().value()).isCloseTo(0, within(0.002));
    assertThat(cycle(fitted).max().value()).isLessThan(10);
    assertThat(fitted.quality().doubt()).isGreaterThan(9.9);
  }

  /** The bound is a thousandth of the lift. */
  @Property(seed = "16", tries = 40)
  void fewRowsDoNotMakeTheDwellDip(
      @ForAll Lobe lobe,
      @ForAll @IntRange(min = 12, max = 48) int rows,
      @ForAll @IntRange(min = 45, max = 120) int flank) {
    PointFit.Fitted<List<Stretch>> fitted =
        fit(rows, 0.001, lobe.lift(20, Math.toRadians(flank), 3));
    assertThat(cycle(fitted).min().value()).isGreaterThan(-20 * 0.001);
  }
}
