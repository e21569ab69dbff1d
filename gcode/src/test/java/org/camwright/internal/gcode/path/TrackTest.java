package org.camwright.internal.gcode.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camwright.internal.gcode.Toolroom.shown;

import java.util.List;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.Test;

/** Distances along a triangle, whose joints are at 30, 80, 110 and 120. */
class TrackTest {
  private final Track track = Paths.triangle();

  private static List<String> ends(List<Segment> segments) {
    return segments.stream().map(each -> shown(each.start()) + " " + shown(each.end())).toList();
  }

  @Test
  void placesAndDistancesAnswerToEachOther() {
    assertThat(track.length()).isEqualTo(120);
    assertThat(shown(track.beside(40, 5))).isEqualTo("19,2");
    assertThat(track.distanceTo(new Vec(25, 10))).isCloseTo(40, within(1e-9));
    assertThat(track.near(new Vec(7, -1))).containsExactly(7.0, 7.5, 6.5);
    assertThat(track.middles(3)).containsExactly(55.0, 15.0, 95.0);
    assertThat(ends(track.exactly(40, 100))).containsExactly("22,6 -10,30", "-10,30 -10,10");
    assertThat(ends(track.exactly(30, 80))).containsExactly("30,0 -10,30");
    assertThat(track.exactly(40, 40)).isEmpty();
  }

  @Test
  void aStartNearAJointMovesOntoIt() {
    assertThat(shown(track.startingAt(79.8).start())).isEqualTo("-10,30");
    assertThat(shown(track.startingAt(80.2).start())).isEqualTo("-10,30");
    assertThat(track.startingAt(80.2).closesSmoothly()).isFalse();
    Track turned = track.startingAt(80.5);
    assertThat(shown(turned.start())).isEqualTo("-10,29.5");
    assertThat(turned.closesSmoothly()).isTrue();
    assertThat(turned.length()).isCloseTo(120, within(1e-9));
  }

  @Test
  void aSplitMovesOnlyOneWayToGetClearOfAJoint() {
    assertThat(track.offJoints(50, 2)).isEqualTo(50);
    assertThat(track.offJoints(50, -2)).isEqualTo(50);
    assertThat(track.offJoints(31, 2)).isEqualTo(32);
    assertThat(track.offJoints(31, -2)).isEqualTo(28);
    assertThat(track.offJoints(79, 2)).isEqualTo(82);
    assertThat(track.offJoints(79, -2)).isEqualTo(78);
    assertThat(track.offJoints(111, 8)).isEqualTo(115);
    assertThat(track.offJoints(119, 2)).isEqualTo(120);
    assertThat(track.offJoints(1, -2)).isZero();
  }

  @Test
  void tabsDivideALapInItsOwnOrderAndGrowToSpareAMove() {
    Tab late = new Tab(new Vec(-10, 15), new Vec(0, -1), new Vec(1, 0), 8);
    Tab early = new Tab(new Vec(5.5, 0), new Vec(1, 0), new Vec(0, 1), 8);
    assertThat(
            new Tabs(List.of(late, early), 2)
                .legs(Paths.lap(track)).stream()
                    .map(
                        leg ->
                            (leg.over().isPresent() ? "over " : "")
                                + shown(
                                    leg.segments().stream().mapToDouble(Segment::length).sum())))
        .containsExactly("over 9.5", "81.5", "over 8", "21");
    assertThat(shown(late.centreLine(7).end())).isEqualTo("-3,15");
  }

  @Test
  void aLapMustCrossATabAndNeitherStartInItNorRunAlongIt() {
    Lap lap = Paths.lap(track);
    assertThat(new Tab(new Vec(3, 0), new Vec(1, 0), new Vec(0, 1), 8).crossing(lap)).isEmpty();
    assertThat(new Tab(new Vec(-3, 0), new Vec(1, 0), new Vec(0, 1), 8).crossing(lap)).isEmpty();
    // Half a span is left after 4 / 0.8 of the lap, or 4 / 0.6, and 6 are allowed.
    Tab.Crossing slanted =
        new Tab(new Vec(15, 0), new Vec(0.8, 0.6), new Vec(-0.6, 0.8), 8)
            .crossing(lap)
            .orElseThrow();
    assertThat(shown(slanted.from(), slanted.to())).isEqualTo("10,20");
    assertThat(new Tab(new Vec(15, 0), new Vec(0.6, 0.8), new Vec(-0.8, 0.6), 8).crossing(lap))
        .isEmpty();
  }
}
