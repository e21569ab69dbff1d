package org.camwright.internal.core.mechanism.inspection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which points stand alone, on a cam of size 60, where no stray is nearer than 0.03. */
class StraysTest {
  private final Wall wall = new Wall(Curve.circle(Vec.ORIGIN, 30), Wall.Role.CAM);

  private static double[] level(int count) {
    double[] errors = new double[count];
    Arrays.fill(errors, 0.4);
    return errors;
  }

  private List<Integer> strays(double band, double... errors) {
    List<Deviation> all =
        IntStream.range(0, errors.length)
            .mapToObj(i -> Drawn.deviation(wall, (double) i / errors.length, errors[i]))
            .toList();
    return Strays.among(all, band, 60).stream().map(all::indexOf).toList();
  }

  @Test
  void aStrayIsFurtherOffThanTheBandAndThanAShareOfTheSize() {
    double[] errors = level(40);
    errors[0] += 0.031;
    errors[9] += 0.029;
    errors[21] -= 0.06;
    assertThat(strays(0.01, errors)).containsExactly(0, 21);
    assertThat(strays(0.05, errors)).containsExactly(21);
  }

  @Test
  void twoSideBySideAreStraysAndThreeAreAFeature() {
    double[] errors = level(40);
    Arrays.fill(errors, 5, 7, 0.9);
    Arrays.fill(errors, 20, 23, 0.9);
    assertThat(strays(0.01, errors)).containsExactly(5, 6);
  }

  @Test
  void theShoulderOfAStepIsNoStray() {
    double[] errors = level(40);
    Arrays.fill(errors, 11, 25, 0.9);
    errors[10] = 1.6;
    assertThat(strays(0.01, errors)).isEmpty();
  }

  /** On a zigzag of ±0.01 a point is 0.02 off its neighbours' median, and 12 times that is 0.24. */
  @Test
  void aStrayStandsClearOfTheScatter() {
    double[] errors = level(40);
    Arrays.setAll(errors, i -> i % 2 == 0 ? 0.41 : 0.39);
    errors[8] = 0.39 + 0.25;
    errors[24] = 0.39 + 0.23;
    assertThat(strays(0.01, errors)).containsExactly(8);
  }

  /** Without their extremes, the neighbours on a ramp of 0.02 a point are 0.08 apart. */
  @ParameterizedTest
  @CsvSource({"0.33, true", "0.31, false"})
  void onAFlankAStrayIsFourTimesFurtherOffThanItsNeighboursAreApart(double off, boolean stray) {
    double[] errors = level(60);
    Arrays.setAll(errors, i -> 0.4 + 0.02 * Math.max(0, 10 - Math.abs(i - 20)));
    errors[15] += off;
    assertThat(strays(0.01, errors).contains(15)).isEqualTo(stray);
  }

  @ParameterizedTest
  @CsvSource({"15, 0", "16, 1"})
  void amongFewPointsEachIsAFeature(int count, int found) {
    double[] errors = level(count);
    errors[4] = 3;
    assertThat(strays(0.01, errors)).hasSize(found);
  }

  @Test
  void theMedianOfAnEvenCountIsBetweenTheMiddleTwo() {
    assertThat(Strays.median(DoubleStream.of(9, 2, 30, 4))).isEqualTo(6.5);
    assertThat(Strays.median(DoubleStream.of(9, 2, 30))).isEqualTo(9);
  }
}
