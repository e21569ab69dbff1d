package org.camwright.internal.core.mechanism.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Stretch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LawTest {
  /** Rothbart's normalised peaks. */
  @ParameterizedTest
  @CsvSource({
    "CONSTANT_VELOCITY, 1, Infinity, Infinity",
    "PARABOLIC, 2, 4, Infinity",
    "HARMONIC, 1.5708, 4.9348, Infinity",
    "CYCLOIDAL, 2, 6.2832, 39.478",
    "TRAPEZOID, 2, 5.3333, 42.667",
    "MODIFIED_TRAPEZOID, 2, 4.8881, 61.426",
    "MODIFIED_SINE, 1.7596, 5.5280, 69.466",
    "POLYNOMIAL_345, 1.875, 5.7735, 60",
    "POLYNOMIAL_4567, 2.1875, 7.5132, 52.5"
  })
  void peaksAreThePublishedOnes(Law law, double velocity, double acceleration, double jerk) {
    assertThat(law.peak(1)).isCloseTo(velocity, within(1e-4));
    assertThat(law.peak(2)).isCloseTo(acceleration, within(1e-4));
    assertThat(law.peak(3)).isCloseTo(jerk, within(1e-3));
  }

  @ParameterizedTest
  @EnumSource(Law.class)
  void everyLawRisesByOneSymmetricallyWithTrueDerivatives(Law law) {
    List<Stretch> rise = law.rise();
    assertThat(Stretch.at(rise, 0).value()).isCloseTo(0, within(1e-14));
    for (double x = 0.003; x < 1; x += 0.01) {
      Jet here = Stretch.at(rise, x);
      assertThat(here.value() + Stretch.at(rise, 1 - x).value()).isCloseTo(1, within(1e-12));
      for (int order = 0; order < 3; order++) {
        assertThat(
                (Stretch.at(rise, x + 1e-6).derivative(order)
                        - Stretch.at(rise, x - 1e-6).derivative(order))
                    / 2e-6)
            .isCloseTo(here.derivative(order + 1), within(1e-6));
      }
    }
  }

  @Property(seed = "7", tries = 50)
  void aPolynomialMeetsItsEndConditions(
      @ForAll @DoubleRange(min = -3, max = 3) double velocity,
      @ForAll @DoubleRange(min = -9, max = 9) double acceleration) {
    List<Stretch> law = Polynomial.meeting(List.of(velocity, 0.0), List.of(0.0, acceleration, 2.0));
    assertThat(Stretch.at(law, 0).d1()).isCloseTo(velocity, within(1e-9));
    Jet end = Stretch.at(law, 1);
    assertThat(new double[] {end.value(), end.d1(), end.d2(), end.d3()})
        .containsExactly(new double[] {1, 0, acceleration, 2}, within(1e-8));
  }
}
