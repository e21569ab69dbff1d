package org.camwright.internal.input.table;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.camwright.internal.input.outline.FileUnit;

/**
 * A number as it was written.
 *
 * @param step the worth of its last digit
 * @param mark its decimal mark, or zero if it has none
 * @param unit the symbol of the unit after it, or empty
 */
record Figure(double value, double step, char mark, String unit) {
  /** A number this large is a date, a serial number or a slip. */
  static final double LARGEST = 1e9;

  private static final int LONGEST = 40;
  private static final Pattern GROUPED = Pattern.compile("[-+]?\\d{1,3}([.,' ]\\d{3})+");

  /** Reads a cell as a number, in whichever way it was saved. */
  static Optional<Figure> of(String cell) {
    int end = cell.length();
    while (end > 0 && (Character.isLetter(cell.charAt(end - 1)) || isSign(cell.charAt(end - 1)))) {
      end--;
    }
    String text = cell.substring(0, end).strip().replace('−', '-').replace('–', '-');
    Optional<String> unit = end == cell.length() ? Optional.of("") : symbol(cell.substring(end));
    return unit.flatMap(symbol -> number(text.startsWith("'") ? text.substring(1) : text, symbol));
  }

  private static boolean isSign(char last) {
    return "°\"″".indexOf(last) >= 0;
  }

  /** Returns one symbol for all the spellings of a unit of length or of angle. */
  static Optional<String> symbol(String spelling) {
    String word = spelling.toLowerCase(Locale.ROOT);
    return switch (word) {
      case "°", "º", "deg", "degree", "degrees" -> Optional.of("deg");
      case "rad" -> Optional.of("rad");
      case "\"", "″" -> Optional.of("inch");
      default ->
          FileUnit.named(word)
              .map(unit -> unit == FileUnit.IN ? "inch" : unit.name().toLowerCase(Locale.ROOT));
    };
  }

  private static Optional<Figure> number(String text, String unit) {
    if (text.isEmpty() || text.length() > LONGEST) {
      return Optional.empty();
    }
    int exponentAt = Math.max(text.indexOf('e'), text.indexOf('E'));
    int end = exponentAt < 0 ? text.length() : exponentAt;
    int markAt = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    if (markAt > 4
        && GROUPED.matcher(text.substring(0, markAt)).matches()
        && text.indexOf(text.charAt(markAt)) == markAt) {
      return number(
          text.substring(0, markAt).replaceAll("[.,' ]", "") + text.substring(markAt), unit);
    }
    for (int i = 0; i < text.length(); i++) {
      if ("0123456789+-.,eE".indexOf(text.charAt(i)) < 0) {
        return Optional.empty();
      }
    }
    try {
      double value = Double.parseDouble(text.replace(',', '.'));
      double step =
          Math.pow(
              10,
              (exponentAt < 0 ? 0 : Integer.parseInt(text.substring(end + 1)))
                  - (markAt < 0 ? 0 : end - markAt - 1));
      return Math.abs(value) < LARGEST
          ? Optional.of(new Figure(value, step, markAt < 0 ? 0 : text.charAt(markAt), unit))
          : Optional.empty();
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }
}
