package org.camwright.internal.gcode.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.camwright.internal.core.math.Decimals;

/** One line of G-code as words, without its comments. */
final class Block {
  /** Siemens words that choose how feed or corners are handled, and change no path. */
  private static final Set<String> HARMLESS = Set.of("CFTCP", "CFC", "CFIN", "SOFT", "BRISK");

  private final int line;
  private final List<String> codes = new ArrayList<>();
  private final double[] values = new double[26];
  private int present;
  private int pointless;

  Block(String text, int line) throws UnreadableProgram {
    this.line = line;
    String code = bare(text);
    if (code.startsWith("%") || HARMLESS.contains(code.replaceFirst("^N\\d+", ""))) {
      return;
    }
    for (int at = 0; at < code.length(); ) {
      at = word(code, at);
    }
  }

  /** Drops comments and spaces, and raises the case. */
  private String bare(String text) throws UnreadableProgram {
    StringBuilder code = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < text.length() && (depth > 0 || text.charAt(i) != ';'); i++) {
      char next = text.charAt(i);
      depth += next == '(' ? 1 : 0;
      if (depth == 0 && !Character.isWhitespace(next) && !Character.isSpaceChar(next)) {
        code.append(next >= 'a' && next <= 'z' ? (char) (next - 32) : next);
      }
      depth -= next == ')' && depth > 0 ? 1 : 0;
    }
    if (depth > 0) {
      throw fault("a comment is not closed. Add the )");
    }
    return code.toString();
  }

  private int word(String code, int at) throws UnreadableProgram {
    boolean radius = code.startsWith("CR=", at);
    char letter = radius ? 'R' : code.charAt(at);
    int start = at + (radius ? 3 : 1);
    int end = start + (code.startsWith("-", start) || code.startsWith("+", start) ? 1 : 0);
    int digits = 0;
    int points = 0;
    for (;
        end < code.length()
            && ((code.charAt(end) >= '0' && code.charAt(end) <= '9') || code.charAt(end) == '.');
        end++) {
      if (code.charAt(end) == '.') {
        points++;
      } else {
        digits++;
      }
    }
    if (letter < 'A' || letter > 'Z' || digits == 0 || digits > 30 || points > 1) {
      throw unknown(code.substring(at));
    }
    double value = Double.parseDouble(code.substring(start, end));
    if (Math.abs(value) > 1e8 && letter != 'N') {
      throw fault(code.substring(at, end) + " is out of any machine's range. Check the number");
    }
    if (letter == 'G' || letter == 'M') {
      codes.add(letter + Decimals.trimmed(value, 3));
    } else if (has(letter)) {
      throw fault(letter + " is given twice. Put each move on its own line");
    } else {
      values[letter - 'A'] = value;
      present |= 1 << (letter - 'A');
      pointless |= points == 0 ? 1 << (letter - 'A') : 0;
    }
    return end;
  }

  private UnreadableProgram unknown(String rest) {
    String shown =
        "\"" + rest.substring(0, Math.min(rest.length(), 24)).replaceAll("\\p{Cc}", "?") + "\"";
    if (rest.contains("#") || rest.contains("[") || rest.contains("=")) {
      return fault(
          shown
              + " uses parameters or expressions, which are not read. Post the program with plain numbers");
    }
    if (rest.startsWith("/")) {
      return fault(
          "block delete (/) leaves it to a switch whether the line runs. Remove the slash or the line");
    }
    if (rest.matches(",\\d.*")) {
      return fault(
          "there is a decimal comma before " + shown + ". Post the program with decimal points");
    }
    return fault(
        shown
            + " is not a G-code word. A word is a letter and a number; put other text in a comment");
  }

  UnreadableProgram fault(String reason) {
    return new UnreadableProgram(line, reason);
  }

  int line() {
    return line;
  }

  /** Returns the G and M codes, without leading zeros. */
  List<String> codes() {
    return codes;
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

  boolean lacksPoint(char letter) {
    return (pointless & (1 << (letter - 'A'))) != 0;
  }
}
