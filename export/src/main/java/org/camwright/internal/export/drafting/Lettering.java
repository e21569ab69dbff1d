package org.camwright.internal.export.drafting;

import java.util.List;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Mark;
import org.camwright.internal.export.drawing.Style;

/** Keeps lines out of a drawing's text. */
final class Lettering {
  /** The blank round a text, in millimetres. More would rub out the line that it stands on. */
  private static final double BLANK = 0.45;

  private Lettering() {}

  static List<Mark.Label> labels(List<Mark> marks) {
    return marks.stream().filter(Mark.Label.class::isInstance).map(Mark.Label.class::cast).toList();
  }

  /** Returns the box of a text, from its baseline to the top of its capitals. */
  static Box extent(Mark.Label label) {
    double width = label.font().width(label.text());
    double height = Symbols.capitals(label.font());
    Vec start =
        label
            .at()
            .minus((label.upright() ? new Vec(0, width) : new Vec(width, 0)).times(label.align()));
    return Box.around(start)
        .with(start.plus(label.upright() ? new Vec(-height, width) : new Vec(width, height)));
  }

  /** Paints every text last, on a blank ground, so that a line which meets one is broken there. */
  static void bringForward(Drawing page) {
    List<Mark.Label> labels = labels(page.marks());
    page.marks().removeIf(Mark.Label.class::isInstance);
    labels.forEach(label -> page.rectangle(extent(label).grown(BLANK), Style.solid(0xFFFFFF)));
    labels.forEach(page::add);
  }
}
