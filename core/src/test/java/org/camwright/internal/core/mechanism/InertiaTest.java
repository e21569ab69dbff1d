package org.camwright.internal.core.mechanism;

import static org.assertj.core.api.Assertions.assertThat;

import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.Test;

/** Rigid bodies that are put together. */
class InertiaTest {
  @Test
  void twoBodiesAddTheirMomentsAboutTheJoint() {
    Inertia both = Inertia.of(2, new Vec(3, 4), 7).plus(Inertia.of(6, new Vec(-5, 2), 11));
    assertThat(both).isEqualTo(new Inertia(8, new Vec(6 - 30, 8 + 12), 7 + 2 * 25 + 11 + 6 * 29));
  }
}
