package org.camwright.internal.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One line that each controller refuses or misreads, put into a program that it takes. */
class ControllerTest extends ProgramProof {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "linuxcnc|(a (b))|within a comment",
        "linuxcnc|(ABORT, stop)|ABORT",
        "linuxcnc|G0 G1 X1.|both G0 and G1",
        "linuxcnc|G0 X1. I1.|word I",
        "linuxcnc|G4|no P",
        "linuxcnc|G70|G70",
        "linuxcnc|M13|M13",
        "linuxcnc|G91 G53 G0 Z0|G53",
        "linuxcnc|G41 D1 G1 X15.9 F100.\\G40 X20.|no longer than the cutter's radius",
        "grbl|G41|G41",
        "grbl|G43 H1|G43",
        "grbl|G64|G64",
        "grbl|M7|M7",
        "grbl|O100|O number",
        "grbl|(ready?)|even in a comment",
        "grbl|(Fräser)|even in a comment",
        "grbl|G2 X14. Y0. I1. P2|error 36",
        "grbl|G2 I1.|error 26",
        "grbl|G2 X16.008 I1.|error 33",
        "grbl|G2 X16.002 R1.|error 34",
        "grbl|G81 Z4. R5.\\G80|G81",
        "grbl|G0 G80|error 21",
        "grbl|G4|error 28",
        "grbl|M3 $0|$ word",
        "grbl|G0 X14.0000000000000000000000000 Y0.0000000000000000000000000 Z5.0000000000000000000000|error 11",
        "fanuc|G0 X14|no decimal point",
        "fanuc|G4 P1.5|P with a decimal point",
        "fanuc|G41 G0 X30.\\G40 X40.|no D word",
        "fanuc|G91.1|G91.1",
        "fanuc|g0 x14.|lower case",
        "fanuc|G0 X14. ; BACK|semicolon",
        "fanuc|(50% STEP)|stops loading",
        "fanuc|G2 I1. P2|each turn",
        "fanuc|G187|G187",
        "haas|M9 M5|several M codes",
        "haas|G54.1 P1|G54.1",
        "haas|G90 G91|both G90 and G91",
        "mach3|G0 X14. ; back|semicolon",
        "mach3|G2 X16.003 I1.|radii differ",
        "mach3|G38.2 Z0.|G38.2",
        "siemens|(note)|parentheses",
        "siemens|G21|G21",
        "siemens|G28 Z5.|G28",
        "siemens|G4 P1|no F",
        "siemens|G2 X16. R1.|CR=",
        "siemens|G43 H1|G43",
        "marlin|G91.1|reads as G91",
        "marlin|M30|deletes a file",
        "marlin|G20|millimetres only",
        "marlin|X20.|no G or M code",
        "marlin|G90 G0 X20.|only the first",
        "marlin|(note)|parentheses",
        "marlin|g0 x20|lower case",
        "marlin|M6|one file a tool",
        "marlin|N10 G0 X20.|checksum",
        "marlin|G41|G41"
      })
  void aLineThatIsRefusedOrMisreadFails(String post, String lines, String words) {
    says(
        verify(on(post, CAM), inserted(plain(post), 14, lines)),
        "fail controller: line 14 ",
        words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "grbl|M5\\M6 T1|sender changes",
        "grbl|%|sender drops",
        "siemens|G71|G710",
        "grbl|G4 P2000|milliseconds",
        "fanuc|M55|machine's own",
        "fanuc|(note)|capitals",
        "linuxcnc|M101 P1|machine's own",
        "haas|G2 X16.01 I1.|may be set to refuse"
      })
  void whatASettingOrASenderDecidesOnlyWarns(String post, String lines, String words) {
    Outcome outcome = verify(on(post, CAM), inserted(plain(post), 14, lines));
    says(outcome, "warn controller", words);
    assertThat(doubts(outcome)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"linuxcnc", "fanuc", "haas", "siemens"})
  void aFileMustHaveItsEnd(String post) {
    says(
        verify(on(post, CAM), plain(post).replace("M30\n", "")),
        "fail controller: line 14 ",
        "no M2 or M30");
  }

  /** A turn of radius 12 is 75.4 long, and so 76 chords of at most 1 mm. */
  @Test
  void marlinCutsAnArcAsChords() {
    Toml job = on("marlin", CAM);
    verify(job, plain("marlin")).fails("gouge").value(12 * (1 - Math.cos(Math.PI / 76))).line(12);
  }

  @Test
  void mach3MustBeToldHowCentresAreGiven() {
    says(verify(on("mach3", CAM), PLAIN), "warn controller: line 8 ", "G91.1");
  }

  @Test
  void ourOwnProgramIsHeldToTheSameRules() {
    check(on("fanuc", CAM)).passes("controller");
    check(on("fanuc", CAM).with("machining", "footer = ['G4 P1.5']")).fails("controller");
  }
}
