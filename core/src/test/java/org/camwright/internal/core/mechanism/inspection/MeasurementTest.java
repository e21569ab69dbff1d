package org.camwright.internal.core.mechanism.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Hole;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a scan's points and a dial's readings show of an eccentric disc. */
class MeasurementTest {
  private static final Offset<Double> CLOSE = within(1e-9);

  /** Returns the deviation of a ball of radius 2, in a scan that also has a point of the edge. */
  private static Deviation ball(double bore, Vec centre) {
    Nominal disc = Drawn.disc(new Hole.Round("bore", Vec.ORIGIN, bore));
    return new Scan(disc, List.of(centre, new Vec(40, 0)), 2).deviations(Pose.REST).get(0);
  }

  /** The disc is 60 across, so a ball that is in the metal may be 1.2 off a hole's wall. */
  @ParameterizedTest
  @CsvSource({"8.1, HOLE", "6, HOLE", "9.1, HOLE", "10.3, CAM", "15, CAM"})
  void aPointBelongsToTheBoreIfItIsInIt(double x, Wall.Role role) {
    assertThat(ball(20, new Vec(x, 0)).place().wall().role()).isEqualTo(role);
  }

  @Test
  void aPointJustBeyondTheWallOfTheBoreIsTheBores() {
    Nominal disc = Drawn.disc(new Hole.Round("bore", Vec.ORIGIN, 20));
    Scan scan = new Scan(disc, List.of(new Vec(11.1, 0), new Vec(11.3, 0)), 0);
    assertThat(scan.deviations(Pose.REST))
        .extracting(Deviation::works)
        .containsExactly(false, true);
  }

  /** The wall is 2 thick, and a ball in the bore is 6 from where one outside it would be. */
  @ParameterizedTest
  @CsvSource({"-19.1, false", "-19.3, true"})
  void aDeepDentInAThinWallIsNotTheBore(double x, boolean works) {
    assertThat(ball(40, new Vec(x, 0)).works()).isEqualTo(works);
  }

  @Test
  void pointsThatAllFallIntoTheBoreAreTheEdges() {
    Nominal disc = Drawn.disc(new Hole.Round("bore", Vec.ORIGIN, 20));
    Deviation only = new Scan(disc, List.of(new Vec(9.9, 0)), 0).deviations(Pose.REST).get(0);
    assertThat(only.error()).isCloseTo(9.9 - 38, CLOSE);
  }

  @Test
  void aScanExtendsAsFarAsItsBallsCentresButForStrays() {
    List<Vec> points = new ArrayList<>(Drawn.onDisc(200, angle -> 2));
    points.set(25, new Vec(500, 700));
    Scan scan = Scan.of(Drawn.disc(), points, 2);
    assertThat(scan.extent()).isCloseTo(1, within(0.01));
    assertThat(scan.scaled(25.4).extent()).isCloseTo(25.4, within(0.25));
  }

  @Test
  void aMirroredScanIsTurnedOverItsZeroLine() {
    assertThat(new Scan(Drawn.disc(), List.of(new Vec(3, 4)), 2).mirrored().points())
        .containsExactly(new Vec(3, -4));
  }

  @Test
  void thinningTakesRowsFromAllThroughTheList() {
    List<Vec> rows = IntStream.range(0, 12).mapToObj(i -> new Vec(i, 2)).toList();
    assertThat(Measurement.evenly(rows, 4)).extracting(Vec::x).containsExactly(0.0, 3.0, 6.0, 9.0);
    assertThat(Measurement.evenly(rows, 20)).isEqualTo(rows);
  }

  @Test
  void aReadingIsTakenAlongTheNormalLessTheShiftOfTheCam() {
    Gauge roller = Drawn.roller();
    Vec reading = new Vec(1.1 + 0.4, roller.position().at(1.1).value() + 0.07);
    Vec shift = new Vec(0.02, -0.05);
    double slant = Drawn.pressureAngle(1.1);
    Deviation found =
        new Dial(Drawn.disc(), roller, List.of(reading), true)
            .deviations(new Pose(shift, 0.4))
            .get(0);
    assertThat(found.error())
        .isCloseTo(0.07 * Math.cos(slant) - shift.dot(Vec.polar(1, 1.5 + slant)), CLOSE);
  }

  /** The base circle is within 0.032 of the lowest position, and so within 0.089 of half a turn. */
  @Test
  void aDialIsZeroedOnTheMedianOfItsBaseCircle() {
    double[] angles = {0, Math.PI - 0.11, Math.PI - 0.07, Math.PI, Math.PI + 0.07, Math.PI + 0.12};
    double[] errors = {0.3, 0.25, 0.01, -0.2, 0.03, 0.27};
    List<Vec> readings =
        IntStream.range(0, 6)
            .mapToObj(i -> new Vec(angles[i], 8 + 8 * Math.cos(angles[i]) + errors[i]))
            .toList();
    Dial dial = Dial.of(Drawn.disc(), Drawn.face(), readings);
    assertThat(dial.deviations(Pose.REST).get(0).error()).isCloseTo(0.3 - 0.01, CLOSE);
    assertThat(dial.extent()).isCloseTo(16.5 / 16, CLOSE);
  }
}
