package org.camwright.internal.gcode.read;

import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.units.Units;

/** The state of a controller, and the faults that have been found in what it ran. */
record Control(Modes modes, Frame frame, Power power, ToolChanger tools, Faults faults) {
  /** Returns the state before a file's first line. */
  static Control fresh(Machining machining, Setup setup, Units units, Faults faults) {
    Modes modes = new Modes(machining, units);

    return new Control(
        modes,
        new Frame(setup.origin(), -setup.top(), modes, faults),
        new Power(machining, faults),
        new ToolChanger(machining, units, modes, faults),
        faults);
  }
}
