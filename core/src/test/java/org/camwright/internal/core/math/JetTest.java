package org.camwright.internal.core.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.junit.jupiter.api.Test;

/** Commons Math's automatic differentiation is the oracle. */
class JetTest {
  private static void assertSame(Jet jet, DerivativeStructure oracle) {
    for (int order = 0; order <= 3; order++) {
      double expected = oracle.getPartialDerivative(order);
      assertThat(jet.derivative(order))
          .isCloseTo(expected, within(1e-9 * (1 + Math.abs(expected))));
    }
  }

  @Property(seed = "1", tries = 200)
  void everyOperationCarriesThreeDerivatives(@ForAll @DoubleRange(min = -3, max = 3) double at) {
    Jet x = Jet.variable(at).sin().times(0.4).plus(0.5);
    Jet y = Jet.variable(at).times(0.7).cos().minus(0.1);
    DerivativeStructure t = new DerivativeStructure(1, 3, 0, at);
    DerivativeStructure u = t.sin().multiply(0.4).add(0.5);
    DerivativeStructure v = t.multiply(0.7).cos().subtract(0.1);
    assertSame(x.times(y), u.multiply(v));
    assertSame(y.over(x), v.divide(u));
    assertSame(x.sqrt().plus(x.log()).minus(y.exp()), u.sqrt().add(u.log()).subtract(v.exp()));
    assertSame(x.pow(2.5).plus(y.pow(3)), u.pow(2.5).add(v.pow(3)));
    assertSame(x.asin().times(y.acos()), u.asin().multiply(v.acos()));
    assertSame(Jet.atan2(x, y), DerivativeStructure.atan2(u, v));
  }

  @Test
  void changingTheVariableInvertsTheChainRule() {
    Jet inner = Jet.variable(0.8).exp();
    assertSame(inner.sin().against(inner), new DerivativeStructure(1, 3, 0, Math.exp(0.8)).sin());
  }

  @Test
  void wholePowersHoldAtZero() {
    assertThat(Jet.variable(0).pow(2)).isEqualTo(new Jet(0, 0, 2, 0));
  }
}
