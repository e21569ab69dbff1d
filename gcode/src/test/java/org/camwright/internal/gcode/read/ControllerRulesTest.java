package org.camwright.internal.gcode.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camwright.internal.core.machining.Controller.FANUC;
import static org.camwright.internal.core.machining.Controller.GRBL;
import static org.camwright.internal.core.machining.Controller.HAAS;
import static org.camwright.internal.core.machining.Controller.LINUXCNC;
import static org.camwright.internal.core.machining.Controller.MACH3;
import static org.camwright.internal.core.machining.Controller.MARLIN;
import static org.camwright.internal.core.machining.Controller.SIEMENS;

import java.util.List;
import org.camwright.internal.gcode.Toolroom;
import org.junit.jupiter.api.Test;

/** What each controller refuses, by its manual, beside the nearest line that it takes. */
class ControllerRulesTest {
  @Test
  void linuxCncRefusesWordsThatNothingUses() {
    Console.running(
        LINUXCNC,
        """
        G1 X3 I2 => refused: the word I with no code
        G1 X3 K2 => refused: the word K with no code
        G2 X20 I5 K0 => refused: the word K with no code
        G18 G2 X10.2 I0.1 J0 => refused: the word J with no code
        G1 X3 R2 => refused: the word R with no code
        G1 X3 P2 => refused: the word P with no code
        G81 Z-1 R2 P2 => refused: the word P with no code
        G1 X3 Q2 => refused: the word Q with no code
        G81 Z-1 R2 Q2 => refused: the word Q with no code
        G1 X3 L2 => refused: the word L with no code
        G1 X3 H2 => refused: the word H with no code
        G1 X3 D2 => refused: the word D with no code
        G0 X3 $0 => refused: a $ word with no code
        G10 L2 P1 I2 R0 Q1|M19 R3 P1 Q2|M3 $0|M66 P0 L0|G64 P0.001 Q0 => fine
        G82 Z-1 R2 P1|X3|G84 Z-1 R2 P1|G83 Z-1 R2 Q2 L1|X4 => fine
        G2 X20 R5|G41 D1 L0 G1 X40 => fine
        M101 P2 Q3 => queried: M101, which is the machine's own
        M15 => refused: has M15
        M201 => refused: has M201
        G4 => refused: a G4 with no P
        G4 P-1 => refused: a G4 with no P
        G4 P0 => fine
        G82 Z-1 R2 => refused: a cycle that waits
        G81 Z-1 R2|G85 X3 Z-1 => refused: a new cycle without its R and Z
        G81 Z-1 R2|G85 X3 R2 => refused: a new cycle without its R and Z
        G81 Z-1 R2|R3 => goes: R10,20,5 R10,20,2 10,20,-1 R10,20,2
        G81 Z-1 R2 L0 => refused: L0
        G0 Y0|G90.1 G2 X20 I15 => refused: without both I and J
        G0 X0|G90.1 G2 Y30 J25 => refused: without both I and J
        G90.1 G2 X20 I15 J20|X30 R5|G18 X30.2 I30.1 K5 => fine
        """);
  }

  @Test
  void linuxCncRefusesCodesThatClash() {
    Console.running(
        LINUXCNC,
        """
        G0 G1 X3 => refused: both G0 and G1
        G90 G17 G90 => refused: both G90 and G90
        G80 G80 => fine
        G0 G92 X3 => refused: two codes that both take the axis words
        G81 G52 Z3 => refused: two codes that both take the axis words
        G80 G28 X3|G0 X3 => fine
        G80 G92 X3|G80 G0 X4|G80 => fine
        G92 => refused: needs an axis word
        G52 => refused: needs an axis word
        G81 => refused: needs an axis word
        G2 => refused: an arc with no centre
        G91 G53 G0 Z0 => refused: a G53 that is no absolute
        G53 => refused: a G53 that is no absolute
        G2 I5|G53 Z0 => refused: a G53 that is no absolute
        G53 Z0|G53 G1 => fine
        F0|G1 => refused: a move with no feed
        G1|F0|X3 => refused: a move with no feed
        G1|F0|M8|G0 X3|G80 => fine
        M3 M8 M48 M50 M51 => refused: more than four M codes
        G17 G90 M3 M8 M48 M50 => fine
        S-1 => refused: a negative S
        G43 H1.5 => refused: no whole number
        T1.2 => refused: no whole number
        O12 G0 => refused: an O number among other words
        O12 => fine
        (a (b) c) => refused: a parenthesis within a comment
        ( abort, now) => refused: starts with ABORT
        ;abort, now|(no abort, please) => fine
        $X => refused: GRBL's $ commands
        G0 X=3 => refused: Siemens's language
        G41 G1 X20|G18 => refused: G18 while cutter compensation is on
        G41 G1 X20|G42 X30 => refused: G42 while cutter compensation is on
        G41 G1 X20|M6 => refused: M6 while cutter compensation is on
        G41 G1 X20|G98 => refused: G98 while cutter compensation is on
        G41 G1 X20|G17|G40 G98 => fine
        """);
    Console.running(
        LINUXCNC,
        "(" + "x".repeat(250) + ") => fine\n(" + "x".repeat(251) + ") => refused: 252 characters");
    Console.whole(
        LINUXCNC,
        """
        |%|G21|% => fine
        G21|% => refused: the file did not start with one
        G21|*G90|(end) => refused: no M2 or M30
        """);
  }

  @Test
  void eachControllerHasItsOwnLimitOnAnArcsRadii() {
    Console.running(
        LINUXCNC,
        """
        G2 X20.027 I5|G0 X10|G2 X90.039 I40|G0 X10|G2 X20.002 R5 => fine
        G2 X20.029 I5 => refused: does not fit its ends
        G2 X90.041 I40 => refused: does not fit its ends
        G2 X20.003 R5 => refused: does not fit its ends
        G20 G0 X0|G2 X1.0019 I0.5 => fine
        """);
    Console.running(
        GRBL,
        """
        G2 X14.004 I2|G0 X10|G2 X50.019 I20|G0 X10|G2 X20 R5 => fine
        G2 X14.006 I2 => refused: error 33
        G2 X50.021 I20 => refused: error 33
        G2 X20.001 R5 => refused: error 34
        """);
    Console.running(
        MACH3,
        """
        G2 X20.0019 I5|G20 G0 X0|G2 X1.00019 I0.5 => fine
        G2 X20.0021 I5 => refused: two radii differ
        G2 X20.005 R5 => refused: two radii differ
        G20 G0 X0|G2 X1.00021 I0.5 => refused: two radii differ
        """);
    Console.running(
        FANUC,
        """
        G2 X20.0019 I5.|G20 G0 X0|G2 X1.00019 I0.5 => fine
        G2 X20.0021 I5. => queried: more than 0.002 mm
        G20 G0 X0|G2 X1.00021 I0.5 => queried: two radii differ
        """);
    Console.running(MARLIN, "G2 X20.04 I5 => fine");
  }

  @Test
  void blendingPastTheToleranceIsWarnedOfInACut() {
    Console.running(
        LINUXCNC,
        """
        G64 P0.01|G1 X3 Z-1 => fine
        G64|G1 X3|Z-1 => fine
        G64 P0.02|G1 X3 Z-1 => warns: up to 0.02 mm, past the tolerance: put G64 P0.005 before
        G20 G64 P0|G1 X3 Z-0.1 => warns: any amount, past the tolerance: put G64 P0.0002 before
        """);
    Console.whole(LINUXCNC, "G0 X0 Y0|G1 X3 Z-1 F9 => warns: blended by any amount");
    Console.running(
        HAAS,
        """
        G187 E0.02|G1 X3. Z-1. => warns: put G187 E0.005
        G187 E0.005|G1 X3. Z-1.|G64|X4. => fine
        """);
    Console.running(
        MACH3,
        """
        G64|G1 X3 Z-1 => warns: cuts under G64
        G64|G61|G1 X3 Z-1 => fine
        """);
  }

  @Test
  void grblRefusesByItsErrorCodes() {
    Console.running(
        GRBL,
        """
        (stop!) => refused: takes as a command at once
        (é) => refused: takes as a command at once
        (a~) => refused: takes as a command at once
        (a})|(a (b)|$X => fine
        (a (b) c) => refused: a parenthesis within a comment
        *%|G1 X3 => queried: a % sign
        %|G1 X3 => goes: 3,20,5
        M6 => queried: has M6
        #1=2 => refused: a parameter
        M7 => refused: has M7
        G80 G80 => refused: both G80 and G80
        G4 P-1 => refused: a negative P
        T255 => fine
        T256 => refused: error 38
        O12 => refused: an O number
        G0 A0 => refused: a rotary axis
        G2 X20 I5 P1 => refused: a P on an arc
        G0 X3 P1 => refused: the word P
        G0 X3 L1 => refused: the word L
        G0 X3 H1 => refused: the word H
        G0 X3 D1 => refused: the word D
        G0 X3 R1 => refused: the word R
        G2 X20 I5 Q1 => refused: the word Q
        G4 P1|G10 L2 P1 X0|G2 Y30 J5|G0|G53 Z0 => fine
        G2 I5 => refused: no end in its plane
        G2 => refused: no end in its plane
        G2 X20 I5|I5 => refused: no end in its plane
        G4 => refused: error 28
        G80 G0 => refused: error 21 or 24
        G0 G28 => refused: error 21 or 24
        G0 G92 X3 => refused: error 21 or 24
        G0 G49 => refused: error 21 or 24
        G0 G43.1 Z0 => refused: error 21 or 24
        G2 X20 I5|G53 Z0 => refused: error 30
        F0|G1 => refused: error 22
        G1|F0|X3 => refused: error 22
        G1|F0|M8|G0 X3 => fine
        G80|X3 => unreadable: no G0, G1, G2 or G3
        """);
    String words =
        "G0X1.000000000000000000000000Y2.000000000000000000000000Z5.00000000000000000000";
    assertThat(words).hasSize(79);
    Console.running(GRBL, words + " => fine\n" + words + "0 => refused: error 11");
    Toolroom misted = Console.on(GRBL);
    misted.header = List.of("m07");
    Console.running(misted, "M7 => fine");
  }

  @Test
  void fanucAndHaasWantPointsCapitalsAndOneMCode() {
    Console.running(
        FANUC,
        """
        G0 X3 => refused: no decimal point
        G2 I5. K2 => refused: no decimal point
        G0 X0|G4 X3|G81 Z-1. R2. K2|G80|O7999|G90 M8|(A~) => fine
        G5.1 Q1|G8 P1 => fine
        G5.1 Q1 X3. => unreadable: a spline
        G90 G5.1 Q1 => unreadable: a spline
        g0 => refused: lower case
        G0 z5. => refused: lower case
        G0 a0 => refused: lower case
        G0 ; UP => refused: a comment after a semicolon
        (%) => refused: a % in a comment
        (up) => queried: letters that fanuc may not load
        M8 M3 => refused: several M codes
        M88 => queried: M88, which is the machine's own
        G187 => refused: has G187
        G0 G1 => refused: both G0 and G1
        G81 G85 Z-1. R2. => refused: both G81 and G85
        G90 G90 G80 G80|G0 G81 Z-1. R2. => fine
        F-3. => refused: a negative F
        O8000 => queried: number it below 8000
        G4 P2. => refused: a P with a decimal point
        G41 G1 X30. => refused: no D word
        G41 D0 G1 X30. => fine
        G2 I5. P2 => refused: an arc with P
        G2 I5. K2. => refused: a centre word outside its plane
        G2 I5. K0 => fine
        F0|G1 X3. => refused: a move with no feed
        F0|G1|G0 X3. => fine
        G49 => warns: cancels the tool's length before Z is home
        G49 G28 X0 => warns: before Z is home
        G49 G53 Z0|G43 H1 => fine
        G91 G49 G28 Z0|G43 H1 => fine
        G53 Z0|G49|G43 H1 => fine
        """);
    Console.running(
        HAAS,
        """
        (up)|O8000|G4 P2.|M88|G187 => fine
        (É) => queried: letters that haas may not load
        G5.1 Q1 => unreadable: a spline
        """);
    Console.whole(
        FANUC,
        """
        %|O12|G0 Z5.|G49|M30|% => fine
        (EMPTY) => refused: no M2 or M30
        %|G21|% => refused: no M2 or M30
        """);
  }

  @Test
  void mach3AndSiemensRefuseEachOthersWords() {
    Console.running(
        MACH3,
        """
        G0 ; up => refused: a comment after a semicolon
        G43.1 => refused: has G43.1
        G0 G1 => refused: both G0 and G1
        D-1 => refused: a negative D
        G2 I5 K0 => refused: outside its plane
        G2 I5 P2 => refused: a P on an arc
        G2 I5|G4 P2 => fine
        """);
    Console.whole(
        MACH3,
        """
        G0 X0 Y0|G2 I5 F9 => queried: put G91.1 before it
        G0 X0 Y0|G2 X10 R5 F9 => fine
        """);
    Console.running(
        SIEMENS,
        """
        (up) => refused: a comment in parentheses
        G21 => refused: has G21
        G0 G1 => refused: both G0 and G1
        S-1 => refused: a negative S
        O12 => refused: an O number
        G4 P2 => refused: a G4 with no F
        G2 X20 R5 => refused: write CR= or TURN=
        G2 X20 CR=5|G4 S2|G1 X3 R2|F0|G75 Z0|G0 X4 => fine
        F0|G1 X3 => refused: a move with no feed
        G70 => queried: use G700 or G710
        G71 => queried: use G700 or G710
        """);
  }

  @Test
  void marlinRunsOnlyTheFirstCodeOfALine() {
    Console.running(
        MARLIN,
        """
        (up) => refused: a comment in parentheses
        g0 => refused: lower case
        N5 G0 => refused: no checksum
        M30 => refused: deletes a file
        G91.1 => refused: reads as G91 or G90
        G90.1 => refused: reads as G91 or G90
        G20 => refused: millimetres only
        M6 => refused: passes over without stopping
        G2 I1 P2 => refused: a P on an arc
        G18|G2 X10.4 I0.2 => refused: an arc in G18 or G19
        X3 => refused: no G or M code at its start
        G90 G0 X3 => refused: several codes
        T1 M3 => refused: several codes
        G91|G0 G90 X3 => refused: several codes
        G0 G90 G17 X3|G53 G0 Z0|%|; up|G18|G17|G4 P2 => fine
        G64 => refused: has G64
        M999 => queried: the machine's own
        M2|%|G1 X3 => goes: 3,20,5
        """);
    String words =
        "G0X1.000000000000000000000000Y2.000000000000000000000000Z5.00000000000000000000F300.00000000000";
    assertThat(words).hasSize(95);
    Console.running(MARLIN, words + " => fine\n" + words + "0 => refused: 95 characters");
  }

  @Test
  void eightFaultsOfEachKindAreKeptEachOnItsFirstLine() throws UnreadableProgram {
    String codes = "M20|M20|M21|M22|M23|M24|M25|M26|M27|M28|%";
    assertThat(Console.read(Console.on(GRBL), codes + "|G91 X3").faults())
        .extracting(Fault::line)
        .startsWith(1, 3, 4, 5, 6, 7, 8, 9, 11, 12);
  }
}
