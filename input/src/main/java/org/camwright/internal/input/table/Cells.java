package org.camwright.internal.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Splits a line of a table into cells, and reads a cell as a number in whichever way it was saved.
 */
final class Cells {
  /**
   * The separators, in the order in which they are preferred. A space stands for any run of blanks.
   */
  static final String SEPARATORS = ";\t|, ";

  private Cells() {}

  static List<String> split(String line, char separator) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i <= line.length(); i++) {
      char next = i < line.length() ? line.charAt(i) : separator;
      next = Character.isSpaceChar(next) || (next == '\t' && separator != '\t') ? ' ' : next;
      if (next == '"') {
        quoted = !quoted;
      } else if (next == separator && (!quoted || i == line.length())) {
        if (separator != ' ' || !cell.isEmpty()) {
          cells.add(cell.toString().strip());
        }
        cell.setLength(0);
      } else {
        cell.append(next);
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /**
   * A number as it was written.
   *
   * @param step the worth of its last digit
   * @param mark its decimal mark, or zero if it has none
   */
  record Figure(double value, double step, char mark) {}

  static Optional<Figure> figure(String cell) {
    String text = cell.replace('−', '-').replace('–', '-');
    text = text.endsWith("°") ? text.substring(0, text.length() - 1).strip() : text;
    text = text.startsWith("'") ? text.substring(1) : text;
    int exponentAt = Math.max(text.indexOf('e'), text.indexOf('E'));
    int end = exponentAt < 0 ? text.length() : exponentAt;
    int markAt = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    if (markAt > 4
        && text.substring(0, markAt).matches("[-+]?\\d{1,3}([.,' ]\\d{3})+")
        && text.indexOf(text.charAt(markAt)) == markAt) {
      return figure(text.substring(0, markAt).replaceAll("[.,' ]", "") + text.substring(markAt));
    }
    for (int i = 0; i < text.length(); i++) {
      if ("0123456789+-.,eE".indexOf(text.charAt(i)) < 0 || text.length() > 40) {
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
      return Math.abs(value) < 1e9
          ? Optional.of(new Figure(value, step, markAt < 0 ? 0 : text.charAt(markAt)))
          : Optional.empty();
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }
}
