package org.camwright.internal.gcode.post;

import org.camwright.internal.core.math.Decimals;

/** A program's text, as it grows a line at a time. */
final class Blocks {
  static final int LONGEST_LINE = 79;

  /** The room that a line's number may take. */
  static final int NUMBER = "N99999 ".length();

  private final Post post;
  private final boolean numbered;
  private final StringBuilder text = new StringBuilder();
  private int lineNumber;

  Blocks(Post post, boolean numbered) {
    this.post = post;
    this.numbered = numbered;
  }

  /** Returns a number with a decimal point, which some controllers need. */
  static String pointed(double value, int decimals) {
    String digits = Decimals.trimmed(value, decimals);
    return digits.indexOf('.') < 0 ? digits + ".0" : digits;
  }

  /** Adds a line that never has a number. */
  void bare(String line) {
    text.append(line).append('\n');
  }

  void add(String line) {
    if (numbered && "(;%".indexOf(line.charAt(0)) < 0) {
      lineNumber = lineNumber % 99_999 + 1;
      text.append('N').append(lineNumber).append(' ');
    }
    bare(line);
  }

  /** Takes a text that starts with our own words. */
  void comment(String words) {
    add(Comment.line(post, words));
  }

  boolean fits(String line) {
    return line.length() + (numbered ? NUMBER : 0) <= LONGEST_LINE;
  }

  String text() {
    return text.toString();
  }
}
