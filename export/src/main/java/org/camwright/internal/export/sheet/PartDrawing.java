package org.camwright.internal.export.sheet;

import java.util.List;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartShape;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.export.drawing.Dimensions;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.drawing.Style;
import org.camwright.internal.export.drawing.View;

/**
 * A part's workshop drawing: the dimensioned front view in its frame, with {@link HoleLeaders},
 * {@link PartNotes} and the {@link TitleBlock} round it.
 */
final class PartDrawing {
  /**
   * A part smaller than this, in millimetres, has no room for its dimensions at 1:1, and is
   * enlarged.
   */
  private static final double SMALLEST_AT_FULL_SIZE = 12;

  /**
   * An edge nearer to the centre line than this, in millimetres of paper, is on it, and gets no
   * dimension from it.
   */
  private static final double LEAST_DIMENSION = 1e-3;

  private final Analysis analysis;
  private final Part part;
  private final PartShape shape;
  private final Units units;
  private final Drawing page;
  private final Dimensions dimensions;
  private final Box frame;
  private final Box model;
  private final View view;

  private PartDrawing(Analysis analysis, Part part, PartShape shape) {
    this.analysis = analysis;
    this.part = part;
    this.shape = shape;
    this.units = analysis.job().units();
    this.page = Drawing.page(analysis.job().paperwork().paper());
    this.dimensions = new Dimensions(page);
    this.frame = page.box().grown(-10);
    this.model = part.outline().bounds();
    Box area =
        new Box(
            frame.minX() + 23,
            frame.minY() + 30,
            frame.maxX() - TitleBlock.WIDTH - 27,
            frame.maxY() - 14);
    Box all = model.with(Vec.ORIGIN);
    double size = Math.max(all.width(), all.height()) * units.millimetres();
    this.view = View.fitting(all, units, area, size < SMALLEST_AT_FULL_SIZE ? 100 / size : 1);
  }

  /** Returns the part's sheets. Takes what the names of the job's files start with. */
  static List<Drawing> of(Analysis analysis, String stem, Part part, PartShape shape) {
    PartDrawing drawing = new PartDrawing(analysis, part, shape);
    drawing.page.rectangle(drawing.frame, Style.line(Style.INK, 0.7));
    drawing.frontView();
    drawing.dimension();
    List<HoleCallout> holes =
        part.holes().stream().map(hole -> HoleCallout.of(hole, drawing.units)).toList();
    new HoleLeaders(holes, drawing.view).draw(drawing.dimensions, drawing.seen(), drawing.frame);
    new PartNotes(analysis, part, holes).draw(drawing.page, drawing.frame);
    drawing.view.scaleBar(drawing.page, drawing.frame.minX() + 4, drawing.frame.minY() + 3.5);
    TitleBlock.draw(drawing.page, drawing.frame, analysis, part, drawing.view);
    return List.of(drawing.page);
  }

  private Box seen() {
    return view.of(model.with(Vec.ORIGIN));
  }

  private void frontView() {
    page.shape(view.of(shape.all()), Style.OUTLINE);
    Vec origin = view.of(Vec.ORIGIN);
    dimensions.centreLines(origin, seen().grown(3));
    for (Hole hole : part.holes()) {
      if (hole instanceof Hole.Round round && round.centre().length() > Tolerances.SAME_POINT) {
        dimensions.centreLines(
            view.of(round.centre()),
            view.of(Box.around(round.centre()).grown(round.diameter() / 2)).grown(1.5));
      }
    }
    if (part.cam()) {
      page.text("0°", seen().maxX() + 3.5, origin.y() - 1, Font.BODY);
    }
    for (Vec fault : analysis.faults(part.id())) {
      page.circle(view.of(fault), 4, Style.line(Style.RED, 0.7));
    }
  }

  private String length(double value) {
    return Dimensions.figure(value, units);
  }

  private Vec furthest(Vec direction) {
    Curve outline = part.outline();
    return view.of(
        outline
            .at(Extremes.max(t -> outline.at(t).point().dot(direction), outline.grid()).at())
            .point());
  }

  private void dimension() {
    Vec left = furthest(new Vec(-1, 0));
    Vec bottom = furthest(new Vec(0, -1));
    Vec origin = view.of(Vec.ORIGIN);
    Box seen = seen();
    dimensions.linear(
        left, furthest(new Vec(1, 0)), false, seen.minY() - 18, length(model.width()));
    dimensions.linear(
        bottom, furthest(new Vec(0, 1)), true, seen.minX() - 17, length(model.height()));
    if (Math.abs(left.x() - origin.x()) > LEAST_DIMENSION) {
      dimensions.linear(
          left,
          new Vec(origin.x(), seen.minY() - 2),
          false,
          seen.minY() - 10,
          length(Math.abs(model.minX())));
    }
    if (Math.abs(bottom.y() - origin.y()) > LEAST_DIMENSION) {
      dimensions.linear(
          bottom,
          new Vec(seen.minX() - 2, origin.y()),
          true,
          seen.minX() - 9,
          length(Math.abs(model.minY())));
    }
  }
}
