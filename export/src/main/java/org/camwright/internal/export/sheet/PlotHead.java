package org.camwright.internal.export.sheet;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.report.Trace;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.drawing.Style;

/** What stands over a plot: its title, its extremes and its legend, in as few lines as fit. */
final class PlotHead {
  private static final double LINE = 3.2;

  /** The room for a line's sample in the legend. */
  private static final double SAMPLE = 7;

  private final String title;
  private final String extremes;
  private final double width;
  private final int extremesLine;
  private final List<String> labels = new ArrayList<>();

  /** Where each label's sample starts, from the left end of the title's baseline. */
  private final List<Vec> places = new ArrayList<>();

  private final int lines;

  PlotHead(String title, String extremes, List<Trace> traces, double width) {
    this.title = title;
    this.extremes = extremes;
    this.width = width;
    int line = 0;
    double x = width;
    for (Trace trace : traces.size() > 1 ? traces : List.<Trace>of()) {
      String label = Font.SMALL.fitted(trace.label(), width - SAMPLE);
      if (x + SAMPLE + Font.SMALL.width(label) > width) {
        line++;
        x = 0;
      }
      labels.add(label);
      places.add(new Vec(x, -line * LINE));
      x += SAMPLE + Font.SMALL.width(label) + 3;
    }
    double free = width - Font.SMALL.width(extremes);
    this.extremesLine = Font.HEADING.width(title) + 3 <= free ? 0 : x <= free ? line : line + 1;
    this.lines = 1 + Math.max(line, extremesLine);
  }

  double height() {
    return 1.8 + lines * LINE;
  }

  /** Takes each line's style, which are used in turn. */
  void draw(Drawing page, double left, double top, List<Style> styles) {
    double base = top - LINE;
    page.text(title, left, base, Font.HEADING);
    page.text(extremes, left + width, base - extremesLine * LINE, Font.SMALL, 1);
    for (int i = 0; i < labels.size(); i++) {
      Vec at = places.get(i).plus(new Vec(left, base));
      page.line(
          at.x(), at.y() + 0.8, at.x() + SAMPLE - 1, at.y() + 0.8, styles.get(i % styles.size()));
      page.text(labels.get(i), at.x() + SAMPLE, at.y(), Font.SMALL);
    }
  }
}
