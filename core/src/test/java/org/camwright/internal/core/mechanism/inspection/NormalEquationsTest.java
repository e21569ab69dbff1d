package org.camwright.internal.core.mechanism.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small least-squares problems that are solved by hand. */
class NormalEquationsTest {
  @Test
  void threePointsGiveTheirParabola() {
    NormalEquations equations = new NormalEquations(3);
    for (double x : new double[] {-2, 3, 5}) {
      equations.add(new double[] {1, x, x * x}, 7 - 4 * x + 1.5 * x * x, 6 + x);
    }
    assertThat(equations.solve(1e-4)).containsExactly(new double[] {7, -4, 1.5}, within(1e-9));
  }

  @Test
  void anUnknownThatRepeatsAnEarlierOneStaysZero() {
    NormalEquations equations = new NormalEquations(2);
    equations.add(new double[] {2, 4}, 6, 3);
    equations.add(new double[] {4, 8}, 12, 5);
    assertThat(equations.solve(1e-4)).containsExactly(new double[] {3, 0}, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"0.011, 3", "0.009, 0"})
  void anUnknownNeedsTheLeastSlopeWhateverTheWeight(double slope, double expected) {
    NormalEquations equations = new NormalEquations(1);
    equations.add(new double[] {slope}, 3 * slope, 50);
    assertThat(equations.solve(0.01)).containsExactly(new double[] {expected}, within(1e-9));
  }
}
