package org.camwright.internal.core.mechanism.rapier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Flaw;
import org.camwright.internal.core.mechanism.FlawedDesign;
import org.camwright.internal.core.mechanism.Progress;
import org.junit.jupiter.api.Test;

/** Four-bars through two pairs of positions, against the law of cosines. */
class SynthesisTest {
  private static final double SWING = 1000 / 1200.0;

  private static OptionalDouble stated(double degrees) {
    return OptionalDouble.of(Math.toRadians(degrees));
  }

  /**
   * Returns the output link that keeps the coupler's length, for a ground of 500 and an input of
   * 180.
   */
  private static double output(double start, double swing, double outputStart) {
    DoubleUnaryOperator misfit =
        length ->
            Math.pow(
                    Vec.polar(180, start)
                        .distance(new Vec(500, 0).plus(Vec.polar(length, outputStart))),
                    2)
                - Math.pow(
                    Vec.polar(180, start + swing)
                        .distance(new Vec(500, 0).plus(Vec.polar(length, outputStart + SWING))),
                    2);
    return misfit.applyAsDouble(0) / (misfit.applyAsDouble(0) - misfit.applyAsDouble(1));
  }

  @Test
  void aFreeStartOrSwingHasNoNeighbourThatTransmitsBetter() throws FlawedDesign {
    Synthesis free = new Synthesis(500, 180, OptionalDouble.empty(), stated(20), stated(40));
    double best = free.solve(SWING, Progress.SILENT).worstTransmission();
    for (double start = 30; start <= 120; start += 5) {
      assertThat(free.at(List.of(start, 20.0, 40.0), SWING).orElseThrow().worstTransmission())
          .isGreaterThanOrEqualTo(best);
    }
    List<Double> shares = new ArrayList<>();
    SwingLinkage swung =
        new Synthesis(500, 180, stated(70), OptionalDouble.empty(), stated(64))
            .solve(SWING, (task, share) -> shares.add(share));
    assertThat(swung.output())
        .isCloseTo(
            output(Math.toRadians(70), Math.toRadians(40), Math.toRadians(64)), within(1e-4));
    assertThat(shares)
        .allMatch(share -> share > -1e-6 && share < 1 + 1e-6)
        .anyMatch(share -> share > 0.99);
  }

  @Test
  void aSwingThatNoOutputStartGivesIsSaidToBeSo() {
    Synthesis free = new Synthesis(500, 180, stated(70), stated(30), OptionalDouble.empty());
    assertThatThrownBy(() -> free.solve(3.3, Progress.SILENT))
        .isInstanceOfSatisfying(
            FlawedDesign.class, e -> assertThat(e.flaw()).isEqualTo(new Flaw.NoOutputStart(3.3)));
  }

  @Test
  void anOutputOfNegativeLengthIsNamedWithThatLength() {
    assertThatThrownBy(() -> SwingLinkage.between(500, 180, 1.2, 0.5, 4.2, SWING))
        .isInstanceOfSatisfying(
            FlawedDesign.class,
            e ->
                assertThat(((Flaw.UnusableOutput) e.flaw()).length().orElseThrow())
                    .isNegative()
                    .isCloseTo(output(1.2, 0.5, 4.2), within(1e-6)));
  }

  /** The input passes the ground line at 180°, where the diagonal is longest. */
  @Test
  void theWorstTransmissionMayLieWithinTheSwing() {
    SwingLinkage bar =
        new SwingLinkage(500, 180, 400, 300, Math.toRadians(170), Math.toRadians(30), 1);
    assertThat(bar.worstTransmission())
        .isCloseTo(
            Math.acos((400 * 400 + 300 * 300 - 680 * 680) / (2.0 * 400 * 300)) - Math.PI / 2,
            within(1e-9));
    assertThat(bar.withOutput(250).advancesThroughout()).isFalse();
  }
}
