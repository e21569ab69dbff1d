package org.camwright.internal.core.mechanism.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleFunction;
import org.assertj.core.data.Offset;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.CurvePoint;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.Test;

/** The scale along a wall, on which a corner counts as an arc of a two-hundredth of the width. */
class WallTest {
  private static final Offset<Double> CLOSE = within(1e-9);
  private static final double CORNER = 0.2 * Math.PI / 2;
  private static final double WHOLE = 2 * (40 + 24) + 4 * CORNER;

  private final Wall rectangle =
      new Wall(
          Curve.of(
              Contour.through(
                  List.of(new Vec(2, 3), new Vec(42, 3), new Vec(42, 27), new Vec(2, 27)), true)),
          Wall.Role.CAM);

  @Test
  void aStationIsTheShareOfTheLength() {
    assertThat(rectangle.at(2.3).station()).isCloseTo((40 + CORNER + 7.2) / WHOLE, CLOSE);
  }

  @Test
  void aBallThatRollsRoundACornerMovesOnAlongTheScale() {
    Vec corner = new Vec(42, 27);
    Vec normal = Vec.polar(1, 0.3);
    double station = (40 + CORNER + 24 + 0.2 * 0.3) / WHOLE;
    Deviation ball = rectangle.under(corner.plus(normal.times(1.7)), 1.5, corner);
    assertThat(ball.error()).isCloseTo(0.2, CLOSE);
    assertThat(ball.place().station()).isCloseTo(station, CLOSE);
    assertThat(rectangle.touched(corner, normal).station()).isCloseTo(station, CLOSE);
  }

  /** The normal turns as t², so the length up to it does too. */
  @Test
  void theScaleFollowsAPieceOfUnevenSpeed() {
    DoubleFunction<CurvePoint> circle =
        t ->
            CurvePoint.onEnvelope(
                Jet.variable(t).square().times(Angles.TURN / 3), Jet.constant(30));
    Wall wall = new Wall(Curve.of(List.of(new Piece.Smooth(circle, 1, 2, 5))), Wall.Role.CAM);
    assertThat(wall.at(0.35).station()).isCloseTo((1.35 * 1.35 - 1) / 3, CLOSE);
    assertThat(wall.at(0.97).station()).isCloseTo((1.97 * 1.97 - 1) / 3, within(3e-4));
  }
}
