package org.camwright.internal.gcode.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.camwright.internal.gcode.Toolroom.polygon;
import static org.camwright.internal.gcode.Toolroom.rectangle;
import static org.camwright.internal.gcode.Toolroom.shown;
import static org.camwright.internal.gcode.Toolroom.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.machining.Beam;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.machining.Stock;
import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Groove;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartId;
import org.camwright.internal.gcode.Toolroom;
import org.camwright.internal.gcode.offset.Wall;
import org.camwright.internal.gcode.offset.Walls;
import org.junit.jupiter.api.Test;

/** What a 6 mm cutter does, and in which order, to a plate that is cut through at 4.5. */
class PlannerTest {
  private final Toolroom room = new Toolroom();

  private static Hole bore(double diameter) {
    return new Hole.Round("bore", Vec.ORIGIN, diameter);
  }

  private static Part plate(Hole... holes) {
    return Toolroom.part(Curve.of(polygon(-30, -20, 30, -20, 30, 20, -30, 20)), holes);
  }

  private static Part grooved(double width) {
    Curve inner = rectangle(4, 2);
    return plate().withGroove(Optional.of(new Groove(inner, inner.offset(width), width, 1.5)));
  }

  private Toolpath plan(Part part) throws Unplannable {
    return Paths.planner(room, part).plan();
  }

  /** Gives each operation's title, tool and depth. */
  private List<String> operations(Toolpath path) {
    return path.operations().stream()
        .map(
            each ->
                each.title()
                    + " T"
                    + each.tool().number()
                    + " "
                    + shown(new Tally(room.machining()).of(each).depth()))
        .toList();
  }

  private static String steps(Toolpath path, int operation) {
    return Paths.words(path.operations().get(operation).steps());
  }

  /** Gives the radius of each arc of an operation, once. */
  private static Stream<String> radii(Toolpath path, int operation) {
    return path.operations().get(operation).steps().stream()
        .flatMap(
            step ->
                step instanceof Step.Feed feed && feed.along() instanceof Segment.Arc arc
                    ? Stream.of(shown(arc.radius()))
                    : Stream.empty())
        .distinct();
  }

  private void addRougher() {
    room.stock = 0.3;
    room.others =
        List.of(new Tool(2, Tool.Type.END_MILL, 10, OptionalDouble.empty(), 8000, 700, 200, true));
  }

  @Test
  void aReamerFollowsItsDrillOrElseWaitsForTheEndMill() throws Unplannable {
    Part part = plate(bore(8), new Hole.Round("eye", new Vec(20, 0), 6));
    Tool reamer = Toolroom.tool(3, Tool.Type.REAMER, 8);
    room.others = List.of(reamer, Toolroom.tool(2, Tool.Type.DRILL, 7.8));
    assertThat(operations(plan(part)))
        .containsExactly(
            "Drill the bore T2 " + shown(4.5 + 3.9 / Math.tan(Math.toRadians(59))),
            "Ream the bore T3 5.5",
            "Drill the eye T1 4.5",
            "Cut the outline T1 4.5");
    room.others = List.of(reamer);
    assertThat(operations(plan(part)))
        .containsExactly(
            "Cut the bore T1 4.5",
            "Drill the eye T1 4.5",
            "Ream the bore T3 5.5",
            "Cut the outline T1 4.5");
  }

  @Test
  void aBoreIsClearedRoughedAndThenFinishedInOnePass() throws Unplannable {
    room.stock = 0.3;
    Toolpath path = plan(plate(bore(14)));
    assertThat(operations(path))
        .containsExactly(
            "Clear the bore T1 4.5",
            "Rough the bore T1 4.5",
            "Finish the bore T1 4.5",
            "Rough the outline T1 4.5",
            "Finish the outline T1 4.5");
    assertThat(radii(path, 0)).containsExactly("2.7");
    assertThat(radii(path, 1)).startsWith("3.7");
    assertThat(radii(path, 2)).containsExactly("2.4", "4");
    assertThat(steps(path, 2)).contains("RZ1 Z-4.5@100");
    assertThat(steps(path, 3)).contains("RZ1 Z0@100");
    assertThat(steps(path, 4)).contains("RZ1 Z-4.5@100");
    assertThat(path.slotsOutline()).isFalse();
  }

  @Test
  void theFinishingCutterDropsOnlyWhereASlugIsNot() throws Unplannable {
    room.stock = 0.3;
    assertThat(radii(plan(plate(bore(30))), 2)).containsExactly("2.4", "12");
    // The slot's inner edge is 0.3 beyond the finishing cutter's, and a light cut is 0.5.
    room.clearHoles = false;
    assertThat(radii(plan(plate(bore(30))), 1)).containsExactly("0.3", "12");
  }

  @Test
  void aBoreThatIsNotRoughedIsCutInAHelixOfItsOwnAndASmallOneRubs() throws Unplannable {
    Toolpath path = plan(plate(bore(7.3)));
    assertThat(path.rubbed()).isEmpty();
    assertThat(path.operations().get(0).steps().get(3))
        .isInstanceOfSatisfying(
            Step.Feed.class,
            feed -> assertThat(feed.along().at(0.5).length()).isCloseTo(0.65, within(1e-6)));
    assertThat(steps(path, 1)).contains(",-0.75@" + shown(400 * 2.4 / 5.4));
    assertThat(plan(plate(bore(7.1))).rubbed()).hasSize(1);
  }

  @Test
  void aLargerCutterRoughsFirstAndLeavesASkinUnderItsSlot() throws Unplannable {
    addRougher();
    Toolpath path = plan(plate(bore(14)));
    assertThat(operations(path))
        .containsExactly(
            "Rough the bore T2 4.5",
            "Rough the outline T2 3",
            "Finish the bore T1 4.5",
            "Rough the outline T1 4.5",
            "Finish the outline T1 4.5");
    assertThat(steps(path, 3)).contains("RZ1 Z-3@100");
  }

  @Test
  void theSkinIsAsThickAsTheTabsAndAHoleTooSmallIsLeftToTheOtherCutter() throws Unplannable {
    addRougher();
    room.holding = new Machining.Holding(1, 4, 1.5, false);
    Toolpath path = plan(plate(bore(12.5)));
    assertThat(operations(path))
        .startsWith("Rough the outline T2 2.5", "Clear the bore T1 4.5", "Rough the bore T1 4.5");
    assertThat(steps(path, 5)).contains("RZ1 Z-4.5@100", "Z-2.5@100").doesNotContain("Z0@");
  }

  @Test
  void rapidsGoRoundAClampedPartAndNotOverIt() throws Unplannable {
    // The entry is in a notch that has no room for roughing, which so starts at the far side.
    room.stock = 1;
    room.tolerance = 0.001;
    room.holding = new Machining.Holding(0, 4, 1, true);
    Curve notched =
        Curve.of(polygon(0, 0, 40, 0, 40, 20, 23.75, 20, 23.75, 10, 16.25, 10, 16.25, 20, 0, 20));
    Part part =
        new Part(
            PartId.CAM,
            notched,
            List.of(),
            Optional.empty(),
            OptionalDouble.of(4),
            "",
            true,
            Optional.of(new Vec(23, 19)),
            List.of());
    Operation first = plan(part).operations().get(0);
    List<Vec> way = new ArrayList<>(List.of(first.stop().orElseThrow().place()));
    first.steps().stream()
        .takeWhile(Step.Rapid.class::isInstance)
        .forEach(step -> way.add(((Step.Rapid) step).to()));
    assertThat(shown(way.get(way.size() - 1))).isEqualTo("20,-4");
    assertThat(way).hasSizeBetween(8, 14);
    for (int i = 1; i < way.size(); i++) {
      assertThat(notched.nearest(way.get(i).towards(way.get(i - 1), 0.5)).distance()).isPositive();
    }
  }

  @Test
  void aWideGrooveIsClearedAndRoughedOnBothSides() throws Unplannable {
    room.stock = 0.3;
    Toolpath path = plan(grooved(12));
    assertThat(operations(path))
        .startsWith(
            "Clear the groove T1 1.5",
            "Rough the groove's inner wall T1 1.5",
            "Rough the groove's outer wall T1 1.5",
            "Finish the groove's inner wall T1 1.5",
            "Finish the groove's outer wall T1 1.5");
    assertThat(path.slotsGroove()).isFalse();
  }

  private List<String> roughGroove(Tool tool, double width) throws Unplannable {
    room.stock = 0.3;
    Steps steps = new Steps();
    Roughing roughing = roughing(tool, steps);
    roughing.groove(
        Wall.groove(grooved(width).groove().orElseThrow()),
        1.5,
        Optional.empty(),
        roughing.nothingCleared());
    return steps.operations().stream().map(Operation::title).toList();
  }

  private Roughing roughing(Tool tool, Steps steps) {
    Part part = plate();
    Walls walls = Walls.of(part, room.machining(), room.setting());
    return new Roughing(
        room.mill().withCutter(tool),
        new Planner.Brief(part, walls, room.machining(), room.setting(), 0.008, 0.001),
        steps,
        false);
  }

  @Test
  void aNarrowGrooveGetsOneLapDownItsMiddleButNotFromALargerCutter() throws Unplannable {
    assertThat(roughGroove(room.cutter, 6.4)).containsExactly("Rough the groove's inner wall");
    assertThat(roughGroove(room.cutter, 6.7)).hasSize(2);
    addRougher();
    assertThat(roughGroove(room.others.get(0), 10.4)).isEmpty();
    assertThat(roughGroove(room.others.get(0), 10.7)).hasSize(2);
  }

  private Stream<String> beside(Tool tool, Wall wall) {
    return roughing(tool, new Steps()).beside(wall, Optional.empty()).stream()
        .map(lap -> shown(lap.track().length() / (2 * Math.PI)));
  }

  @Test
  void roughingKeepsAHelixOfAFifthOfTheCuttersRadius() {
    addRougher();
    Tool larger = room.others.get(0);
    assertThat(beside(room.cutter, Wall.hole(bore(7.4)))).containsExactly("0.6");
    assertThat(beside(room.cutter, Wall.hole(bore(7.26)))).isEmpty();
    assertThat(beside(larger, Wall.hole(bore(12.6)))).containsExactly("1");
    assertThat(beside(larger, Wall.hole(bore(12.5)))).isEmpty();
    // A square lap must be 2π long.
    assertThat(beside(larger, window(rectangle(12.1, 12.1)))).isEmpty();
    assertThat(beside(larger, window(rectangle(12.2, 12.2)))).hasSize(1);
    assertThat(beside(room.cutter, window(rectangle(7, 7)))).hasSize(1);
  }

  @Test
  void aLightCutIsHalfAsMuchAgainAsTheStockAndALittleMore() {
    // 1.5 × 0.2 + 2 × 0.1 + 3 / 100 = 0.53.
    room.stock = 0.2;
    room.tolerance = 0.1;
    Roughing roughing = roughing(room.cutter, new Steps());
    Cleared cleared = new Cleared(0.002);
    cleared.add(Paths.circle(4), 3);
    assertThat(roughing.isEased(List.of(Paths.circle(4.5)), cleared)).isTrue();
    assertThat(roughing.isEased(List.of(Paths.circle(4.55)), cleared)).isFalse();
    assertThat(roughing.areLeadsEased(List.of(Paths.circle(4)), cleared)).isTrue();
    assertThat(
            roughing.areLeadsEased(
                List.of(
                    Paths.circle(4)
                        .withLead(new Segment.Arc(new Vec(6, 0), 2, Math.PI, 2 * Math.PI))),
                cleared))
        .isFalse();
  }

  @Test
  void aRingThatALargerCutterHasClearedIsLeftOut() throws Unplannable {
    Steps steps = new Steps();
    Cleared cleared = new Cleared(0.02);
    cleared.add(Paths.circle(2), 5);
    roughing(room.cutter, steps).hole(Wall.hole(bore(14)), 4.5, cleared);
    assertThat(steps.operations()).isEmpty();
  }

  @Test
  void aWideHoleIsEstimatedAtFourFifthsAndThenPlannedInFull() throws Unplannable {
    // 80 - 3 - 2.7 takes 18 steps of 4.2.
    Part part = plate(bore(160));
    Toolpath path = plan(part);
    List<Step> clearing = path.operations().get(0).steps();
    assertThat(clearing).filteredOn(Step.Rapid.class::isInstance).hasSize(18);
    int all = path.operations().stream().mapToInt(each -> each.steps().size()).sum();
    assertThat(path.shareOfLimit()).isEqualTo(all / 1e5);
    assertThat(1e5 * Paths.planner(room, part).shareOfLimit())
        .isCloseTo(all - 0.2 * clearing.size(), within(0.05 * clearing.size()));
  }

  @Test
  void moreThanAThousandRingsAreRefusedUnlessTheyAreCircles() throws Unplannable {
    assertThatThrownBy(
            () ->
                Paths.planner(room, plate(new Hole.Window("window", rectangle(5500, 5500))))
                    .shareOfLimit())
        .hasMessageContaining("clearing the window would take more than 1000 laps");
    assertThat(Paths.planner(room, plate(bore(9000))).shareOfLimit()).isLessThan(1);
  }

  @Test
  void aBeamPiercesAHoleOfItsKerfAndMayLeaveTheStockInPieces() throws Unplannable {
    room.burning(Beam.Kind.LASER).realStock = Optional.of(new Stock.Bar(Vec.ORIGIN, 60.2));
    Toolpath path = plan(plate(new Hole.Round("eye", new Vec(7, 2), 0.4)));
    assertThat(steps(path, 0)).isEqualTo("R7,2 on off");
    assertThat(path.remnant()).isEqualTo(new Remnant(false, 2));
  }
}
