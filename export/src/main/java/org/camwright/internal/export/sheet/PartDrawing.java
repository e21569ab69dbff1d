package org.camwright.internal.export.sheet;

import java.util.List;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartShape;
import org.camwright.internal.export.drafting.PartViews;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Style;

/**
 * A part's workshop drawing: {@link PartViews} in a frame, with {@link PartNotes} above the {@link
 * TitleBlock}. Notes that do not fit there go on further sheets.
 */
final class PartDrawing {
  private static final double MARGIN = 10;

  private PartDrawing() {}

  /** Returns the part's sheets. Takes what the names of the job's files start with. */
  static List<Drawing> of(Analysis analysis, String stem, Part part, PartShape shape) {
    Drawing page = Drawing.page(analysis.job().paperwork().paper());
    Box frame = page.box().grown(-MARGIN);
    PartViews views =
        new PartViews(
            part,
            shape,
            analysis.job(),
            new Box(
                frame.minX() + 1,
                frame.minY() + 7,
                frame.maxX() - TitleBlock.WIDTH - 2,
                frame.maxY() - 1));
    views.draw(page, analysis.faults(part.id()));
    views.view().scaleBar(page, frame.minX() + 4, frame.minY() + 3);

    TitleBlock block =
        new TitleBlock(analysis, stem, part, views.view(), TitleBlock.verdict(analysis));
    NoteColumns columns = new NoteColumns(page, frame);
    new PartNotes(analysis, part).write(columns, block.cutShort());
    List<Drawing> sheets = columns.sheets();
    for (int i = 0; i < sheets.size(); i++) {
      sheets.get(i).rectangle(frame, Style.line(Style.INK, 0.7));
      block.draw(sheets.get(i), frame, (i + 1) + " of " + sheets.size());
    }
    return sheets;
  }
}
