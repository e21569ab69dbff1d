package org.camwright.internal.gcode.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camwright.internal.core.Examples.check;
import static org.camwright.internal.gcode.SmallJob.arc;
import static org.camwright.internal.gcode.SmallJob.has;
import static org.camwright.internal.gcode.SmallJob.lap;
import static org.camwright.internal.gcode.SmallJob.number;
import static org.camwright.internal.gcode.SmallJob.polygon;
import static org.camwright.internal.gcode.SmallJob.program;

import java.util.List;
import java.util.Locale;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.machining.Stock;
import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.gcode.SmallJob;
import org.camwright.internal.gcode.read.UnreadableProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tabs left by a lap at their height, and then by arcs or lines at the full depth. */
class TabsMeasuredTest {
  private static final String OVER = lap(23, -5);

  /** Leaves out 26 degrees at the top. */
  private static final String THROUGH = arc(23, -6, 103, 437);

  private static final double WIDTH = 46 * Math.sin(Math.toRadians(13)) - 6;

  private final SmallJob job = new SmallJob().tabs(1);

  private Findings verify(String... lines) throws UnreadableProgram {
    return job.verify(program(lines));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 8, 90, 180, 352})
  void aTabStandsAnywhereOnAPartAwayFromTheOrigin(int at) throws UnreadableProgram {
    job.outline(Curve.circle(new Vec(70, -45), 20)).origin(new Vec(70, -45));
    Findings findings = verify(OVER, arc(23, -6, at + 13, at + 347));
    assertThat(findings.checks()).allMatch(each -> each.status() == Status.PASS);
    assertThat(number(findings, "tab_width")).isCloseTo(WIDTH, within(1e-6));
    assertThat(check(findings, "tabs").message())
        .contains("1 tab standing", "4.348 mm wide and 1.00 mm high");
    assertThat(check(findings, "hold-down").message()).contains("held by 1 tab,");
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "0, -1", "9, 1", "90, -1", "180, 1", "180, -1", "351, -1"})
  void anArcBehindATabLeavesANeckOnEachSide(int at, int way) throws UnreadableProgram {
    job.outline(Curve.circle(new Vec(70, -45), 20)).origin(new Vec(70, -45));
    Findings findings =
        verify(OVER, arc(23, -6, at + 13 * way, at + 347 * way), arc(30, -6, at - 30, at + 30));
    assertThat(number(findings, "tab_width")).isCloseTo(2 * (30 - 23 - 6), within(2 * 0.008));
  }

  @Test
  void theNarrowestTabIsNamedByItsPlace() throws UnreadableProgram {
    job.tabs(3);
    Check tabs =
        check(
            verify(OVER, arc(23, -6, 43, 140), arc(23, -6, 160, 257), arc(23, -6, 283, 377)),
            "tabs");
    assertThat(tabs.value().orElseThrow())
        .isCloseTo(46 * Math.sin(Math.toRadians(10)) - 6, within(1e-6));
    assertThat(tabs.at().orElseThrow()).isCloseTo(150, within(2.0));
    assertThat(tabs.message()).contains("the job's 3 tabs, 4.00 mm wide and 1.00 mm high");
  }

  @Test
  void tooFewTabsAreCounted() throws UnreadableProgram {
    job.tabs(2);
    assertThat(check(verify(OVER, THROUGH), "tabs").message()).contains("only 1 tab standing");
    Findings none = verify(lap(23, -6));
    assertThat(check(none, "tabs").message()).contains("no tab standing");
    assertThat(check(none, "hold-down").message()).contains("comes loose");
    assertThat(none.number("cut.tab_width")).isEmpty();
  }

  @Test
  void anOutlineThatIsNotCutThroughIsNotSaidToComeLoose() throws UnreadableProgram {
    assertThat(has(verify(OVER), "hold-down")).isFalse();
  }

  @Test
  void aTabThatIsTooHighHoldsButIsStockLeft() throws UnreadableProgram {
    Findings findings = verify(lap(23, -4.9), THROUGH);
    assertThat(number(findings, "max_stock_left")).isCloseTo(6 - 4.9, within(1e-6));
    assertThat(check(findings, "hold-down").status()).isEqualTo(Status.PASS);
  }

  @Test
  void aTabTooManyOrFarTooLongIsStockLeft() throws UnreadableProgram {
    assertThat(
            check(verify(OVER, arc(23, -6, 103, 257), arc(23, -6, 283, 437)), "stock-left")
                .failed())
        .isTrue();
    assertThat(check(verify(OVER, arc(23, -6, 130, 410)), "stock-left").failed()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"103, 180", "0, 77"})
  void theWallOnEachSideOfATabIsStillMeasuredAtItsFoot(int from, int to) throws UnreadableProgram {
    Findings findings =
        verify(
            OVER,
            arc(23.001, -6, from, to),
            arc(23, -6, 180, 360),
            arc(23, -6, 180 - to, 180 - from));
    assertThat(number(findings, "max_stock_left")).isBetween(0.00099, 0.002);
  }

  @Test
  void aTabIsMeasuredByTheToolThatFinishesTheOutline() throws UnreadableProgram {
    job.second(Tool.Type.END_MILL, 4);
    Findings findings =
        verify(
            "G0 X-30",
            "G1 Z-6",
            "G0 Z5",
            "T2 M6 G43",
            "M3 S8000",
            "G0 X22 Y0",
            "G0 Z5",
            lap(22, -5),
            arc(22, -6, 103, 437));
    assertThat(number(findings, "tab_width"))
        .isCloseTo(44 * Math.sin(Math.toRadians(13)) - 4, within(1e-6));
  }

  /** Cuts round a bar of 40 by 1.5, with these moves from X5 along its upper side. */
  private Findings bar(String tab) throws UnreadableProgram {
    job.outline(polygon(0, 0, 40, 0, 40, 1.5, 0, 1.5));
    return verify("G0 X-3 Y-3", "G1 Z-6", "Y4.5", "X5", tab, "X43", "Y-3", "X-3");
  }

  @Test
  void aTabMayBeWiderThanThePartBehindIt() throws UnreadableProgram {
    assertThat(number(bar("Z-5\nX15\nZ-6"), "tab_width")).isCloseTo(10 - 6, within(1e-6));
  }

  @Test
  void aSliverOfATabIsFoundAndMeasured() throws UnreadableProgram {
    assertThat(number(bar("Z-5\nX11.5\nZ-6"), "tab_width")).isCloseTo(0.5, within(1e-6));
  }

  @Test
  void aRampedTabIsAsHighAsWhereTheCuttersEdgesMeet() throws UnreadableProgram {
    // The path rises 3 in 6, so its two slopes are a diameter apart at half that height.
    assertThat(number(bar("X11 Z-3\nX17 Z-6"), "tab_height")).isCloseTo(1.5, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({"-5, FAIL", "-4, PASS"})
  void tabsHoldOnlyIfSomeOfTheStocksEdgeStandsAboveThem(double z, Status status)
      throws UnreadableProgram {
    job.stock(new Stock.Rectangle(new Box(-21, -21, 21, 21)));
    assertThat(check(verify(lap(27, z), OVER, THROUGH), "tabs").status()).isEqualTo(status);
  }

  @Test
  void withNeitherTabsNorStockItIsTheTabsThatAreMissed() throws UnreadableProgram {
    job.stock(new Stock.Bar(Vec.ORIGIN, 44));
    assertThat(check(verify(lap(23, -6)), "tabs").message()).contains("no tab standing");
  }

  @ParameterizedTest
  @CsvSource({"50, 0", "30, 1"})
  void aRingOfCutsPartsTheTabsFromTheStockOnlyIfItIsWithinIt(double stock, int tabs)
      throws UnreadableProgram {
    job.stock(new Stock.Bar(Vec.ORIGIN, 2 * stock));
    assertThat(number(verify(OVER, THROUGH, lap(40, -6)), "tabs")).isEqualTo(tabs);
  }

  /** Cuts four lines that cross as in noughts and crosses, and of which one may stop short. */
  private double tabsWithinCrossedCuts(int half, int lastEnd) throws UnreadableProgram {
    String line = "G0 X%d Y%d\nG1 Z-6\nX%d Y%d\nG0 Z5";
    return number(
        verify(
            OVER,
            THROUGH,
            String.format(Locale.ROOT, line, -half, 36, half, 38),
            String.format(Locale.ROOT, line, -half, -37, half, -35),
            String.format(Locale.ROOT, line, -36, half, -39, -half),
            String.format(Locale.ROOT, line, 37, -half, 35, lastEnd)),
        "tabs");
  }

  @Test
  void straightCutsThatCrossMakeARing() throws UnreadableProgram {
    job.stock(new Stock.Bar(Vec.ORIGIN, 200));
    assertThat(tabsWithinCrossedCuts(60, 60)).isZero();
    assertThat(tabsWithinCrossedCuts(60, 25)).isOne();
  }

  @Test
  void cutsThatStartAndEndOutsideTheStockMakeARingWithinIt() throws UnreadableProgram {
    job.stock(new Stock.Rectangle(new Box(-50, -50, 50, 50)));
    assertThat(tabsWithinCrossedCuts(60, 60)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"0.7, FAIL", "0.8, PASS"})
  void aCoarseToleranceExcusesNoMoreThanAQuarterOfATab(double height, Status status) {
    Standing standing = new Standing(1, 4, height, Vec.ORIGIN, List.of());
    assertThat(
            new TabCheck(standing, 6, job.machining(), job.tolerance(0.5).setting())
                .check()
                .status())
        .isEqualTo(status);
  }

  @Test
  void aTabIsNoPlaceToLookForAPassThatIsTooDeep() throws UnreadableProgram {
    // Over the tab the cutter takes 5 at once, and elsewhere 3.
    job.passes(passes -> passes.withStepDown(3));
    assertThat(has(verify(arc(23, -3, 113, 447), arc(23, -6, 113, 447), lap(23, -5)), "step-down"))
        .isFalse();
  }
}
