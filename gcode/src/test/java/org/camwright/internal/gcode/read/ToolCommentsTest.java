package org.camwright.internal.gcode.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camwright.internal.core.machining.Controller.FANUC;
import static org.camwright.internal.core.machining.Controller.GRBL;
import static org.camwright.internal.gcode.Toolroom.shown;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.Toolroom;
import org.junit.jupiter.api.Test;

/** The size of each tool, from the job or from the comments that CAM systems write. */
class ToolCommentsTest {
  private static String bit(String comment) {
    return ToolNote.in(comment)
        .map(
            note -> {
              Bit bit = note.bit("", Units.MM, Units.MM);
              return note.tool().orElse("-")
                  + " "
                  + bit.kind()
                  + " "
                  + shown(bit.radius(), bit.tipRadius(), bit.nose());
            })
        .orElse("none");
  }

  private static double point(double radius, double degrees) {
    return radius / Math.tan(Math.toRadians(degrees / 2));
  }

  @Test
  void aCommentGivesAToolsShapeAndSize() {
    assertThat(bit("T3 D=8. CR=1.5 - bullnose end mill")).isEqualTo("3 MILL 4,2.5,1.5");
    assertThat(bit("T3 D=8 ball end mill")).isEqualTo("3 MILL 4,0,4");
    assertThat(bit("3/4 end mill")).isEqualTo("- MILL 9.525,9.525,0");
    assertThat(bit("T3 D=0.5in CR=0.1")).isEqualTo("3 MILL 6.35,3.81,2.54");
    assertThat(bit("T3 D=8 drill")).isEqualTo("3 DRILL " + shown(4, 0, point(4, 118)));
    assertThat(bit("T3 D=8 TAPER=140 drill")).isEqualTo("3 DRILL " + shown(4, 0, point(4, 140)));
    assertThat(bit("T3 D=8 TAPER=180 drill")).isEqualTo("3 DRILL " + shown(4, 0, point(4, 118)));
    assertThat(bit("T3 D=8 TAPER=30 chamfer mill"))
        .isEqualTo("3 CONE " + shown(4, 0, point(4, 60)));
    assertThat(bit("T3 D=8 TAPER=82 countersink")).isEqualTo("3 CONE " + shown(4, 0, point(4, 82)));
    assertThat(bit("T3 D=8 engraver")).isEqualTo("3 CONE 4,0,4");
    assertThat(bit("TOOL/MILL,8,0,20,30")).isEqualTo("- CONE " + shown(4, 0, point(4, 60)));
    assertThat(bit("TOOL/MILL,8,0,20,0")).isEqualTo("- MILL 4,4,0");
    assertThat(bit("T3 D=8 reamer")).isEqualTo("3 REAMER 4,3.2,0.8");
    assertThat(bit("T3 D=8 end mill to drill with")).isEqualTo("3 MILL 4,4,0");
    assertThat(Stream.of("T3 D=0", "1/0 drill", "bore D=8").map(ToolCommentsTest::bit))
        .containsOnly("none");
  }

  @Test
  void aSizeIsInTheProgramsUnitsUnlessItsWriterUsesMillimetres() {
    assertThat(
            Stream.of(
                    "T3 D=2",
                    "T3 D=2mm",
                    "TOOL/MILL,1.5,0",
                    "TOOL/MILL,2,0",
                    "Compensated Tool Path. Diameter: 2")
                .map(
                    comment ->
                        shown(
                            ToolNote.in(comment)
                                .orElseThrow()
                                .bit("", Units.INCH, Units.MM)
                                .radius())))
        .containsExactly("25.4", "1", "19.05", "1", "1");
    assertThat(ToolNote.in("T3 D=12.7").orElseThrow().bit("", Units.MM, Units.INCH).radius())
        .isCloseTo(0.25, within(1e-12));
  }

  @Test
  void aToolWidensFromItsTip() {
    Bit bull = new Bit("", Bit.Kind.MILL, 7, 2, 5, Optional.empty());
    Bit cone = new Bit("", Bit.Kind.CONE, 7, 2, 4, Optional.empty());
    Bit reamer = Bit.of(Toolroom.tool(2, Tool.Type.REAMER, 12));
    assertThat(shown(bull.radiusAt(-1), bull.radiusAt(2), bull.radiusAt(6), bull.overrun()))
        .isEqualTo("2,6,7,5");
    assertThat(shown(cone.radiusAt(3), cone.overrun())).isEqualTo("5.75,0");
    assertThat(shown(reamer.radiusAt(0), reamer.overrun())).isEqualTo("4.8,1.5");
    assertThat(Bit.of(new Toolroom().cutter).radiusAt(0)).isEqualTo(3);
    assertThat(Stream.of(bull, cone, reamer).map(Bit::cutsSideways))
        .containsExactly(true, true, false);
  }

  @Test
  void theJobsToolStandsUnlessTheCommentsShowAnother() {
    Console.running(
        FANUC,
        """
        (T1 D=6.01)|G1 Z-1. => fine
        (T1 D=6.02)|G1 Z-1. => warns: 6.02 mm wide by the program's comment, but was measured at the job's 6.00 mm
        (T1 D=8.)|G1 Z-1. => tools: T1 MILL 3,3,0
        (T1 D=6. CR=0.5)|G1 Z-1. => tools: T1 MILL 3,2.5,0.5
        (T1 D=6. REAMER)|G1 Z-1. => warns: another kind of tool
        (T1 D=6. REAMER)|G1 Z-1. => tools: T1 REAMER 3,2.4,0.6
        (T1 D=8.)|(T2 D=6.)|G1 Z-1.|T2 M6|X3. Y4. Z-1.|Z-2. => tools: T1 MILL 4,4,0 T1 MILL 3,3,0
        (T2 D=6. CR=0.5)|T2 M6|X3. Y4.|Z-1. => tools: T2 MILL 3,2.5,0.5
        (TOOL D=5.)|T2 M6|X3. Y4.|Z-1.|(TOOL D=7.)|M6|X3. Y4.|Z-1. => tools: T2 MILL 2.5,2.5,0 T2 MILL 3.5,3.5,0
        (TOOL D=5.)|T2 M6|X3. Y4.|Z-1. => tools: T2 MILL 2.5,2.5,0
        (TOOL D=6.)|G1 Z-1.|T2 M6|X3. Y4.|Z-1. => unreadable: the size of T2 is not known
        T2 M6|X3. Y4.|Z-1. => warns: measured as the job's T1 of 6.00 mm
        T2 M6|X3. Y4.|*Z-1.|T1 M6|X3. Y4.|Z-1. => unreadable: the size of T2 is not known
        T2 M6|X3. Y4.|Z-1.|M6|X3. Y4.|Z-1. => tools: T1 MILL 3,3,0
        """);
    Toolroom room = Console.on(GRBL);
    room.others =
        List.of(Toolroom.tool(2, Tool.Type.END_MILL, 4), Toolroom.tool(3, Tool.Type.REAMER, 8));
    Console.running(
        room,
        """
        (tool D=4)|G1 Z-1 => tools: T2 MILL 2,2,0
        (tool D=5)|G1 Z-1 => tools: T1 MILL 3,3,0
        (T3 D=8)|G1 Z-1 => tools: T3 REAMER 4,3.2,1
        (T3 D=8 reamer)|G1 Z-1 => tools: T3 REAMER 4,3.2,1
        (T3 D=8 CR=1)|G1 Z-1 => tools: T3 REAMER 4,3.2,1
        (T7 D=8 reamer)|G1 Z-1 => tools: T3 REAMER 4,3.2,1
        (T7 D=8 CR=1)|G1 Z-1 => tools: T7 MILL 4,3,1
        """);
  }
}
