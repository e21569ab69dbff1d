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
    PERCENT("a % sign", "take it out"),
    DELETED("a block delete slash", "take the slash or the line out"),
    PARENTHESES("a comment in parentheses", "start comments with a semicolon"),
    NESTED_COMMENT("a parenthesis within a comment", "take the inner ones out"),
    SEMICOLON_COMMENT("a comment after a semicolon", "put it in parentheses"),
    LOWER_CASE("a word in lower case", "write it in capitals"),
    LATE_NUMBER("an N word that is not its first", "put it first"),
    SPINDLE_NUMBER("LinuxCNC's $ word for a spindle", "take it out"),
    SYSTEM_COMMAND("one of GRBL's $ commands", "take it out"),
    NAMED_WORD(
        "a word of Siemens's language",
        "post the program for this controller, or set post = \"siemens\""),
    PARAMETER("a parameter", "take the line out"),
    MACHINE_FEED("a feed from QtPlasmaC's table", "give F a number");

    final String description;
    final String cure;

    Trait(String description, String cure) {
      this.description = description;
      this.cure = cure;
    }
  }

  final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  /** The G and M codes, without leading zeros, and Siemens's words that have no value. */
  final List<String> codes = new ArrayList<>(2);

  final List<String> comments = new ArrayList<>(0);
  Optional<Call> call = Optional.empty();
  Optional<String> toolName = Optional.empty();

  /** The line in upper case, without its comments and spaces. */
  String bare = "";

  /** The letters of the words that it gives again. */
  String repeated = "";

  /** Whether it has text that is no G-code, and was passed over. */
  boolean stray;

  private final String text;
  private final int line;
  private final double[] values = new double[26];
  private int present;
  private int pointless;

  Block(String text, int line) {
    this.text = text;
    this.line = line;
  }

  /** Of a word that is given twice, the last counts. */
  void put(char letter, double value, boolean pointed) {
    if (has(letter)) {
      repeated += letter;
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
