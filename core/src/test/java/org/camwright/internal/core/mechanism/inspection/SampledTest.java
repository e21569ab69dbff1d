package org.camwright.internal.core.mechanism.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** A quantity at every half degree. */
class SampledTest {
  @Test
  void aValueBetweenTwoSamplesIsOnTheirLine() {
    Sampled ramp = Sampled.of(angle -> 5 - 3 * angle);
    assertThat(ramp.at(1.2345)).isCloseTo(5 - 3 * 1.2345, within(1e-9));
    assertThat(ramp.largest()).isCloseTo(3 * Math.toRadians(359.5) - 5, within(1e-9));
  }

  @Test
  void aSampleBesideAGapIsKnownFromEitherSideOfItsRounding() {
    double only = Math.toRadians(40);
    Sampled one = Sampled.of(angle -> Math.abs(angle - only) < 1e-6 ? 7 : Double.NaN);
    assertThat(one.at(only - 1e-12)).isEqualTo(7);
    assertThat(one.at(only + 1e-12)).isEqualTo(7);
    assertThat(one.at(only + 0.004)).isNaN();
    assertThat(one.isKnownAnywhere()).isTrue();
    assertThat(Sampled.of(angle -> Double.NaN).isKnownAnywhere()).isFalse();
  }
}
