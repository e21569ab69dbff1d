package org.camwright.internal.core.geometry.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.assertj.core.data.Offset;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.Test;

/** Moving, cutting and joining the pieces of a curve. */
class PieceTest {
  private static final Offset<Double> CLOSE = within(1e-9);

  @Test
  void anArcTurnsWithThePoseThatPlacesIt() {
    Piece arc = new Piece.Round(new Vec(3, -2), 7, 0.4, 1.3).placed(new Pose(new Vec(5, 11), 0.6));
    Vec centre = new Vec(3, -2).rotated(0.6).plus(new Vec(5, 11));
    assertThat(arc.at(0.3).normal()).isCloseTo(0.4 + 0.6 + 0.3 * 1.3, CLOSE);
    assertThat(arc.at(0.3).point().distance(centre.plus(Vec.polar(7, 1.39)))).isCloseTo(0, CLOSE);
  }

  @Test
  void aPartOfASmoothPieceKeepsItsShareOfTheCells() {
    Piece.Smooth whole = new Piece.Smooth(new Piece.Round(Vec.ORIGIN, 7, 0, 0.5)::at, 2, 6, 40);
    Piece.Smooth part = whole.part(0.25, 0.625);
    assertThat(part.from()).isEqualTo(3);
    assertThat(part.to()).isEqualTo(4.5);
    assertThat(part.cells()).isEqualTo(15);
  }

  /** The two lobes of a heart, each a little less than a half circle, meet in a narrow cleft. */
  @Test
  void aCleftThatIsAllButClosedTurnsBackByItsOwnAngle() {
    double lobe = Math.PI - 4e-5;
    Curve heart =
        Curve.of(
            new Contour(
                List.of(
                    Segment.bulged(new Vec(20, 0), Vec.ORIGIN, Math.tan(lobe / 4)),
                    Segment.bulged(Vec.ORIGIN, new Vec(-20, 0), Math.tan(lobe / 4)),
                    Segment.bulged(new Vec(-20, 0), new Vec(20, 0), 1)),
                true));
    assertThat(heart.corners().get(0).sweep()).isCloseTo(-lobe, CLOSE);
  }
}
