package org.camwright.internal.gcode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camwright.internal.core.Examples.check;
import static org.camwright.internal.gcode.SmallJob.has;
import static org.camwright.internal.gcode.SmallJob.lap;
import static org.camwright.internal.gcode.SmallJob.program;
import static org.camwright.internal.gcode.SmallJob.tool;

import java.util.List;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.machining.Beam;
import org.camwright.internal.core.machining.Mill;
import org.camwright.internal.core.machining.Stock;
import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.cam.Undercut;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Machined;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.gcode.read.UnreadableProgram;
import org.junit.jupiter.api.Test;

/** Which results and checks a part is given, as it is planned, verified or only sized. */
class WorkshopTest {
  private final SmallJob job = new SmallJob();

  private Findings machine() {
    return job.workshop().machine(false).findings();
  }

  private static List<Result.Row> rows(Findings findings, String key) {
    return findings.results().stream()
        .filter(result -> result.key().equals("cut." + key))
        .flatMap(result -> ((Result.Table) result).rows().stream())
        .toList();
  }

  @Test
  void onlyAPartWithNeitherGrooveNorUndercutIsTriedAfterItsDesignHasFailed() {
    assertThat(has(job.workshop().fitOnly().findings(), "cutter-fit")).isTrue();
    assertThat(job.groove(8, 14, 2).workshop().fitOnly().findings().checks()).isEmpty();
    assertThat(new SmallJob().outline(SmallJob.undercut()).workshop().fitOnly().findings().checks())
        .isEmpty();
  }

  @Test
  void aSizeFitsUnlessItsCutterOrItsTabsLackRoom() {
    assertThat(job.tabs(3).workshop().fits()).isTrue();
    assertThat(job.tabs(10).workshop().fits()).isFalse();
    assertThat(job.tabs(0).bore(4).workshop().fits()).isFalse();
  }

  @Test
  void aFaultThatNoSizeCuresDoesNotCountAgainstASize() {
    assertThat(new SmallJob().groove(8, 12, 2).workshop().fits()).isTrue();
    assertThat(new SmallJob().holding(3, 4, 0.00001, false).workshop().fits()).isTrue();
    assertThat(new SmallJob().bore(4).outline(SmallJob.undercut()).workshop().fits()).isTrue();
    assertThat(job.bore(4).groove(8, 14, 2).workshop().fits()).isFalse();
    assertThat(job.beam(Beam.Kind.PLASMA, 5).workshop().fits()).isTrue();
  }

  @Test
  void aPlannedPartHasItsStockItsOperationsAndItsWarnings() {
    job.outline(Curve.circle(new Vec(7, -3), 20));
    Machined machined = job.workshop().machine(false);
    Findings findings = machined.findings();
    assertThat(
            findings.results().stream()
                .filter(Result.Point.class::isInstance)
                .map(result -> ((Result.Point) result).point()))
        .satisfiesExactly(
            from -> assertThat(from.distance(new Vec(7 - 32.8, -3 - 32.8))).isLessThan(1e-9),
            to -> assertThat(to.distance(new Vec(7 + 32.8, -3 + 32.8))).isLessThan(1e-9));
    assertThat(rows(findings, "operations"))
        .singleElement()
        .matches(row -> Math.abs(row.cells().get(1) - 6.2) < 1e-9);
    assertThat(findings.checks())
        .filteredOn(each -> each.status() != Status.PASS)
        .extracting(Check::id)
        .containsExactly("hold-down", "slot-wall");
    assertThat(machined.program().orElseThrow().files())
        .extracting(Machined.File::suffix)
        .containsExactly("");
  }

  @Test
  void tabsAreListedByTheirPlacesOnTheOutline() {
    job.tabs(2);
    assertThat(rows(machine(), "tab_places"))
        .hasSize(2)
        .allMatch(row -> Math.abs(Math.hypot(row.cells().get(0), row.cells().get(1)) - 20) < 1e-9);
  }

  @Test
  void theStopForTheClampIsAmongTheOperations() {
    job.bore(8).holding(0, 4, 1, true);
    assertThat(rows(machine(), "operations"))
        .extracting(row -> row.name().startsWith("Stop "))
        .containsExactly(false, true, false);
  }

  @Test
  void aSlugAndADoubtfulValueAreWarnedOf() {
    job.bore(14)
        .passes(passes -> passes.withClearHoles(false))
        .tools(tool(1, Tool.Type.END_MILL, 6), 7000);
    assertThat(machine().checks()).extracting(Check::id).contains("slug", "cutting-values");
  }

  @Test
  void zeroUnderThePartRaisesTheProgramByItsThickness() {
    job.mill(
        was ->
            new Mill(
                was.cutter(),
                List.of(),
                400,
                true,
                2,
                was.passes(),
                was.compensation(),
                Mill.ZZero.BOTTOM,
                0));
    assertThat(job.workshop().machine(false).program().orElseThrow().text())
        .contains("Z11", "Z-0.2")
        .doesNotContain("Z-6");
  }

  @Test
  void aPartThatSticksOutOfItsStockGetsNoProgram() {
    Machined machined = job.stock(new Stock.Bar(Vec.ORIGIN, 38)).workshop().machine(false);
    assertThat(check(machined.findings(), "stock").failed()).isTrue();
    assertThat(machined.program()).isEmpty();
  }

  @Test
  void anotherSourcesProgramIsAlsoGivenTheJobsOwnChecks() throws UnreadableProgram {
    job.breakthrough(4)
        .stock(new Stock.Bar(Vec.ORIGIN, 38))
        .holes(new Hole.Keyed("bore", Vec.ORIGIN, 20, 6, 2.8, 0));
    assertThat(job.verify(program(lap(23, -6))).checks())
        .extracting(Check::id)
        .contains("depth", "stock", "keyway");
  }

  @Test
  void aForcedPartIsCutWithoutTheLoopsOfItsUndercut() {
    Machined forced = job.outline(SmallJob.undercut()).workshop().machine(true);
    assertThat(forced.program()).isPresent();
    assertThat(Undercut.isAbsentFrom(forced.part().outline())).isTrue();
  }
}
