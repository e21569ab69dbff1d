package org.camwright.internal.gcode.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camwright.internal.core.Examples.check;
import static org.camwright.internal.gcode.SmallJob.arc;
import static org.camwright.internal.gcode.SmallJob.has;
import static org.camwright.internal.gcode.SmallJob.lap;
import static org.camwright.internal.gcode.SmallJob.number;
import static org.camwright.internal.gcode.SmallJob.program;

import java.util.OptionalDouble;
import org.camwright.internal.core.machining.Beam;
import org.camwright.internal.core.machining.Cut;
import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Machined;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.gcode.SmallJob;
import org.camwright.internal.gcode.read.UnreadableProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How deep a program goes, in all and at once, and how long it takes. */
class DepthsMeasuredTest {
  private final SmallJob job = new SmallJob();

  private Findings verify(String... lines) throws UnreadableProgram {
    return job.verify(program(lines));
  }

  @Test
  void aCutBelowTheBreakthroughIsOfferedTheBreakthroughThatCoversIt() throws UnreadableProgram {
    Findings findings = verify(lap(23, -7.23456));
    assertThat(number(findings, "depth_line")).isEqualTo(6);
    Check depth = check(findings, "depth");
    assertThat(depth.status()).isEqualTo(Status.WARN);
    assertThat(depth.value()).hasValue(7.23456);
    assertThat(depth.limit()).hasValue(6.2);
    assertThat(depth.message()).contains("1.035 mm deeper").endsWith("set breakthrough = 1.23456");
  }

  @Test
  void noBreakthroughIsOfferedThatGoesThroughASpoilBoard() throws UnreadableProgram {
    assertThat(check(verify(lap(23, -9.1)), "depth").message()).endsWith("check Z");
  }

  @Test
  void aDrillsPointMayGoBelowTheBreakthroughAndHidesNoOtherTool() throws UnreadableProgram {
    // The point of an 8 mm drill of 118 degrees is 2.403 long.
    job.bore(8).second(Tool.Type.DRILL, 8);
    String drill = "T2 M6 G43\nM3 S8000\nG0 X0 Y0\nG0 Z5\nG1 Z-8.6";
    assertThat(has(verify(lap(23, -6), drill), "depth")).isFalse();
    assertThat(check(verify(lap(23, -7), drill), "depth").line()).hasValue(6);
  }

  @ParameterizedTest
  @CsvSource({"200, G0, WARN", "200, G1, FAIL", "30, G0, FAIL"})
  void onlyARapidBesideTheStockMayGoFarDown(int x, String motion, Status status)
      throws UnreadableProgram {
    Check depth = check(verify(lap(23, -6), "G0 X" + x, motion + " Z-20"), "depth");
    assertThat(depth.status()).isEqualTo(status);
    assertThat(depth.line()).hasValue(10);
  }

  @ParameterizedTest
  @CsvSource({"-3.062, false", "-3.07, true"})
  void aPassMayBeTwoPerCentAndTwoTolerancesTooDeep(double first, boolean warned)
      throws UnreadableProgram {
    job.passes(passes -> passes.withStepDown(3));
    assertThat(has(verify(lap(23, first), lap(23, -6)), "step-down")).isEqualTo(warned);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 90, 180, 270})
  void aPassThatLeavesOutAnyQuarterIsMissed(int from) throws UnreadableProgram {
    job.passes(passes -> passes.withStepDown(3));
    assertThat(check(verify(arc(23, -3, from + 90, from + 360), lap(23, -6)), "step-down").value())
        .hasValue(6);
  }

  @Test
  void roughingSparesTheFinishingPassOnlyIfItIsBesideTheWall() throws UnreadableProgram {
    job.passes(passes -> passes.withStepDown(3).withStockToLeave(0.5));
    assertThat(has(verify(lap(23.5, -3), lap(23.5, -6), lap(23, -6)), "step-down")).isFalse();
    assertThat(check(verify(lap(27, -3), lap(27, -6), lap(23, -6)), "step-down").value())
        .hasValue(6);
  }

  @Test
  void aRampCountsByItsHeightAtEachPlace() throws UnreadableProgram {
    // Down 3 in one turn, so that the lap after it takes nearly all 6 where the ramp began.
    job.passes(passes -> passes.withStepDown(3));
    assertThat(
            check(verify("G1 Z0", "G2 Z-3 I-23", "G1 Z-6", "G2 I-23"), "step-down")
                .value()
                .orElseThrow())
        .isBetween(6 - 3 / 12.0, 6.0);
  }

  @Test
  void aCutDeeperThanTheFlutesNamesBothLengths() throws UnreadableProgram {
    job.mill(
        mill ->
            mill.withCutter(
                new Tool(1, Tool.Type.END_MILL, 6, OptionalDouble.of(4.5), 8000, 400, 100)));
    assertThat(check(verify(lap(23, -6)), "tool-reach").message())
        .contains("cuts 6.00 mm deep", "4.50 mm long");
  }

  @Test
  void rapidsAndDwellsAddToTheTimeAtFeed() throws UnreadableProgram {
    double plain = number(verify(lap(23, -6)), "time");
    Findings longer = verify(lap(23, -6), "G0 X83 Y80", "G4 P2.5");
    assertThat(number(longer, "time") - plain).isCloseTo(100 / 3000.0 * 60 + 2.5, within(1e-9));
    assertThat(number(longer, "lines")).isEqualTo(12);
  }

  @Test
  void theCutCarriesItsTotalsAndItsTravel() throws UnreadableProgram {
    Machined machined = job.workshop().verify(program(lap(23.5, -6.1), "G0 X53.5 Y40"));
    Cut cut = machined.program().orElseThrow().cut();
    assertThat(cut.totals().deepest()).contains(new Cut.Depth(6.1, 6));
    assertThat(cut.totals().stockLeft()).isCloseTo(0.5, within(1e-9));
    assertThat(cut.totals().cuttingTime()).isCloseTo((11.1 + 47 * Math.PI) * 0.6, within(1e-9));
    assertThat(cut.totals().time()).isEqualTo(number(machined.findings(), "time"));
    assertThat(
            cut.travel().stream()
                .filter(travel -> !travel.rapid())
                .mapToDouble(travel -> travel.segment().length())
                .sum())
        .isCloseTo(47 * Math.PI, within(1e-9));
    assertThat(
            cut.travel().stream()
                .filter(Cut.Travel::rapid)
                .map(travel -> travel.segment().length()))
        .endsWith(0.5, 50.0)
        .doesNotContain(0.0);
  }

  @Test
  void aBeamTakesTheTimeOfItsPath() throws UnreadableProgram {
    Findings findings =
        job.beam(Beam.Kind.LASER, 0.4)
            .verify("G21 G90\nG0 X20.2 Y0\nM3 S8000\nG2 I-20.2 F400\nM5\nM2\n");
    assertThat(number(findings, "cutting_time")).isCloseTo(40.4 * Math.PI * 60 / 400, within(1e-9));
  }

  @Test
  void aFaultOfAnotherKindLeavesTheControllersCheckPassing() throws UnreadableProgram {
    Findings findings = verify("M5", lap(23, -6));
    assertThat(findings.failed()).isTrue();
    assertThat(check(findings, "controller").status()).isEqualTo(Status.PASS);
  }

  @Test
  void ofTwoSoundCopiesTheDeeperIsReported() throws UnreadableProgram {
    assertThat(
            number(
                verify("G54", lap(23, -6), "G55", "G0 X23 Y0", "G0 Z5", lap(23, -6.15)), "depth"))
        .isEqualTo(6.15);
  }

  @Test
  void aCopyThatMissesThePartIsReportedBeforeADeeperOne() throws UnreadableProgram {
    Findings findings = verify("G54", lap(23, -6.15), "G55", "G0 X23 Y0", "G0 Z5", lap(23.4, -6));
    assertThat(number(findings, "max_stock_left")).isCloseTo(0.4, within(1e-9));
  }

  @Test
  void aCopyWithoutItsTabsIsReportedBeforeADeeperOne() throws UnreadableProgram {
    job.tabs(1);
    Findings findings =
        verify(
            "G54", lap(23, -5), arc(23, -6.15, 103, 437), "G55", "G0 X23 Y0", "G0 Z5", lap(23, -6));
    assertThat(check(findings, "tabs").failed()).isTrue();
  }
}
