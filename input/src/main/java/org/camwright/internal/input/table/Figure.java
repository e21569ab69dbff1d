package org.camwright.internal.input.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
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

  /** A spreadsheet keeps this many digits. Those beyond are the binary form's. */
  private static final MathContext DIGITS = new MathContext(15);

  /** Decimals beyond these are left over from a subtraction, as in 18.001 − 18. */
  private static final int DECIMALS = 12;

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

  /**
   * Returns a binary number as the decimal that was meant, such as 0.07 for 0.07000000000000001.
   */
  static Figure stored(double value, char mark, String unit) {
    BigDecimal number =
        BigDecimal.valueOf(value)
            .round(DIGITS)
            .setScale(DECIMALS, RoundingMode.HALF_EVEN)
            .stripTrailingZeros();
    return new Figure(number.doubleValue(), Math.pow(10, -Math.max(0, number.scale())), mark, unit);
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
      if (!(Math.abs(value) < LARGEST)) {
        return Optional.empty();
      }
      char mark = markAt < 0 ? 0 : text.charAt(markAt);
      return Optional.of(
          step < Math.pow(10, -DECIMALS)
              ? stored(value, mark, unit)
              : new Figure(value, step, mark, unit));
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }
}
