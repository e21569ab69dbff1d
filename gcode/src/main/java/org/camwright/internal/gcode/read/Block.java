package org.camwright.internal.gcode.read;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
/** One line of G-code, taken apart. */
final class Block {
  /** A Siemens cycle or command. An argument that is left out, or is no number, is NaN. */
  record Call(String name, List<Double> arguments) {
    double argument(int index) {
      return index < arguments.size() ? arguments.get(index) : Double.NaN;
    }
  }

  /** How a line is spelled, where controllers differ. */
  enum Trait {
    PERCENT, DELETED, PARENTHESES, NESTED_COMMENT, SEMICOLON_COMMENT, LOWER_CASE, LATE_NUMBER, SPINDLE_NUMBER, SYSTEM_COMMAND,
    /** A word of Siemens's own language, such as CR= or SUPA. */
    NAMED_WORD,
    /** QtPlasmaC's feed, which is read from its table of materials. */
    MACHINE_FEED
  }

  final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  /** The G and M codes, without leading zeros, and Siemens's words that have no value. */
  final List<String> codes = new ArrayList<>(2);

  final List<String> comments = new ArrayList<>(0);
  Optional<Call> call = Optional.empty();
  Optional<String> toolName = Optional.empty();

  /** The line in upper case, without its comments and spaces. */
  String bare = "";

  private final String text;
  private final int line;
  private final double[] values = new double[26];
  private int present;
  private int pointless;

  Block(String text, int line) {
    this.text = text;
    this.line = line;
  }

  void put(char letter, double value, boolean pointed) throws UnreadableProgram {
    if (has(letter)) {
      throw fault(letter + " is given twice. Put each move on its own line");
    }
    values[letter - 'A'] = value;
    present |= 1 << (letter - 'A');
    pointless |= pointed ? 0 : 1 << (letter - 'A');
  }

  UnreadableProgram fault(String reason) {
    return new UnreadableProgram(line, reason);
  }

  String text() {
    return text;
  }

  int line() {
    return line;
  }

  boolean is(Trait trait) {
    return traits.contains(trait);
  }

  boolean has(String code) {
    return codes.contains(code);
  }

  boolean hasAny(Set<String> wanted) {
    for (String code : codes) {
      if (wanted.contains(code)) {
        return true;
      }
    }
    return false;
  }

  boolean has(char letter) {
    return (present & (1 << (letter - 'A'))) != 0;
  }

  boolean hasAny(String letters) {
    for (int i = 0; i < letters.length(); i++) {
      if (has(letters.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Returns a word's number, or zero if it is absent. */
  double value(char letter) {
    return values[letter - 'A'];
  }

  boolean isWhole(char letter) {
    return value(letter) == Math.rint(value(letter));
  }

  boolean lacksPoint(char letter) {
    return (pointless & (1 << (letter - 'A'))) != 0;
  }
}
