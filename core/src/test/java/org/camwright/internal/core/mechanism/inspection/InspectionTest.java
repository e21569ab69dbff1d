package org.camwright.internal.core.mechanism.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.assertj.core.data.Offset;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The verdict on a disc of size 60, from points whose errors are known. */
class InspectionTest {
  private static final Offset<Double> CLOSE = within(1e-9);

  @ParameterizedTest
  @ValueSource(doubles = {0.01, -0.01})
  void theWorstPointIsTheFurthestOutOnEitherSide(double mean) {
    List<Vec> points = Drawn.onDisc(24, angle -> mean + 0.02 * Math.cos(angle));
    assertThat(Drawn.inspected(points, 0.061).worst().error()).isCloseTo(3 * mean, CLOSE);
    assertThat(Drawn.inspected(points, 0.061).conformance()).isEqualTo(Inspection.Conformance.PASS);
    assertThat(Drawn.inspected(points, 0.059).conformance()).isEqualTo(Inspection.Conformance.FAIL);
  }

  @Test
  void aCamDoesNotPassWithoutABandOrOnHalfOfItsEdge() {
    List<Vec> points = Drawn.onDisc(24, angle -> 0.01);
    assertThat(Drawn.inspected(points.subList(0, 12), 0.1).conformance())
        .isEqualTo(Inspection.Conformance.UNDECIDED);
    Inspection free =
        Inspection.of(Scan.of(Drawn.disc(), points, 0), Alignment.NONE, OptionalDouble.empty());
    assertThat(free.conformance()).isEqualTo(Inspection.Conformance.UNDECIDED);
    assertThat(free.lie().oversize()).isZero();
  }

  @Test
  void aStrayIsJudgedButNotSurveyed() {
    Inspection found = Drawn.inspected(Drawn.onDisc(40, angle -> angle == 0 ? 5 : 0.01), 0.1);
    assertThat(found.worst().error()).isCloseTo(5, CLOSE);
    assertThat(found.soundErrors()).hasSize(39).allMatch(error -> error < 0.011);
    assertThat(found.isGross()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"-1.19, false", "-1.21, true"})
  void pointsThatAreAFiftiethOfTheSizeOffAreOfAnotherCam(double error, boolean gross) {
    assertThat(Drawn.inspected(Drawn.onDisc(24, angle -> error), 0.1).isGross()).isEqualTo(gross);
  }

  @Test
  void aFaceBridgesADentThatAScanFound() {
    Inspection found = Drawn.inspected(Drawn.onDisc(72, angle -> angle == 0 ? -0.5 : 0), 2);
    Survey survey = found.surveys().get(0);
    assertThat(found.push(survey, survey.wall().at(0), 0))
        .isCloseTo(30 * Math.cos(Math.toRadians(5)) - 30, CLOSE);
  }
}
