package org.camwright.internal.gcode.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camwright.internal.core.Examples.check;
import static org.camwright.internal.gcode.SmallJob.lap;
import static org.camwright.internal.gcode.SmallJob.program;

import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.machining.Beam;
import org.camwright.internal.core.machining.Stock;
import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.gcode.SmallJob;
import org.camwright.internal.gcode.read.Bit;
import org.camwright.internal.gcode.read.Move;
import org.camwright.internal.gcode.read.UnreadableProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Moves that meet material which they cannot cut. */
class CollisionsTest {
  private static final Bit MILL = new Bit("T1", Bit.Kind.MILL, 3, 3, 0, Optional.empty());
  private static final Bit DRILL = new Bit("T2", Bit.Kind.DRILL, 4, 0, 2.4, Optional.empty());
  private final SmallJob job = new SmallJob();

  private static Move move(
      boolean rapid, Bit bit, double fromX, double fromZ, double toX, double toZ) {
    return new Move(
        1, rapid, new Segment.Line(new Vec(fromX, 0), new Vec(toX, 0)), fromZ, toZ, 100, 8000, bit);
  }

  /** Returns whether the last move meets a bar of radius 20. */
  private boolean meets(Move... moves) {
    return new Remains(List.of(moves), new Stock.Bar(Vec.ORIGIN, 40), 6, job.setting())
        .isMetBy(moves.length - 1);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 5, 60, -2, false",
    "60, -2, 0, 5, false",
    "0, 1, 60, -6, true",
    "60, -1, 22, -2, true",
    "60, -1, 23.5, -2, false",
    "23.5, -1, 60, -2, false"
  })
  void aSlopingRapidMeetsTheStockOnlyWhereItIsBelowTheTop(
      double fromX, double fromZ, double toX, double toZ, boolean met) {
    assertThat(meets(move(true, MILL, fromX, fromZ, toX, toZ))).isEqualTo(met);
  }

  @ParameterizedTest
  @CsvSource({"1, true", "3, false"})
  void aDrillsPointGoesIntoAPilotHoleAsFarAsItsConeAllows(double pilot, boolean met) {
    // At 1.5 deep, the point is 2.5 in radius at the top of the stock.
    Bit first = new Bit("T3", Bit.Kind.MILL, pilot, pilot, 0, Optional.empty());
    assertThat(meets(move(false, first, 0, 5, 0, -6), move(true, DRILL, 0, 5, 0, -1.5)))
        .isEqualTo(met);
  }

  @Test
  void aFeedClearsTheWayForARapidButARapidDoesNot() {
    Move down = move(true, MILL, 4, 5, 4, -3);
    assertThat(meets(move(false, MILL, 4, 5, 4, -3), down)).isFalse();
    assertThat(meets(down, down)).isTrue();
  }

  @Test
  void aPointOnASlopeSurelyCutsItsLeastRadiusAndMayCutItsGreatest() {
    // The point widens by 4 in 2.4.
    List<Move> slope = List.of(move(false, DRILL, 0, -0.6, 10, -1.8));
    assertThat(Swath.atLeast(slope, 0).clearance(new Vec(5, 7))).isCloseTo(7 - 1, within(1e-9));
    assertThat(Swath.atMost(slope, 0).clearance(new Vec(5, 7))).isCloseTo(7 - 3, within(1e-9));
  }

  @Test
  void theNearestStrokeIsTheOneWhoseEdgeIsNearestWhateverItsToolOrDepth() {
    Swath swath =
        Swath.atLeast(
            List.of(
                move(false, MILL, 30, 5, 30, -6),
                move(false, DRILL, 0, 5, 0, -0.6),
                move(false, DRILL, 10, 5, 10, -6)),
            0);
    assertThat(swath.clearance(new Vec(2, 0))).isCloseTo(2 - 1, within(1e-9));
    assertThat(swath.nearest(new Vec(4.5, 0)).orElseThrow().radius()).isEqualTo(4);
    assertThat(swath.nearest(new Vec(21, 0)).orElseThrow().radius()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"8, ''", "9, ' and more'"})
  void eightRapidsAreListedByLineWithTheDepthOfTheFirst(int count, String more)
      throws UnreadableProgram {
    String text = program("G0 X28 Y28", "G0 Z-2.5\nZ5\n".repeat(count) + lap(23, -6));
    assertThat(check(job.verify(text), "rapid-in-stock").message())
        .contains("line 6, 8, 10, 12, 14, 16, 18, 20" + more + ", down to 2.50 mm deep");
  }

  @Test
  void aRapidWithTheTorchOnIsToldToSwitchItOff() throws UnreadableProgram {
    Findings findings =
        job.beam(Beam.Kind.PLASMA, 1)
            .verify("G21 G90\nG0 X20.5 Y0\nM3 S8000\nG2 I-20.5 F400\nG0 X30\nM5\nM2\n");
    assertThat(check(findings, "rapid-in-stock").message()).contains("line 5: switch the beam off");
  }

  @Test
  void aRapidBesideThePartIsInDoubtUntilTheJobStatesItsStock() throws UnreadableProgram {
    String text = program(lap(23, -6), "G0 X200", "Z-3");
    assertThat(check(job.verify(text), "rapid-in-stock").status()).isEqualTo(Status.WARN);
    job.stock(new Stock.Bar(Vec.ORIGIN, 80));
    assertThat(check(job.verify(text), "rapid-in-stock").status()).isEqualTo(Status.PASS);
  }

  @Test
  void aReamerInSolidStockFails() throws UnreadableProgram {
    job.bore(8).second(Tool.Type.REAMER, 8);
    Check fault =
        check(
            job.verify(program("T2 M6 G43", "M3 S8000", "G0 X0 Y0", "G0 Z5", "G1 Z-7")), "program");
    assertThat(fault.failed()).isTrue();
    assertThat(fault.message()).startsWith("line 9 takes the reamer T2 into solid stock");
  }
}
