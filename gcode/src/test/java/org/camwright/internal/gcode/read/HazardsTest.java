package org.camwright.internal.gcode.read;

import static org.camwright.internal.core.machining.Controller.FANUC;
import static org.camwright.internal.core.machining.Controller.GRBL;
import static org.camwright.internal.core.machining.Controller.HAAS;
import static org.camwright.internal.core.machining.Controller.LINUXCNC;
import static org.camwright.internal.core.machining.Controller.MACH3;
import static org.camwright.internal.core.machining.Controller.MARLIN;
import static org.camwright.internal.core.machining.Controller.SIEMENS;

import java.util.List;
import org.camwright.internal.core.machining.Beam;
import org.camwright.internal.core.machining.Compensation;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.gcode.Toolroom;
import org.junit.jupiter.api.Test;

/** Programs that a controller runs and that do harm, beside their safe twins. */
class HazardsTest {
  @Test
  void aCutNeedsTheSpindleTurningForwards() {
    Console.running(
        LINUXCNC,
        """
        M5|G1 Z-1 => fails: the spindle off
        M19|G1 Z-1 => fails: the spindle off
        S0|G1 Z-1 => fails: no spindle speed
        M4|G1 Z-1 => fails: the spindle reversed
        M6|G0 X3 Y4|G1 Z-1 => fails: stopped by the tool change
        M6 M3|M5|G0 X3 Y4|G1 Z-1 => fails: the spindle off
        M5|G1 Z0|X3 => fine
        G1 Z-1|G49|G91 Z3|G43 H1 => fine
        G1 Z-1|M5 => warns: stops the spindle with the cutter in the stock
        G1 Z-1|M5|X3 => fails: the spindle off
        M0 => warns: with the spindle running
        M1|M5|M0 => fine
        F0|G1 X3 => fails: moves with no feed
        """);
    Console.running(
        FANUC,
        """
        M0|G1 Z-1. => fails: the spindle off
        M1|G1 Z-1. => fine
        M5|M13|G1 Z-1. => speeds: 8000
        """);
    Console.running(HAAS, "M0|G1 Z-1. => fails: the spindle off");
    Toolroom clamped = Console.on(GRBL);
    clamped.holding = new Machining.Holding(0, 4, 1, true);
    Console.running(clamped, "M0 => fails: clamp is fitted by hand\nM1 => fine");
  }

  @Test
  void aFileStartsAndEndsClearOfTheStock() {
    Console.whole(
        GRBL,
        """
        G0 X3 Y4 => warns: before the cutter is lifted
        G0 X3 Y4 Z5 => fine
        $H|G0 X3 Y4 => fine
        T1|G0 X3 Y4 => warns: before the cutter is lifted
        G0 Z5|G91 X3 => warns: wherever the machine stands
        G0 Z5|G91 Y3|X4 => goes: R0,3,5 R4,3,5
        G0 Z5 X7|G91 Y3 => goes: R7,3,5
        G0 Z5 Y7|G91 X3 => goes: R3,7,5
        G0 Z5|T1|G91 Z-2 => fails: from a height that is not known
        G91 G0 X0 Z5 => fine
        G91 G0 Z-5 => fails: from a height that is not known
        G0 Z5|G91 Z-2 => fine
        G0 Z-1 => fails: both known: begin with an absolute G0 to the start, above the stock
        G0 X3 Y4 Z5|G1 Z-1 F9 => warns: no units stated, so mm was assumed
        G0 X3 Y4 Z5|*G1 Z-1 F9|(end) => fails: ends the file with the cutter in the stock
        M3 S9 => warns: ends the file with the spindle running
        M3 S9|M2 => fine
        """);
    Console.whole(MARLIN, "G0 X3 Y4 Z5|M3 S9|G1 Z-1 F9|G0 Z5|M5 => fine");
  }

  @Test
  void theWayHomeIsClearOfTheStock() {
    Console.running(
        FANUC,
        """
        G28 Z-1. => fails: by way of a point below
        G28 Z1.|G28 X0|X3. => fine
        G28 X3. Z1. => goes: R3,20,1
        G1 Z-1.|G91 G28 Z0 => fine
        G1 Z-1.|G53 Z0 => fine
        G1 Z-1.|G28 => fails: leaves sideways
        G1 Z-1.|G53 X0 Z0 => fails: leaves sideways
        G53 Z-31. => warns: far below Z home
        G53 Z-30. => fine
        G53 X0|G1 Z-1. => fails: before X and Y
        G53 Z0|G1 Z-1. => fine
        G53 Z0|G91 G81 Z-9. R-2. => fine
        """);
    Console.running(
        MARLIN,
        """
        G28 X0 Z0 => goes:
        G1 Z-1|G0 Z5|G28 Z|G92 Z2|G0 Z3 => goes: 10,20,-1 R10,20,5 R10,20,3
        G1 Z-1|G0 Z5|G53 G0 Z0|G28|G92 Z2 => fine
        """);
  }

  @Test
  void aToolIsChangedHighUpAndItsLengthApplied() {
    Console.running(
        FANUC,
        """
        G1 Z-1.|M6 => fails: changes the tool with the cutter in the stock
        Z49.|M6 => warns: close above the stock
        Z50.|M6|X3. Y4.|Z9. => fine
        Z50.|M6|Z9. => warns: goes down where the tool was changed
        Z50.|M6|X3. Z9. => warns: goes down where the tool was changed
        Z50.|M6|G28 Z0|G91 Z3.|G90 X3. Y4. Z9. => fine
        Z50.|M6|X3. Y4.|G91 Z-3. => fails: a height that is not known
        Z50.|M6|X3.|G1 Z-1. => fails: before X and Y
        Z50.|M6|Y3.|G1 Z-1. => fails: before X and Y
        Z50.|M6|G91 Z-3. => fails: a height that is not known
        Z50.|T2 M6|X3. Y4.|Z9. => fails: no tool length
        Z50.|T2 M6|X3. Y4.|G43 H2 Z9. => fine
        Z50.|T2 M6|X3. Y4.|G43 H1 Z9. => fails: the length H1
        G43 H0 Z9. => fails: the length H0
        G1 Z-1.|G49|X3. => fails: after G49
        T2 => warns: selects T2, which no M6 ever loads
        Z50.|T1|M6|X3. Y4.|G49|G43 H1 Z9. => fine
        T0|T1 => fine
        """);
    Console.running(
        LINUXCNC,
        """
        M6|X3 Y4 => fine
        Z4|M6 => warns: close above the stock
        G1 Z-1|G43.1 Z2 => fails: a tool that has already cut
        G43.1 Z2|G1 Z-1|G43.1 Z0 => fine
        T2 M6|X3 Y4|*Z9|Z8 => fails: no tool length
        T2 M6|X3 Y4|G38.2 Z-9|G92 Z2|Z9 => fine
        """);
    Console.whole(
        MACH3,
        """
        T1 M6|G0 X3 Y4|Z9 => warns: right only if Z0 was set with this tool
        T1 M6|G0 X3 Y4|*Z9|T2 M6 => fails: no tool length
        G0 X3 Y4|G1 Z-1 F9 => warns: whatever is in the spindle
        G21|T2|G0 X3 Y4|M3 S9|G1 Z-1 F9 => warns: cuts with T2, which neither
        T2|G43 H3|G0 X3 Y4|Z9 => fine
        """);
    Console.running(
        SIEMENS,
        """
        D0|Z9 => fails: after D0
        D2 => warns: another cutting edge
        D0|SUPA Z0|M6|X3 Y4|Z9|G1 G41 X20 => goes: R3,4,9 20,7,9
        D0|SUPA Z0|T2 M6|X3 Y4|Z9 => fine
        """);
  }

  @Test
  void aToolChangedByHandNeedsAStopAndANewZero() {
    Toolroom room = Console.on(GRBL);
    room.others = List.of(Toolroom.tool(2, Tool.Type.END_MILL, 4));
    Console.running(
        room,
        """
        T1|G1 Z-1|G0 Z5|T2|G1 Z-1 => fails: nothing has stopped the program
        T1|G1 Z-1|G0 Z5|T2 M0|G1 Z-1 => warns: set Z0 again
        T1|G1 Z-1|G0 Z5|M5|T2 M0|G38.2 Z-9|G92 Z2|M3|G1 Z-1 => fine
        T1|G1 Z-1|G0 Z5|T1|G1 Z-1 => fine
        G1 Z-1|G0 Z5|(T2 D=4)|G1 Z-1 => tools: T1 MILL 3,3,0 T2 MILL 2,2,0
        G1 Z-1|G0 Z5|(tool D=5)|G1 Z-1 => tools: T1 MILL 3,3,0 the tool MILL 2.5,2.5,0
        G1 Z-1|G0 Z5|(tool D=6)|G1 Z-1 => fine
        (T1 D=6)|(T2 D=4)|G1 Z-1 => tools: T1 MILL 3,3,0
        (T1 D=6)|(T2 D=4)|(T2 D=4)|G1 Z-1 => tools: T2 MILL 2,2,0
        (T2 D=4)|T1|(T2 D=4)|G1 Z-1 => tools: T1 MILL 3,3,0
        """);
  }

  @Test
  void theRadiusComesFromTheToolsOwnRegister() {
    Toolroom room = Console.on(FANUC);
    room.others =
        List.of(Toolroom.tool(2, Tool.Type.END_MILL, 4), Toolroom.tool(3, Tool.Type.END_MILL, 6));
    Console.running(
        room,
        """
        G1 G41 D2 X30. => fails: the D of the job's T2
        G1 G41 D3 X30. => warns: not the tool's own number
        G1 G41 D31 X30. => warns: not the tool's own number
        """);
    room.compensation = Compensation.WEAR;
    Console.running(room, "G1 G41 D2 X30. => warns: not the tool's own number");
  }

  @Test
  void aBeamIsLitOnlyWhereItCuts() {
    Console.running(
        Console.on(LINUXCNC).burning(Beam.Kind.PLASMA),
        """
        M3 S9|G1 X3|Z2|M5|X4 => speeds: 9 9 9 0
        M3 S9|S8|G0 X3 => speeds: 9 8
        T2|G1 X3|M3 S9|G1 X4|M5|G53 G0 Z-40|G28|M0 => fine
        M3|G1 X3 => fails: cuts with no S
        M3|G1 Z3|G0 X3 => fine
        M3 S9|M1 => fails: with the beam on
        M3 S9|M8|G1 X3 => goes: 10,20,0 3,20,0
        M3 S9 G1 X3 => goes: 3,20,0
        M3 S9|G28 => fails: goes home with the beam on
        M3 S9|G53 G0 Z0 => fine
        G28|M3 S9 => fails: fires the beam wherever
        G28|M3 S9|G1 X3 => fails: with the beam off
        """);
    Console.whole(
        Console.on(MACH3).burning(Beam.Kind.PLASMA),
        """
        G0 X3 Y4|M3 => fails: ends the file with the beam on
        G0 X3 Y4|M3 => speeds: 800
        """);
    Console.running(
        Console.on(GRBL).burning(Beam.Kind.PLASMA),
        """
        M3 S399|G1 X3 => refused: a small share of full power
        M3 S400|G1 X3|M5|S9 X4 => fine
        """);
    Console.running(
        Console.on(GRBL).burning(Beam.Kind.LASER),
        """
        M4 S9|G0 X3|G1 X4|Z2 => speeds: 0 9 0
        M4 S9|G0 X3|G1 X4|M0|G28|M5|M3|M5|G0 X3 Y4|M3 S0|G1 X5 => fine
        G28|M3 S9|G1 X3 => fails: with the beam off
        G28|M3 S9|M5 => fine
        M3 S9|G0 X3 => warns: a rapid with the beam on
        M3 S9|G0 X3 => speeds: 9 0
        """);
    Console.running(
        Console.on(MARLIN).burning(Beam.Kind.LASER),
        """
        M106 S9|G1 X3 S7|M300 S440|G1 X4|M107|G1 X5 => speeds: 9 7 7 0
        """);
    Console.running(MARLIN, "M107|M106 S9|G1 X3 S7 => speeds: 8000");
  }
}
