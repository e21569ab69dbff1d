package org.camwright.internal.gcode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camwright.internal.core.Examples;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.gcode.read.Interpreter;
import org.camwright.internal.gcode.read.UnreadableProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Programs written by hand for a disc of radius 20, whose errors are known, and faults seeded into
 * our own.
 */
class VerifierTest {
  private final Shop disc = new Shop();

  VerifierTest() {
    disc.outline = Curve.circle(Vec.ORIGIN, 20);
    disc.holes = List.of();
    disc.stepDown = 6;
  }

  private static String program(String cut) {
    return "G21 G90 G17 G61 T1 M6 G43\nM3 S8000\nG0 X23 Y0\nG0 Z5\nG1 Z-6 F100\n"
        + cut
        + "\nG0 Z5\nM2\n";
  }

  private static double number(Findings findings, String key) {
    return findings.number("cut." + key).orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "G2 X23 Y0 I-23 J0",
        "g2 i-23",
        "N10 G02 X-23. Y0 R23 (half)\nN20 X23 R23 ; the rest",
        "G2 X0 Y23 R-23\nX23 Y0 R23",
        "G91 G2 X-46 I-23\nX46 I23\nG90",
        "G90.1 G2 X-23 Y0 I0 J0\nX23 I0 J0",
        "G20 G2 I-0.905511811\nG21",
        "G1 Z0\nG3 Z-6 I-23 P3\nG3 I-23",
        "G 2 X 2 3 I - 2 3",
        "G1 Z5\nG0 X20 Y30\nG41 D1 G1 Y0\nZ-6\nG2 I-20\nG1 Z5\nG40 Y-30",
        "G1 Z5\nG0 X20 Y-30\nG42.1 D6 G1 Y0\nZ-6\nG3 I-20"
      })
  void everyWayOfWritingTheSameCircleMeasuresTrue(String cut) throws UnreadableProgram {
    Findings findings = disc.verify(program(cut));
    assertThat(number(findings, "max_gouge") + number(findings, "max_stock_left")).isLessThan(1e-6);
    assertThat(number(findings, "depth")).isEqualTo(6);
    assertThat(findings.checks()).allMatch(check -> check.status() == Status.PASS);
  }

  @Test
  void chordsGougeByTheirSagittaAndTakeTheirTime() throws UnreadableProgram {
    String polygon =
        IntStream.rangeClosed(1, 60)
            .mapToObj(i -> Vec.polar(23, i * Angles.TURN / 60))
            .map(to -> "X" + Decimals.fixed(to.x(), 9) + " Y" + Decimals.fixed(to.y(), 9))
            .collect(Collectors.joining("\n"));
    Findings findings = disc.verify(program(polygon));
    assertThat(number(findings, "max_gouge"))
        .isCloseTo(23 * (1 - Math.cos(Math.PI / 60)), within(1e-7));
    assertThat(number(findings, "cutting_time"))
        .isCloseTo((11 + 120 * 23 * Math.sin(Math.PI / 60)) * 0.6, within(1e-6));
  }

  @Test
  void compensationTrimsAnInsideCornerAndRoundsAnOutsideOne() throws UnreadableProgram {
    disc.outline =
        Curve.of(
            Contour.through(
                List.of(
                    new Vec(0, 0),
                    new Vec(0, 30),
                    new Vec(10, 30),
                    new Vec(10, 10),
                    new Vec(40, 10),
                    new Vec(40, 0)),
                true));
    disc.roundCorners = true;
    Findings findings =
        disc.verify(
            "G21\nM3\nG0 X0 Y-20 Z5\nG41 G1 Y-5 F100\nZ-6\nY30\nX10\nY10\nX40\nY0\nX-5\nZ5\nG40 X-20\n");
    assertThat(number(findings, "max_gouge") + number(findings, "max_stock_left")).isLessThan(1e-6);
  }

  @Test
  void theWrongSideAndTheWrongRadiusAreCaught() throws UnreadableProgram {
    assertThat(number(disc.verify(program("G2 I-17").replace("X23", "X17")), "max_gouge"))
        .isCloseTo(6, within(1e-6));
    assertThat(
            number(disc.verify(program("G1 Z5\nG0 X20 Y30\nG42 G1 Y0\nZ-6\nG2 I-20")), "max_gouge"))
        .isCloseTo(6, within(1e-6));
    assertThat(number(disc.verify(program("G2 I-22.99").replace("X23", "X22.99")), "max_gouge"))
        .isCloseTo(0.01, within(1e-6));
    Findings wide = disc.verify(program("G2 I-23.01").replace("X23", "X23.01"));
    assertThat(number(wide, "max_stock_left")).isCloseTo(0.01, within(1e-6));
    assertThat(Examples.check(wide, "stock-left").failed()).isTrue();
  }

  @Test
  void aCutInTheMiddleOfThePartIsCaughtWithItsLine() throws UnreadableProgram {
    Check gouge = Examples.check(disc.verify(program("G2 I-23\nG0 Z5\nX2\nG1 Z-0.5")), "gouge");
    assertThat(gouge.failed()).isTrue();
    assertThat(gouge.line()).hasValue(9);
  }

  private static int lastArcOfALap(List<String> lines) {
    return IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).startsWith("G2 "))
            .max()
            .orElseThrow()
        - 9;
  }

  @Test
  void aFlippedArcAndAnAccidentalFullCircleAreCaughtOnTheirLine() throws UnreadableProgram {
    Shop shop = new Shop();
    List<String> lines = new ArrayList<>(shop.program().lines().toList());
    int index = lastArcOfALap(lines);
    String arc = lines.get(index);
    lines.set(index, arc.replace("G2", "G3"));
    assertThat(Examples.check(shop.verify(String.join("\n", lines)), "gouge"))
        .matches(Check::failed)
        .matches(check -> check.line().orElseThrow() == index + 1);
    lines.set(index, arc);
    lines.add(index + 1, "G2 I0.02 J0.01");
    assertThat(Examples.check(shop.verify(String.join("\n", lines)), "gouge"))
        .matches(Check::failed)
        .matches(check -> check.line().orElseThrow() == index + 2);
  }

  @Test
  void aMissingPassIsCaughtWhetherItIsTheLastOrNot() throws UnreadableProgram {
    disc.stepDown = 2;
    Check shallow =
        Examples.check(
            disc.verify(program("G2 I-23\nG1 Z-4\nG2 I-23").replace("Z-6", "Z-2")), "stock-left");
    assertThat(shallow.value()).hasValue(2);
    assertThat(shallow.message()).contains("only 4.00 mm deep");
    Check deep =
        Examples.check(
            disc.verify(program("G2 I-23\nG1 Z-6\nG2 I-23").replaceFirst("Z-6", "Z-2")),
            "step-down");
    assertThat(deep.value()).hasValue(4);
    assertThat(deep.line()).hasValue(8);
  }

  @Test
  void aHoleThatIsNotCutIsCaught() throws UnreadableProgram {
    disc.holes = List.of(new Hole.Round("bore", Vec.ORIGIN, 8));
    assertThat(Examples.check(disc.verify(program("G2 I-23")), "stock-left"))
        .matches(Check::failed)
        .matches(check -> check.message().contains("the bore, which is not cut"));
  }

  @Test
  void aRapidIsCaughtOnlyWhereThereIsStillStock() throws UnreadableProgram {
    assertThat(
            Examples.check(
                    disc.verify(program("G2 I-23").replace("G1 Z-6 F100", "G0 Z-6 F100")),
                    "rapid-in-stock")
                .line())
        .hasValue(5);
    assertThat(Examples.check(disc.verify(program("G2 I-23\nG0 X900")), "rapid-in-stock").line())
        .hasValue(7);
    assertThat(disc.verify(program("G2 I-23\nG0 Z5\nG0 Z-5\nG0 Z5\nX200\nZ-20")).failed())
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "G87 X0 Y0 Z-6 R1|G87 (a canned cycle)",
        "G83 Z-6 R1|positive Q",
        "G81 Z1 R-1|a Z below",
        "G10 L1 P1 R2|G10",
        "M98 P100|M98",
        "G1 X#1|parameters",
        "G1 A90|word A",
        "G18 G2 X1 Z1 J1|I and K",
        "G2 X0 Y0 I-20|from its centre",
        "G1 X5,5|decimal comma",
        "G55|G55",
        "G2 X-23 R5|R is less",
        "G41 G2 I-23|on an arc",
        "(open|not closed",
        "G93|G93"
      })
  void whatCannotBeInterpretedIsRefusedByName(String line, String named) {
    assertThatThrownBy(() -> disc.verify(program(line)))
        .hasMessageStartingWith("line 6: ")
        .hasMessageContaining(named);
  }

  @Test
  void aProgramPastTheLimitIsRefused() {
    assertThatThrownBy(() -> disc.verify("G0 X1\n".repeat(Interpreter.MOST_LINES + 1)))
        .hasMessageContaining("limit of 500000 lines");
  }

  private Status statusOf(String program, String id) throws UnreadableProgram {
    return Examples.check(disc.verify(program), id).status();
  }

  @Test
  void cuttingIntoTheTableIsCaught() throws UnreadableProgram {
    assertThat(statusOf(program("G2 I-23\nG1 Z-7"), "depth")).isEqualTo(Status.WARN);
    assertThat(statusOf(program("G2 I-23\nG1 Z-60"), "depth")).isEqualTo(Status.FAIL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"G53 G0 X0 Y0 Z0", "G91 G28 X0 Y0 Z0", "G28"})
  void goingHomeInAllAxesFromTheCutFails(String home) throws UnreadableProgram {
    assertThat(disc.verify(program("G2 I-23\n" + home)).checks())
        .anyMatch(check -> check.failed() && check.message().startsWith("line 7 leaves sideways"));
  }

  @Test
  void compensationWithNoRegisterOffsetsNothing() throws UnreadableProgram {
    String cut = program("G1 Z5\nG0 X20 Y30\nG41 D0 G1 Y0\nZ-6\nG2 I-20");
    assertThat(number(disc.verify(cut), "max_gouge")).isCloseTo(3, within(1e-6));
  }

  @Test
  void aProgramWithoutTheJobsTabsFailsAndIsNotSaidToBeHeld() throws UnreadableProgram {
    disc.tabs = 3;
    assertThat(statusOf(program("G2 I-23"), "hold-down")).isEqualTo(Status.WARN);
    assertThat(statusOf(program("G2 I-23"), "tabs")).isEqualTo(Status.FAIL);
  }

  private static String arc(double radius, double from, double to) {
    Vec start = Vec.polar(radius, from);
    Vec end = Vec.polar(radius, to);
    return String.format(
        Locale.ROOT, "G3 X%.9f Y%.9f I%.9f J%.9f", end.x(), end.y(), -start.x(), -start.y());
  }

  /** A lap with a tab of that angle at the top, over which the cutter rises to a height. */
  private static String lapWithATab(double radius, double angle, double z) {
    double from = (Math.PI - angle) / 2;
    return String.join(
        "\n",
        "G1 X" + radius,
        arc(radius, 0, from),
        "G1 Z" + z,
        arc(radius, from, from + angle),
        "G1 Z-6",
        arc(radius, from + angle, Angles.TURN));
  }

  @ParameterizedTest
  @CsvSource({"0.44, -5, PASS", "0.4, -5, FAIL", "0.44, -5.5, FAIL"})
  void aTabIsAsWideAsItsChordLessTheCutter(double angle, double z, Status status)
      throws UnreadableProgram {
    disc.tabs = 1;
    Findings findings = disc.verify(program(lapWithATab(23, angle, z)));
    assertThat(number(findings, "tabs")).isEqualTo(1);
    assertThat(number(findings, "tab_width")).isCloseTo(46 * Math.sin(angle / 2) - 6, within(1e-6));
    assertThat(number(findings, "tab_height")).isCloseTo(6 + z, within(1e-6));
    assertThat(Examples.check(findings, "tabs").status()).isEqualTo(status);
  }

  @Test
  void aTabCountsOnlyAsFarAsItReachesTheStock() throws UnreadableProgram {
    disc.tabs = 1;
    String lap = lapWithATab(23, 0.44, -5);
    assertThat(number(disc.verify(program(lap + "\nG1 X27\nG2 I-27")), "tabs")).isZero();
    assertThat(number(disc.verify(program(lap + "\nG1 Z5\nX32\nZ-6\nG2 I-32")), "tabs")).isZero();
    assertThat(
            number(disc.verify(program(lap + "\n" + lapWithATab(27, 0.44, -5.75))), "tab_height"))
        .isCloseTo(0.25, within(0.001));
    // A plunge behind the tab leaves a neck on each side of itself.
    double neck = Vec.polar(23, Math.PI / 2 - 0.22).distance(new Vec(0, 27)) - 6;
    assertThat(number(disc.verify(program(lap + "\nG1 Z5\nX0 Y27\nZ-6")), "tab_width"))
        .isCloseTo(2 * neck, within(1e-6));
  }

  @Test
  void aRapidIsSafeInAClearedBoreButNotOnItsSlug() throws UnreadableProgram {
    String cut = program("G2 I-23\nG0 Z5\nX3 A0.\nG187 P3 E0.05\nG1 Z-6\nG3 I-3\nG0 X0");
    assertThat(statusOf(cut, "rapid-in-stock")).isEqualTo(Status.PASS);
    assertThat(statusOf(cut.replace("X3", "X3.2").replace("I-3", "I-3.2"), "rapid-in-stock"))
        .isEqualTo(Status.FAIL);
  }
}
