package org.camwright.internal.export.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartShape;
import org.camwright.internal.core.report.Body;
import org.camwright.internal.core.report.Machined;
import org.camwright.internal.core.report.Sheet;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.drawing.Style;

/**
 * Puts a job's pages in order: the drawings, the summary, the checks, the studies, the inspection
 * tables and the setup sheets.
 */
public final class Book {
  public static final String WARNING = "NOT FOR MANUFACTURE";

  private Book() {}

  /**
   * Takes what the names of the job's files start with, each study's sheet, in the studies' order,
   * and the shape of each part.
   */
  public static List<Drawing> pages(
      Analysis analysis, String stem, List<Sheet> sheets, Function<Part, PartShape> shapes) {
    Job job = analysis.job();
    List<Drawing> pages = new ArrayList<>();
    for (Part part : analysis.parts()) {
      List<Drawing> drawing = PartDrawing.of(analysis, stem, part, shapes.apply(part));
      drawing
          .get(0)
          .bookmark(
              "Drawing: " + part.title().toLowerCase(Locale.ROOT), drawing.get(0).box().maxY());
      pages.addAll(drawing);
    }
    Flow flow = new Flow(job.paperwork().paper(), pages);
    StudyPages studies = new StudyPages(flow, job.units());
    SummaryPage.draw(analysis, sheets, flow);
    CheckList.draw(analysis.checks(), flow);
    List<Body> bodies = Sheet.bodies(sheets);
    for (int i = 0; i < sheets.size(); i++) {
      studies.study(analysis.studies().get(i), sheets.get(i), bodies);
    }
    for (Study study : analysis.studies()) {
      study.cam().ifPresent(cam -> InspectionTable.draw(study.parts().get(0), cam, job, flow));
    }
    for (Machined machined : analysis.machined()) {
      machined
          .program()
          .ifPresent(
              program ->
                  new SetupSheet(
                          job,
                          job.machining().orElseThrow(),
                          machined,
                          shapes.apply(machined.part()))
                      .draw(program, machined.part().id().qualify(stem, "-"), flow));
    }
    return numbered(pages, analysis);
  }

  /** Returns the one page that shows a program from elsewhere against its part. */
  public static Drawing measuredCut(Analysis analysis, Machined machined, PartShape shape) {
    Job job = analysis.job();
    List<Drawing> pages = new ArrayList<>();
    new SetupSheet(job, job.machining().orElseThrow(), machined, shape)
        .drawMeasured(
            machined.program().orElseThrow().cut(),
            analysis.checks(),
            new Flow(job.paperwork().paper(), pages));
    return numbered(pages, analysis).get(0);
  }

  private static List<Drawing> numbered(List<Drawing> pages, Analysis analysis) {
    for (int i = 0; i < pages.size(); i++) {
      Drawing page = pages.get(i);
      Box box = page.box();
      page.text(
          Font.SMALL.fitted(analysis.job().name(), box.width() / 2), Flow.MARGIN, 6.3, Font.SMALL);
      page.text(
          "Camwright   ·   page " + (i + 1) + " of " + pages.size(),
          box.maxX() - Flow.MARGIN,
          6.3,
          Font.SMALL,
          1);
      if (!analysis.passed()) {
        page.text(WARNING, box.centre().x(), box.maxY() - 8.6, new Font(5, true, Style.RED), 0.5);
      }
    }
    return pages;
  }
}
