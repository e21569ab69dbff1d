package org.camwright.internal.core.mechanism.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.math.Jet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A series of many terms, against the sum that defines it. */
class FourierSeriesTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.4321, 3.3, 6.283})
  void aLongSeriesHasTheValueAndRatesOfItsSum(double angle) {
    List<FourierSeries.Harmonic> terms = new ArrayList<>();
    double[] sums = {25, 0, 0, 0};
    for (int n = 2; n <= 31; n++) {
      terms.add(new FourierSeries.Harmonic(n, 0.7 / n, -1.3 / (n + 2)));
      for (int order = 0; order < 4; order++) {
        double phase = n * angle + order * Math.PI / 2;
        sums[order] +=
            Math.pow(n, order) * (0.7 / n * Math.cos(phase) - 1.3 / (n + 2) * Math.sin(phase));
      }
    }
    Jet found = new FourierSeries(25, terms).cycle().at(angle);
    assertThat(new double[] {found.value(), found.d1(), found.d2(), found.d3()})
        .containsExactly(sums, within(1e-8));
  }
}
