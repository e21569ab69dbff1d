package org.camwright.internal.gcode.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.machining.Stock;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.gcode.read.Bit;
import org.camwright.internal.gcode.read.Move;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The material between cuts round a disc of radius 20 that is away from the origin. */
class BridgesTest {
  private static final Vec HUB = new Vec(70, -45);
  private static final double SAG = 0.004;
  private static final Stock STOCK = new Stock.Bar(HUB, 200);
  private final List<Swath.Stroke> cuts = new ArrayList<>();

  private static Vec at(double radius, double degrees) {
    return HUB.plus(Vec.polar(radius, Math.toRadians(degrees)));
  }

  private void cut(Segment path, double radius) {
    Bit bit = new Bit("T1", Bit.Kind.MILL, radius, radius, 0, Optional.empty());
    cuts.add(new Swath.Stroke(path, radius, new Move(1, false, path, -6, -6, 400, 8000, bit)));
  }

  private static Segment round(double radius, double from, double to) {
    return new Segment.Arc(HUB, radius, Math.toRadians(from), Math.toRadians(to - from));
  }

  private Bridges bridges() {
    return new Bridges(
        cuts, new Face("outline", Curve.circle(HUB, 20), 1, 6, false, 1), HUB, 6, 0.002, SAG);
  }

  private static List<Vec> way(double middle) {
    return List.of(
        at(23, middle - 15), at(23, middle - 4), at(23, middle + 4), at(23, middle + 15));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 7, -7, 14.5, -14.5, 15.5, -15.5, 100, 180})
  void aPlungeBehindATabLeavesTwoNecksWhereverItIs(double middle) {
    // A second tab, opposite, bars the free way round.
    cut(round(23, middle + 15, middle + 160), 3);
    cut(round(23, middle + 200, middle + 345), 3);
    assertThat(bridges().width(way(middle)))
        .isCloseTo(46 * Math.sin(Math.toRadians(15)) - 6, within(1e-9));
    cut(new Segment.Line(at(27, middle), at(28, middle)), 2);
    assertThat(bridges().width(way(middle)))
        .isCloseTo(2 * (at(27, 0).distance(at(23, 15)) - 5), within(1e-9));
    assertThat(bridges().stands(way(middle))).isTrue();
    assertThat(bridges().isRinged(STOCK)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 33, 61, 95})
  void aNeckToTheSideOfAnArcIsRightToTheSag(double middle) {
    cut(round(30, middle - 31 - middle / 7, middle + 29), 3);
    cut(round(23, middle + 15, middle + 345), 3);
    assertThat(bridges().width(way(middle))).isCloseTo(2 * (30 - 23 - 6), within(2 * SAG));
    cuts.add(cuts.remove(0));
    assertThat(bridges().width(way(middle))).isCloseTo(2 * (30 - 23 - 6), within(2 * SAG));
  }

  @Test
  void aSmallerToolThatCarriesOnFromACutKeepsItsOwnRadius() {
    cut(round(23, 105, 435), 3);
    cut(new Segment.Line(at(23, 75), at(26, 75)), 0.5);
    cut(new Segment.Line(at(27, 90), at(28, 90)), 2);
    assertThat(bridges().width(way(90)))
        .isCloseTo(2 * (at(27, 0).distance(at(23, 15)) - 5), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 25, 50, 75, 100})
  void threeLongCutsThatCrossMakeARingHoweverTheyAreTurned(double turn) {
    for (int side = 0; side < 3; side++) {
      assertThat(bridges().isRinged(STOCK)).isFalse();
      Vec from = at(60, turn + 120 * side);
      Vec to = at(60, turn + 120 * side + 120);
      cut(new Segment.Line(from.towards(to, -0.2), from.towards(to, 1.3)), 1);
    }
    assertThat(bridges().isRinged(STOCK)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"8, true", "8.6, false"})
  void aRingClosesOnlyIfItsEndsAreWithinADiameter(double degrees, boolean ringed) {
    // On a radius of 41.5, a chord of 6 spans 8.29 degrees.
    cut(round(41.5, 45 + degrees, 405), 3);
    assertThat(bridges().isRinged(STOCK)).isEqualTo(ringed);
  }
}
