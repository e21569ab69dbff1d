package org.camwright.internal.gcode.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camwright.internal.gcode.SmallJob.tool;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.machining.Beam;
import org.camwright.internal.core.machining.Mill;
import org.camwright.internal.core.machining.Stage;
import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.gcode.SmallJob;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A machinist's warnings, and the numbers in their cures. */
class PracticeTest {
  private final SmallJob job = new SmallJob();

  private Practice judge() {
    return new Practice(job.machining(), job.setting(), new Trials(List.of(job.part())));
  }

  private static Tool fluted(int number, double flutes) {
    return new Tool(number, Tool.Type.END_MILL, 6, OptionalDouble.of(flutes), 8000, 400, 100);
  }

  private static Stage stage(Tool tool, double depth) {
    return new Stage("Cut", tool, "", 1, depth, 10);
  }

  private Check helix() {
    return judge().helix(Toolpaths.with(false, false, Toolpaths.walls(job).holes())).orElseThrow();
  }

  private Optional<String> slotWall(boolean outline, boolean groove) {
    return judge()
        .slotWall(job.part(), Toolpaths.with(outline, groove, List.of()))
        .map(Check::message);
  }

  private void spring() {
    job.passes(was -> new Mill.Passes(6, 0.2, 0, true, was.rampAngle(), 5, true));
  }

  @Test
  void theToolThatFallsFurthestShortOfItsOwnDepthIsNamed() {
    job.tools(fluted(1, 20), 400, fluted(2, 4));
    Check reach =
        judge().reach(List.of(stage(fluted(1, 20), 12), stage(fluted(2, 4), 6.5))).orElseThrow();
    assertThat(reach.message())
        .startsWith("tool 2 cuts 6.50 mm deep with flutes of 4.00 mm")
        .endsWith("flute_length of 6.5 mm or more");
  }

  @Test
  void aTightHoleIsOfferedACutterOfFiveSixthsOfIt() {
    job.bore(6.5);
    Check helix = helix();
    assertThat(helix.limit().orElseThrow()).isCloseTo(7.2, within(1e-9));
    assertThat(helix.message())
        .contains("only 0.50 mm wider", ": set tool_diameter = 5.4, or add a drill");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "6|6.5|2.9|: set tool_diameter = 5.4 and stock_to_leave = 0.2, or",
        "1|1.1|0.5|: set tool_diameter = 0.9 and stock_to_leave = 0.05, or",
        "0.1|0.11|0|helix: add a drill"
      })
  void aSmallerCutterComesWithStockThatItCanTake(
      double diameter, double bore, double stock, String cure) {
    job.diameter(diameter)
        .thickness(0.5)
        .bore(bore)
        .passes(passes -> passes.withStockToLeave(stock));
    assertThat(helix().message()).contains(cure);
  }

  @Test
  void aCutterThatWouldNotPlanIsNotOffered() {
    job.outline(SmallJob.ell()).holes(new Hole.Round("bore", new Vec(5, 5), 6.5));
    assertThat(helix().message()).doesNotContain("tool_diameter");
  }

  @Test
  void aSlottedOutlineIsOfferedStockUnlessItHasASpringPassOrABeamCutsIt() {
    assertThat(slotWall(true, false).orElseThrow())
        .startsWith("the outline")
        .endsWith(": set stock_to_leave = 0.2");
    assertThat(slotWall(false, true)).isEmpty();
    spring();
    assertThat(slotWall(true, false)).isEmpty();
    job.beam(Beam.Kind.LASER, 0.3);
    assertThat(slotWall(true, false)).isEmpty();
  }

  @Test
  void stockIsNotOfferedToAProgramThatHasNoRoomToGrow() {
    job.passes(passes -> passes.withStepDown(1e-6));
    assertThat(judge().slotWall(job.part(), Toolpaths.ofShare(0.3)).orElseThrow().message())
        .endsWith(": set spring_pass = true");
    job.tabs(3);
    assertThat(slotWall(true, false).orElseThrow()).endsWith(": set spring_pass = true");
    job.tabs(0).groove(6, 14, 2);
    assertThat(slotWall(false, true).orElseThrow()).endsWith(": set spring_pass = true");
  }

  @Test
  void aGrooveAsWideAsTheCutterIsOfferedThreeQuartersOfItDespiteASpringPass() {
    job.groove(8, 14, 2);
    spring();
    assertThat(slotWall(false, true).orElseThrow())
        .startsWith("the groove")
        .endsWith(": set tool_diameter = 4.5 and stock_to_leave = 0.2");
    job.groove(6, 14, 2);
    assertThat(slotWall(false, true)).isEmpty();
  }

  @Test
  void aGrooveIsOfferedStockOnlyIfThereIsRoomForItOnBothWalls() {
    // A cutter of 1 leaves a tenth of itself, and so needs a groove of 1.2.
    job.diameter(1).thickness(1).groove(8, 9.25, 0.3);
    assertThat(slotWall(false, true).orElseThrow()).endsWith(": set stock_to_leave = 0.1");
    job.diameter(0.12).groove(8, 8.12, 0.1);
    assertThat(slotWall(false, true).orElseThrow())
        .endsWith("use a narrower cutter, and leave stock to finish");
  }

  @Test
  void aPointMayGoThreeMillimetresBelowThePart() {
    Tool drill = tool(2, Tool.Type.DRILL, 12);
    List<Stage> deep = List.of(stage(fluted(1, 20), 6.2), stage(drill, 9.8));
    assertThat(judge().point(job.part(), List.of(stage(drill, 9)))).isEmpty();
    assertThat(judge().point(job.part(), deep).orElseThrow().message())
        .contains("tool 2 goes 3.80 mm below");
    job.breakthrough(3.5);
    assertThat(judge().point(job.part(), deep)).isEmpty();
  }
}
