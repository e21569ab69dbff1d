package org.camwright.internal.export.sheet;

import java.util.List;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.job.Paperwork;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.drawing.Style;
import org.camwright.internal.export.drawing.View;

/** The title block in a drawing's lower right corner. */
final class TitleBlock {
  static final double WIDTH = 88;
  static final double HEIGHT = 48;

  private static final double ROW = 9;

  private TitleBlock() {}

  static void draw(Drawing page, Box frame, Analysis analysis, Part part, View view) {
    draw(page, frame, analysis, part, view, analysis.passed() ? "all hold" : "FAILED");
  }

  /** Takes what is to be said of the checks. */
  static void draw(
      Drawing page, Box frame, Analysis analysis, Part part, View view, String verdict) {
    Job job = analysis.job();
    Units units = job.units();
    Paperwork papers = job.paperwork();
    double left = frame.maxX() - WIDTH;
    double top = frame.minY() + HEIGHT;
    page.rectangle(new Box(left, frame.minY(), frame.maxX(), top), Style.line(Style.INK, 0.35));
    Font font = Font.TITLE.width(job.name()) < WIDTH - 4 ? Font.TITLE : Font.HEADING;
    page.text(font.fitted(job.name(), WIDTH - 4), left + 2, top - 5.5, font);
    page.text(part.title(), left + 2, top - 10.2, Font.BODY);
    String thickness =
        part.thickness().isPresent()
            ? Quantity.LENGTH.show(part.thickness().getAsDouble(), units)
            : "";
    List<List<Facts.Fact>> rows =
        List.of(
            List.of(
                new Facts.Fact("Material", part.material()),
                new Facts.Fact("Thickness", thickness),
                new Facts.Fact("Checks", verdict)),
            List.of(
                new Facts.Fact("Scale", view.scale()),
                new Facts.Fact("Units", units.symbol() + ", degrees"),
                new Facts.Fact(
                    "Files true to", Quantity.LENGTH.show(job.setting().tolerance(), units))),
            List.of(
                new Facts.Fact("Drawn by", papers.author()), new Facts.Fact("Date", papers.date())),
            List.of(
                new Facts.Fact("Drawing number", papers.number()),
                new Facts.Fact("Revision", papers.revision())));
    for (int row = 0; row < rows.size(); row++) {
      double y = frame.minY() + (rows.size() - 1 - row) * ROW;
      double width = WIDTH / rows.get(row).size();
      for (int column = 0; column < rows.get(row).size(); column++) {
        Facts.Fact cell = rows.get(row).get(column);
        double x = left + column * width;
        page.rectangle(new Box(x, y, x + width, y + ROW), Style.THIN);
        page.text(cell.label(), x + 1.2, y + ROW - 2.8, new Font(2, false, Style.GREY));
        page.text(Font.FIGURE.fitted(cell.value(), width - 2.4), x + 1.2, y + 1.7, Font.FIGURE);
      }
    }
  }
}
