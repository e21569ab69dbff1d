package org.camwright.internal.export.sheet;

import java.util.List;
import java.util.Locale;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.mechanism.inspection.Inspection;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.report.Exhibit;
import org.camwright.internal.core.report.inspection.InspectionReport;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.drawing.Style;
import org.camwright.internal.export.drawing.View;

/**
 * The one page of a made cam: its error magnified inside its band, the results, two plots, the
 * checks and the title block.
 */
public final class InspectionSheet {
  private static final double FACTS_WIDTH = 70;
  private static final double GAP = 5;

  private final Analysis analysis;
  private final InspectionReport report;
  private final Units units;
  private final Drawing page;

  private InspectionSheet(Analysis analysis, InspectionReport report) {
    this.analysis = analysis;
    this.report = report;
    this.units = analysis.job().units();
    this.page = Drawing.page(analysis.job().paperwork().paper());
  }

  /** Takes the analysis that holds the report's findings, and the name of the file of points. */
  public static Drawing of(Analysis analysis, InspectionReport report, String source) {
    InspectionSheet sheet = new InspectionSheet(analysis, report);
    sheet.draw(source);
    return sheet.page;
  }

  private void draw(String source) {
    Part part = report.inspection().nominal().part();
    Box frame = page.box().grown(-Flow.MARGIN);
    Inspection.Conformance verdict =
        analysis.passed() ? report.inspection().conformance() : Inspection.Conformance.FAIL;
    int colour =
        switch (verdict) {
          case PASS -> Style.GREEN;
          case UNDECIDED -> Style.AMBER;
          case FAIL -> Style.RED;
        };
    double right = frame.maxX() - TitleBlock.WIDTH;
    page.text(
        Font.TITLE.fitted("Inspection of " + source, right - frame.minX()),
        frame.minX(),
        frame.maxY() - 4.5,
        Font.TITLE);
    page.text(verdict.name(), frame.maxX(), frame.maxY() - 4.5, Font.TITLE.in(colour), 1);
    page.line(frame.minX(), frame.maxY() - 7, frame.maxX(), frame.maxY() - 7, Style.THIN);
    double top = frame.maxY() - 10;
    double foot = frame.minY();
    List<Exhibit.Plot> plots = report.plots();
    for (int i = plots.size() - 1; i >= 0; i--, foot += Plots.HEIGHT + 1) {
      Plots.plot(
          plots.get(i),
          units,
          page,
          new Box(frame.minX() - GAP, foot, right - GAP, foot + Plots.HEIGHT));
    }
    double facts = right - GAP - 3 - FACTS_WIDTH;
    Facts.draw(Facts.of(report.findings().results(), units), page, facts, top, FACTS_WIDTH);
    View view =
        new MagnifiedCam(report.inspection(), units)
            .draw(page, new Box(frame.minX(), foot + 2, facts - GAP, top));
    CheckColumn.draw(
        analysis.checks(),
        page,
        new Box(right, frame.minY() + TitleBlock.HEIGHT + GAP, frame.maxX(), top));
    TitleBlock.draw(page, frame, analysis, part, view, verdict.name().toLowerCase(Locale.ROOT));
  }
}
