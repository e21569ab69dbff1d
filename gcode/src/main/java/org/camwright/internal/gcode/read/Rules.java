package org.camwright.internal.gcode.read;

import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.units.Units;
/** What one controller refuses or misreads. Each method notes faults, and the reading goes on as the program's author meant it. */
interface Rules {
  static Rules of(Machining machining, Units units, Control control) {
    return new Rules() {};
  }

  /** Judges a line before it changes the modes. */
  default void before(Block block) {}

  /** Judges a line in the modes that it has set. */
  default void line(Block block) {}

  default void arc(Block block, Circular arc) {}

  /** Judges the first move after G41 or G42, which is no longer than the cutter's radius. */
  default void shortEntry(Block block, double length) {}

  /** Judges the modes for a move that shapes the part. */
  default void cut(Block block, double tolerance) {}

  /** Judges a file whose last line is not M2 or M30. */
  default void unended(Block last) {}
}
