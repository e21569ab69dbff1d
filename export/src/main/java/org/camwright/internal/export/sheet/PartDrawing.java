package org.camwright.internal.export.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartShape;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.export.drawing.Dimensions;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.drawing.Style;
import org.camwright.internal.export.drawing.View;

/**
 * A part's workshop drawing: the dimensioned front view, notes, a table of holes and the title
 * block.
 */
final class PartDrawing {
  /**
   * A part smaller than this, in millimetres, has no room for its dimensions at 1:1, and is
   * enlarged.
   */
  private static final double SMALLEST_AT_FULL_SIZE = 12;

  private static final int MOST_LEADERS = 6;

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

  static Drawing of(Analysis analysis, Part part, PartShape shape) {
    PartDrawing drawing = new PartDrawing(analysis, part, shape);
    drawing.page.rectangle(drawing.frame, Style.line(Style.INK, 0.7));
    drawing.frontView();
    drawing.dimension();
    drawing.notes(drawing.leaders());
    drawing.view.scaleBar(drawing.page, drawing.frame.minX() + 4, drawing.frame.minY() + 3.5);
    TitleBlock.draw(drawing.page, drawing.frame, analysis, part, drawing.view);
    return drawing.page;
  }

  private Box seen() {
    return view.of(model.with(Vec.ORIGIN));
  }

  private void frontView() {
    page.shape(view.of(shape.all()), Style.OUTLINE);
    Vec origin = view.of(Vec.ORIGIN);
    dimensions.centreLines(origin, seen().grown(3));
    for (Hole hole : part.holes()) {
      if (hole instanceof Hole.Round round && round.centre().length() > 1e-9) {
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
    return Decimals.trimmed(value, units.decimals());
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
    if (Math.abs(left.x() - origin.x()) > 1e-3) {
      dimensions.linear(
          left,
          new Vec(origin.x(), seen.minY() - 2),
          false,
          seen.minY() - 10,
          length(Math.abs(model.minX())));
    }
    if (Math.abs(bottom.y() - origin.y()) > 1e-3) {
      dimensions.linear(
          bottom,
          new Vec(seen.minX() - 2, origin.y()),
          true,
          seen.minX() - 9,
          length(Math.abs(model.minY())));
    }
  }

  private String size(Hole hole) {
    if (hole instanceof Hole.Round round) {
      return "Ø" + length(round.diameter());
    }
    if (hole instanceof Hole.Keyed keyed) {
      return "Ø" + length(keyed.diameter());
    }
    Box box = hole.curve().bounds();
    return length(box.width()) + " × " + length(box.height());
  }

  private static Vec centre(Hole hole) {
    return hole instanceof Hole.Round round
        ? round.centre()
        : hole instanceof Hole.Keyed keyed ? keyed.centre() : hole.curve().bounds().centre();
  }

  /**
   * Draws one leader for each size of hole, from the one furthest right, and returns the table of
   * all holes.
   */
  private TextTable leaders() {
    Map<String, List<Hole>> kinds = new LinkedHashMap<>();
    List<List<String>> rows = new ArrayList<>();
    for (Hole hole : part.holes()) {
      kinds.computeIfAbsent(size(hole), key -> new ArrayList<>()).add(hole);
      rows.add(
          List.of(hole.label(), length(centre(hole).x()), length(centre(hole).y()), size(hole)));
    }
    List<Vec> knees = new ArrayList<>();
    for (double y = view.of(Vec.ORIGIN).y() + 7;
        y < Math.min(seen().maxY() + 20, frame.maxY() - 5);
        y += 6) {
      knees.add(new Vec(seen().maxX() + 5, y));
    }
    for (double y = view.of(Vec.ORIGIN).y() - 9;
        y > seen().minY() - 20 && y > frame.minY() + 9;
        y -= 6) {
      knees.add(new Vec(seen().maxX() + 5, y));
    }
    kinds.entrySet().stream()
        .limit(Math.min(MOST_LEADERS, knees.size()))
        .forEach(
            kind -> {
              Hole hole =
                  Collections.max(
                      kind.getValue(),
                      Comparator.comparingDouble(one -> 3 * centre(one).x() + centre(one).y()));
              Vec knee =
                  Collections.min(
                      knees, Comparator.comparingDouble(place -> awkwardness(hole, place)));
              knees.remove(knee);
              dimensions.leader(
                  tip(hole, knee),
                  knee,
                  (kind.getValue().size() > 1 ? kind.getValue().size() + "× " : "")
                      + kind.getKey());
            });
    return new TextTable("Holes, from the centre lines", List.of("", "X", "Y", "Size"), rows, true);
  }

  /** Returns where on the page a leader from a knee meets a hole: on its circle, if it has one. */
  private Vec tip(Hole hole, Vec knee) {
    Curve edge =
        hole instanceof Hole.Keyed keyed
            ? Curve.circle(keyed.centre(), keyed.diameter() / 2)
            : hole.curve();
    return view.of(edge.nearest(knee.minus(view.origin()).times(1 / view.factor())).point());
  }

  /**
   * A leader is best at about 35° to the level, and must keep out of the keyway and clear of other
   * holes.
   */
  private double awkwardness(Hole hole, Vec knee) {
    Segment.Line leader = new Segment.Line(tip(hole, knee), knee);
    double slope = leader.direction(0).angle();
    double cost = Math.abs(Math.abs(slope) - 0.6) + (slope < 0 ? 0.1 : 0);
    cost +=
        hole instanceof Hole.Keyed keyed
                && Math.abs(Angles.signed(slope - keyed.angle()))
                    < Math.asin(keyed.width() / keyed.diameter()) + 0.2
            ? 10
            : 0;
    for (Hole other : part.holes().subList(0, Math.min(part.holes().size(), 30))) {
      boolean crossed =
          other instanceof Hole.Round round
              && round.centre().distance(centre(hole)) > 0
              && leader.distance(view.of(round.centre()))
                  < round.diameter() / 2 * view.factor() + 1.5;
      cost += crossed ? 3 : 0;
    }
    return cost;
  }

  private void notes(TextTable holes) {
    List<String> notes = new ArrayList<>(part.notes());
    for (Hole hole : part.holes()) {
      if (hole instanceof Hole.Keyed keyed) {
        notes.add(
            "Keyway "
                + length(keyed.width())
                + " wide at "
                + Quantity.direction(keyed.angle())
                + ", and "
                + length(keyed.diameter() + keyed.depth())
                + " from its floor across the bore.");
      }
    }
    part.groove()
        .ifPresent(
            groove ->
                notes.add(
                    "Groove "
                        + length(groove.width())
                        + " wide and "
                        + length(groove.depth())
                        + " deep, in the front face."));
    notes.add(
        "Make the outline from the DXF file or the G-code"
            + (part.cam() ? ", and inspect it by the table of radii." : "."));
    double left = frame.maxX() - TitleBlock.WIDTH;
    double width = TitleBlock.WIDTH - 3;
    double y = frame.maxY() - 4;
    for (Check check :
        analysis.checks().stream()
            .filter(check -> check.failed() && check.concerns(part.id()))
            .limit(3)
            .toList()) {
      y =
          page.paragraph(
                  check.id() + ": " + check.message(), left, y, width, Font.BODY.in(Style.RED))
              - 2;
    }
    y = page.paragraph("Notes", left, y, width, Font.HEADING) - 1;
    for (int i = 0; i < notes.size(); i++) {
      page.text((i + 1) + ".", left, y - Font.BODY.size(), Font.BODY);
      y = page.paragraph(notes.get(i), left + 4, y, width - 4, Font.BODY) - 1;
    }
    double floor = frame.minY() + TitleBlock.HEIGHT + 6;
    for (TextTable table : List.of(holes, arcs())) {
      if (!table.rows().isEmpty() && y - floor > 25) {
        TextTable shown = table.split(y - 3 - floor).get(0);
        shown.draw(page, left, y - 3);
        y -= shown.height() + 3;
        if (shown.rows().size() < table.rows().size()) {
          y =
              page.paragraph(
                  "The other "
                      + (table.rows().size() - shown.rows().size())
                      + " are in the DXF file.",
                  left,
                  y - 0.5,
                  width,
                  Font.SMALL);
        }
      }
    }
  }

  /**
   * Returns the table of an outline that is a few exact arcs, from which it could be laid out by
   * hand.
   */
  private TextTable arcs() {
    List<List<String>> rows = new ArrayList<>();
    for (Piece piece : part.outline().pieces()) {
      if (piece instanceof Piece.Round round && !round.isCorner()) {
        rows.add(
            List.of(
                length(round.centre().x()),
                length(round.centre().y()),
                length(Math.abs(round.radius()))));
      }
    }
    boolean exact =
        rows.size() <= 14
            && part.outline().pieces().stream().noneMatch(piece -> piece instanceof Piece.Smooth);
    return new TextTable(
        "Arcs of the outline",
        List.of("Centre X", "Centre Y", "Radius"),
        exact ? rows : List.of(),
        false);
  }
}
