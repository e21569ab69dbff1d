package org.camwright.internal.core.report;

import static java.lang.Math.PI;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.Test;

class TraceTest {
  @Test
  void aLineHasAPointForEachDegreeAtWhichItHasAValue() {
    List<Vec> points = new Trace("", "", at -> at < 2 ? Double.NaN : 3 * at, Grid.turn(4)).points();
    // Two radians are 114.6°.
    assertThat(points).hasSize(360 - 114);
    assertThat(points.get(0).x()).isCloseTo(115, within(1e-6));
    assertThat(points)
        .allSatisfy(point -> assertThat(point.y()).isCloseTo(point.x() * PI / 60, within(1e-9)));
  }

  @Test
  void aDenseLineIsThinnedInOrderWithoutLosingAPeak() {
    DoubleUnaryOperator spiked =
        at -> {
          long node = Math.round(toDegrees(at) * 40);
          return node == 4003 ? 7 : node == 9005 ? -5 : sin(at);
        };
    List<Vec> points = new Trace("", "", spiked, Grid.turn(360 * 40)).points();
    assertThat(points).hasSizeBetween(2 * 3 * 360, 2 * 4 * 360 + 2);
    assertThat(points).isSortedAccordingTo(Comparator.comparingDouble(Vec::x));
    assertThat(points).extracting(Vec::y).contains(7.0, -5.0);
  }
}
