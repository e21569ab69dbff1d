package org.camwright.internal.core.report;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Flaw;
import org.camwright.internal.core.units.Units;
import org.junit.jupiter.api.Test;

class FlawWordsTest {
  private static String words(Flaw flaw) {
    return flaw.accept(new FlawWords(Units.MM));
  }

  @Test
  void aFlawedShapeIsToldWhereAndByWhat() {
    assertThat(words(new Flaw.NoPolygon(new Vec(3, -4)))).contains("(3, -4)");
    assertThat(words(new Flaw.OpenFormula(new Jet(10, 0.5, 0, 0), new Jet(13, -0.25, 0, 0))))
        .containsSubsequence("10 and 0.5", "t = 0", "13 and -0.25", "t = 2 pi");
  }

  @Test
  void aForkIsToldWhatToChange() {
    assertThat(words(new Flaw.ForkOutOfReach())).contains("breadth", "pivot_distance");
    assertThat(words(new Flaw.ForkLacksDwell(toRadians(12.5)))).contains("dwell", "12.5°");
  }

  @Test
  void aFailedSynthesisSaysWhichWayItFailed() {
    assertThat(words(new Flaw.UnusableOutput(OptionalDouble.of(-37)))).contains("-37.0");
    assertThat(words(new Flaw.UnusableOutput(OptionalDouble.empty()))).contains("no usable");
    assertThat(words(new Flaw.BrokenSwing(true))).contains("branches");
    assertThat(words(new Flaw.BrokenSwing(false))).contains("dead point");
    assertThat(words(new Flaw.NoOutputStart(toRadians(200)))).contains("output_start", "200°");
  }
}
