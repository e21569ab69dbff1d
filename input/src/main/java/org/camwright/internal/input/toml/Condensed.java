package org.camwright.internal.input.toml;

import java.util.stream.IntStream;

/**
 * A TOML text in which each run of blank and comment lines is cut down to its first line.
 *
 * <p>At each line of such a run, tomlj looks ahead to the run's end, so that 2,000 lines take it a
 * minute. Only whole lines are left out, and none of a multi-line string, so the values and the
 * columns are those of the original, and {@link #original} gives its lines.
 */
final class Condensed {
  private final String text;
  private final int[] originals;

  /** The quotes of the string that the reading is within, or nothing. */
  private String open = "";

  /** Whether a value may come next. Anywhere else, the parser opens no multi-line string. */
  private boolean valueMayFollow;

  Condensed(String whole) {
    StringBuilder kept = new StringBuilder();
    IntStream.Builder numbers = IntStream.builder();
    boolean inRun = false;
    int number = 1;
    int start = 0;
    for (int end = whole.indexOf('\n'); end >= 0; end = whole.indexOf('\n', start)) {
      String line = whole.substring(start, end);
      boolean idle = open.isEmpty() && isIdle(line);
      if (!idle || !inRun) {
        kept.append(line).append('\n');
        numbers.add(number);
        followStrings(line);
      }
      inRun = idle;
      start = end + 1;
      number++;
    }
    this.text = kept.append(whole, start, whole.length()).toString();
    this.originals = numbers.add(number).build().toArray();
  }

  String text() {
    return text;
  }

  /** Returns the number that a line of {@link #text} has in the original. Both count from 1. */
  int original(int line) {
    return originals[Math.max(1, Math.min(line, originals.length)) - 1];
  }

  /** A comment with a control character is an error, which the parser must see. */
  private static boolean isIdle(String line) {
    int at = 0;
    while (at < line.length() && (line.charAt(at) == ' ' || line.charAt(at) == '\t')) {
      at++;
    }
    if (at < line.length() && line.charAt(at) != '#') {
      return false;
    }
    for (; at < line.length(); at++) {
      char next = line.charAt(at);
      if ((next < ' ' && next != '\t') || next == 0x7F) {
        return false;
      }
    }
    return true;
  }

  private void followStrings(String line) {
    int at = 0;
    while (at < line.length() && !(open.isEmpty() && line.charAt(at) == '#')) {
      char next = line.charAt(at);
      if (open.isEmpty() && (next == '"' || next == '\'')) {
        String triple = String.valueOf(next).repeat(3);
        open = valueMayFollow && line.startsWith(triple, at) ? triple : String.valueOf(next);
        at += open.length();
      } else if (!open.isEmpty() && line.startsWith(open, at)) {
        at += open.length();
        // A multi-line string may end in quotes of its own, just before the closing three.
        while (open.length() > 1 && at < line.length() && line.charAt(at) == next) {
          at++;
        }
        open = "";
      } else {
        at += next == '\\' && open.startsWith("\"") ? 2 : 1;
      }
      valueMayFollow = (next == ' ' || next == '\t') ? valueMayFollow : "=[,".indexOf(next) >= 0;
    }
    open = open.length() > 1 ? open : "";
  }
}
