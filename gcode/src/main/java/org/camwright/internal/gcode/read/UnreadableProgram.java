package org.camwright.internal.gcode.read;

/** A program that cannot be interpreted with certainty, with the line and the cure. */
public final class UnreadableProgram extends Exception {
  private static final long serialVersionUID = 1;

  private final int line;
  private final String reason;

  UnreadableProgram(int line, String reason) {
    super("line " + line + ": " + reason);
    this.line = line;
    this.reason = reason;
  }

  public int line() {
    return line;
  }

  public String reason() {
    return reason;
  }
}
