package org.camwright.internal.core.mechanism.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.math.Run;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.Test;

class ProbeReadingsTest {
  /**
   * A square of 20, with a notch of a right angle from (4, 10) down to (0, 6) and up to (-4, 10).
   */
  private static final Curve NOTCHED =
      Curve.of(
          Contour.through(
              List.of(
                  new Vec(10, -10),
                  new Vec(10, 10),
                  new Vec(4, 10),
                  new Vec(0, 6),
                  new Vec(-4, 10),
                  new Vec(-10, 10),
                  new Vec(-10, -10)),
              true));

  private static void assertMisses(ProbeReadings readings, Vec first) {
    List<Run> runs = readings.unreached(0.002);
    assertThat(runs).hasSize(1);
    assertThat(runs.get(0).from()).isCloseTo(first.angle(), within(1e-5));
    assertThat(runs.get(0).to()).isCloseTo(Math.PI - first.angle(), within(1e-5));
  }

  @Test
  void aBallRestsOnBothSidesOfANotch() {
    ProbeReadings ball = ProbeReadings.outside(NOTCHED, new Probe(Probe.Tip.BALL, 2));
    assertThat(ball.at(Math.PI / 2, 0)).isCloseTo(6 + 2 * Math.sqrt(2), within(1e-8));
    assertMisses(ball, new Vec(Math.sqrt(2), 6 + Math.sqrt(2)));
  }

  @Test
  void anAnvilBridgesTheWholeNotch() {
    ProbeReadings anvil = ProbeReadings.outside(NOTCHED, new Probe(Probe.Tip.FLAT, 0));
    assertThat(anvil.at(Math.PI / 2, 0)).isCloseTo(10, within(1e-8));
    assertMisses(anvil, new Vec(4, 10));
  }

  @Test
  void aCornerThatIsCutUndersizeStaysSharp() {
    assertThat(ProbeReadings.outside(NOTCHED, Probe.POINTED).at(Math.PI / 4, -0.1))
        .isCloseTo(9.9 * Math.sqrt(2), within(1e-8));
  }

  @Property(tries = 60, seed = "7")
  void aBallOnADiscRunsOnALargerDisc(
      @ForAll @DoubleRange(max = 9) double off,
      @ForAll @DoubleRange(max = 20) double radius,
      @ForAll @DoubleRange(min = -0.5, max = 0.5) double stock,
      @ForAll @DoubleRange(max = 6.28) double angle) {
    Curve disc = Curve.circle(new Vec(off, 0), 10);
    double path = 10 + radius + stock;
    assertThat(ProbeReadings.outside(disc, new Probe(Probe.Tip.BALL, radius)).at(angle, stock))
        .isCloseTo(
            off * Math.cos(angle) + Math.sqrt(path * path - Math.pow(off * Math.sin(angle), 2)),
            within(1e-7));
  }
}
