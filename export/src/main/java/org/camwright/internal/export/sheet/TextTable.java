package org.camwright.internal.export.sheet;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.drawing.Style;

/**
 * A table of ready-made texts. The first column is set to the left if it holds names, and all
 * others to the right.
 */
public final class TextTable {
  static final double ROW = 4.1;

  private static final double PAD = 4;

  private final String title;
  private final List<String> headings;
  private final List<List<String>> rows;
  private final boolean named;
  private final double[] widths;

  TextTable(String title, List<String> headings, List<List<String>> rows, boolean named) {
    this.title = title;
    this.headings = headings;
    this.rows = rows;
    this.named = named;
    this.widths = new double[headings.size()];
    for (int column = 0; column < widths.length; column++) {
      widths[column] = columnWidth(column);
    }
  }

  public String title() {
    return title;
  }

  public List<String> headings() {
    return headings;
  }

  public List<List<String>> rows() {
    return rows;
  }

  /** Returns the table of a result. A number with no bound is shown as infinite. */
  public static TextTable of(Result.Table table, Units units) {
    boolean named = table.rows().stream().anyMatch(row -> !row.name().isEmpty());
    List<String> headings = new ArrayList<>(named ? List.of("") : List.of());
    table
        .columns()
        .forEach(column -> headings.add(withUnit(column.label(), column.quantity(), units)));
    List<List<String>> rows = new ArrayList<>();
    for (Result.Row row : table.rows()) {
      rows.add(new ArrayList<>(named ? List.of(row.name()) : List.of()));
    }
    for (int column = 0; column < table.columns().size(); column++) {
      int index = column;
      List<String> cells =
          aligned(
              table.rows().stream().mapToDouble(row -> row.cells().get(index)).toArray(),
              table.columns().get(column).quantity(),
              units);
      for (int row = 0; row < rows.size(); row++) {
        rows.get(row).add(cells.get(row));
      }
    }
    return new TextTable(table.label(), headings, rows, named);
  }

  /** Returns the results that are tables. */
  public static List<TextTable> among(List<Result> results, Units units) {
    return results.stream()
        .filter(Result.Table.class::isInstance)
        .map(Result.Table.class::cast)
        .map(table -> of(table, units))
        .toList();
  }

  /** Returns a column's numbers, all with the same decimals. */
  static List<String> aligned(double[] values, Quantity quantity, Units units) {
    double largest = 0;
    for (double value : values) {
      largest = Double.isFinite(value) ? Math.max(largest, Math.abs(value)) : largest;
    }
    int decimals =
        quantity == Quantity.COUNT
            ? 0
            : quantity == Quantity.LENGTH
                ? units.decimals()
                : quantity == Quantity.ANGLE
                    ? 2
                    : largest < Tolerances.SHOWN_AS_ZERO
                        ? 0
                        : Math.max(0, Math.min(7, 4 - (int) Math.floor(Math.log10(largest))));
    List<String> cells = new ArrayList<>();
    for (double value : values) {
      cells.add(
          Double.isNaN(value)
              ? ""
              : Double.isInfinite(value) ? "∞" : Decimals.fixed(value, decimals));
    }
    return cells;
  }

  static String withUnit(String label, Quantity quantity, Units units) {
    return quantity.unit(units).isEmpty() ? label : label + " (" + quantity.unit(units) + ")";
  }

  private double columnWidth(int column) {
    double width = Math.min(Font.SMALL.width(headings.get(column)), 19);
    for (String word : headings.get(column).split(" ", -1)) {
      width = Math.max(width, Font.SMALL.width(word));
    }
    for (List<String> row : rows) {
      width = Math.max(width, Math.min(62, Font.BODY.width(row.get(column))));
    }
    return width + PAD;
  }

  double width() {
    double width = 0;
    for (int column = 0; column < headings.size(); column++) {
      width += widths[column];
    }
    return Math.max(width, Font.HEADING.width(title));
  }

  private double headHeight() {
    int lines = 1;
    for (int column = 0; column < headings.size(); column++) {
      lines =
          Math.max(
              lines, Font.SMALL.wrapped(headings.get(column), widths[column] - PAD + 0.01).size());
    }
    return (title.isEmpty() ? 0 : 5.5) + lines * Font.SMALL.leading() + 1;
  }

  double height() {
    return headHeight() + rows.size() * ROW;
  }

  /** Returns the table in parts, none of which is higher than that. */
  List<TextTable> split(double height) {
    int most = Math.max(1, (int) ((height - headHeight()) / ROW));
    List<TextTable> parts = new ArrayList<>();
    for (int from = 0; from < rows.size(); from += most) {
      parts.add(
          new TextTable(
              title, headings, rows.subList(from, Math.min(rows.size(), from + most)), named));
    }
    return parts;
  }

  void draw(Drawing page, double left, double top) {
    page.text(title, left, top - 3.2, Font.HEADING);
    double rule = top - headHeight();
    double width = width();
    for (int row = 1; row < rows.size(); row += 2) {
      page.rectangle(
          new Box(left, rule - (row + 1) * ROW, left + width, rule - row * ROW),
          Style.solid(0xF2F4F6));
    }
    page.line(left, rule, left + width, rule, Style.THIN);
    double[] edges = new double[headings.size() + 1];
    edges[0] = left;
    for (int column = 0; column < headings.size(); column++) {
      edges[column + 1] = edges[column] + widths[column];
      List<String> lines = Font.SMALL.wrapped(headings.get(column), widths[column] - PAD + 0.01);
      for (int i = 0; i < lines.size(); i++) {
        cell(
            page,
            lines.get(i),
            Font.SMALL,
            edges,
            column,
            rule + 1.3 + (lines.size() - 1 - i) * Font.SMALL.leading());
      }
    }
    // Row by row, so that text copied from the page comes in reading order.
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < headings.size(); column++) {
        cell(
            page,
            Font.BODY.fitted(rows.get(row).get(column), widths[column] - 2),
            Font.BODY,
            edges,
            column,
            rule - (row + 1) * ROW + 1.1);
      }
    }
  }

  private void cell(Drawing page, String text, Font font, double[] edges, int column, double y) {
    boolean toLeft = column == 0 && named;
    page.text(text, toLeft ? edges[column] + 1 : edges[column + 1] - 1, y, font, toLeft ? 0 : 1);
  }

  /** Lays tables side by side, as many in a strip as fit. */
  static void flow(List<TextTable> whole, Flow flow) {
    List<TextTable> tables = new ArrayList<>();
    whole.forEach(table -> tables.addAll(table.split(flow.pageRoom())));
    for (int from = 0; from < tables.size(); ) {
      int to = from;
      double height = 0;
      for (double used = 0;
          to < tables.size() && (to == from || used + tables.get(to).width() <= flow.width());
          to++) {
        used += tables.get(to).width() + 8;
        height = Math.max(height, tables.get(to).height());
      }
      Box strip = flow.take(height);
      for (double x = strip.minX(); from < to; from++) {
        tables.get(from).draw(flow.page(), x, strip.maxY());
        x += tables.get(from).width() + 8;
      }
    }
  }
}
