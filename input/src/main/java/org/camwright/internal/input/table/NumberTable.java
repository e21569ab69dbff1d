package org.camwright.internal.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;

/** The columns of numbers in a text file or on a sheet, under whatever title and headings. */
final class NumberTable {
  static final int MOST_ROWS = 200_000;

  /** The rows, and a title and remarks. */
  static final int MOST_LINES = MOST_ROWS + 100;

  static final int MOST_COLUMNS = 40;

  /** Stands for the separator on a sheet, whose cells cannot be split wrongly. */
  static final char CELLS = 0;

  /** A formula's failure, such as #DIV/0!, which only looks like a remark. */
  private static final Pattern ERROR = Pattern.compile("\\s*#(N/A|[A-Z/0]{3,}[!?])");

  private final Place place;
  private final char separator;
  private final List<Column> columns = new ArrayList<>();
  private final List<Integer> lines = new ArrayList<>();
  private final TableHead head;
  private boolean withUnits;
  private boolean curve;
  private int footer;
  private char mark;

  /** The first line that looks like a broken row, or 0. */
  private int passedOver;

  /** How many such lines there are. */
  private int passed;

  /** The number that stood alone on such a line. */
  private double count = -1;

  NumberTable(Place place, char separator) {
    this.place = place;
    this.separator = separator;
    this.head = new TableHead(separator);
  }

  static BadInput tooLong(Place place) {
    return place.fault(
        0,
        "the table is past the limit of "
            + MOST_ROWS
            + " rows. Keep every second or every tenth point");
  }

  /** Returns whether a row could be the first of the numbers. */
  static boolean opens(List<Cell> cells) {
    long numbers = cells.stream().filter(cell -> cell.isNumber() && !cell.isScaledUnit()).count();
    long figures = cells.stream().filter(Cell::isNumber).count();
    long words = cells.stream().filter(cell -> !cell.text().isEmpty()).count() - figures;
    return numbers > 0 && figures >= 2 && figures > words;
  }

  /** Takes the next line: a title, a heading, a remark, a row of numbers or a footer. */
  void add(int line, String text, List<Cell> cells) throws BadInput {
    boolean failed = ERROR.matcher(text).lookingAt();
    if (failed
        ? lines.isEmpty() || separator != CELLS
        : lines.isEmpty() && isLoneNumber(text, cells)) {
      passed++;
      passedOver = passedOver == 0 ? line : passedOver;
      count = failed ? -1 : cells.get(cells.size() - 1).figure().map(Figure::value).orElse(-1.0);
      return;
    }
    boolean remark = cells.isEmpty() || (!failed && TableHead.isRemark(text));
    if (!remark && (lines.isEmpty() ? opens(cells) : continues(cells))) {
      if (footer > 0) {
        throw place.fault(
            footer,
            "there is text among the rows of numbers. Keep one table in the file, and start a remark with #");
      }
      row(cells, line);
    } else if (lines.isEmpty() && !cells.isEmpty()) {
      head.add(text, cells);
    } else if (!remark && !head.has(text) && footer == 0) {
      footer = line;
    }
  }

  /** Returns whether a line above the rows is a count of them, or a row that lacks a number. */
  private static boolean isLoneNumber(String text, List<Cell> cells) {
    return cells.size() == 1 && cells.get(0).isBareNumber() && !TableHead.isRemark(text);
  }

  /** Warns of the lines that were passed over, though they may have been meant as rows. */
  void notePassedOver(Notes notes) {
    if (passed > 0 && count != lines.size()) {
      notes.assume(
          "line "
              + passedOver
              + " lacks a number, and was left out"
              + (passed > 1 ? ", with " + (passed - 1) + " more like it" : "")
              + ": correct it, or remove it");
    }
  }

  /** Under bare numbers, a footer such as "Probe 3 mm" is no row, though "17 mm, 0 mm" is. */
  private boolean continues(List<Cell> cells) {
    return opens(cells) || cells.stream().anyMatch(withUnits ? Cell::isNumber : Cell::isBareNumber);
  }

  private void row(List<Cell> cells, int line) throws BadInput {
    if (lines.isEmpty()) {
      withUnits = cells.stream().anyMatch(cell -> cell.isNumber() && !cell.isBareNumber());
      int width = Math.max(cells.size(), head.width());
      IntStream.rangeClosed(1, Math.min(width, MOST_COLUMNS))
          .mapToObj(Column::new)
          .forEach(columns::add);
    }
    if (separator != CELLS
        && cells.size() > columns.size()
        && columns.size() < MOST_COLUMNS
        && cells.get(columns.size()).isBareNumber()) {
      throw place.fault(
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
      Cell cell = i < cells.size() ? cells.get(i) : Cell.EMPTY;
      columns.get(i).add(cell);
      char own = cell.figure().map(Figure::mark).orElse((char) 0);
      mark = mark == 0 ? own : mark;
      if (own != 0 && own != mark) {
        throw place.fault(
            line,
            "the table has both decimal points and decimal commas, so "
                + TextFile.quoted(cell.text())
                + " is ambiguous. Use one of the two, and no separator between thousands");
      }
    }
  }

  /** Returns the table once all lines are added, with its headings on its columns. */
  NumberTable finished() throws BadInput {
    if (lines.size() < 3) {
      throw place.fault(
          0,
          "there are fewer than three rows of two numbers. Give one point a "
              + (separator == CELLS
                  ? "row, with each number in a cell of its own"
                  : "line, separated by a comma, a semicolon, a tab or spaces"));
    }
    head.name(this, separator == ',' && mark == 0);
    return this;
  }

  /** Notes that the file's format, and not only its numbers, says that the rows are points. */
  void markAsCurve() {
    curve = true;
  }

  boolean isCurve() {
    return curve;
  }

  Place place() {
    return place;
  }

  List<Column> columns() {
    return columns;
  }

  TableHead head() {
    return head;
  }

  int lineOf(int row) {
    return lines.get(row);
  }

  /** Refuses a row that is to be used, if its cell in that column is no number. */
  double number(Column column, int row) throws BadInput {
    Optional<String> fault = column.fault(row);
    if (fault.isPresent()) {
      throw place.fault(lineOf(row), fault.get() + ". Correct the row, or remove it");
    }
    return column.values().get(row);
  }
}
