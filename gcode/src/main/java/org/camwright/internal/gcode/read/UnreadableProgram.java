package org.camwright.internal.gcode.read;

/** A program that cannot be interpreted with certainty, with the line and the cure. */
public final class UnreadableProgram extends Exception {
  private static final long serialVersionUID = 1;

  private final int file;
  private final int line;
  private final String reason;

  UnreadableProgram(int line, String reason) {
    this(0, line, reason);
  }

  private UnreadableProgram(int file, int line, String reason) {
    super("line " + line + ": " + reason);
    this.file = file;
    this.line = line;
    this.reason = reason;
  }

  /** Returns it with its line counted within its own file. */
  UnreadableProgram within(Lines lines) {
    return new UnreadableProgram(lines.file(line), lines.local(line), reason);
  }

  /** Returns the file's place among those that were read. */
  public int file() {
    return file;
  }

  public int line() {
    return line;
  }

  public String reason() {
    return reason;
  }
}
