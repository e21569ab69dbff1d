package org.camwright.internal.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;

/** The columns of numbers in a text file, under whatever title and headings it has. */
final class NumberTable {
  static final int MOST_ROWS = 200_000;

  private static final int MOST_COLUMNS = 40;
  private static final int LONGEST_LINE = 2000;

  /** A column, whose heading is in lower case and may be empty. */
  static final class Column {
    private final List<Double> values = new ArrayList<>();
    private String heading = "";
    private double step = Double.POSITIVE_INFINITY;

    /** The first line on which it holds no number, or 0. */
    private int faultLine;

    private String faultText = "";

    String heading() {
      return heading;
    }

    /**
     * Returns the worth of the finest last digit. A spreadsheet drops trailing zeros, so the others
     * may be as fine.
     */
    double step() {
      return step;
    }

    List<Double> values() {
      return values;
    }

    boolean isSound() {
      return faultLine == 0;
    }
  }

  private final TextFile file;
  private final List<Column> columns = new ArrayList<>();
  private final List<Integer> lines = new ArrayList<>();
  private final List<String> above = new ArrayList<>();
  private final char separator;
  private char mark;

  NumberTable(TextFile file) throws BadInput {
    this.file = file;
    if (file.text().lines().skip(2L * MOST_ROWS + 100).findAny().isPresent()) {
      throw tooLong();
    }
    List<String> all = file.text().lines().toList();
    if (all.stream().filter(line -> !line.isBlank()).count() > MOST_ROWS + 100) {
      throw tooLong();
    }
    this.separator = separator(all);
    int footer = 0;
    for (int number = 1; number <= all.size(); number++) {
      String line = all.get(number - 1);
      if (line.length() > LONGEST_LINE) {
        throw new BadInput(
            file.name(),
            number,
            "the line is past the limit of "
                + LONGEST_LINE
                + " characters. Put each point on a line of its own");
      }
      List<String> cells = Cells.split(line, separator);
      long numbers = cells.stream().filter(cell -> Cells.figure(cell).isPresent()).count();
      boolean remark =
          cells.isEmpty()
              || line.stripLeading().startsWith("#")
              || line.stripLeading().startsWith("//");
      if (!remark
          && (lines.isEmpty()
              ? numbers >= 2 && 2 * numbers > cells.stream().filter(cell -> !cell.isEmpty()).count()
              : numbers > 0)) {
        if (footer > 0) {
          throw new BadInput(
              file.name(),
              footer,
              "there is text among the rows of numbers. Keep one table in the file, and start a remark with #");
        }
        row(cells, number);
      } else if (lines.isEmpty() && !cells.isEmpty()) {
        above.add(line.replaceFirst("^\\s*(#|//)", ""));
      } else if (!remark && !above.contains(line) && footer == 0) {
        footer = number;
      }
    }
    if (lines.size() < 3) {
      throw new BadInput(
          file.name(),
          0,
          "there are fewer than three rows of two numbers. Give one point a line, separated by a comma, a semicolon, a tab or spaces");
    }
    headings();
  }

  private BadInput tooLong() {
    return new BadInput(
        file.name(),
        0,
        "the table is past the limit of "
            + MOST_ROWS
            + " rows. Keep every second or every tenth point");
  }

  /** Returns the separator under which most of a sample of lines are wholly numbers. */
  private static char separator(List<String> lines) {
    char best = ',';
    long most = 0;
    for (char candidate : Cells.SEPARATORS.toCharArray()) {
      long score = 0;
      for (int i = 0; i < lines.size(); i += 1 + lines.size() / 300) {
        List<String> cells =
            lines.get(i).length() > LONGEST_LINE ? List.of() : Cells.split(lines.get(i), candidate);
        long numbers = cells.stream().filter(cell -> Cells.figure(cell).isPresent()).count();
        score += numbers < 2 ? 0 : numbers == cells.size() ? 10 : 1;
      }
      if (score > most) {
        most = score;
        best = candidate;
      }
    }
    return best;
  }

  private void row(List<String> cells, int line) throws BadInput {
    while (lines.isEmpty() && columns.size() < Math.min(cells.size(), MOST_COLUMNS)) {
      columns.add(new Column());
    }
    if (cells.size() > columns.size()
        && columns.size() < MOST_COLUMNS
        && Cells.figure(cells.get(columns.size())).isPresent()) {
      throw new BadInput(
          file.name(),
          line,
          "this row has "
              + cells.size()
              + " numbers, and the first has "
              + columns.size()
              + (separator == ','
                  ? ". If these are decimal commas, separate the columns with semicolons"
                  : ". Check the row"));
    }
    lines.add(line);
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      String cell = i < cells.size() ? cells.get(i) : "";
      Optional<Cells.Figure> figure = Cells.figure(cell);
      column.values.add(figure.map(Cells.Figure::value).orElse(Double.NaN));
      if (figure.isPresent()) {
        column.step = Math.min(column.step, figure.get().step());
        mark = mark == 0 ? figure.get().mark() : mark;
        if (figure.get().mark() != 0 && figure.get().mark() != mark) {
          throw new BadInput(
              file.name(),
              line,
              "the table has both decimal points and decimal commas, so "
                  + TextFile.quoted(cell)
                  + " is ambiguous. Use one of the two, and no separator between thousands");
        }
      } else if (column.faultLine == 0) {
        column.faultLine = line;
        column.faultText = cell;
      }
    }
  }

  /**
   * Takes the headings from the lines just above the numbers: names, and perhaps a row of units
   * under them.
   */
  private void headings() throws BadInput {
    for (int back = 1; back <= Math.min(2, above.size()); back++) {
      String line = above.get(above.size() - back).toLowerCase(Locale.ROOT);
      List<String> cells =
          Cells.split(separator == ' ' ? line.replaceAll("\\s+([(\\[/])", "$1") : line, separator);
      if (back == 1
          && cells.size() == columns.size()
          && cells.stream().anyMatch(cell -> Cells.figure(cell).isPresent())) {
        throw new BadInput(
            file.name(),
            lines.get(0) - 1,
            TextFile.quoted(line)
                + " is neither a heading nor a row of numbers. Correct it, or start it with #");
      }
      if (back == 1
          && separator == ','
          && mark == 0
          && cells.size() >= 2
          && cells.size() < columns.size()) {
        throw new BadInput(
            file.name(),
            lines.get(0),
            "this row has "
                + columns.size()
                + " numbers under "
                + cells.size()
                + " headings. If these are decimal commas, separate the columns with semicolons");
      }
      boolean unitsOnly =
          columns.stream()
              .allMatch(
                  column ->
                      column.heading.matches("[\\W_]*(mm|cm|m|in|inch|deg|degrees|rad|°|)[\\W_]*"));
      if (cells.size() < 2 || !unitsOnly) {
        return;
      }
      for (int i = 0; i < Math.min(cells.size(), columns.size()); i++) {
        columns.get(i).heading = (cells.get(i) + " " + columns.get(i).heading).strip();
      }
    }
  }

  List<Column> columns() {
    return columns;
  }

  /** Returns all the text above the numbers, in lower case. */
  String title() {
    return String.join(" ", above).toLowerCase(Locale.ROOT);
  }

  int lineOf(int row) {
    return lines.get(row);
  }

  /** Refuses a column that is to be used, if it has a cell that is no number. */
  void require(Column column) throws BadInput {
    if (!column.isSound()) {
      throw new BadInput(
          file.name(),
          column.faultLine,
          (column.faultText.isEmpty()
                  ? "a number is missing"
                  : TextFile.quoted(column.faultText) + " is not a number")
              + ". Correct the row, or remove it");
    }
  }
}
