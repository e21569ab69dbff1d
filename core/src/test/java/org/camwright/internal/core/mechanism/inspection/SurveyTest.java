package org.camwright.internal.core.mechanism.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.assertj.core.data.Offset;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What points tell of a round wall of radius 30. */
class SurveyTest {
  private static final Offset<Double> CLOSE = within(1e-9);

  private final Wall wall = new Wall(Curve.circle(Vec.ORIGIN, 30), Wall.Role.CAM);
  private final List<Deviation> points = new ArrayList<>();

  /** Adds points at even steps, all in thousandths of the way round, on a ramp of error. */
  private void add(int first, int last, int step) {
    for (int at = first; at <= last; at += step) {
      points.add(Drawn.deviation(wall, at / 1000.0, 0.02 + at * 1e-5));
    }
  }

  private Survey survey() {
    return new Survey(wall, points);
  }

  @Test
  void nothingIsKnownAcrossAGapButItsEnds() {
    add(100, 300, 10);
    add(500, 900, 10);
    Survey survey = survey();
    assertThat(survey.isWhole()).isFalse();
    assertThat(survey.gaps()).hasSize(2);
    assertThat(survey.coverage()).isCloseTo(0.6, CLOSE);
    for (double known : new double[] {0.1, 0.203, 0.3, 0.5, 0.777, 0.9}) {
      assertThat(survey.at(known)).isCloseTo(0.02 + known / 100, within(1e-7));
    }
    for (double unknown : new double[] {0.02, 0.099, 0.301, 0.499, 0.95}) {
      assertThat(survey.at(unknown)).isNaN();
      assertThat(survey.push(wall.at(unknown), 0.1)).isNaN();
    }
  }

  @Test
  void theDeviationRunsStraightAcrossTheStart() {
    add(30, 980, 50);
    assertThat(survey().isWhole()).isTrue();
    assertThat(survey().at(0.01)).isCloseTo(0.4 * 0.0298 + 0.6 * 0.0203, CLOSE);
    assertThat(survey().before(points.get(0).place().station())).isZero();
  }

  @Test
  void thePointsOfAnotherWallTellNothing() {
    add(30, 980, 50);
    Survey other = new Survey(new Wall(wall.curve(), Wall.Role.OUTER), points);
    assertThat(other.isWhole()).isFalse();
    assertThat(other.coverage()).isZero();
  }

  /** More points are 2 apart than 10, but more of the way round is in steps of 10. */
  @ParameterizedTest
  @CsvSource({"39, true", "41, false"})
  void aGapIsFourTimesTheStepThatMostOfTheWallHas(int step, boolean whole) {
    add(0, 300, 2);
    add(300 + step, 999, 10);
    assertThat(survey().isWhole()).isEqualTo(whole);
  }

  @Test
  void aFewLongStepsAreNotTheUsualOne() {
    add(0, 700, 5);
    add(730, 970, 30);
    assertThat(survey().coverage()).isCloseTo(0.7, CLOSE);
  }

  @Test
  void aGreatGapDoesNotHideASmallOne() {
    add(0, 100, 5);
    add(130, 200, 5);
    assertThat(survey().coverage()).isCloseTo(0.17, CLOSE);
  }

  /** A bump 0.5 high stands a hundredth of a turn from where the follower would touch. */
  @Test
  void aRollerOrAFaceMeetsABumpBeforeAKnifeDoes() {
    add(0, 990, 10);
    points.add(Drawn.deviation(wall, 0.41001, 0.5));
    Place place = wall.at(0.4);
    double cos = Math.cos(0.01001 * Angles.TURN);
    assertThat(survey().push(place, Double.POSITIVE_INFINITY)).isCloseTo(0.024, CLOSE);
    assertThat(survey().push(place, 0)).isCloseTo(30.5 * cos - 30, CLOSE);
    assertThat(survey().push(place, 1 / 12.0))
        .isCloseTo(12 - Math.sqrt(42 * 42 + 30.5 * 30.5 - 2 * 42 * 30.5 * cos), CLOSE);
  }
}
