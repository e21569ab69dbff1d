package org.camwright.internal.gcode.offset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camwright.internal.gcode.Toolroom.polygon;
import static org.camwright.internal.gcode.Toolroom.rectangle;
import static org.camwright.internal.gcode.Toolroom.shown;
import static org.camwright.internal.gcode.Toolroom.window;

import java.util.List;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Groove;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.gcode.Toolroom;
import org.junit.jupiter.api.Test;

/** What a cutter of radius 3 leaves, where 0.008 may be left. */
class ReachTest {
  private final Reach reach = new Reach(3, 0.01, 0.008);

  private static Wall bore(double diameter) {
    return Wall.hole(new Hole.Round("bore", new Vec(7, 2), diameter));
  }

  private static Wall groove(double width) {
    return Wall.groove(
            new Groove(
                Curve.circle(Vec.ORIGIN, 20), Curve.circle(Vec.ORIGIN, 20 + width), width, 3))
        .get(0);
  }

  private static Wall outline(double... corners) {
    return Wall.outline(Toolroom.part(Curve.of(polygon(corners))), false);
  }

  private String miss(Wall wall) {
    return reach
        .miss(wall)
        .map(miss -> miss.kind() + " " + shown(miss.amount()) + " at " + shown(miss.place()))
        .orElse("none");
  }

  @Test
  void aBoreOrAGrooveIsMissedByWhatTheCutterIsTooWide() {
    assertThat(miss(bore(5.3))).isEqualTo("SMALL_BORE 0.7 at 7,2");
    assertThat(miss(groove(5.3))).isEqualTo("NARROW_GROOVE 0.7 at 20,0");
    // A groove keeps a fifth of the allowance for its arcs, and a drilled bore has none.
    assertThat(miss(bore(5.985))).isEqualTo("none");
    assertThat(miss(groove(5.985))).startsWith("NARROW_GROOVE 0.015");
    assertThat(reach.makesExactly(bore(6))).isTrue();
    assertThat(reach.makesExactly(bore(5.99))).isFalse();
  }

  @Test
  void aSlotThatIsAHairTooNarrowIsPinchedByTheLeastThatServes() {
    Wall slot = window(Curve.of(Contour.rectangle(rectangle(14, 5.996).bounds(), 2.998)));
    Reach.Outcome outcome = reach.of(new Walls(List.of(slot), List.of(), groove(8), List.of()));
    assertThat(outcome.miss()).isEmpty();
    assertThat(outcome.walls().holes().get(0).pinch()).isBetween(0.002, 0.004);
  }

  @Test
  void theSharperOfTwoInsideCornersIsTheOneReported() {
    // A corner that turns by t keeps r (sec(t/2) - 1). These turn by 90° and by 45°.
    String square = "CORNER " + shown(3 * (Math.sqrt(2) - 1));
    assertThat(miss(outline(0, 0, 50, 0, 50, 20, 40, 20, 30, 10, 10, 10, 10, 20, 0, 20)))
        .isEqualTo(square + " at 10,10");
    assertThat(miss(outline(0, 0, 50, 0, 50, 20, 40, 20, 40, 10, 20, 10, 10, 20, 0, 20)))
        .isEqualTo(square + " at 40,10");
  }

  @Test
  void aSlotThatTheCutterCannotEnterOutranksACorner() {
    // The cutter rests on the slot's lips, √8 above them, and the floor's corner is 5 lower.
    String slot = "HOLLOW " + shown(Math.hypot(1, 5 + Math.sqrt(8)) - 3);
    assertThat(
            miss(
                outline(
                    0, 0, 50, 0, 50, 20, 42, 20, 42, 15, 40, 15, 40, 20, 30, 20, 30, 10, 10, 10, 10,
                    20, 0, 20)))
        .startsWith(slot);
    assertThat(
            miss(
                outline(
                    0, 0, 50, 0, 50, 20, 40, 20, 40, 10, 20, 10, 20, 20, 10, 20, 10, 15, 8, 15, 8,
                    20, 0, 20)))
        .startsWith(slot);
  }

  @Test
  void aStepIsACornerWhileItKeepsAtMostAQuarterMoreThanAPlainOne() {
    // On steps of 2.1 and 2.8 the cutter touches at normals 72.5° and 86.2° apart. Plain corners of
    // those angles keep 0.72 and 1.11, and the steps keep 1.15 and 1.24.
    assertThat(miss(outline(0, 0, 30, 0, 30, 20, 18, 20, 18, 17.9, 0, 17.9))).startsWith("HOLLOW");
    assertThat(miss(outline(0, 0, 30, 0, 30, 20, 18, 20, 18, 17.2, 0, 17.2))).startsWith("CORNER");
  }
}
