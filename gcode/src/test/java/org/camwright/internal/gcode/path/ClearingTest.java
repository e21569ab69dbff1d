package org.camwright.internal.gcode.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camwright.internal.gcode.Toolroom.rectangle;
import static org.camwright.internal.gcode.Toolroom.window;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.machining.Stock;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Groove;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.gcode.Toolroom;
import org.camwright.internal.gcode.offset.Wall;
import org.junit.jupiter.api.Test;

/** The rings that clear a floor for a 6 mm cutter, and the room that laps make. */
class ClearingTest {
  private final Toolroom room = new Toolroom();
  private final Cleared cleared = new Cleared(0.02);

  /** Returns how far each ring keeps the centre from the wall. */
  private static double[] standoffs(Area area, Wall wall) {
    return IntStream.range(0, area.rings())
        .mapToDouble(
            i -> wall.curve().nearest(area.ring().apply(i).get(0).track().start()).distance())
        .map(Math::abs)
        .toArray();
  }

  @Test
  void aBoreIsClearedFromWithinACuttersRadiusOfItsCentreInEqualSteps() {
    // From 0.9 radii out to the roughing lap at 17.5 - 3.5 is 11.3, in steps of 4.2 at most.
    room.stock = 0.5;
    Wall bore = Wall.hole(new Hole.Round("bore", Vec.ORIGIN, 35));
    assertThat(standoffs(Area.ofHole(bore, room.machining(), Paths.laps(room)), bore))
        .containsExactly(new double[] {14.8, 3.5 + 11.3 * 2 / 3, 3.5 + 11.3 / 3}, within(1e-6));
    Wall small = Wall.hole(new Hole.Round("bore", Vec.ORIGIN, 12.8));
    assertThat(standoffs(Area.ofHole(small, room.machining(), Paths.laps(room)), small))
        .containsExactly(new double[] {4.1}, within(1e-6));
  }

  @Test
  void aWindowIsClearedInStepsOfNineTenthsOfARadius() {
    room.stock = 0.5;
    Wall wall = window(rectangle(40, 23));
    assertThat(standoffs(Area.ofHole(wall, room.machining(), Paths.laps(room)), wall))
        .containsExactly(new double[] {8.9, 6.2}, within(1e-6));
  }

  @Test
  void aGroovesFloorIsPartedEquallyBetweenItsRoughingLaps() {
    // The roughing laps are 19 - 7 apart, which takes three steps of at most 4.2.
    room.stock = 0.5;
    Wall inner =
        Wall.groove(new Groove(Curve.circle(Vec.ORIGIN, 5), Curve.circle(Vec.ORIGIN, 24), 19, 3))
            .get(0);
    assertThat(
            standoffs(
                Area.ofGroove(inner, Optional.empty(), room.machining(), Paths.laps(room)), inner))
        .containsExactly(new double[] {7.5, 11.5}, within(0.1));
  }

  private boolean eases(double lapRadius) {
    return cleared.eases(List.of(Paths.circle(lapRadius)), 3, 0.5);
  }

  @Test
  void aLapIsEasedWithinALightCutOfOneThatWasMade() {
    assertThat(eases(10)).isFalse();
    cleared.add(Paths.circle(10), 3);
    assertThat(Stream.of(9.4, 9.6, 10.4, 10.6).map(this::eases))
        .containsExactly(false, true, true, false);
    assertThat(eases(2)).isFalse();
    cleared.fill();
    assertThat(eases(2)).isTrue();
  }

  @Test
  void aLapSmallerThanTheCutterLeavesNoIsland() {
    cleared.add(Paths.circle(2.5), 3);
    assertThat(eases(1)).isTrue();
  }

  @Test
  void onlyALeadThatWasCutIsEased() {
    Lap small = Paths.circle(10).withLead(new Segment.Arc(new Vec(8, 0), 2, 0, 2 * Math.PI));
    Lap large = Paths.circle(10).withLead(new Segment.Arc(new Vec(7, 0), 3, 0, 2 * Math.PI));
    assertThat(cleared.firstWithEasedLead(List.of(small), 3, 0.5)).isEmpty();
    cleared.addWithLead(small, 3);
    assertThat(cleared.firstWithEasedLead(List.of(Paths.circle(10), large, small), 3, 0.5))
        .containsSame(small);
  }

  @Test
  void theStockIsLeftAsAFrameAsCornersOrNotAtAll() {
    cleared.add(Paths.circle(10), 3);
    cleared.fill();
    assertThat(
            Stream.of(14.0, 12.0, 9.2, 9.0)
                .map(
                    half ->
                        cleared.remnant(new Stock.Rectangle(Box.around(Vec.ORIGIN).grown(half)))))
        .containsExactly(
            new Remnant(true, 0),
            new Remnant(false, 4),
            new Remnant(false, 0),
            new Remnant(false, 0));
  }
}
