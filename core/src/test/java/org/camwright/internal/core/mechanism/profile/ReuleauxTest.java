package org.camwright.internal.core.mechanism.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.camwright.internal.core.geometry.curve.Section;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Flaw;
import org.camwright.internal.core.mechanism.FlawedDesign;
import org.junit.jupiter.api.Test;

/** Polygons on the corners of an equilateral triangle of side 40, far from the origin. */
class ReuleauxTest {
  private static final Offset<Double> CLOSE = within(1e-9);
  private static final Vec MIDDLE = new Vec(200, -130);

  /** Returns the corners clockwise, scaled about their middle. */
  private static List<Vec> corners(double side) {
    return IntStream.of(2, 1, 0)
        .mapToObj(i -> MIDDLE.plus(Vec.polar(side / Math.sqrt(3), 0.3 + i * Angles.TURN / 3)))
        .toList();
  }

  @Test
  void cornersInAnyOrderAreMovedToTheStatedBreadth() throws FlawedDesign {
    Reuleaux polygon = Reuleaux.irregular(corners(40.006), OptionalDouble.of(46), 3, 0.01);
    assertThat(polygon.cornersMoved().orElseThrow()).isCloseTo(0.006 / Math.sqrt(3), within(1e-3));
    Cycle support = polygon.support();
    for (double angle = 0; angle < 3.2; angle += 0.3) {
      assertThat(support.at(angle).value() + support.at(angle + Math.PI).value())
          .isCloseTo(46, CLOSE);
    }
    assertThat(Section.of(polygon.curve()).centroid().distance(MIDDLE)).isLessThan(1e-6);
    assertThat(Reuleaux.regular(3, 46, 3).cornersMoved()).isEmpty();
  }

  @Test
  void theWorstDiagonalIsNamedWhereverItIs() {
    List<Vec> triangle =
        List.of(new Vec(0, 0), new Vec(40, 0), new Vec(20.2, Math.sqrt(1600 - 19.8 * 19.8)));
    assertThatThrownBy(() -> Reuleaux.irregular(triangle, OptionalDouble.of(40), 0, 0.01))
        .isInstanceOfSatisfying(
            FlawedDesign.class,
            e ->
                assertThat(e.flaw())
                    .isEqualTo(
                        new Flaw.UnequalDiagonal(triangle.get(2), triangle.get(0), 40, 0.01)));
  }

  @Test
  void aCornerThatIsGivenTwiceMakesNoPolygon() {
    List<Vec> doubled = new ArrayList<>(corners(40));
    doubled.addAll(corners(40).subList(0, 2));
    assertThatThrownBy(() -> Reuleaux.irregular(doubled, OptionalDouble.empty(), 0, 0.01))
        .isInstanceOfSatisfying(
            FlawedDesign.class, e -> assertThat(e.flaw()).isInstanceOf(Flaw.NoPolygon.class));
  }

  /**
   * The breadth is the diagonal and two corner radii, of which 0.45 of 46, or 20.7, is the most.
   */
  @Test
  void aLargerCornerRadiusNeedsAnotherBreadthOnlyIfTheJobStatesOneThatCannotStay()
      throws FlawedDesign {
    assertThat(
            Reuleaux.irregular(corners(40), OptionalDouble.of(46), 3, 0.01).breadthWithRadius(5, 2))
        .hasValue(50);
    assertThat(
            Reuleaux.irregular(corners(40), OptionalDouble.empty(), 3, 0.01)
                .breadthWithRadius(5, 2))
        .isEmpty();
    assertThat(Reuleaux.regular(3, 46, 3).breadthWithRadius(20.6, 17.6)).isEmpty();
    assertThat(Reuleaux.regular(3, 46, 3).breadthWithRadius(20.75, 17.75)).hasValue(81.5);
  }
}
