package org.camwright.internal.gcode.post;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.camwright.internal.core.machining.Controller.FANUC;
import static org.camwright.internal.core.machining.Controller.LINUXCNC;
import static org.camwright.internal.core.machining.Controller.MARLIN;

import java.util.List;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.machining.Controller;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.Toolroom;
import org.camwright.internal.gcode.path.Unplannable;
import org.junit.jupiter.api.Test;

/** How the tolerance is shared with the last decimal, and which arcs become chords. */
class RoundingTest {
  private final Toolroom room = new Toolroom();

  private Precision precision(Controller controller, double tolerance) throws Unplannable {
    room.controller = controller;
    room.tolerance = tolerance;
    return Precision.of(room.machining().dialect(), room.setting());
  }

  @Test
  void aDecimalIsAddedForInchesAndForAFineTolerance() throws Unplannable {
    assertThat(precision(LINUXCNC, 0.00041).decimals()).isEqualTo(4);
    assertThat(precision(LINUXCNC, 0.00039).decimals()).isEqualTo(5);
    room.units = Units.INCH;
    assertThat(precision(LINUXCNC, 0.001).decimals()).isEqualTo(5);
    assertThat(precision(LINUXCNC, 0.00002).decimals()).isEqualTo(6);
    assertThat(precision(MARLIN, 0.001).unit()).isCloseTo(0.0001 / 25.4, within(1e-15));
  }

  @Test
  void roundingTakesFourFifthsOfTheLastDecimal() throws Unplannable {
    assertThat(precision(FANUC, 0.1).fitTolerance()).isCloseTo(0.09, within(1e-12));
    assertThat(precision(MARLIN, 0.1).fitTolerance()).isCloseTo(0.045, within(1e-12));
    assertThat(precision(FANUC, 0.002).fitTolerance()).isCloseTo(0.97 * 0.0012, within(1e-12));
    assertThat(Precision.allowance(room.machining().dialect(), room.setting()))
        .isCloseTo(0.0012, within(1e-12));
    assertThat(Precision.lastDecimal(room.machining().dialect(), room.setting()))
        .isCloseTo(0.001, within(1e-12));
    assertThatThrownBy(() -> precision(FANUC, 0.00005))
        .hasMessageContaining("0.001 mm or more, or decimals = 5");
  }

  /** Gives the moves at three decimals and a tolerance of 0.05, whose chords may sag by 0.001. */
  private static List<Rounding.Move> moves(
      boolean chorded, double radius, double sweep, double slack) {
    Rounding rounding = new Rounding(new Precision(3, 1, 0.05, chorded), 0.002, Units.MM);
    Segment arc = new Segment.Arc(new Vec(7, -2), radius, 0.3, sweep);
    return rounding.moves(rounding.spot(arc.start()), arc, slack);
  }

  private static boolean staysAnArc(double radius, double sweep) {
    return moves(false, radius, sweep, 0).get(0).centre().isPresent();
  }

  @Test
  void anArcTooShortTooSmallOrTooFlatIsNotWrittenAsOne() {
    assertThat(staysAnArc(0.1, 0.22)).isTrue();
    assertThat(staysAnArc(0.1, 0.18)).isFalse();
    assertThat(staysAnArc(0.021, 1.5)).isTrue();
    assertThat(staysAnArc(0.019, 1.5)).isFalse();
    assertThat(staysAnArc(8900, 0.01)).isTrue();
    assertThat(staysAnArc(9100, 0.01)).isFalse();
    // These rise by 1.1 and 0.9 tenths of what a chord may sag.
    assertThat(staysAnArc(8.8, 0.01)).isTrue();
    assertThat(staysAnArc(7.2, 0.01)).isFalse();
  }

  @Test
  void chordsAreEqualAndSagByAFiftiethOfTheTolerance() {
    // A chord over an angle a sags by r a² / 8, so 0.01 takes 11.2 of them.
    List<Rounding.Move> chords = moves(false, 10_000, 0.01, 0);
    assertThat(chords).hasSize(12);
    for (int i = 0; i < 12; i++) {
      assertThat(chords.get(i).share()).isCloseTo((i + 1) / 12.0, within(1e-12));
    }
  }

  @Test
  void anArcThatMarlinWouldCutTooCoarselyIsGivenAsChords() {
    // Its chords are 0.2 at a radius of 1, 5° at 5, and 1 at 50, and sag by c² / 8r.
    double[][] sags = {{1, 0.005}, {5, 0.00476}, {50, 0.0025}};
    for (double[] each : sags) {
      assertThat(moves(true, each[0], 1.5, each[1] - 0.0019)).hasSize(1);
      assertThat(moves(true, each[0], 1.5, each[1] - 0.0021)).hasSizeGreaterThan(1);
    }
    assertThat(moves(true, 1, 0.1, 0).get(0).centre()).isPresent();
    // Each half takes 1.5 √(5 / (8 × 0.002)) = 26.5 chords.
    List<Rounding.Move> chords = moves(true, 5, 3, 0);
    assertThat(chords).hasSize(54);
    assertThat(chords.get(39).share()).isCloseTo(40 / 54.0, within(1e-12));
  }

  @Test
  void theWrittenArcHasEqualRadiiAndKeepsToTheExactOne() {
    Rounding rounding = new Rounding(new Precision(3, 1, 0.002, false), 0.001, Units.MM);
    for (int i = 0; i < 200; i++) {
      Segment.Arc exact =
          new Segment.Arc(
              new Vec(7.1234 + 0.0377 * i, -2.0456 * i),
              1 + 0.0713 * i,
              0.7 * i,
              i % 2 == 0 ? 1.5 : -0.6);
      Rounding.Spot from = rounding.spot(exact.start());
      Rounding.Move move = rounding.moves(from, exact, 0).get(0);
      Vec centre = move.centre().orElseThrow().vec();
      double first = centre.distance(from.vec());
      double second = centre.distance(move.to().vec());
      Vec top =
          centre.plus(exact.at(0.5).times(1000).minus(centre).unit().times((first + second) / 2));
      assertThat(first).isCloseTo(second, within(1.0));
      assertThat(top.distance(exact.centre().times(1000)))
          .isCloseTo(1000 * exact.radius(), within(0.8));
      assertThat(move.clockwise()).isEqualTo(i % 2 == 1);
    }
  }
}
