package org.camwright.internal.export.sheet;

import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.drawing.Style;

/** Labels with their values, in columns. */
public final class Facts {
  /** A label and its value, with the unit. */
  public record Fact(String label, String value) {}

  /** More in one column would leave a gap beside it that a plot does not fill. */
  private static final int MOST_ROWS = 13;

  private Facts() {}

  /** Returns every result but the tables. */
  public static List<Fact> of(List<Result> results, Units units) {
    return results.stream()
        .flatMap(
            result -> shown(result, units).map(value -> new Fact(result.label(), value)).stream())
        .toList();
  }

  private static Optional<String> shown(Result result, Units units) {
    return result.match(
        figure ->
            figure.rank() == Result.Rank.TABLED
                ? Optional.empty()
                : Optional.of(figure.quantity().show(figure.value(), units)),
        text -> Optional.of(text.text()),
        point -> Optional.of(units.point(point.point()) + " " + units.symbol()),
        table -> Optional.empty());
  }

  /** Lays them out in columns of even length. */
  static void flow(List<Fact> facts, Flow flow) {
    int parts = (facts.size() + MOST_ROWS - 1) / MOST_ROWS;
    for (int part = 0; part < parts; part++) {
      List<Fact> some =
          facts.subList(
              (part * facts.size() + parts - 1) / parts,
              ((part + 1) * facts.size() + parts - 1) / parts);
      Box column = flow.column(some.size() * TextTable.ROW);
      draw(some, flow.page(), column.minX(), column.maxY(), column.width());
    }
  }

  static void draw(List<Fact> facts, Drawing page, double left, double top, double width) {
    double y = top;
    for (Fact fact : facts) {
      y -= TextTable.ROW;
      String value = Font.BODY.fitted(fact.value, 0.75 * width);
      page.text(
          Font.BODY.fitted(fact.label, width - Font.BODY.width(value) - 2),
          left,
          y + 1.1,
          Font.BODY.in(Style.GREY));
      page.text(value, left + width, y + 1.1, Font.BODY, 1);
      page.line(left, y, left + width, y, Style.RULE);
    }
  }
}
