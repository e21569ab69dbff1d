package org.camwright.internal.core.machining;

/** What takes the material away: a mill's tool, or a beam. Sizes are in the job's units. */
public sealed interface Cutter permits Tool, Beam {
  /** Returns the width of its cut: a tool's diameter, or a beam's kerf. */
  double diameter();

  /** Returns its T number. A beam counts as tool 1. */
  int number();

  /** Returns what a program's comment and a setup sheet call it, such as "drill". */
  String label();

  /** Returns the S word: a spindle's rpm, or a beam's power. */
  double speed();

  /** Returns the feed, in the job's units a minute. */
  double feed();

  default double radius() {
    return diameter() / 2;
  }
}
