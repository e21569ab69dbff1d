package org.camwright.internal.input.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;

/** The lines above a table's numbers: a title, the headings, and perhaps a row of units. */
final class TableHead {
  private static final Pattern REMARK = Pattern.compile("^\\s*(#|//|!|%(?=\\s))");

  private final char separator;
  private final List<String> lines = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();

  /** The last two lines' cells, the later first. */
  private final List<List<Cell>> last = new ArrayList<>();

  private boolean remarked;
  private boolean aligned = true;

  TableHead(char separator) {
    this.separator = separator;
  }

  static boolean isRemark(String line) {
    return REMARK.matcher(line).lookingAt();
  }

  void add(String text, List<Cell> cells) {
    String line = REMARK.matcher(text).replaceFirst("");
    remarked = isRemark(text);
    lines.add(line);
    seen.add(line);
    last.add(0, separator == NumberTable.CELLS ? cells : split(line, separator));
    last.subList(Math.min(2, last.size()), last.size()).clear();
  }

  private static List<Cell> split(String line, char separator) {
    return TextTable.split(
        separator == ' ' ? line.replaceAll("\\s+([(\\[/])", "$1") : line, separator);
  }

  /** Returns whether a line repeats one of these, as on each page of a report. */
  boolean has(String line) {
    return seen.contains(line);
  }

  /** Returns how many columns are headed, if separators show it. The first row may fill fewer. */
  int width() {
    return last.isEmpty()
            || separator == ' '
            || remarked
            || last.get(0).stream().anyMatch(Cell::isBareNumber)
        ? 0
        : last.get(0).size();
  }

  /** Returns all the text, without its quotation marks. */
  Heading title() {
    return new Heading(String.join(" ", lines).replace('"', ' ').toLowerCase(Locale.ROOT));
  }

  /** Returns whether each heading is surely its column's, which blanks alone may not show. */
  boolean isAligned() {
    return aligned;
  }

  /**
   * Heads the columns.
   *
   * @param wholeNumbers whether commas separate numbers that have no decimals
   */
  void name(NumberTable table, boolean wholeNumbers) throws BadInput {
    List<Column> columns = table.columns();
    for (int back = 0; back < last.size(); back++) {
      String line = lines.get(lines.size() - 1 - back);
      List<Cell> cells = last.get(back);
      if (separator == ' ' && cells.size() > columns.size()) {
        List<Cell> spaced = split(line.strip().replaceAll("\\s{2,}|\\t", "\t"), '\t');
        cells = spaced.size() == columns.size() ? spaced : cells;
      }
      if (back == 0) {
        refuseDoubt(table, line, cells, wholeNumbers);
      }
      if (cells.size() < 2 || !columns.stream().allMatch(column -> column.heading().isOnlyUnit())) {
        return;
      }
      aligned &= separator != ' ' || cells.size() == columns.size();
      for (int i = 0; i < Math.min(cells.size(), columns.size()); i++) {
        columns.get(i).head(cells.get(i).text().toLowerCase(Locale.ROOT).replace('\n', ' '));
      }
    }
  }

  private void refuseDoubt(NumberTable table, String line, List<Cell> cells, boolean wholeNumbers)
      throws BadInput {
    List<Column> columns = table.columns();
    // On a sheet, a note may stand beside the table.
    if (!remarked
        && (cells.size() == columns.size() || separator == NumberTable.CELLS)
        && IntStream.range(0, Math.min(cells.size(), columns.size()))
            .filter(i -> separator != NumberTable.CELLS || columns.get(i).numbers().getCount() > 2)
            .anyMatch(
                i ->
                    cells.get(i).isNumber()
                        && !cells.get(i).isScaledUnit()
                        && (cells.get(i).isBareNumber()
                            || !columns.get(i).unitWords().text().isEmpty()))) {
      throw table
          .place()
          .fault(
              table.lineOf(0) - 1,
              TextFile.quoted(line.strip().toLowerCase(Locale.ROOT))
                  + " is neither a heading nor a row of numbers. Correct it, or start it with #");
    }
    if (wholeNumbers && cells.size() >= 2 && cells.size() < columns.size()) {
      throw table
          .place()
          .fault(
              table.lineOf(0),
              "this row has "
                  + columns.size()
                  + " numbers under "
                  + cells.size()
                  + " headings. If these are decimal commas, separate the columns with semicolons");
    }
  }
}
