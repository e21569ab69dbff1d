package org.camwright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.camwright.internal.core.report.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrokesTest {
  /** The time ratio is held against the share of the turn in which the slider moves outward. */
  @ParameterizedTest
  @CsvSource({"3, 0, 0", "3, 0.3, 0", "5, 0, 20", "3, 0.5, 30"})
  void everyStrokeOfATurnCountsInTheTimeRatio(int lobes, double shaft, double offset) {
    Judged linkage =
        Judged.of(
            "cam = {type = 'support', fourier = [[0, 25, 0], [%d, %s, 0]], shaft = [%s, 0]}\nlinkage = {type = 'cam-slider-crank', coupler = 70, offset = %s}"
                .formatted(lobes, 16.0 / (lobes * lobes - 1), shaft, offset));
    Trace travel = linkage.analysis().studies().get(1).sheet().get().plots().get(0).traces().get(0);
    double step = 2 * Math.PI / 7200;
    double out =
        IntStream.range(0, 7200)
            .filter(
                i ->
                    travel.value().applyAsDouble((i + 1) * step)
                        > travel.value().applyAsDouble(i * step))
            .count();
    assertThat(linkage.number("linkage.strokes")).isEqualTo(lobes);
    assertThat(linkage.number("linkage.time_ratio"))
        .isCloseTo(Math.max(out, 7200 - out) / Math.min(out, 7200 - out), within(0.003));
  }

  /** The dead points of an offset slider-crank are where crank and coupler lie in line. */
  @Test
  void oneStrokeHasTheTextbookRatio() {
    double angle = Math.asin(20.0 / 50) - Math.asin(20.0 / 110);
    assertThat(
            Judged.of("linkage = {type = 'slider-crank', crank = 30, coupler = 80, offset = 20}")
                .number("linkage.time_ratio"))
        .isCloseTo((Math.PI + angle) / (Math.PI - angle), within(1e-6));
  }
}
