package org.camwright.internal.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the state of the machine makes of a path that is right. */
class MachineStateTest extends ProgramProof {
  @ParameterizedTest
  @ValueSource(strings = {"linuxcnc", "grbl", "fanuc", "haas", "mach3", "siemens"})
  void thePlainProgramIsSound(String post) {
    sound(on(post, CAM), plain(post)).passes("controller");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "linuxcnc|M3 S6000|S6000|7|spindle off",
        "linuxcnc|M3 S6000|M3|7|no spindle speed",
        "linuxcnc|M3 S6000|M4 S6000|7|reversed",
        "linuxcnc|T1 M6\\M3 S6000|M3 S6000\\T1 M6|7|stopped by the tool change",
        "linuxcnc|G0 X14. Y0.|G0 X14. Y0. M5|11|spindle off",
        "haas|G0 X14. Y0.|G0 X14. Y0. M0|11|spindle off",
        "marlin|' F100.'|''|7|no feed",
        "haas|G43 H1 Z5.|Z5.|5|no tool length",
        "linuxcnc|G43 H1 Z5.|Z5.\\G43 H1|5|no tool length",
        "fanuc|G43 H1 Z5.|Z5.\\G43 H1|5|no tool length",
        "mach3|G43 H1 Z5.|Z5.\\T2 M6|5|no tool length",
        "haas|H1|H2|5|length H2",
        "fanuc|H1|H0|5|length H0",
        "fanuc|G0 X14. Y0.|G49 G0 X14. Y0.|11|after G49",
        "siemens|D1|D0|5|after D0",
        "fanuc|J0.\\G0 Z5.|J0.\\T1 M6\\G43 H1 G0 Z5.|9|cutter in the stock",
        "grbl|F300.\\G0 Z5.\\M5\\M30|F300.|12|cutter in the stock",
        "linuxcnc|F300.\\G0 Z5.|F300.|14|cutter in the stock",
        "fanuc|M5|G91 G28 Z0.\\G0 Z-50.|15|height that is not known",
        "grbl|M5|G43.1 Z-2.\\M5|14|already cut",
        "linuxcnc|G0 X1. Y0.\\G43 H1 Z5.|G0 G43 H1 Z-1.\\Z5.|4|before X and Y"
      })
  void whatWouldCrashOrSpoilThePartFails(
      String post, String from, String to, int line, String words) {
    String program = plain(post).replace(from.replace('\\', '\n'), to.replace('\\', '\n'));
    says(verify(on(post, CAM), program), "fail program: line " + line + " ", words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "linuxcnc|' G61'|''|8|blended by any amount",
        "linuxcnc|G61|G64 P0.011|8|G64 P0.005",
        "haas|G61|G187 E0.05|8|G187 E0.005",
        "mach3|G91.1|G91.1 G64|8|under G64",
        "fanuc|T1 M6|T1|7|no M6 has loaded",
        "fanuc|M5|M5\\T1 M6|15|close above the stock",
        "linuxcnc|M5|Z0.5\\M5\\T1 M6|16|close above the stock",
        "fanuc|M5|G49\\M5|14|before Z is home",
        "siemens|D1|D2|5|another cutting edge",
        "linuxcnc|G3 X1.|M5\\M3\\G3 X1.|8|stops the spindle with the cutter in the stock",
        "linuxcnc|G43 H1 Z5.|Z5.|5|Z0 was set with this tool",
        "mach3|G43 H1 Z5.|Z5.|5|Z0 was set with this tool",
        "haas|M5|G53 Z-200.|14|far below Z home",
        "fanuc|G0 X1. Y0.\\G43 H1 Z5.|G0 G43 H1 Z5.|4|go to X and Y first",
        "fanuc|G0 X14. Y0.|T2 G0 X14. Y0.|10|T2, which no M6 ever loads",
        "fanuc|'G21 '|''|7|no units",
        "grbl|S6000\\G0 Z5.\\\\G0 X1. Y0.|S6000\\G0 X1. Y0.\\Z5.|4|before the cutter is lifted",
        "grbl|M5\\M30|''|13|spindle running"
      })
  void whatIsOnlyDoubtfulWarns(String post, String from, String to, int line, String words) {
    Outcome outcome =
        verify(
            on(post, CAM), plain(post).replace(from.replace('\\', '\n'), to.replace('\\', '\n')));
    says(outcome, "warn program: line " + line + " ", words);
    assertThat(doubts(outcome)).hasSize(1);
  }

  @Test
  void blendingWithinTheToleranceIsSound() {
    sound(CAM, PLAIN.replace("G61", "G64 P0.01"));
  }

  @Test
  void aBeamMustBeOffWheneverItIsNotCutting() {
    Toml laser = on("grbl", CUT_OUT);
    sound(laser, BURN);
    sound(laser, BURN.replace("M5\nM2", "M2"));
    says(verify(laser, BURN.replace("M5\nM2\n", "")), "fail program: line 9 ", "beam on");
    says(
        verify(on("marlin", CUT_OUT), BURN.replace("M5\nM2", "M2")),
        "fail program: line 10 ",
        "beam on");
    says(verify(laser, inserted(BURN, 6, "M0")), "fail program: line 6 ", "waits");
    Toml torch = CUT_OUT.with("machining", "process = 'plasma'");
    says(
        verify(torch, inserted(BURN, 3, "M3 S1\\M5")),
        "fail program: line 3 ",
        "wherever the machine stands");
    says(verify(torch, inserted(BURN, 10, "G53 G0 X0 Y0")), "fail program: line 10 ", "goes home");
    says(verify(torch, BURN.replace(" S700", "")), "fail program: line 5 ", "does not fire");
    says(
        verify(on("grbl", torch), BURN.replace("S700", "S1")), "fail controller: line 5 ", "relay");
  }

  @Test
  void aRapidIsDarkOnlyOnGrblAndSurelyOnlyUnderM4() {
    String leftOn = BURN.replace("M5\nG0", "\nG0");
    sound(on("grbl", CUT_OUT), leftOn.replace("M3", "M4"));
    says(verify(on("grbl", CUT_OUT), leftOn), "warn program: line 7 ", "$32=1");
    verify(CUT_OUT, leftOn).fails("rapid-in-stock").line(7);
  }

  @Test
  @Judges("cutting-values")
  void feedsAndSpeedsMayBeTwoAndAHalfTimesTheJobs() {
    verify(CAM, PLAIN.replace("F300.", "F749.").replace("S6000", "S2401")).lacks("cutting-values");
    verify(CAM, PLAIN.replace("F300.", "F751."))
        .warns("cutting-values")
        .value(751)
        .limit(300)
        .line(12);
    verify(CAM, PLAIN.replace("F300.", "F29.")).warns("cutting-values").value(29);
    verify(CAM, PLAIN.replace("F100.", "F251."))
        .warns("cutting-values")
        .value(251)
        .limit(100)
        .line(7);
    verify(CAM, PLAIN.replace("S6000", "S2399")).warns("cutting-values").value(2399).limit(6000);
    verify(CUT_OUT, BURN.replace("S700", "S70")).warns("cutting-values").value(70).limit(700);
  }

  @Test
  void aFastFeedThroughWhatIsClearedIsNoDoubt() {
    sound(CAM, inserted(PLAIN, 14, "G1 Z-3. F5000.\\G2 X-10. I-12.\\G0 Z5."));
  }

  @Test
  @Judges("order")
  void nothingIsCutOnceThePartIsLoose() {
    verify(CAM, PLAIN).lacks("order");
    verify(CAM, START + OUTLINE + BORE + END).warns("order").line(11);
    String roughing = OUTLINE.replace("X14.", "X14.3").replace("I-12.", "I-12.3");
    verify(CAM, START + BORE + roughing + OUTLINE + END).warns("order").line(15);
    verify(CAM, START + roughing.replace("Z-3.1", "Z-2.8") + BORE + OUTLINE + END).lacks("order");
    Toml clamped = CAM.with("machining", "clamp = true");
    sound(clamped, START + BORE + "M5\nM0\nM3\n" + roughing + OUTLINE + END);
    says(verify(clamped, PLAIN), "warn hold-down", "never stops");
    verify(
            CUT_OUT,
            "G21 G61\nG0 X12.1 Y0\nM3 S700\nG2 I-10.1 F900\nM5\nG0 X2.9\nM3\nG3 I-2.9\nM2\n")
        .warns("order");
  }

  @Test
  void theSpindleStandsWhileTheClampIsFitted() {
    Toml clamped = CAM.with("machining", "clamp = true");
    says(verify(clamped, inserted(PLAIN, 10, "M0")), "fail program: line 10 ", "spindle running");
    says(verify(CAM, inserted(PLAIN, 10, "M0")), "warn program: line 10 ", "spindle running");
    sound(on("fanuc", clamped), inserted(PLAIN, 10, "M0\\M3"));
  }

  @Test
  void theCutterKeepsClearOfTheClamp() {
    String low = inserted(PLAIN, 10, "M5\\M0\\M3\\G0 X14.\\Z1.\\X-10.\\Z5.");
    says(verify(CAM.with("machining", "clamp = true"), low), "warn hold-down: line 15 ", "clamp");
    sound(CAM, low);
  }

  @Test
  void twentyTimesTheJobsFeedOrSpeedFails() {
    verify(CAM, PLAIN.replace("F300.", "F6000.")).warns("cutting-values");
    verify(CAM, PLAIN.replace("F300.", "F6001.")).fails("cutting-values").line(12);
    verify(CAM, PLAIN.replace("S6000", "S600000")).fails("cutting-values").value(600_000);
    verify(CAM, PLAIN.replace("G61", "G61 G95")).fails("cutting-values");
    String mildFirst = inserted(inserted(PLAIN, 10, "S600000"), 6, "S18000");
    verify(CAM, mildFirst).fails("cutting-values").line(13);
  }

  @Test
  void theRadiusOfAnotherToolFails() {
    Toml job = withTool(on("fanuc", CAM), 2, "end-mill", 8);
    String cut =
        START
            + BORE
            + "G0 X12. Y20.\nG1 G41 D1 Y0. F100.\nZ-3.1\nG2 I-10.\nG1 Z5.\nG40 Y-20.\n"
            + END;
    sound(job, cut);
    says(verify(job, cut.replace("D1", "D2")), "fail program: line 11 ", "the job's T2");
    says(verify(job, cut.replace("D1", "D31")), "warn program: line 11 ", "check D against T");
  }

  @Test
  void theWrongDistanceModeIsNamed() {
    Toml fanuc = on("fanuc", CAM);
    says(
        verify(fanuc, inserted(PLAIN, 15, "G28 X5. Y0. Z-3.")),
        "fail program: line 15 ",
        "use G91 G28 Z0");
    says(
        verify(fanuc, inserted(PLAIN, 2, "G91 G28 Z0.")),
        "fail controller: line 9 ",
        "G91 is still in force");
    says(
        verify(fanuc, inserted(PLAIN, 10, "G91")),
        "fail controller: line 13 ",
        "G91 is still in force");
    says(
        verify(fanuc, inserted(PLAIN, 4, "G91 G2 I1. F100.\\G90")),
        "fail program: line 4 ",
        "G91 is still in force");
  }

  @Test
  void aMachineThatIsNotHomedGoesToItsSafeHeightFirst() {
    sound(
        on("fanuc", CAM).with("machining", "home_z = false"),
        PLAIN.replace("G0 X1. Y0.\nG43 H1 Z5.", "G0 G43 H1 Z5."));
  }
}
