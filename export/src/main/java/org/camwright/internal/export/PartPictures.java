package org.camwright.internal.export;

import java.util.List;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.PartShape;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.drawing.Mark;
import org.camwright.internal.export.drawing.Style;
import org.camwright.internal.export.format.DxfWriter;
import org.camwright.internal.export.sheet.Book;

/**
 * A part by itself, at its true size and about its own origin.
 *
 * @param sound whether its job passes. If not, each picture says that it is not for manufacture.
 */
record PartPictures(PartShape shape, Units units, boolean sound) {
  /** Returns the part with nothing on it that a cutting service would cut by mistake. */
  Drawing forCutting() {

    Drawing drawing = new Drawing(margined(), units);
    Style line = Style.line(0, units.fromMillimetres(0.1));
    drawing.add(new Mark.Shape(List.of(shape.outline()), line.on(DxfWriter.PROFILE), "profile"));
    for (int i = 0; i < shape.holes().size(); i++) {
      drawing.add(
          new Mark.Shape(List.of(shape.holes().get(i)), line.on("HOLES"), "hole-" + (i + 1)));
    }
    if (!shape.groove().isEmpty()) {
      drawing.add(
          new Mark.Shape(
              shape.groove(), Style.line(Style.BLUE, line.width()).on("GROOVE"), "groove"));
    }
    return warned(drawing);
  }

  /** Returns the part filled in, with its centre lines and a ring round each fault. */
  Drawing preview(List<Vec> faults) {

    Box box = margined();
    double size = Math.max(box.width(), box.height());
    Drawing drawing = new Drawing(box, units);
    drawing.shape(shape.all(), Style.line(Style.BLUE, size / 300).filled(0xD7E5F5));
    Style thin =
        Style.line(Style.GREY, size / 900).dashed(size / 30, size / 150, size / 300, size / 150);
    drawing.line(box.minX(), 0, box.maxX(), 0, thin);
    drawing.line(0, box.minY(), 0, box.maxY(), thin);
    faults.forEach(fault -> drawing.circle(fault, size / 25, Style.line(Style.RED, size / 200)));
    return warned(drawing);
  }

  private Box margined() {
    Box bounds = shape.outline().bounds();
    for (Contour hole : shape.holes()) {
      bounds = bounds.with(hole.bounds());
    }
    Box box = bounds.grown(Math.max(bounds.width(), bounds.height()) / 20);
    return new Box(
        Decimals.down(box.minX(), 2),
        Decimals.down(box.minY(), 2),
        Decimals.up(box.maxX(), 2),
        Decimals.up(box.maxY(), 2));
  }

  private Drawing warned(Drawing drawing) {
    Box box = drawing.box();
    if (!sound) {
      drawing.text(
          Book.WARNING,
          box.minX() + box.width() / 14,
          box.centre().y(),
          new Font(box.width() / 15, true, Style.RED));
    }
    return drawing;
  }
}
