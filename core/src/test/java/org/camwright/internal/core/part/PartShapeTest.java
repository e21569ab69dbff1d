package org.camwright.internal.core.part;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.camwright.internal.core.Examples;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Units;
import org.junit.jupiter.api.Test;

/** A plate with holes, as a picture and as a workshop sees it. */
class PartShapeTest {
  private static final Hole BORE = new Hole.Round("bore", new Vec(4, 0), 12);

  @Test
  void aSketchHasTheOutlineAndThenTheHoles() {
    Plate plate = new Plate(Examples.threeLobe().curve(), List.of(BORE), OptionalDouble.of(8));
    List<Contour> sketch = PartShape.sketch(Part.plate(PartId.CAM, plate, "", List.of()));
    assertThat(sketch).hasSize(2);
    assertThat(sketch.get(1).length()).isCloseTo(12 * Math.PI, within(1e-9));
    for (double t = 0; t < 6.3; t += 0.05) {
      Vec exact = Examples.threeLobeAt(t, 0);
      assertThat(sketch.get(0).segments()).anyMatch(arc -> arc.distance(exact) < 50 / 5000.0);
    }
  }

  @Test
  void aPlatesThinnestWallIsWhereTheBoreIsNearestTheEdge() {
    Plate plate = new Plate(Curve.circle(Vec.ORIGIN, 25), List.of(BORE), OptionalDouble.of(8));
    assertThat(plate.thinnestWall().orElseThrow().thickness()).isCloseTo(25 - 4 - 6, within(1e-9));
    assertThat(Part.plate(PartId.YOKE, plate, "", List.of()).title()).isEqualToIgnoringCase("yoke");
    assertThat(BORE.isBroached()).isFalse();
  }

  @Test
  void aWindowThatBreaksOutHasANegativeWall() {
    Hole window = new Hole.Window("window", Curve.circle(new Vec(30, 0), 3));
    assertThat(
            Walls.thinnest(Curve.circle(Vec.ORIGIN, 25), List.of(window)).orElseThrow().thickness())
        .isCloseTo(-8, within(1e-6));
  }

  /** 1.12 times a radius of 1.5 is 1.68. */
  @Test
  void aReliefIsALittleWiderThanTheCutterButNoWiderThanTheKeyway() {
    assertThat(KeywayMaking.relieved(1.5, 8, Units.MM).relief()).isCloseTo(1.7, within(1e-12));
    assertThat(KeywayMaking.relieved(1.5, 3.2, Units.MM).relief()).isEqualTo(1.6);
  }

  @Test
  void twoHalfCirclesOfDifferentSizesAreNoBore() {
    Curve stepped =
        Curve.of(
            List.of(
                new Piece.Round(Vec.ORIGIN, 6, 0, Math.PI),
                new Piece.Straight(new Vec(-6, 0), new Vec(-9, 0)),
                new Piece.Round(Vec.ORIGIN, 9, Math.PI, Math.PI),
                new Piece.Straight(new Vec(9, 0), new Vec(6, 0))));
    assertThat(new Hole.Window("window", stepped).bore()).isEmpty();
  }
}
