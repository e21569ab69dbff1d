package org.camwright.internal.core.geometry.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleFunction;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.Test;

/** Curves as polygons. */
class PolygonsTest {
  /** A spiral's radius of curvature grows from cell to cell, and so must the count of chords. */
  @Test
  void eachCellIsDividedByItsOwnCurvature() {
    DoubleFunction<CurvePoint> spiral =
        t -> CurvePoint.onEnvelope(Jet.variable(t), Jet.variable(t).exp());
    Piece.Smooth piece = new Piece.Smooth(spiral, 0, 4, 2);
    Curve curve =
        Curve.of(List.of(piece, new Piece.Straight(piece.at(1).point(), piece.at(0).point())));
    // A cell turns by 2 on a radius of 2 exp t. A chord that turns by a sags by r a² / 8.
    double chords = 0;
    for (double middle : new double[] {1, 3}) {
      chords += Math.ceil(2 / Math.sqrt(8 * 0.005 / (2 * Math.exp(middle))));
    }
    assertThat(Polygons.of(curve, 0.01).getNumPoints()).isEqualTo((int) chords + 2);
  }

  @Test
  void aTriangleIsThePolygonOfFewestSides() {
    Curve triangle =
        Curve.of(Contour.through(List.of(new Vec(2, 3), new Vec(9, 3), new Vec(4, 8)), true));
    assertThat(Polygons.of(triangle, 0.01).getArea()).isCloseTo(7 * 5 / 2.0, within(1e-9));
  }

  @Test
  void aCurveThatIsSmallerThanTheSagIsLeftAsItIs() {
    Curve speck = Curve.circle(new Vec(2, 3), 1e-7);
    assertThat(Polygons.withoutLoops(speck, 0.01)).isSameAs(speck);
  }
}
