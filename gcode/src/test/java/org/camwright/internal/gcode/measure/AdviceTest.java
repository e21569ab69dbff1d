package org.camwright.internal.gcode.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camwright.internal.core.Examples.check;
import static org.camwright.internal.gcode.SmallJob.arc;
import static org.camwright.internal.gcode.SmallJob.has;
import static org.camwright.internal.gcode.SmallJob.lap;
import static org.camwright.internal.gcode.SmallJob.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.machining.Mill;
import org.camwright.internal.core.machining.Stock;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.gcode.SmallJob;
import org.camwright.internal.gcode.read.Bit;
import org.camwright.internal.gcode.read.Move;
import org.camwright.internal.gcode.read.UnreadableProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is looked for only in another source's program: its origin, its order and its clamp. */
class AdviceTest {
  private static final String BORE = lap(1, -6);
  private static final String OUTLINE = lap(23, -6);
  private final SmallJob job = new SmallJob();

  private Findings verify(String... lines) throws UnreadableProgram {
    return job.verify(program(lines));
  }

  @Test
  void aPathThatIsRightButForItsOriginIsGivenThatOrigin() throws UnreadableProgram {
    job.outline(Curve.circle(new Vec(57.25, -33.5), 20));
    assertThat(check(verify(OUTLINE), "origin").message())
        .contains("set origin = [57.25, -33.5] in");
  }

  @Test
  void leadsAndATabDoNotHideTheOrigin() throws UnreadableProgram {
    job.outline(Curve.circle(new Vec(-7.125, 3.5), 20)).tabs(1);
    Findings findings =
        verify(
            "G0 X29 Y0",
            "G1 Z-5",
            "X23",
            "G0 Z5",
            "G0 X0 Y-27",
            "G1 Z-5",
            "Y-23",
            "G0 Z5",
            lap(23, -5),
            arc(23, -6, 103, 437));
    assertThat(check(findings, "origin").message()).contains("origin = [-7.125, 3.5]");
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "4, 0", "0, -5"})
  void theSearchFindsAShiftThatNoSideOfThePathsBoundsGives(double right, double up) {
    // Stray plunges widen the bounds on all four sides, each by another amount.
    Vec centre = new Vec(-61.3 + right, 42.7 + up);
    Bit bit = new Bit("T1", Bit.Kind.MILL, 3, 3, 0, Optional.empty());
    List<Move> moves = new ArrayList<>();
    moves.add(
        new Move(1, false, new Segment.Arc(centre, 23, 0, Angles.TURN), -6, -6, 400, 8000, bit));
    for (Vec stray : List.of(new Vec(26, 0), new Vec(-24, 0), new Vec(0, 24.5), new Vec(0, -27))) {
      Vec at = centre.plus(stray);
      moves.add(new Move(2, false, new Segment.Line(at, at), 5, -6, 100, 8000, bit));
    }
    Vec wanted = new Vec(35, -18);
    Vec shift =
        OriginSearch.of(Curve.circle(wanted, 20), Swath.atLeast(moves, -2), 0.002).orElseThrow();
    assertThat(centre.plus(shift).distance(wanted)).isLessThan(1e-5);
    assertThat(OriginSearch.of(Curve.circle(wanted, 19), Swath.atLeast(moves, -2), 0.002))
        .isEmpty();
  }

  @Test
  void aProgramWithZeroUnderThePartIsToldSo() throws UnreadableProgram {
    String text = program(lap(23, -0.2)).replace("Z5", "Z11");
    assertThat(check(job.verify(text), "origin").message()).contains("set z_zero = \"bottom\" in");
  }

  @Test
  void aProgramWithZeroOnTopIsToldSoThoughItCutsTheWalls() throws UnreadableProgram {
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
    assertThat(check(job.verify(program(OUTLINE).replace("Z5", "Z11")), "origin").message())
        .contains("z_zero = \"top\"");
  }

  @Test
  void aThinPartMayHaveABreakthroughAsDeepAsItself() throws UnreadableProgram {
    job.thickness(0.5).breakthrough(0.8);
    assertThat(has(verify(lap(23, -1.3)), "origin")).isFalse();
  }

  @Test
  void aBoreThatIsCutAfterTheOutlineIsNamedByItsFirstMove() throws UnreadableProgram {
    job.bore(8);
    assertThat(has(verify(BORE, OUTLINE), "order")).isFalse();
    Check order = check(verify(OUTLINE, BORE, "G0 X30", "G1 Z-1"), "order");
    assertThat(order.line()).hasValue(10);
    assertThat(order.message()).contains("cut the outline last");
  }

  @Test
  void finishingAfterRoughingHasGoneThroughIsNamed() throws UnreadableProgram {
    assertThat(has(verify(lap(23.5, -5.5), OUTLINE), "order")).isFalse();
    Check order = check(verify(lap(23, -2), lap(23.5, -6), OUTLINE), "order");
    assertThat(order.line()).hasValue(14);
    assertThat(order.message()).contains("finishes the outline after roughing");
  }

  @ParameterizedTest
  @CsvSource({"6.9, 4, true", "7.1, 4, false", "0, 5, false"})
  void aMoveOverTheClampedBoreMustBeAtTheSafeHeight(double y, double z, boolean warned)
      throws UnreadableProgram {
    job.bore(8).holding(0, 4, 1, true);
    String text = program("M0", BORE, "M0", "G0 X23 Y" + y, "Z" + z, "X-23", "Z5", OUTLINE);
    assertThat(
            job.verify(text).checks().stream()
                .filter(each -> each.id().equals("hold-down"))
                .map(each -> each.line().orElseThrow()))
        .isEqualTo(warned ? List.of(13) : List.of());
    assertThat(has(job.tabs(0).verify(text), "hold-down")).isFalse();
  }

  @Test
  void aProgramThatNeedsItsSlashedLinesIsToldToKeepBlockDeleteOff() throws UnreadableProgram {
    assertThat(check(verify("G1 Z-6", "/G2 I-23"), "program").message())
        .startsWith("line 6 starts with a slash");
    assertThat(has(verify("G1 Z-6", "/M8", "G2 I-23"), "program")).isFalse();
  }

  @Test
  void soIsOneThatCannotBeReadWithoutThem() throws UnreadableProgram {
    assertThat(check(verify("G1 Z-6", "/G2 X-23 I-23", "G2 X23 I23"), "program").message())
        .contains("keep block delete off");
  }

  @ParameterizedTest
  @CsvSource({"0, 90", "70, 0", "80, 80"})
  void farCutsOnEitherSideOrOnBothDoNotHideAShift(double before, double after) {
    Vec centre = new Vec(-261.3, 342.7);
    Bit bit = new Bit("T1", Bit.Kind.MILL, 3, 3, 0, Optional.empty());
    List<Move> moves = new ArrayList<>();
    moves.add(
        new Move(1, false, new Segment.Arc(centre, 23, 0, Angles.TURN), -6, -6, 400, 8000, bit));
    // A frame of cuts, which touches the path where it is no further out.
    Vec low = centre.minus(new Vec(23 + before, 23 + before));
    Vec high = centre.plus(new Vec(23 + after, 23 + after));
    for (Segment side :
        new Stock.Rectangle(new Box(low.x(), low.y(), high.x(), high.y())).edge().segments()) {
      moves.add(new Move(2, false, side, -6, -6, 400, 8000, bit));
    }
    Vec wanted = new Vec(135, -118);
    Vec shift =
        OriginSearch.of(Curve.circle(wanted, 20), Swath.atLeast(moves, -2), 0.002).orElseThrow();
    assertThat(centre.plus(shift).distance(wanted)).isLessThan(1e-5);
  }
}
