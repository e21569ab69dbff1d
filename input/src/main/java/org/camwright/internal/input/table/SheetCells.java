package org.camwright.internal.input.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camwright.internal.input.text.BadInput;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/**
 * Reads a sheet's cells. A number is the one that is stored, not the rounded one that is shown; a
 * formula is the value that was saved with it; and text is read as in a text file.
 */
final class SheetCells {
  /** A sheet with no table in this many rows of content has none. */
  private static final int ROWS_LOOKED_AT = 1000;

  /** Only so much of a cell is read, since one long text may stand in a million cells. */
  private static final int LONGEST_TEXT = 200;

  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^\\]]*\\]|[_*].|General");
  private static final Pattern DATE = Pattern.compile("[dmyhDMYH]");

  /** The numbers of the formats of dates and times that every workbook has (ECMA-376, 18.8.30). */
  private static final Set<Integer> DATES = Set.of(14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47);

  private final Sheet sheet;
  private final WorkbookSurvey survey;
  private final Place place;

  SheetCells(String file, Sheet sheet, WorkbookSurvey survey) {
    this.sheet = sheet;
    this.survey = survey;
    this.place =
        new Place(
            file,
            String.valueOf(sheet.getName()),
            survey.isUncalculated()
                ? "The workbook has formulas that were never calculated: open it in a spreadsheet program, and save it"
                : "");
  }

  boolean hasNumbers() throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.map(this::cells)
              .filter(cells -> !cells.isEmpty())
              .limit(ROWS_LOOKED_AT)
              .filter(
                  cells ->
                      NumberTable.opens(cells)
                          || isPasted(cells)
                          || cells.stream().anyMatch(cell -> cell.text().startsWith("=")))
              .limit(3)
              .count()
          == 3;
    }
  }

  /** Returns whether a row is a line of a text file that was pasted into one cell. */
  private static boolean isPasted(List<Cell> cells) {
    return cells.size() == 1
        && !cells.get(0).isNumber()
        && cells.get(0).text().matches("[-+.\\d][-+.,;|\\s\\d]{1,200}");
  }

  NumberTable table() throws BadInput, IOException {
    NumberTable table = new NumberTable(place, NumberTable.CELLS);
    StringBuilder lines = new StringBuilder();
    int count = 0;
    int line = 1;
    boolean oneColumn = true;
    try (Stream<Row> rows = sheet.openStream()) {
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Row row = each.next();
        List<Cell> cells = cells(row);
        if (!cells.isEmpty() && ++count > NumberTable.MOST_LINES) {
          throw NumberTable.tooLong(place);
        }
        String text = cells.stream().map(Cell::text).collect(Collectors.joining(" "));
        table.add(row.getRowNum(), text, cells);
        oneColumn &= cells.size() <= 1 && row.getRowNum() <= NumberTable.MOST_LINES;
        if (oneColumn) {
          lines.append("\n".repeat(Math.max(0, row.getRowNum() - line))).append(text).append('\n');
          line = Math.max(line, row.getRowNum()) + 1;
        }
      }
    }
    return oneColumn ? TextTable.read(place, lines.toString()) : table.finished();
  }

  private List<Cell> cells(Row row) {
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < Math.min(row.getCellCount(), NumberTable.MOST_COLUMNS); i++) {
      cells.add(row.getOptionalCell(i).map(this::cell).orElse(Cell.EMPTY));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).text().isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private Cell cell(org.dhatim.fastexcel.reader.Cell cell) {
    if (survey.isUncalculated()
        && cell.getType() == CellType.FORMULA
        && (cell.getValue() == null || survey.holdsOnlyZeros())) {
      return new Cell(shortened("=" + cell.getFormula()), Optional.empty());
    }
    if (!(cell.getValue() instanceof BigDecimal stored)) {
      return Cell.of(shortened(cell.getText().replace('\u00A0', ' ').strip()));
    }
    String format = cell.getDataFormatString() == null ? "" : shortened(cell.getDataFormatString());
    // A spreadsheet turns 1.5 into the first of May where the decimal mark is a comma.
    if ((cell.getDataFormatId() != null && DATES.contains(cell.getDataFormatId()))
        || DATE.matcher(LITERAL.matcher(format).replaceAll("")).find()) {
      return new Cell("a date", Optional.empty());
    }
    double value = stored.doubleValue();
    if (!(Math.abs(value) < Figure.LARGEST)) {
      return new Cell(String.valueOf(value), Optional.empty());
    }
    Figure figure = Figure.stored(value, (char) 0, unit(format));
    return new Cell(
        BigDecimal.valueOf(figure.value()).stripTrailingZeros().toPlainString(),
        Optional.of(figure));
  }

  /** Returns the unit that a format such as 0.00 "mm" shows, or empty. */
  private static String unit(String format) {
    String shown = format.replaceAll("\\[[^\\]]*\\]|;.*|General|[\\s\"\\\\0#?.,]", "");
    return shown.isEmpty() ? "" : Figure.symbol(shown).orElse("");
  }

  private static String shortened(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST_TEXT));
  }
}
