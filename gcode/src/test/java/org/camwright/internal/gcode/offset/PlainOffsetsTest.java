package org.camwright.internal.gcode.offset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camwright.internal.gcode.Toolroom.polygon;
import static org.camwright.internal.gcode.Toolroom.rectangle;
import static org.camwright.internal.gcode.Toolroom.shown;
import static org.camwright.internal.gcode.Toolroom.window;

import java.util.List;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Groove;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.gcode.Toolroom;
import org.junit.jupiter.api.Test;

/** Offsets of shapes whose loops can be drawn with a rule and compasses. */
class PlainOffsetsTest {
  /** Rooms of 10 by 10 and 14 by 10, with a passage 2 wide between them. */
  private static Curve twoRooms() {
    return Curve.of(
        polygon(
            0, 0, 10, 0, 10, 4, 16, 4, 16, 0, 30, 0, 30, 10, 16, 10, 16, 6, 10, 6, 10, 10, 0, 10));
  }

  private static String extent(Box box) {
    return shown(box.minX(), box.minY(), box.maxX(), box.maxY());
  }

  private static Stream<String> extents(List<Loop> loops) {
    return loops.stream().map(loop -> extent(Curve.of(loop.pieces()).bounds()));
  }

  @Test
  void aPassageNarrowerThanTheCutterPartsTwoLoops() {
    // At each doorway the centre is 2 from both jambs, and so √3 from the door.
    assertThat(extents(CutterOffset.of(twoRooms(), -2, 0.01)))
        .containsExactlyInAnyOrder(
            shown(2, 2, 10 - Math.sqrt(3), 8), shown(16 + Math.sqrt(3), 2, 28, 8));
  }

  @Test
  void aPassageOfTheCuttersOwnWidthIsTracedOnce() {
    assertThat(extents(CutterOffset.of(twoRooms(), -1, 0.01))).containsExactly("1,1,29,9");
  }

  @Test
  void filletsTighterThanTheCutterArePassedBy() {
    Curve rounded = Curve.of(Contour.rectangle(rectangle(20, 12).bounds(), 1));
    List<Loop> loops = CutterOffset.of(rounded, -2.5, 0.01);
    assertThat(extents(loops)).containsExactly("2.5,2.5,17.5,9.5");
    assertThat(loops.get(0).skips().stream().map(skip -> shown(skip.centre())))
        .containsExactlyInAnyOrder("2.5,2.5", "17.5,2.5", "17.5,9.5", "2.5,9.5");
    assertThat(CutterOffset.of(rounded, -7, 0.01)).isEmpty();
  }

  @Test
  void aRoundHoleHasALoopOnlyIfItIsWiderThanTheCutterByTheTolerance() {
    Wall bore = Wall.hole(new Hole.Round("bore", new Vec(7, 2), 8));
    assertThat(bore.width()).isEqualTo(8);
    assertThat(bore.bore().orElseThrow().radius()).isEqualTo(4);
    assertThat(extents(bore.loops(3.9, 0.18))).containsExactly("6.9,1.9,7.1,2.1");
    assertThat(bore.loops(3.9, 0.22)).isEmpty();
    assertThat(window(rectangle(8, 8)).bore()).isEmpty();
  }

  @Test
  void theRoomInAGrooveIsTheDistanceToItsNearerWall() {
    Wall wall =
        Wall.groove(new Groove(Curve.circle(Vec.ORIGIN, 20), Curve.circle(Vec.ORIGIN, 28), 8, 3))
            .get(0);
    assertThat(wall.room().applyAsDouble(new Vec(0, 22.5))).isCloseTo(2.5, within(1e-9));
    assertThat(wall.room().applyAsDouble(new Vec(0, 26.5))).isCloseTo(1.5, within(1e-9));
  }

  @Test
  void aRoughLoopKeepsItsStandoffOnTheCuttersSide() {
    Wall outline = Wall.outline(Toolroom.part(rectangle(20, 12)), true);
    Contour outside = RoughOffset.of(outline, 3, 0.004, 2.99).orElseThrow().get(0);
    assertThat(outside.signedArea()).isCloseTo(240 + 64 * 3 + Math.PI * 9, within(0.2));
    assertThat(outside.segments()).hasSizeLessThan(16);
    for (Segment segment : outside.segments()) {
      assertThat(outline.room().applyAsDouble(segment.at(0.4))).isCloseTo(3, within(0.004));
    }
    Contour inside = RoughOffset.of(window(rectangle(20, 12)), 3, 0.004, 2.99).orElseThrow().get(0);
    assertThat(inside.signedArea()).isCloseTo(14 * 6, within(1e-6));
  }

  @Test
  void aRoughLoopFollowsACircleToTheTolerance() {
    Wall disc = Wall.outline(Toolroom.part(Curve.circle(Vec.ORIGIN, 7)), true);
    for (Segment segment : RoughOffset.of(disc, 3, 0.02, 0).orElseThrow().get(0).segments()) {
      assertThat(segment.at(0.4).length()).isCloseTo(10, within(0.02));
      assertThat(segment.sweep()).isLessThanOrEqualTo(Math.PI / 2);
    }
  }

  @Test
  void roughLoopsThatComeTooNearAreRefusedAndANarrowHoleHasNone() {
    assertThat(RoughOffset.of(window(rectangle(20, 12)), 3, 0.004, 3.01)).isEmpty();
    assertThat(RoughOffset.of(window(rectangle(20, 12)), 7, 0.004, 6.9)).contains(List.of());
    assertThat(RoughOffset.of(window(twoRooms()), 2, 0.01, 1.9).orElseThrow()).hasSize(2);
  }
}
