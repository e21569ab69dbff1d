package org.camwright.internal.gcode.post;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.camwright.internal.core.machining.Controller.FANUC;
import static org.camwright.internal.core.machining.Controller.GRBL;
import static org.camwright.internal.core.machining.Controller.HAAS;
import static org.camwright.internal.core.machining.Controller.LINUXCNC;
import static org.camwright.internal.core.machining.Controller.MARLIN;
import static org.camwright.internal.core.machining.Controller.SIEMENS;
import static org.camwright.internal.gcode.Toolroom.rectangle;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.job.Paperwork;
import org.camwright.internal.core.machining.Beam;
import org.camwright.internal.core.machining.Compensation;
import org.camwright.internal.core.machining.Controller;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.machining.Mill;
import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.Toolroom;
import org.camwright.internal.gcode.path.Operation;
import org.camwright.internal.gcode.path.Step;
import org.camwright.internal.gcode.path.Unplannable;
import org.junit.jupiter.api.Test;

/** The lines that a few steps become, as each controller's manual spells them. */
class ProgramWriterTest {
  private static final Step OVER = new Step.Rapid(new Vec(7, 2));

  private final Toolroom room = new Toolroom();

  private Operation operation(Step... steps) {
    return new Operation(
        "Cut", room.machining().machine().cutter(), Optional.empty(), List.of(steps));
  }

  private String write(Controller controller, Operation... operations) throws Unplannable {
    room.controller = controller;
    Precision precision = Precision.of(room.machining().dialect(), room.setting());
    return ProgramWriter.write(
            List.of(operations),
            List.of("Job"),
            new Notation(room.machining(), precision, 0.004, room.units, room.zZero.top(4)))
        .replace('\n', '|');
  }

  private static Step line(double x, double y, double z, double feed) {
    return new Step.Feed(new Segment.Line(new Vec(7, 2), new Vec(x, y)), z, feed, 0);
  }

  @Test
  void aHomedMachineGoesUpBeforeEachChangeAndComesDownAfterXAndY() throws Unplannable {
    room.coolant = Machining.Coolant.FLOOD;
    room.header = List.of("M11");
    room.footer = List.of("M10");
    Operation second =
        new Operation(
            "Next", Toolroom.tool(2, Tool.Type.END_MILL, 4), Optional.empty(), List.of(OVER));
    assertThat(
            write(
                FANUC,
                operation(
                    OVER,
                    new Step.RapidZ(1),
                    new Step.FeedZ(-2, 100),
                    line(9, 4, -2, 400),
                    new Step.RapidZ(5)),
                second))
        .isEqualTo(
            "%|O0042|(JOB)|M11|G21|G17 G40 G80 G90 G94|G91 G28 Z0.0|G90|T1 M6|G54|M8|M3 S8000|G4 P2500|(CUT)|G0 X7.0 Y2.0|G0 Z5.0 G43 H1|"
                + "G0 Z1.0|G1 Z-2.0 F100.0|G1 X9.0 Y4.0 F400.0|G0 Z5.0|M5|M9|G91 G28 Z0.0|G90|T2 M6|G54|M8|M3 S8000|G4 P2500|(NEXT)|"
                + "G0 X7.0 Y2.0|G0 Z5.0 G43 H2|M5|M9|G91 G28 Z0.0|G90|M10|M30|%|");
    assertThat(write(HAAS, operation(OVER)))
        .startsWith("%|O00042|")
        .contains("|G53 G0 Z0.0|T1 M6|");
    assertThat(write(LINUXCNC, operation(OVER))).contains("|G64 P0.001 Q0.0|", "|G4 P2.5|");
    assertThat(write(SIEMENS, operation(OVER))).contains("; Job|", "|G4 F2.5|", "|G0 Z5.0 D1|");
  }

  @Test
  void aFooterThatGivesAHeightComesBeforeGoingHome() throws Unplannable {
    room.footer = List.of("g0 z50");
    assertThat(write(LINUXCNC, operation(OVER))).endsWith("G43 H1|M5|g0 z50|G90|G53 G0 Z0.0|M2|");
    room.footer = List.of("G53 G0 Z-5 (up)", "M9 (Z)");
    assertThat(write(LINUXCNC, operation(OVER)))
        .endsWith("M5|G53 G0 Z0.0|G53 G0 Z-5 (up)|M9 (Z)|M2|");
  }

  @Test
  void aStopIsMadeAsideWithTheSpindleStandingAndTheHeightIsGivenAgain() throws Unplannable {
    Operation clamped =
        new Operation(
            "Next",
            room.cutter,
            Optional.of(new Operation.Stop(new Vec(30, 4), "", "Clamp it")),
            List.of(OVER));
    assertThat(write(GRBL, operation(OVER), clamped))
        .endsWith(
            "G54|G0 Z5.0|M3 S8000|G4 P2.5|(Cut)|G0 X7.0 Y2.0|G0 X30.0 Y4.0|M5|(Clamp it)|M0|G0 Z5.0|M3 S8000|G4 P2.5|(Next)|G0 X7.0 Y2.0|M5|M2|");
    assertThat(write(LINUXCNC, operation(OVER), clamped))
        .contains(
            "G0 X30.0 Y4.0|M5|G53 G0 Z0.0|(Clamp it)|M0|M3 S8000|G4 P2.5|(Next)|G0 X7.0 Y2.0|G0 Z5.0 G43 H1|");
    assertThat(write(LINUXCNC, clamped)).contains("T1 M6|G54|G0 X30.0 Y4.0|(Clamp it)|");
  }

  @Test
  void aBeamIsPutOutFirstAndOnGrblLitByAFeed() throws Unplannable {
    room.burning(Beam.Kind.LASER).footer = List.of("M9");
    assertThat(
            write(
                GRBL,
                operation(OVER, new Step.Fire(true), line(9, 4, 0, 900), new Step.Fire(false))))
        .endsWith(
            "G54|M5|(Cut)|G0 X7.0 Y2.0|G1 F900.0|M3 S800|G4 P1.5|G1 X9.0 Y4.0 F900.0|M5|M9|M2|");
  }

  @Test
  void onlyAControllerWithNoChangerGetsAFileForEachTool() {
    Operation other =
        new Operation("Next", Toolroom.tool(2, Tool.Type.DRILL, 4), Optional.empty(), List.of());
    List<Operation> all = List.of(operation(), operation(), other, operation());
    assertThat(ProgramWriter.files(all, room.machining().dialect())).containsExactly(all);
    room.controller = GRBL;
    assertThat(ProgramWriter.files(all, room.machining().dialect()))
        .extracting(List::size)
        .containsExactly(2, 1, 1);
  }

  @Test
  void cyclesAreWrittenAboutTheProgramsOrigin() throws Unplannable {
    room.zZero = Mill.ZZero.BOTTOM;
    room.origin = new Vec(3, -10);
    List<Vec> places = List.of(new Vec(7, 2), new Vec(9, 4));
    Operation holes =
        operation(
            new Step.Cycle(places, 5, 1, -6, OptionalDouble.of(3), 80),
            new Step.Cycle(places.subList(0, 1), 5, 1, -5, OptionalDouble.empty(), 60));
    assertThat(write(FANUC, holes))
        .contains(
            "G0 X4.0 Y12.0|G0 Z9.0 G43 H1|G98|G83 X4.0 Y12.0 Z-2.0 R5.0 Q3.0 F80.0|X6.0 Y14.0|G80|G0 X4.0 Y12.0|G98|G85 X4.0 Y12.0 Z-1.0 R5.0 F60.0|G80|");
    assertThat(write(GRBL, holes))
        .doesNotContain("G83")
        .contains("G0 Z5.0|G1 Z2.0 F80.0|G0 Z5.0|G0 Z2.25|");
  }

  @Test
  void aHelixIsWrittenInQuartersAndAMoveOfNothingIsLeftOut() throws Unplannable {
    Step helix =
        new Step.Feed(new Segment.Arc(new Vec(4, -2), 5, Math.atan2(4, 3), -Math.PI), 2, 400, 0);
    assertThat(write(FANUC, operation(OVER, line(7, 2, 5, 400), line(7, 2, 4, 400), helix)))
        .contains(
            "H1|G1 X7.0 Y2.0 Z4.0 F400.0|G2 X8.0 Y-5.0 Z3.0 I-3.0 J-4.0|G2 X1.0 Y-6.0 Z2.0 I-4.0 J3.0|M5");
    assertThat(
            write(
                FANUC,
                operation(
                    OVER,
                    new Step.Compensate(Step.Side.RIGHT, new Vec(9, 4), 400),
                    new Step.Compensate(Step.Side.NONE, new Vec(19, 4), 400))))
        .contains("|G1 G42 D1 X9.0 Y4.0 F400.0|G1 G40 X19.0 Y4.0|");
  }

  @Test
  void aFeedIsRoundedDownInTheProgramsUnitsButNeverToZero() throws Unplannable {
    Operation plunges = operation(OVER, new Step.FeedZ(-1, 12.389), new Step.FeedZ(-2, 0.001));
    assertThat(write(FANUC, plunges)).contains("Z-1.0 F12.3|G1 Z-2.0 F0.1|");
    room.units = Units.INCH;
    assertThat(write(FANUC, plunges)).contains("|G20|", "Z-1.0 F12.38|G1 Z-2.0 F0.01|");
    assertThat(write(MARLIN, plunges))
        .contains("|G21|", "G0 X177.8 Y50.8 F76200.0|G1 Z-25.4 F314.6|");
  }

  @Test
  void aFeedThatWouldOverfillItsLineGetsALineOfItsOwn() throws Unplannable {
    room.numbered = true;
    room.decimals = OptionalInt.of(7);
    Segment arc = new Segment.Arc(new Vec(-7000.1234567, -7000.1234567), 3000.1234567, 0.7, 0.1);
    assertThat(
            write(
                LINUXCNC,
                operation(new Step.Rapid(arc.start()), new Step.Feed(arc, -1.1234567, 1234.5, 0))))
        .containsPattern("\\|N\\d+ G1 F1234\\.5\\|N\\d+ G3 [^F|]*\\|");
    assertThat(
            Stream.of(72, 73)
                .map(length -> new Blocks(Post.of(GRBL), true).fits("x".repeat(length))))
        .containsExactly(true, false);
    assertThat(
            Stream.of(79, 80)
                .map(length -> new Blocks(Post.of(GRBL), false).fits("x".repeat(length))))
        .containsExactly(true, false);
  }

  private void header(Controller controller, String line) throws Unplannable {
    room.header = List.of(line);
    assertThat(write(controller)).contains(line);
  }

  @Test
  void aJobsOwnLineIsRefusedIfItsControllerWouldMisreadIt() throws Unplannable {
    header(GRBL, "(" + "x".repeat(70) + ")");
    header(FANUC, "M8");
    assertThatThrownBy(() -> header(GRBL, "(" + "x".repeat(71) + ")"))
        .hasMessageContaining("is too long");
    assertThatThrownBy(() -> header(GRBL, "(stop!)")).hasMessageContaining("not safe on grbl");
    assertThatThrownBy(() -> header(FANUC, "m8")).hasMessageContaining("has lower case");
    assertThatThrownBy(() -> header(GRBL, "m06")).hasMessageContaining("has M6");
  }

  @Test
  void aCommentIsPlainTextThatCommandsNothing() {
    assertThat(Comment.line(Post.of(GRBL), "Job Größe (Ø5.5) 日本 né"))
        .isEqualTo("(Job Grosse O5.5 ne)");
    assertThat(Comment.line(Post.of(GRBL), "msg, print")).isEqualTo("(m_sg, p_rint)");
  }

  @Test
  void theOpeningCommentsSayWhatToSetUp() {
    Part part = Toolroom.part(rectangle(20, 10));
    Job job =
        new Job(
            "Lifter",
            room.setting(),
            (any, progress) -> List.of(),
            Optional.empty(),
            Paperwork.PLAIN);
    List<String> plain =
        new Remarks(job, room.machining(), part, false).of(List.of(operation()), 0, 1);
    assertThat(plain)
        .hasSize(4)
        .startsWith("Camwright job Lifter")
        .endsWith("Origin X0 Y0 as on the drawing, Z0 on top of the stock");
    assertThat(plain.get(2)).startsWith("Tool 1, flat end mill, diameter 6");
    Toolroom laser = new Toolroom().burning(Beam.Kind.LASER);
    Operation burn = new Operation("Cut", laser.beam.orElseThrow(), Optional.empty(), List.of());
    assertThat(new Remarks(job, laser.machining(), part, false).of(List.of(burn), 0, 1).get(2))
        .startsWith("Kerf 0.4");
    room.origin = new Vec(3.5, -1.25);
    room.compensation = Compensation.CONTROLLER;
    Remarks remarks = new Remarks(job, room.machining(), part, true);
    assertThat(remarks.of(List.of(), 0, 3)).contains("File 1 of 3");
    assertThat(String.join("|", remarks.of(List.of(), 1, 3)))
        .startsWith("NOT FOR MANUFACTURE")
        .contains(
            "File 2 of 3 - keep X0 Y0",
            "at 3.5, -1.25 mm on the drawing|Z0 on top of the stock|",
            "D1 to 3.0");
    room.compensation = Compensation.WEAR;
    assertThat(new Remarks(job, room.machining(), part, false).of(List.of(), 0, 1))
        .endsWith("Set the radius offset D1 to 0, plus wear");
  }
}
