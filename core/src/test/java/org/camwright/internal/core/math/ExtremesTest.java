package org.camwright.internal.core.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ExtremesTest {
  @Property(seed = "2", tries = 200)
  void thePeakIsFoundBetweenSamples(@ForAll @DoubleRange(min = 0, max = 6.28) double phase) {
    Extremum peak =
        Extremes.max(t -> Math.cos(t - phase) + 0.3 * Math.cos(5 * (t - phase)), Grid.turn(80));
    assertThat(peak.value()).isCloseTo(1.3, within(1e-12));
    assertThat(Angles.signed(peak.at() - phase)).isCloseTo(0, within(1e-6));
  }

  @Test
  void eachSideOfAJumpCounts() {
    assertThat(Extremes.max(t -> t < 1 ? t : 0, Grid.turn(List.of(1.0), 10, 2)).value())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void anInfiniteValueIsAnExtremeToo() {
    assertThat(Extremes.max(t -> Double.POSITIVE_INFINITY, Grid.turn(8)).value())
        .isInfinite()
        .isPositive();
    assertThat(Extremes.max(t -> t > 3 ? Double.POSITIVE_INFINITY : t, Grid.turn(8)).value())
        .isInfinite()
        .isPositive();
  }

  @Test
  void aDwellAcrossZeroIsOneRun() {
    Cycle cosine = new Cycle(t -> Jet.variable(t).cos(), Grid.turn(36));
    assertThat(cosine.dwells(0.005, cosine.min(), cosine.max()))
        .hasSize(2)
        .allSatisfy(run -> assertThat(run.length()).isCloseTo(2 * Math.acos(0.99), within(1e-9)));
  }

  @Property(seed = "3", tries = 300)
  void decimalsReadBackAndAreNeverMinusZero(
      @ForAll @DoubleRange(min = -1e6, max = 1e6) double value,
      @ForAll @IntRange(max = 9) int decimals) {
    for (double number : new double[] {value, value * 1e-9}) {
      String text = Decimals.trimmed(number, decimals);
      assertThat(text).matches("-?\\d+(\\.\\d*[1-9])?").isNotEqualTo("-0");
      assertThat(Double.parseDouble(text))
          .isCloseTo(number, within(0.51 * Math.pow(10, -decimals) + 1e-9));
    }
  }
}
