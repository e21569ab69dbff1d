package org.camwright.internal.gcode.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camwright.internal.core.Examples.check;
import static org.camwright.internal.gcode.SmallJob.lap;
import static org.camwright.internal.gcode.SmallJob.number;
import static org.camwright.internal.gcode.SmallJob.polygon;
import static org.camwright.internal.gcode.SmallJob.program;

import java.util.List;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.machining.Cut;
import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.gcode.SmallJob;
import org.camwright.internal.gcode.read.UnreadableProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Gouges and stock on walls and floors, left by programs whose errors are known. */
class WallsMeasuredTest {
  private static final String OUTLINE = lap(23, -6);
  private final SmallJob job = new SmallJob();

  private Check stockLeft(String... lines) throws UnreadableProgram {
    return check(job.verify(program(lines)), "stock-left");
  }

  private double gouge(String... lines) throws UnreadableProgram {
    return number(job.verify(program(lines)), "max_gouge");
  }

  @Test
  void aGougePastTheToleranceIsNamedWithItsLineAndACure() throws UnreadableProgram {
    Findings findings = job.verify(program(OUTLINE, "G0 X13.5 Y18", "G1 Z-1"));
    assertThat(number(findings, "max_gouge_line")).isEqualTo(10);
    assertThat(check(findings, "gouge").message())
        .startsWith("line 10 cuts 0.50 mm into")
        .contains("past the tolerance of 0.002 mm: check the side");
  }

  @Test
  void aGougeWithinTheToleranceNeedsNoCureAndLeavesNoStock() throws UnreadableProgram {
    Findings findings = job.verify(program(lap(22.999, -6)));
    assertThat(check(findings, "gouge").message())
        .contains("0.001 mm into the outline")
        .endsWith("within the tolerance of 0.002 mm");
    assertThat(check(findings, "stock-left").message()).contains("leaves nothing");
    assertThat(findings.number("cut.max_stock_left_line")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {13.1, 101.7, 222.2, 340.9})
  void aDentFarNarrowerThanTheWallsOwnGridIsFound(double degrees) throws UnreadableProgram {
    job.bore(16);
    for (double radius : new double[] {22.997, 5.003}) {
      Vec dent = Vec.polar(radius, Math.toRadians(degrees));
      Check gouge =
          check(
              job.verify(
                  program(lap(5, -6), OUTLINE, "G0 X" + dent.x() + " Y" + dent.y(), "G1 Z-1")),
              "gouge");
      assertThat(gouge.value().orElseThrow()).isCloseTo(0.003, within(1e-6));
      assertThat(gouge.line()).hasValue(14);
    }
  }

  @Test
  void aCutRightAcrossThePartGougesByTheRadiiOfPartAndCutter() throws UnreadableProgram {
    assertThat(gouge(OUTLINE, "G1 Z-1", "X-23")).isCloseTo(23, within(1e-9));
  }

  @Test
  void aCutThatEndsInThePartIsDeepestAtItsEnd() throws UnreadableProgram {
    assertThat(gouge(OUTLINE, "G1 Z-1", "X7")).isCloseTo(3 + 13, within(1e-9));
  }

  @Test
  void aMoveThatSkimsTheTopCutsNothing() throws UnreadableProgram {
    assertThat(gouge(OUTLINE, "G1 Z0", "X-23")).isCloseTo(0, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "25|-6|2|on the outline, at",
        "28|-6|5|on the outline, at",
        "30|-6|6|the program leaves 6.00 mm on the outline, which is not cut, at",
        "23|-3.5|2.5|which is cut only 3.50 mm deep",
        "25|-3.5|6|which is not cut through"
      })
  void stockIsASkinAFloorOrAWallThatIsNotCut(double radius, double z, double left, String words)
      throws UnreadableProgram {
    Check stock = stockLeft(lap(radius, z));
    assertThat(stock.value().orElseThrow()).isCloseTo(left, within(1e-6));
    assertThat(stock.message()).contains(words);
  }

  @Test
  void aDrillsPointDoesNotCountTowardsTheDepthOfItsHole() throws UnreadableProgram {
    job.bore(8).second(Tool.Type.DRILL, 8);
    double full = 6 - 4 / Math.tan(Math.toRadians(59));
    assertThat(stockLeft(OUTLINE, "T2 M6 G43", "M3 S8000", "G0 X0 Y0", "G0 Z5", "G1 Z-6").message())
        .contains("the bore, which is cut only " + Decimals.fixed(full, 3) + " mm deep");
  }

  @Test
  void anInsideCornerCountsAsStockUnlessTheJobLetsItRound() throws UnreadableProgram {
    String ell = "G0 X-3 Y-3\nG1 Z-6\nY33\nX13\nY13\nX43\nY-3\nX-3";
    job.outline(SmallJob.ell());
    assertThat(stockLeft(ell).value().orElseThrow()).isCloseTo(3 * Math.sqrt(2) - 3, within(1e-6));
    job.roundCorners();
    assertThat(stockLeft(ell).failed()).isFalse();
    // This chamfer begins where the cutter can still reach the wall.
    assertThat(stockLeft(ell.replace("Y13", "Y15\nX15 Y13")).failed()).isTrue();
  }

  @Test
  void aSharpCornerOfAWindowMayKeepAllThatTheCutterCannotReach() throws UnreadableProgram {
    // The 7, 24, 25 triangle, doubled, has its incircle of radius 6 about (6, 6). The cutter's path
    // is half its size, and stops 21 from the sharpest corner.
    job.outline(Curve.circle(Vec.ORIGIN, 60))
        .holes(new Hole.Window("window", polygon(0, 0, 48, 0, 0, 14)));
    assertThat(stockLeft("G0 X3 Y3\nG1 Z-6\nX27\nX3 Y10\nY3\nG0 Z5", lap(63, -6)).failed())
        .isFalse();
  }

  @Test
  void aGroovesWallsAreMeasured() throws UnreadableProgram {
    job.groove(8, 14, 2);
    Findings findings = job.verify(program(lap(11.2, -2), OUTLINE));
    assertThat(number(findings, "max_gouge")).isCloseTo(0.2, within(1e-6));
    assertThat(number(findings, "max_stock_left")).isCloseTo(0.2, within(1e-6));
    assertThat(check(findings, "stock-left").message()).contains("groove's inner wall");
  }

  @Test
  void aRepeatedPassBelowAGroovesFloorIsAGouge() throws UnreadableProgram {
    job.groove(8, 14, 2);
    assertThat(gouge(lap(11, -2), lap(11, -2.5), OUTLINE)).isCloseTo(0.5, within(1e-6));
  }

  @Test
  void aRidgeOnAGroovesFloorIsHalfAsMuchStockAsItIsWide() throws UnreadableProgram {
    job.diameter(2).groove(5, 17, 5);
    Check ridge = stockLeft(lap(6, -5), lap(7, -5), lap(16, -5), lap(21, -6));
    assertThat(ridge.value().orElseThrow()).isCloseTo((15 - 8) / 2.0, within(1e-6));
    assertThat(ridge.message()).contains("the groove's floor");
  }

  @Test
  void aHoleForTheBenchNeedNotBeCutButMustNotBeSpoilt() throws UnreadableProgram {
    job.holes(new Hole.Round("bore", Vec.ORIGIN, 8), new Hole.Round("pin", new Vec(12, 0), 3))
        .mill(mill -> mill.withBenchHoles(3));
    assertThat(stockLeft(lap(1, -6), OUTLINE).failed()).isFalse();
    assertThat(stockLeft(OUTLINE).message()).contains("the bore, which is not cut");
    assertThat(gouge(lap(1, -6), lap(22.997, -6))).isCloseTo(0.003, within(1e-6));
  }

  @Test
  void thePictureHasEachWallsErrorAllTheWayRound() throws UnreadableProgram {
    List<List<Cut.Deviation>> walls =
        job.bore(8)
            .workshop()
            .verify(program(lap(1.03, -6), lap(23.01, -6)))
            .program()
            .orElseThrow()
            .cut()
            .walls()
            .get();
    assertThat(walls).hasSize(2).allMatch(wall -> wall.size() > 12);
    assertThat(walls.get(0))
        .allMatch(
            at ->
                Math.abs(at.error() - 0.01) < 1e-9
                    && at.away().times(20).distance(at.point()) < 1e-9);
    assertThat(walls.get(1))
        .allMatch(
            at ->
                Math.abs(at.error() + 0.03) < 1e-9
                    && at.away().times(-4).distance(at.point()) < 1e-9);
  }
}
