package org.camwright.internal.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.camwright.internal.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms in which other systems write the same cut. */
class OtherSystemsTest extends ProgramProof {
  /**
   * Puts tool 7 at the bore, from line 6 if its description takes one line, and then cuts the
   * outline with the job's own.
   */
  private static String withTool7(String description, String lines) {
    return description
        + "\nT7 M6\nM3 S6000\nG21 G61 G0 X0. Y0.\nG43 H7 Z5.\n"
        + lines
        + "\nG80\nG0 Z5.\n"
        + START
        + OUTLINE
        + END;
  }

  /**
   * Each quarter circle of radius 1 ends level at the start of the lap; the other three quarters
   * would go 1 too deep.
   */
  @ParameterizedTest
  @CsvSource({
    "X15. Y0., G18, X14., I-1. K0., G3, G2",
    "X14. Y1., G19, Y0., J-1. K0., G2, G3",
    "X15. Y0., G18, X14., R1., G3, G3"
  })
  void anUprightArcLeadsIn(
      String start, String plane, String end, String centre, String way, String otherWay) {
    String lead =
        "G0 " + start + "\nG1 Z-2.1 F100.\n" + plane + " WAY " + end + " Z-3.1 " + centre + "\nG17";
    String program = PLAIN.replace("G0 X14. Y0.\nG1 Z-3.1 F100.", lead);
    double straight = sound(CAM, PLAIN).number("cut.cutting_time");
    sound(CAM, program.replace("WAY", way))
        .gives("cut.cutting_time", straight + 0.6 * (Math.PI / 2 - 1), 0.001);
    if (!otherWay.equals(way)) {
      verify(CAM, program.replace("WAY", otherWay))
          .gives("cut.cutting_time", straight + 0.6 * (3 * Math.PI / 2 - 1), 0.002);
    }
  }

  /** The feed runs from R to Z, and after each peck but the last from 0.254 above it. */
  @ParameterizedTest
  @CsvSource({
    "G81 Z-4.9 R1., 5.9",
    "G99 G82 Z-4.9 R2. P1, 6.9",
    "G98 G83 Z-4.9 R1. Q2., 6.408",
    "G73 Z-4.9 R1. Q2., 5.9",
    "G85 Z-4.9 R1., 11.8",
    "G91 G81 Z-5.9 R-4., 5.9"
  })
  void aCycleDrillsTheBore(String cycle, double fed) {
    double outline = 0.6 * 8.1 + 0.2 * 24 * Math.PI;
    sound(withTool(CAM, 7, "drill", 6), withTool7("", cycle + " F100.\nG90"))
        .gives("cut.cutting_time", outline + 0.6 * fed)
        .gives("cut.depth", 4.9);
  }

  @Test
  void aCycleRepeatsAtEachPlaceUntilItIsCancelled() {
    Toml job = withTool(on("fanuc", CAM).with("machining", "home_z = false"), 7, "drill", 6);
    verify(job, withTool7("", "G81 Z-4.9 R1. F100.\nX5.")).fails("gouge").line(7);
    verify(job, withTool7("", "G81 Z-4.9 R1. F100.\nG91 X2. K3\nG90")).fails("gouge").line(7);
    sound(job, withTool7("", "G81 X5. Z-4.9 R1. F100. K0\nX0.\nG80\nX5."));
    verify(job, withTool7("", "G81 Z-4.9 R-1. F100.")).fails("rapid-in-stock").line(6);
  }

  @Test
  void siemensNamesItsToolsAndCallsItsCycles() {
    String program =
        """
        WORKPIECE(,"",,"BOX",112,0,-3,-80,-20,-20,20,20)
        G710 G17 G90 G64
        T="DRILL_D6" M6
        SUPA G0 Z0 D0
        D1 S6000 M3 F100
        MSG("BORE; FIRST")
        G0 X5 Y5
        Z5
        MCALL CYCLE83(5, 0, 1, -4.9, , -2, , 1, 0, 0, 1, 1)
        X0 Y0
        MCALL
        SUPA G0 Z0
        T="FINISHER" M6 ; end mill, diameter 4
        S6000 M3
        G0 X14 Y0
        G1 Z-3.1
        G2 X-10 CR=12 F300
        X14 CR=12
        G0 Z5
        M30
        """;
    sound(on("siemens", CAM), program);
    sound(on("siemens", CAM), program.replaceAll("MCALL CYC.*", "X0 Y0\nCYCLE81(5,0,1,,4.9)"));
    verify(on("siemens", CAM), program.replace("_D6", "_D7")).fails("gouge").value(0.5);
  }

  /** Each describes a tool of 6.35, which makes the bore 0.175 too large all round. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(T7 D=6.35 CR=0. TAPER=118DEG - ZMIN=-5. - DRILL)",
        "(T7|LETTER E|H7|D7|TOOL DIA. - 6.35)",
        "(TOOL - 7 DIA. OFF. - 7 LEN. - 7 DIA. - 6.35)",
        "(TOOL/MILL,6.35, 0.00, 0.00, 0.00)",
        "( T7 : 6.35 )",
        "(7 = End Mill {0.25 inch})",
        "(T7 1/4 FLAT ENDMILL)",
        "(TC: 6.35mm Endmill)",
        "(Compensated Tool Path. Diameter: 6.35)",
        "(Process: Outside offset, 0, T7: Mill/Router, 6.35 mm diameter, 3 mm Deep)",
        "; T7 BULL NOSE MILL D6.35 R0.5"
      })
  void aCommentGivesAToolsSize(String comment) {
    verify(CAM, withTool7(comment, "G1 Z-5. F100.")).fails("gouge").value(0.175);
  }

  @Test
  void aRoundedEndLeavesItsFillet() {
    String ball = "(T1 D=4. CR=2. - BALL END MILL)\n";
    verify(CAM, ball + PLAIN).fails("stock-left");
    sound(CAM, ball + PLAIN.replace("Z-3.1", "Z-5."));
  }

  @Test
  void theJobsSizeComesFirstUnlessTheProgramNumbersItsToolsAnotherWay() {
    says(
        verify(CAM, "(T1 D=5. - FLAT END MILL)\n" + PLAIN),
        "warn program",
        "5.00 mm wide by the program's comment");
    String renumbered =
        withTool7("(T7 D=6. - DRILL)\n(T2 D=4. - FLAT END MILL)", "G1 Z-4.9 F100.")
            .replace("T1", "T2")
            .replace("H1", "H2");
    sound(CAM, renumbered.replace("T7", "T1").replace("H7", "H1"));
  }

  @Test
  void anUnknownToolIsTheJobsCutterOnlyIfItIsAlone() {
    says(
        verify(CAM, PLAIN.replace("T1", "T201").replace("H1", "H201"))
            .gives("cut.max_gouge", 0, 0.001),
        "warn program: line 7 ",
        "measured as the job's T1");
    for (String program :
        List.of(withTool7("", "G1 Z-5. F100."), START + BORE + withTool7("", "G1 Z-5. F100."))) {
      Cli run = Cli.run("verify", write("job.toml", CAM.toString()), write("other.nc", program));
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains("size of T7", "machining.tool");
    }
  }

  @Test
  void withNoChangerACommentMayChangeTheTool() {
    String program =
        "(T2 D=6 - drill)\n(T1 D=4 - flat end mill)\nG21\nM3 S6000\nG0 Z5\nX0 Y0\nG1 Z-4.9 F100\nG0 Z5\nM0\n(Tool: 1 - 4mm flat end mill)\n"
            + OUTLINE
            + END;
    says(
        verify(on("grbl", CAM), program).gives("cut.max_gouge", 0, 0.001),
        "warn program",
        "set Z0 again");
    says(
        verify(on("grbl", CAM), program.replace("M0\n", "")),
        "fail program",
        "nothing has stopped");
    sound(
        on("grbl", CAM), program.replace("M0\n", "M5\nM0\nG38.2 Z-20 F50\nG92 Z0.8\nG0 Z5\nM3\n"));
  }

  @Test
  void g92AndG52MoveTheOrigin() {
    String moved = OUTLINE.replace("X14.", "X4.");
    sound(CAM, START + BORE + "G92 X-9.\n" + moved + "G92.1\n" + END);
    sound(CAM, START + BORE + "G52 X10.\n" + moved + END);
    sound(CAM, START + "G92 X0. Z0.\nG92.1\n" + BORE + OUTLINE + END);
    verify(CAM, START + BORE + "G92 Z4.5\n" + OUTLINE + END).fails("stock-left").value(0.4);
  }

  @Test
  void aMarlinHeaderZeroesWhereTheCutterStands() {
    String header =
        "G90\nG21\nM84 S0\nG92 X0 Y0 Z0\nM0 Attach the probe (red lead)\nG28 Z\nG92 Z0.8\nM117 Outline!\nM3 S6000\nM300 S400 P200\nG0 Z5 F300\n";
    assertThat(
            doubts(
                verify(
                    on("marlin", CAM).with("machining", "tolerance = 0.02"),
                    header + BORE + OUTLINE + "M400\nM5\n")))
        .isEmpty();
  }

  @Test
  void fanucsLookAheadChangesNoPath() {
    sound(on("fanuc", CAM), inserted(PLAIN, 9, "G05.1 Q1 R5\\G08 P1"));
  }

  @Test
  void blockDeleteIsTriedBothWays() {
    sound(CAM, inserted(PLAIN, 6, "/M8"));
    says(
        verify(CAM, PLAIN.replace("J0.\nG0 Z5.", "J0.\n/G0 Z5.")),
        "warn program: line 9 ",
        "keep block delete off");
    verify(CAM, inserted(PLAIN, 14, "/G0 X5. Z-1.\\G0 Z5.")).fails("gouge");
  }

  @ParameterizedTest
  @CsvSource({
    "linuxcnc, G59.3",
    "fanuc, G54.1 P12",
    "haas, G154 P12",
    "haas, G110",
    "siemens, G505"
  })
  void eachWorkOffsetHasItsOwnPart(String post, String offset) {
    String program = inserted(plain(post), 3, offset);
    sound(on(post, CAM), inserted(program, 15, "G55\\G0 X0. Y0."));
    says(
        verify(on(post, CAM), inserted(program, 15, "G55\\" + BORE + OUTLINE)),
        "warn program",
        "2 work offsets");
    verify(on(post, CAM), inserted(program, 11, "G55")).fails("stock-left");
    verify(on(post, CAM), inserted(program, 15, "G55\\" + BORE.replace("G1 Z", "G0 Z") + OUTLINE))
        .fails("rapid-in-stock");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "linuxcnc|#<holes>=1\\G61 M190 P1\\G38.2 Z-50 F500\\G92 Z0\\G0 Z3\\M3 $0 S1\\F#<_hal[plasmac.cut-feed-rate]>|M5 $-1",
        "mach3|G91.1\\G28.1 Z3.\\G92 Z0.\\G0 Z3.8\\M3\\G4 P0.5\\G1 Z1.5 F900.|M5\\G0 Z10.",
        "mach3|G91.1\\G31 Z-100. F500.\\G92 Z-2.\\G0 Z3.8\\M3|M5"
      })
  void aTorchTouchesOffBeforeEachCut(String post, String on, String off) {
    String program =
        BURN.replace("M3 S700", on.replace('\\', '\n'))
            .replace("M5\n", off.replace('\\', '\n') + "\n");
    Outcome outcome = verify(on(post, CUT_OUT).with("machining", "process = 'plasma'"), program);
    assertThat(
            doubts(outcome.gives("cut.max_gouge", 0, 0.001).gives("cut.max_stock_left", 0, 0.001)))
        .allMatch(doubt -> doubt.contains("M190"));
  }

  private static String shifted(String program, char axis, double by) {
    return Pattern.compile(axis + "(-?[\\d.]+)")
        .matcher(program)
        .replaceAll(
            word ->
                String.format(Locale.ROOT, "%c%.4f", axis, Double.parseDouble(word.group(1)) + by));
  }

  @Test
  @Judges("origin")
  void aProgramThatIsRightButForItsOriginIsToldWhichToSet() {
    String corner = shifted(shifted(PLAIN, 'X', 45), 'Y', 35.25);
    verify(CAM, corner).fails("origin");
    says(verify(CAM, corner), "fail origin", "set origin = [-45, -35.25] in");
    sound(CAM.with("machining", "origin = [-45, -35.25]"), corner).lacks("origin");
    says(
        verify(CAM.with("machining", "origin = [7, 7]"), shifted(PLAIN, 'X', 0.05)),
        "fail origin",
        "origin = [-0.05, 0]");
    says(verify(CUT_OUT, shifted(BURN, 'Y', -20)), "fail origin", "origin = [0, 20]");
    verify(CAM, corner.replace("I-12.", "I-12.1")).lacks("origin");
  }

  @Test
  void orForItsZ0() {
    Toml under = CAM.with("machining", "z_zero = 'bottom'");
    sound(under, shifted(PLAIN, 'Z', 3));
    says(verify(CAM, shifted(PLAIN, 'Z', 3)), "fail origin", "set z_zero = \"bottom\" in");
    says(verify(under, PLAIN), "fail origin", "set z_zero = \"top\" in");
    says(
        verify(under, shifted(PLAIN, 'X', 20)),
        "fail origin",
        "origin = [-20, 0] and z_zero = \"top\"");
  }

  @Test
  void theOriginIsFoundThroughTabsLeadsAndRoughing() {
    Toml job =
        CAM.with("cam", "support = '12 + 2*cos(t) + cos(3*t)'")
            .with("machining", "tabs = 3; stock_to_leave = 0.3; step_down = 1");
    String ours = build(job.with("machining", "origin = [0, 0]"), "nc").text("job.nc");
    says(
        verify(job, shifted(shifted(ours, 'X', 31.7), 'Y', -8)),
        "fail origin",
        "origin = [-31.7, 8]");
  }

  @Test
  void noOtherZeroIsOfferedThatWouldCrash() {
    for (String program :
        List.of(
            PLAIN.replace("Z-3.1", "Z-2.9"),
            PLAIN.replace("Z-3.1", "Z-0.5"),
            "(T1 D=4. CR=2. - BALL END MILL)\n" + PLAIN,
            // From underneath the depth is right, but the rapids are then 1 below the top.
            PLAIN.replace("Z-3.1", "Z-0.1").replace("Z5.", "Z2."))) {
      Outcome outcome = verify(CAM, program);
      outcome.fails("stock-left");
      outcome.lacks("origin");
    }
  }

  @Test
  void aToolThatItsCommentCallsADrillDoesNotMill() {
    Outcome drill = verify(CAM, "(T1 D=4. CR=0. TAPER=118DEG - DRILL)\n" + PLAIN);
    says(drill, "warn program", "another kind of tool");
    says(drill, "fail program", "T1 sideways");
    sound(CAM, "(T1 D=4. - END MILL, TO DRILL AND PROFILE)\n" + PLAIN);
  }

  @ParameterizedTest
  @CsvSource({
    "linuxcnc, F100. F200., fail, F twice",
    "fanuc, F100. F200., warn, F twice",
    "fanuc, X3. X1., fail, X twice",
    "grbl, ?, fail, no G-code",
    "mach3, Start of the bore, fail, no G-code",
    "haas, M8 &, fail, no G-code"
  })
  void aSlipOfSpellingIsReadPast(String post, String line, String status, String words) {
    says(
        verify(on(post, CAM), inserted(plain(post), 6, line)).gives("cut.max_stock_left", 0, 0.001),
        status + " controller: line 6 ",
        words);
  }

  /** The feed runs from Z5 to Z-4.9. */
  @Test
  void aCycleWithNoRFeedsFromWhereItIsCalled() {
    Toml job = withTool(CAM, 7, "drill", 6);
    String program = withTool7("", "G81 Z-4.9 F100.");
    says(
        verify(on("haas", job), program)
            .gives("cut.cutting_time", 0.6 * (9.9 + 8.1) + 0.2 * 24 * Math.PI),
        "warn controller: line 6 ",
        "no R");
    says(verify(job, program), "fail controller: line 6 ", "without its R");
  }
}
