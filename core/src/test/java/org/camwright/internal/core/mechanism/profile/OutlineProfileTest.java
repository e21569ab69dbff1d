package org.camwright.internal.core.mechanism.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleFunction;
import org.camwright.internal.core.Examples;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.MovingPoint;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.CurvePoint;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Hole;
import org.junit.jupiter.api.Test;

/** What is made of the contours of a drawing. */
class OutlineProfileTest {
  private static Curve ellipse(double excess) {
    DoubleFunction<CurvePoint> shape =
        t ->
            CurvePoint.onPath(
                new MovingPoint(
                    Jet.variable(t).cos().times(6 + excess).plus(3),
                    Jet.variable(t).sin().times(6 - excess)));
    return Curve.of(List.of(new Piece.Smooth(shape, 0, Angles.TURN, 24)));
  }

  @Test
  void aHoleIsRoundWithinATwentiethOfTheTolerance() {
    assertThat(OutlineProfile.hole(ellipse(0.00009), 0.002))
        .isInstanceOfSatisfying(
            Hole.Round.class, round -> assertThat(round.diameter()).isCloseTo(12, within(1e-9)));
    assertThat(OutlineProfile.hole(ellipse(0.00011), 0.002)).isInstanceOf(Hole.Window.class);
  }

  @Test
  void onlyLinesAndCornersMakeAPolygon() {
    assertThat(new OutlineProfile(Examples.notched(), List.of(), "").kind())
        .isEqualTo(Profile.Kind.POLYGON);
    assertThat(new OutlineProfile(Curve.of(Contour.bar(30, 8)), List.of(), "").kind())
        .isEqualTo(Profile.Kind.DRAWN);
  }

  @Test
  void aPlaceIsNamedByItsNormal() {
    Profile circle = new OutlineProfile(Curve.circle(new Vec(3, 4), 9), List.of(), "");
    assertThat(circle.angleAt(0.3)).isCloseTo(0.3 * Angles.TURN, within(1e-12));
  }
}
