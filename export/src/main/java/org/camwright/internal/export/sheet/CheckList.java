package org.camwright.internal.export.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.drawing.Style;

/**
 * The list of a job's checks: failures and warnings across the page, and then those that pass, in
 * columns of smaller type.
 */
final class CheckList {
  private static final Font PASSED = Font.SMALL.in(Style.INK);

  /** A check as it is set, with its heading's lines beside its message's. */
  private record Row(
      Status status, List<String> heading, List<String> message, Font font, double indent) {
    double height() {
      return Math.max(heading.size(), message.size()) * font.leading() + 0.8;
    }

    void draw(Drawing page, double left, double top, double width) {
      double base = top - 0.2 - font.size();
      page.text(status.name(), left, base, new Font(font.size(), true, colour(status)));
      for (int i = 0; i < heading.size(); i++) {
        page.text(heading.get(i), left + statusWidth(font), base - i * font.leading(), font);
      }
      for (int i = 0; i < message.size(); i++) {
        page.text(message.get(i), left + indent, base - i * font.leading(), font);
      }
      page.line(left, top - height(), left + width, top - height(), Style.RULE);
    }
  }

  private CheckList() {}

  static int colour(Status status) {
    return switch (status) {
      case PASS -> Style.GREEN;
      case WARN -> Style.AMBER;
      case FAIL -> Style.RED;
    };
  }

  private static double statusWidth(Font font) {
    return 3.8 * font.size();
  }

  static void draw(List<Check> checks, Flow flow) {
    flow.section("Checks", 40);
    List<Check> faults =
        checks.stream()
            .filter(check -> check.status() != Status.PASS)
            .sorted(Comparator.comparing(Check::status).reversed())
            .toList();
    for (Row row : rows(faults, Font.BODY, flow.width())) {
      Box strip = flow.strip(row.height());
      row.draw(flow.page(), strip.minX(), strip.maxY(), strip.width());
    }
    if (!faults.isEmpty()) {
      flow.gap();
    }
    List<Check> passes = checks.stream().filter(check -> check.status() == Status.PASS).toList();
    for (List<Row> left = rows(passes, PASSED, flow.columnWidth()); !left.isEmpty(); ) {
      left = left.subList(columns(left, flow), left.size());
    }
  }

  private static List<Row> rows(List<Check> checks, Font font, double width) {
    double heading =
        Math.min(
            0.3 * width,
            checks.stream().mapToDouble(check -> font.width(check.heading()) + 1).max().orElse(0));
    double indent = statusWidth(font) + heading + 2;
    return checks.stream()
        .map(
            check ->
                new Row(
                    check.status(),
                    Lines.of(check.heading(), font, heading),
                    Lines.of(check.message(), font, width - indent),
                    font,
                    indent))
        .toList();
  }

  /** Sets as many rows as the page takes, in columns of even length, and returns how many. */
  private static int columns(List<Row> rows, Flow flow) {
    double tallest = rows.stream().mapToDouble(Row::height).max().orElseThrow();
    double even = rows.stream().mapToDouble(Row::height).sum() / flow.columns();
    flow.need(tallest);
    List<List<Row>> columns = new ArrayList<>();
    int next = 0;
    double height = 0;
    while (columns.size() < flow.columns()) {
      int first = next;
      double used = 0;
      while (next < rows.size()
          && used < even
          && (next == first || used + rows.get(next).height() <= flow.room())) {
        used += rows.get(next++).height();
      }
      columns.add(rows.subList(first, next));
      height = Math.max(height, used);
    }
    Box strip = flow.take(height);
    double left = strip.minX();
    for (List<Row> column : columns) {
      double top = strip.maxY();
      for (Row row : column) {
        row.draw(flow.page(), left, top, flow.columnWidth());
        top -= row.height();
      }
      left += flow.columnWidth() + Flow.GUTTER;
    }
    return next;
  }
}
