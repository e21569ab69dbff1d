package org.camwright.internal.gcode.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.camwright.internal.core.machining.Controller.FANUC;
import static org.camwright.internal.core.machining.Controller.GRBL;
import static org.camwright.internal.core.machining.Controller.HAAS;
import static org.camwright.internal.core.machining.Controller.LINUXCNC;
import static org.camwright.internal.core.machining.Controller.MACH3;
import static org.camwright.internal.core.machining.Controller.MARLIN;
import static org.camwright.internal.core.machining.Controller.SIEMENS;
import static org.camwright.internal.gcode.Toolroom.shown;

import java.util.List;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.machining.Compensation;
import org.camwright.internal.core.machining.Mill;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.Toolroom;
import org.junit.jupiter.api.Test;

/** Where a few lines send the cutter from X10 Y20 Z5, as worked out by hand. */
class MotionReadingTest {
  @Test
  void unitsAndDistanceModesScaleAndAdd() {
    Console.running(
        FANUC,
        """
        G1 X13. Z-2.|G91 Y4. Z.5|G90 G0 X-7. => goes: 13,20,-2 13,24,-1.5 R-7,24,-1.5
        G20 G1 X2. F10.|G91 Y-.5|G21 X3. => goes: 50.8,20,5 50.8,7.3,5 53.8,7.3,5
        G20 G1 X2. F10.|G0 X3. => feeds: 254 0
        G95 G1 X2. F.05|S3000 X4. => feeds: 400 150
        G94 G1 X2. => feeds: 300
        G95 G1 X2. => fails: no feed
        G95 F.1|G95 G1 X2. => feeds: 800
        G1 X2.|S-70 X3.|M5|X4. => speeds: 8000 70 0
        G1 X2000000. => unreadable: X goes out of any machine's range
        G1 X2.|M30|G1 X3. => goes: 2,20,5
        G1 X2.|%|G1 X3. => goes: 2,20,5
        G50.1 X0 => goes:
        """);
    Console.running(
        LINUXCNC,
        """
        G20 G1 X2 F10|X3 F10 => feeds: 10 254
        G94 G1 X2 => fails: no feed
        G1 X2 G4 P1 => goes: 2,20,5
        G80|X3 => unreadable: no G0, G1, G2 or G3 in force
        G80 G1 X3 => goes: 3,20,5
        G1 G80 X3 => goes: 3,20,5
        G43.1 Z3 => goes:
        G1 X2 F#<_hal[plasmac.cut-feed-rate]> => feeds: 400
        """);
    Toolroom inches = Console.on(FANUC);
    inches.units = Units.INCH;
    Console.running(inches, "G1 X50.8 Y12.7 Z-2.54 F254. => goes: 2,0.5,-0.1");
  }

  @Test
  void originsAreMovedAndPutBack() {
    Console.running(
        LINUXCNC,
        """
        G92 X3 Y4 Z2|G0 X5 Y7 Z6|G92 X1|X2|G92.1|X2 Y3 Z4 => goes: R12,23,9 R13,23,9 R2,3,4
        G92 X3|G92.2|G0 X2 => goes: R2,20,5
        G10 L20 P1 X3|G0 X5 => goes: R12,20,5
        G52 X3 Y4 Z2|G0 X5 Y7 Z6|G52 Y-1|X5 Y7 => goes: R8,11,8 R8,6,8
        G10 L2 P1 X3 => fine
        G10 L2 P1 R30 => unreadable: G10 changes
        G10 L1 P1 Z3 => unreadable: G10 changes
        G1 Z-1|G0 Z5|G10 L2 P1 X3 => unreadable: G10 changes
        G1 Z-1|G0 Z5|G28|G92 X0 => unreadable: a place that is not known
        G1 Z-1|G0 Z5|G53 G0 Z0|G92 Z0 => unreadable: a place that is not known
        G1 Z-1|G0 Z5|G53 G0 Z0|G92 X0 => fine
        G1 Z-1|G0 Z5|G92 X0 Z7 => fine
        G1 Z-1|G0 Z5|G38.2 Z-9|G92 Z2|G0 Z3 => goes: 10,20,-1 R10,20,5 R10,20,3
        G1 Z-1|G0 Z5|G38.2 Z-9|G92 Z2|G53 G0 Z0|G92 Z2 => unreadable: a place that is not known
        G92 X3|G28|G92 X4 Y6 Z7|G0 X5 => goes: R5,6,7
        G38.2 X3 => unreadable: probing in X or Y
        G28.1 X3 => goes:
        G1 Z-1|G55 => unreadable: G55 moves the origin while the cutter is in the stock
        G1 Z-1|G54 => fine
        G55|G1 Z-1 => fine
        G1 Z-1|G0 Z5|G55|X3|G1 Z-1 => fails: before X and Y are both known
        G1 Z-1|G0 Z5|G55|Y3|G1 Z-1 => fails: before X and Y are both known
        G1 Z-1|G0 Z9|G55|X3 Y4|X5 Y6|G1 Z-1 => goes: 10,20,-1 R10,20,9 R5,6,5 5,6,-1
        """);
    Console.running(FANUC, "G54.1 P2|G1 Z-1.|G54.1 P3 => unreadable: G54.1 P3 moves the origin");
    Console.running(LINUXCNC, "G1 Z-1|G54 G64 P0.001|G54 G4 P2 => fine");
    Toolroom shifted = Console.on(FANUC);
    shifted.origin = new Vec(100, -30);
    shifted.zZero = Mill.ZZero.BOTTOM;
    Console.running(shifted, "G1 X3. Y7. Z1.5 => goes: 103,-23,-2.5");
  }

  @Test
  void eachWorkOffsetThatCutsIsAPieceOfItsOwn() throws UnreadableProgram {
    Program program =
        Console.read(
            Console.on(GRBL), "G0 X1 Y2 Z5|G1 Z-1 F9|G0 Z5|G55|X7 Y8|Z6|G56|X3 Y4|G1 Z-2|G0 Z5");
    assertThat(
            program.copies().stream()
                .map(moves -> shown(moves.get(0).path().end()) + "," + shown(moves.get(0).endZ())))
        .containsExactly("1,2,-1", "3,4,-2");
  }

  @Test
  void filesAreNumberedThroughAndReportedByTheirOwnLines() throws UnreadableProgram {
    Program program = Console.read(Console.on(GRBL), "G21|M0|M2|", "G21|/G0 X1|/G0 X2", "M1|M0");
    assertThat(program.stops()).containsExactly(2, 3, 6, 8);
    assertThat(program.optional()).hasValue(5);
    assertThat(Stream.of(1, 3, 4, 6, 7).map(program.lines()::label))
        .containsExactly(
            "line 1 of file 1",
            "line 3 of file 1",
            "line 1 of file 2",
            "line 3 of file 2",
            "line 1 of file 3");
    assertThat(Console.read(Console.on(GRBL), "G21|M2").lines().label(2)).isEqualTo("line 2");
    assertThatThrownBy(() -> Console.read(Console.on(GRBL), "G21|M2|", "G21|G68"))
        .isInstanceOfSatisfying(
            UnreadableProgram.class,
            e -> assertThat(List.of(e.file(), e.line())).containsExactly(1, 2));
    assertThatThrownBy(() -> Console.read(Console.on(GRBL), "M2|" + "|".repeat(500_000)))
        .hasMessageContaining("500000 lines");
  }

  @Test
  void blockDeleteSkipsOnlyTheLinesWithASlash() throws UnreadableProgram {
    Toolroom room = Console.on(GRBL);
    List<Source> file = List.of(new Source("", "G0 X1 Y2\n/X3\nN5/X4\nX6\n"));
    assertThat(
            Interpreter.read(file, room.machining(), new Setup(Vec.ORIGIN, 0, true), room.setting())
                .moves())
        .extracting(Move::line)
        .containsExactly(4);
  }

  @Test
  void arcsGoRoundTheCentreThatTheirWordsGive() {
    Console.running(
        LINUXCNC,
        """
        G3 X7 Y21 I-3 J-4 => goes: A7,21,5
        G2 X4 Y12 Z1 I-3 J-4 => goes: A11,13,3 A4,12,1
        G3 I-3 J-4 Z1 => goes: A3,19,4 A4,12,3 A11,13,2 A10,20,1
        G3 I-3 J-4 => goes: A3,19,5 A4,12,5 A11,13,5 A10,20,5
        G2 X4 Y12 Z-1 I-3 J-4 P2 => goes: A11,13,4 A4,12,3 A3,19,2 A10,20,1 A11,13,0 A4,12,-1
        G2 X3 Y19 R-5 => goes: A11,13,5 A4,12,5 A3,19,5
        G3 X11 Y13 R-5 => goes: A3,19,5 A4,12,5 A11,13,5
        G52 X2 Y3|G90.1 G2 X2 Y9 I5 J13 => goes: A11,13,5 A4,12,5
        G91 G2 X-6 Y-8 I-3 J-4 => goes: A11,13,5 A4,12,5
        G91 G90.1 G2 X-6 Y-8 I7 J16 => goes: A11,13,5 A4,12,5
        G91 G18 G2 X0.6 Z0.8 I0.3 K0.4|G19 Y0.6 Z0.8 J0.3 K0.4 => fine
        G91 G2 X1 Y-7 R5 => goes: A11,13,5
        G2 X20.04 I5 => goes: A15,25.02,5 A20.04,20,5
        G2 X20.03 I5 P2 => goes: A15,25.005,5 A20.01,20,5 A15,14.985,5 A9.98,20,5 A15,25.025,5 A20.03,20,5
        G2 X210.09 I100 => goes: A110,120.045,5 A210.09,20,5
        G2 X20.06 I5 => unreadable: starts 5.00 mm from its centre and ends 5.06 mm
        G2 X10 I0 => unreadable: starts 0.00 mm from its centre
        G2 X20 R4.9 => unreadable: R is less than half
        G2 X10 R5 => unreadable: cannot end where it starts. Give I and J
        G18 G2 X20 R5 I5 => unreadable: G18 needs either I and K, or R
        G19 G2 Y20 => unreadable: G19 needs either J and K, or R
        G2 I5 P0 => unreadable: from 1 to 1000
        G2 I5 P1001 => unreadable: from 1 to 1000
        G2 I5 P1.5 => unreadable: from 1 to 1000
        G2 I5 P1 => fine
        G91 G2 X4 Y12 I-3 J-4 => refused: G91 is still in force
        G91 G2 X4 Y12 I-3 J-4 => goes: 14,32,5
        G28|G2 X4 Y12 I-3 J-4 => fails: begin with an absolute G0 to its start
        G28|G2 X4 Y12 I-3 J-4|G1 X5 => goes: 5,12,5
        G28|G91 G2 X-6 Y-8 I-3 J-4 => fails: since G91 is still in force
        G53 G0 Z0|G18 G2 X20 I5 => fails: a place that is not known
        G53 G0 Z0|G2 X20 I5 => fine
        """);
    Console.running(
        SIEMENS,
        """
        G2 X3 Y19 CR=-5 => goes: A11,13,5 A4,12,5 A3,19,5
        G2 X11 Y13 Z0 I-3 J-4 TURN=1 => goes: A11,13,4 A4,12,3 A3,19,2 A10,20,1 A11,13,0
        """);
  }

  @Test
  void anUprightArcIsFollowedInChordsToATwentiethOfTheTolerance() {
    // Half a turn of radius 5 takes π √(5 / (8 × 2)) = 1.8 chords that sag by 2.
    Toolroom coarse = Console.on(LINUXCNC);
    coarse.tolerance = 40;
    Console.running(
        coarse,
        """
        G18 G2 X20 Y26 I5 => goes: 15,23,0 20,26,5
        G19 G2 X14 Y30 J5 => goes: 12,25,10 14,30,5
        """);
  }

  @Test
  void aHelixFallsEvenlyFromPartToPart() throws UnreadableProgram {
    assertThat(Console.read(Console.on(LINUXCNC), "G0 X10 Y20 Z9|G3 I-3 J-4 Z1 F9").moves())
        .extracting(Move::startZ)
        .containsExactly(9.0, 7.0, 5.0, 3.0);
    Toolroom coarse = Console.on(LINUXCNC);
    coarse.tolerance = 20;
    Console.running(coarse, "G18 G2 X20 Y26 I5 => goes: 12.5,22,0.67 17.5,24,0.67 20,26,5");
  }

  private static int marlinChords(String arc) throws UnreadableProgram {
    return Console.read(Console.on(MARLIN), "G0 X0 Y0 Z5|" + arc + " F300").moves().size();
  }

  @Test
  void marlinCutsChordsOfAMillimetreOrFiveDegreesAndNoneUnderATenth() throws UnreadableProgram {
    assertThat(marlinChords("G2 X40 I20")).isEqualTo(63);
    assertThat(marlinChords("G2 X10 I5")).isEqualTo(36);
    assertThat(marlinChords("G2 X1 I0.5")).isEqualTo(15);
    Toolroom inches = Console.on(MARLIN);
    inches.units = Units.INCH;
    assertThat(Console.read(inches, "G21|G0 X0 Y0 Z5|G2 X40 I20 F300").moves()).hasSize(63);
    Console.running(MARLIN, "G2 X10.14 I0.07 => goes: 10.07,20.07,5 10.14,20,5");
  }

  @Test
  void cyclesAreTheMovesThatTheyStandFor() {
    Console.running(
        FANUC,
        """
        G81 X3. Z-4. R2.|Y7.|G80|X9. => goes: R3,20,5 R3,20,2 3,20,-4 R3,20,5 R3,7,5 R3,7,2 3,7,-4 R3,7,5 R9,7,5
        G99 G85 Z-4. R2. => goes: R10,20,5 R10,20,2 10,20,-4 10,20,2 R10,20,2
        G83 Z-4. R2. Q3. => goes: R10,20,5 R10,20,2 10,20,-1 R10,20,2 R10,20,-0.746 10,20,-4 R10,20,5
        G83 Z-2. R2. Q1.5 => goes: R10,20,5 R10,20,2 10,20,0.5 R10,20,2 R10,20,0.754 10,20,-1 R10,20,2 R10,20,-0.746 10,20,-2 R10,20,5
        G83 Z-4. R2. I7. K2. => goes: R10,20,5 R10,20,2 10,20,-4 R10,20,5
        G73 Z-4. R2. Q3. => goes: R10,20,5 R10,20,2 10,20,-4 R10,20,5
        G81 X3. Z-4. R8. => goes: R10,20,8 R3,20,8 R3,20,8 3,20,-4 R3,20,8
        G91 G99 G81 X3. Z-6. R-3. K2 => goes: R13,20,5 R13,20,2 13,20,-4 R13,20,2 R16,20,2 R16,20,2 16,20,-4 R16,20,2
        G81 X3. Z-4. R2. L0|G91 X4. => goes: R3,20,5 R7,20,5 R7,20,2 7,20,-4 R7,20,5
        G99 G81 Z-4. R2.|G98 X3. => goes: R10,20,5 R10,20,2 10,20,-4 R10,20,2 R3,20,2 R3,20,2 3,20,-4 R3,20,5
        G81 G0 X3. Z-4. R2. => goes: R3,20,5 R3,20,2 3,20,-4 R3,20,5
        G81 Z-4. R2.|G81 R5. => goes: R10,20,5 R10,20,2 10,20,-4 R10,20,5 R10,20,5 R10,20,5 10,20,-4 R10,20,5
        G81 Z-4. => queried: a cycle with no R
        G81 Z-4. R2.|G0 X3.|G81 R2. => unreadable: needs a Z below the R
        G81 Z3. R2. => unreadable: needs a Z below the R
        G81 Z2. R2. => fine
        G83 Z-4. R2. => unreadable: Add a positive Q
        G73 Z-4. R2. Q-1. => unreadable: Add a positive Q
        G18 G81 Z-4. R2. => unreadable: only under G17 and G40
        G41 D1|G81 Z-4. R2. => unreadable: only under G17 and G40
        G81 Z-4. R2. L600000 => unreadable: 500000 moves
        G83 Z-4. R2. Q.00003 => unreadable: 500000 moves
        G81 Z1. R2.|G49|X3. => fails: after G49
        G81 Z-4. R2.|G49|X3. => fails: after G49
        """);
    Console.running(
        LINUXCNC,
        """
        G81 Z-4 R2|G91 X3 => goes: R10,20,5 R10,20,2 10,20,-4 R10,20,2 R10,20,7 R13,20,7 R13,20,7 13,20,3 R13,20,7
        """);
  }

  @Test
  void siemensCyclesTakeTheirHeightsFromTheirArguments() {
    Console.running(
        SIEMENS,
        """
        CYCLE81(9,-1,3,-6) => goes: R10,20,2 10,20,-6 R10,20,9
        CYCLE82(9,-1,,,4) => goes: R10,20,-1 10,20,-5 R10,20,9
        G700|CYCLE81(0.5,0.1,0.2,-0.3) => goes: R10,20,7.62 10,20,-7.62 R10,20,12.7
        G700|CYCLE81(0.5,0.1,0.2,,0.3) => goes: R10,20,7.62 10,20,-5.08 R10,20,12.7
        CYCLE84(9,0,3,-6) => goes: R10,20,3 10,20,-6 10,20,3 R10,20,9
        G700|CYCLE85(1,0,0.1,-0.2,,0,5) => feeds: 0 127 127 0
        CYCLE85(9,0,3,-6,,0,0) => feeds: 0 300 300 0
        CYCLE83(9,0,3,-6,,0,5) => feeds: 0 300 0
        MCALL CYCLE81(9,0,3,-6)|X3|MCALL|X4 => goes: R3,20,5 R3,20,3 3,20,-6 R3,20,9 R4,20,9
        CYCLE81(9,0,3,-6) ; (spot) => goes: R10,20,3 10,20,-6 R10,20,9
        X3 ; CYCLE81(9,0,3,-6) => goes: R3,20,5
        MSG("a; b")|CYCLE800()|CYCLE800(0)|CYCLE832(0.01,1,1) => fine
        CYCLE800(1,0) => unreadable: CYCLE800 cannot be interpreted
        CYCLE81(9,0,3,2) => unreadable: a depth below that
        CYCLE81(,0,3,-2) => unreadable: its retraction plane
        CYCLE81(9,0,3) => unreadable: a depth below that
        CYCLE81(9,0,3,0) => fine
        F0|CYCLE81(9,0,3,-6) => fails: no feed
        """);
  }

  @Test
  void compensationOffsetsLinesAndMendsTheirCorners() {
    Console.running(
        FANUC,
        """
        G1 G41 D1 X20.|X40.|Y40.|G40 X60. => goes: 20,23,5 37,23,5 37,40,5 60,40,5
        G1 G42 D1 X20.|X40.|Y40. => goes: 20,17,5 40,17,5 A43,20,5 43,40,5
        G1 G41 D1 X20.|Z-1.|Y40. => goes: 17,20,5 17,20,-1 17,40,-1
        G1 G41 D1 X20.|X40.|Z-1.|Y40. => goes: 20,23,5 37,23,5 37,23,-1 37,40,-1
        G1 G41 D1 X20.|X40.|X20. => goes: 20,23,5 40,23,5 A40,17,5 20,17,5
        G1 G41 D1 X20.|G3 X28. Y28. J8. => goes: 20,23,5 A25,28,5
        G1 G41 D1 X20.|X40.|G2 X42. Y22. I2. => goes: 20,23,5 38,23,5 A42,25,5
        G1 G41 D1 X20.|X40.|Z-1. => goes: 20,23,5 40,23,5 40,23,-1
        G1 G41 D0 X20.|X40. => goes: 20,20,5 40,20,5
        G1 G41 D1 X20.|G3 X23. Y23. J3. => fine
        G1 G41 D1 X20.|G3 X22. Y22. J2. => unreadable: tighter than the cutter
        G41 D1 G3 X18. Y28. J8. => unreadable: starts or ends on an arc
        G1 G41 D1 X20.|G40 G3 X28. Y28. J8. => unreadable: starts or ends on an arc
        G1 G41 D1 X20.|X22.|Y40. => queried: too tight for cutter compensation
        G1 G41 D1 X20.|X40.|Y22. => queried: too tight for cutter compensation
        G1 G41 D1 X20.|X20.01|X40. Y20.8 => fine
        G1 G41 D1 X20.|X20.01|X40. Y21.2 => queried: too tight
        G1 G41 D1 X13. => queried: no longer than the cutter's radius
        G41 D1|G1 Z4.|X13.1 => fine
        """);
    Console.running(
        LINUXCNC,
        """
        G1 G41 X20|Y40 => goes: 17,23,5 17,40,5
        G1 G42 X20|Y40 => goes: 20,17,5 A23,20,5 23,40,5
        G1 G42.1 D5 X20|X40 => goes: 20,17.5,5 40,17.5,5
        G1 G42.1 D0 X20|G40 X30|G41 X40 => goes: 20,20,5 30,20,5 40,23,5
        G1 G41 X13 => refused: no longer than the cutter's radius
        G1 G41 X20|X22|Y40 => refused: too tight for cutter compensation
        """);
    Console.running(MACH3, "G1 G42 P2 X20|X40 => goes: 20,18,5 40,18,5");
    Toolroom worn = Console.on(FANUC);
    worn.compensation = Compensation.WEAR;
    Console.running(worn, "G1 G41 D1 X20.|X40. => goes: 20,20,5 40,20,5");
  }

  @Test
  void eachControllerWaitsInItsOwnUnit() {
    Console.running(
        FANUC,
        """
        G4 P1500|G4 X2.|G4 U4. => waits: 7.5
        G4 X2. => goes:
        G4 X120. => fine
        G4 X121. => queried: waits 121 seconds on fanuc
        M1|M0|M3 => stops: 2
        """);
    Console.running(HAAS, "G4 P2.5 => waits: 2.5");
    Console.running(GRBL, "G4 P2.5 => waits: 2.5");
    Console.running(MARLIN, "G4 P2500 S3 => waits: 5.5");
    Console.running(
        SIEMENS,
        """
        G4 F2.5 => waits: 2.5
        G4 F2.5|G1 X3 => feeds: 300
        G4 S20|G1 X3 => speeds: 8000
        """);
  }

  @Test
  void aRampIsMeasuredAndCutAtAHeight() {
    Bit bit = Bit.of(new Toolroom().cutter);
    Segment line = new Segment.Line(new Vec(2, 7), new Vec(14, 7));
    Move down = new Move(1, false, line, 2, -3, 300, 0, bit);
    Move up = down.along(line, -3, 2);
    assertThat(shown(down.length(), down.heightAt(0.2), down.lowest())).isEqualTo("13,1,-3");
    assertThat(shown(down.below(-1).orElseThrow().start())).isEqualTo("9.2,7");
    assertThat(shown(up.below(-1).orElseThrow().end())).isEqualTo("6.8,7");
    assertThat(down.below(-3.1)).isEmpty();
    assertThat(down.along(line, -3, -3).below(-3)).contains(line);
    Segment spot = line.part(0, 0);
    assertThat(
            Stream.of(up, down.along(spot), up.along(spot), up.along(spot, 2, 2))
                .map(Move::retracts))
        .containsExactly(false, false, true, true);
    assertThat(down.powered()).isFalse();
  }
}
