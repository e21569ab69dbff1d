package org.camwright.internal.export.sheet;

import java.util.List;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.job.Logo;
import org.camwright.internal.core.job.Paperwork;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.export.drafting.Symbols;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.drawing.Style;
import org.camwright.internal.export.drawing.View;

/** The title block in a drawing's lower right corner. */
final class TitleBlock {
  static final double WIDTH = 88;
  static final double HEIGHT = 48;
  private static final double ROW = 9;
  private static final double LOGO = 26;

  /** The sizes at which a value is tried, of which the last may take two lines. */
  private static final List<Font> FONTS =
      List.of(Font.FIGURE, new Font(2.6, false, Style.INK), new Font(2.1, false, Style.INK));

  private record Cell(String label, String value, double width) {
    Font font() {
      return FONTS.stream()
          .filter(font -> font.width(value) <= width - 2.4)
          .findFirst()
          .orElse(FONTS.get(FONTS.size() - 1));
    }

    List<String> lines() {
      return NoteColumns.lines(value, font(), width - 2.4);
    }
  }

  private final Job job;
  private final Paperwork papers;
  private final Part part;
  private final String number;
  private final View view;
  private final String verdict;

  /** Takes what stands for a drawing number if the job has none, and what is said of the checks. */
  TitleBlock(Analysis analysis, String stem, Part part, View view, String verdict) {
    this.job = analysis.job();
    this.papers = job.paperwork();
    this.part = part;
    this.number = papers.number(part.id(), stem);
    this.view = view;
    this.verdict = verdict;
  }

  /** Draws that of a lone sheet, which has a number only if the job gives one. */
  static void draw(
      Drawing page, Box frame, Analysis analysis, Part part, View view, String verdict) {
    new TitleBlock(analysis, "", part, view, verdict).draw(page, frame, "1 of 1");
  }

  /** Counts the failures and the warnings of the whole job. */
  static String verdict(Analysis analysis) {
    long failed = analysis.checks().stream().filter(Check::failed).count();
    long warned = analysis.checks().stream().filter(check -> check.status() == Status.WARN).count();
    String warnings = warned + (warned == 1 ? " warning" : " warnings");
    return failed > 0
        ? failed + " FAILED" + (warned > 0 ? ", " + warnings : "")
        : warned > 0 ? warnings : "all hold";
  }

  private List<List<Cell>> rows(String sheet) {
    Units units = job.units();
    String thickness =
        part.thickness().isPresent()
            ? Quantity.LENGTH.show(part.thickness().getAsDouble(), units)
            : "not given";
    boolean first = papers.projection(units) == Paperwork.Projection.FIRST_ANGLE;
    return List.of(
        List.of(
            new Cell("Material", part.material().isEmpty() ? "not given" : part.material(), 40),
            new Cell("Thickness", thickness, 22),
            new Cell("Checks", verdict, 26)),
        List.of(
            new Cell("Scale", view.scale(), 16),
            new Cell("Units", units.symbol() + ", degrees", 24),
            new Cell("General tolerance", papers.requirements().general(), 30),
            new Cell(first ? "First angle" : "Third angle", "", 18)),
        List.of(
            new Cell("Drawn by", papers.author(), 40),
            new Cell("Date", papers.date(), 30),
            new Cell("Sheet", sheet, 18)),
        List.of(
            new Cell("Drawing number", number, 70), new Cell("Revision", papers.revision(), 18)));
  }

  /** Returns, as notes, the texts that are too long to be shown whole. */
  List<String> cutShort() {
    return Stream.concat(
            Stream.of("Title: " + job.name())
                .filter(any -> Font.BODY.width(job.name()) > titleWidth()),
            rows("").stream()
                .flatMap(List::stream)
                .filter(cell -> cell.lines().size() > 2)
                .map(cell -> cell.label + ": " + cell.value))
        .toList();
  }

  private double titleWidth() {
    return WIDTH - 4 - (papers.logo().isPresent() ? LOGO + 1 : 0);
  }

  /** Takes the sheet's place among the part's sheets. */
  void draw(Drawing page, Box frame, String sheet) {
    double left = frame.maxX() - WIDTH;
    double top = frame.minY() + HEIGHT;
    page.rectangle(new Box(left, frame.minY(), frame.maxX(), top), Style.line(Style.INK, 0.35));
    Font font =
        Stream.of(Font.TITLE, Font.HEADING)
            .filter(size -> size.width(job.name()) <= titleWidth())
            .findFirst()
            .orElse(Font.BODY);
    page.text(font.fitted(job.name(), titleWidth()), left + 2, top - 5.5, font);
    page.text(part.title(), left + 2, top - 10.2, Font.BODY);
    papers
        .logo()
        .ifPresent(
            logo ->
                logo(
                    page,
                    logo,
                    new Box(frame.maxX() - LOGO - 1.5, top - 10.8, frame.maxX() - 1.5, top - 1.2)));

    double y = frame.minY() + 4 * ROW;
    for (List<Cell> row : rows(sheet)) {
      y -= ROW;
      double x = left;
      for (Cell cell : row) {
        cell(page, cell, x, y);
        x += cell.width;
      }
    }
    Symbols.projection(
        page,
        new Vec(frame.maxX() - 9, frame.minY() + 2 * ROW + 3),
        papers.projection(job.units()));
  }

  private static void cell(Drawing page, Cell cell, double x, double y) {
    page.rectangle(new Box(x, y, x + cell.width, y + ROW), Style.THIN);
    page.text(cell.label, x + 1.2, y + ROW - 2.6, new Font(2, false, Style.GREY));
    List<String> lines = cell.lines();
    page.text(lines.get(0), x + 1.2, y + (lines.size() == 1 ? 1.7 : 3.5), cell.font());
    page.text(
        cell.font().fitted(String.join(" ", lines.subList(1, lines.size())), cell.width - 2.4),
        x + 1.2,
        y + 1,
        cell.font());
  }

  private static void logo(Drawing page, Logo logo, Box room) {
    Box bounds = logo.bounds();
    double scale = Math.min(room.width() / bounds.width(), room.height() / bounds.height());
    Vec corner = new Vec(room.maxX(), room.centre().y());
    View placed =
        new View(
            scale,
            Units.MM,
            corner.minus(new Vec(bounds.maxX(), bounds.centre().y()).times(scale)));
    logo.patches()
        .forEach(patch -> page.shape(placed.of(patch.contours()), Style.solid(patch.colour())));
  }
}
