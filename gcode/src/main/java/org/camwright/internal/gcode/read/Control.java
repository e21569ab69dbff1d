package org.camwright.internal.gcode.read;

import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.units.Units;

/** The state of a controller, and the faults that have been found in what it ran. */
record Control(Modes modes, Frame frame, Power power, ToolChanger tools, Faults faults) {
  /** Returns the state before a file's first line. */
  static Control fresh(Machining machining, double thickness, Units units, Faults faults) {
    Modes modes = new Modes(machining, units);
    double zero =
        -machining.machine().<Double>match(mill -> mill.zZero().top(thickness), beam -> 0.0);
    return new Control(
        modes,
        new Frame(machining.origin(), zero, modes, faults),
        new Power(machining, faults),
        new ToolChanger(machining, units, modes, faults),
        faults);
  }
}
