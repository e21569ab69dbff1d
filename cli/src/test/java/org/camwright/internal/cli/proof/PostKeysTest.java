package org.camwright.internal.cli.proof;

import static java.lang.Math.hypot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.camwright.internal.core.Rs274;
import org.camwright.internal.core.Tools;
import org.junit.jupiter.api.Test;

/** [machining]: the keys that set a program's words. Their meanings are those of RS-274. */
class PostKeysTest extends JobProof {
  private Gcode milled(String lines, Object... values) {
    return program(MILLED.with("machining", lines, values));
  }

  private static int firstCut(Gcode program) {
    return program.cuts().get(0).line();
  }

  private static int lastCut(Gcode program) {
    return program.cuts().get(program.cuts().size() - 1).line();
  }

  @Test
  @Proves("machining.post")
  void eachPostWritesItsControllersDialect() {
    assertThat(milled("post = 'linuxcnc'").lines())
        .contains("G4 P2.0", "M2")
        .anyMatch(line -> line.startsWith("G64 P0.001"));
    assertThat(milled("post = 'grbl'").words())
        .contains("G21", "P2.0")
        .doesNotContain("M6", "G43", "G64");
    for (String post : List.of("fanuc", "haas")) {
      assertThat(milled("post = '%s'", post).lines())
          .startsWith("%")
          .endsWith("M30", "%")
          .contains("G4 P2000");
    }
    assertThat(milled("post = 'mach3'").words()).contains("G91.1", "M30");
    Gcode siemens = milled("post = 'siemens'");
    assertThat(siemens.text()).contains("G71", "G4 F2.0").doesNotContain("(");
    Gcode marlin = program(MILLED.inInches().with("machining", "post = 'marlin'"));
    assertThat(marlin.words()).contains("G21", "P2000").doesNotContain("G20", "M30", "G91.1");
    assertThat(marlin.laps(12 * 25.4)).isCloseTo(-1, within(1e-3));
  }

  @Test
  @Proves({"machining.spindle", "machining.run_up"})
  void theSpindleRunsUpBeforeTheFirstCut() {
    Gcode program = milled("spindle = 4500; run_up = 3.5");
    assertThat(
            List.of(
                program.lineOf("S4500"),
                program.lineOf("M3"),
                program.lines().indexOf("G4 P3.5"),
                firstCut(program)))
        .isSorted();
    assertThat(program.cuts()).allMatch(Gcode.Move::on);
    assertThat(program.lineOf("M5")).isGreaterThan(lastCut(program));
  }

  @Test
  @Proves({"machining.power", "machining.pierce_time"})
  void aBeamPiercesAtItsPowerBeforeItMoves() {
    Gcode program = program(LASERED.with("machining", "pierce_time = 1.25"));
    assertThat(
            List.of(program.lineOf("S700"), program.lines().indexOf("G4 P1.25"), firstCut(program)))
        .isSorted();
    assertThat(program(LASERED).lines()).contains("G4 P0.5");
  }

  @Test
  @Proves("machining.tool_number")
  void theToolsNumberIsAlsoItsLengthAndRadiusRegister() {
    assertThat(
            milled("post = 'fanuc'; tool_number = 7; compensation = 'controller'").words().stream()
                .filter(word -> word.matches("[THD].*")))
        .containsOnly("T7", "H7", "D7");
    assertThat(program(MILLED).words().stream().filter(word -> word.matches("[THD].*")))
        .containsOnly("T1", "H1");
  }

  @Test
  @Proves("machining.work_offset")
  void theWorkOffsetIsChosenOnceBeforeAnyMove() {
    for (int offset = 59; offset >= 54; offset--) {
      assertOffset("G" + offset, milled("work_offset = 'g%s'", offset));
    }
    assertOffset("G54", program(MILLED));
    assertOffset("G56", program(LASERED.with("machining", "work_offset = 'G56'")));
  }

  private static void assertOffset(String word, Gcode program) {
    assertThat(program.words().stream().filter(any -> any.matches("G5[4-9]")))
        .containsExactly(word);
    assertThat(program.lineOf(word)).isLessThan(program.moves().get(0).line());
  }

  @Test
  @Proves("machining.coolant")
  void coolantRunsThroughoutTheCut() {
    Gcode flood = milled("coolant = 'flood'");
    assertThat(List.of(flood.lineOf("M8"), firstCut(flood), lastCut(flood), flood.lineOf("M9")))
        .isSorted();
    assertThat(flood.words()).doesNotContain("M7");
    assertThat(milled("coolant = 'mist'").words()).contains("M7", "M9").doesNotContain("M8");
    assertThat(program(MILLED).words()).doesNotContain("M7", "M8");
  }

  @Test
  @Proves("machining.decimals")
  void coordinatesHaveTheJobsDecimalsOrThePosts() {
    assertThat(mostDecimals(milled("decimals = 5"))).isEqualTo(5);
    assertThat(mostDecimals(program(MILLED))).isEqualTo(4);
    assertThat(mostDecimals(milled("post = 'fanuc'"))).isEqualTo(3);
    assertThat(mostDecimals(program(MILLED.inInches()))).isEqualTo(5);
  }

  private static int mostDecimals(Gcode program) {
    return program.words().stream()
        .filter(word -> word.matches("[XYZIJ].*"))
        .mapToInt(word -> word.length() - word.indexOf('.') - 1)
        .max()
        .orElseThrow();
  }

  @Test
  @Proves("machining.line_numbers")
  void everyBlockHasARisingNumber() {
    Gcode program = milled("line_numbers = true");
    assertThat(program.lines().stream().filter(line -> !line.isEmpty()))
        .allMatch(line -> line.startsWith("N"));
    assertThat(
            program.words().stream()
                .filter(word -> word.startsWith("N"))
                .map(word -> Integer.parseInt(word.substring(1))))
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(program(MILLED).words()).noneMatch(word -> word.startsWith("N"));
  }

  @Test
  @Proves("machining.program_number")
  void theProgramsNumberIsItsOWord() {
    assertThat(milled("post = 'fanuc'; program_number = 1042").words()).startsWith("O1042");
    assertThat(milled("post = 'haas'").words().get(0)).matches("O0?1000");
  }

  @Test
  @Proves({"machining.header", "machining.footer"})
  void ownLinesComeBeforeTheModesAndAfterTheSpindleStops() {
    Gcode program = milled("header = ['M101', 'M102']; footer = ['M103']");
    assertThat(program.lines()).containsSubsequence("M101", "M102", "G21", "M5", "M103", "M2");
  }

  @Test
  @Proves("machining.clamp")
  void theProgramStopsForAClampBetweenTheHolesAndTheOutline() {
    Toml bored = MILLED.with("cam", "bore = 6");
    Gcode program = program(bored.with("machining", "clamp = true"));
    int stop = program.lineOf("M0");
    assertThat(program.on(1)).allMatch(move -> move.line() < stop);
    assertThat(program.on(12)).allMatch(move -> move.line() > stop && move.on());
    assertThat(program.lineOf("M5")).isLessThan(stop);
    assertThat(program.moves().stream().filter(move -> move.line() > stop))
        .as("no move comes back over the clamp")
        .allMatch(move -> move.to().length() > 11.99);
    assertThat(program(bored).words()).doesNotContain("M0");
  }

  /** G41 keeps the cutter to the left of the path, which is outside on a clockwise lap. */
  @Test
  @Proves("machining.compensation")
  void theControllerIsGivenTheWallOrThePathToCorrect() {
    Gcode wall = milled("compensation = 'controller'");
    assertThat(wall.laps(10)).isCloseTo(-1, within(1e-3));
    assertThat(List.of(wall.lineOf("G41"), wall.on(10).get(0).line())).isSorted();
    Gcode worn = milled("compensation = 'wear'; direction = 'conventional'");
    assertThat(worn.laps(12)).isCloseTo(1, within(1e-3));
    assertThat(worn.words()).contains("G42").doesNotContain("G41");
    assertThat(program(MILLED).words()).doesNotContain("G41", "G42");
  }

  @Test
  void linuxCncsInterpreterDoesWhatTheKeysSay() throws IOException {
    String program =
        milled(
                "tool_number = 7; work_offset = 'g56'; coolant = 'flood'; run_up = 3; safe_height = 17; compensation = 'controller'")
            .text();
    Tools.Output calls = Rs274.run(program, 7, 4 / 25.4, folder);
    assertThat(calls.status()).as(calls.text()).isZero();
    assertThat(calls.text())
        .contains(
            "SELECT_TOOL(7)",
            "SET_G5X_OFFSET(3,",
            "FLOOD_ON()",
            "DWELL(3.0000)",
            "SET_SPINDLE_SPEED(0, 6000.0000)")
        .containsPattern("STRAIGHT_TRAVERSE\\([^,]+, [^,]+, 17\\.0000");
    assertThat(
            Pattern.compile("ARC_FEED\\(([^,]+), ([^,]+), [^,]+, [^,]+, -1, -2\\.2000")
                .matcher(calls.text())
                .results()
                .mapToDouble(
                    arc ->
                        hypot(Double.parseDouble(arc.group(1)), Double.parseDouble(arc.group(2)))))
        .isNotEmpty()
        .allSatisfy(radius -> assertThat(radius).isCloseTo(12, within(0.001)));
  }
}
