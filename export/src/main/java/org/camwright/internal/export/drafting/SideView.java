package org.camwright.internal.export.drafting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.job.Paperwork;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Groove;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartShape;
import org.camwright.internal.export.drawing.Dimensions;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.drawing.Style;
import org.camwright.internal.export.drawing.View;

/**
 * The view under the front view: a hatched section along the x axis for a grooved part, and
 * otherwise the edge, with what is hidden dashed.
 */
final class SideView {
  private static final double HATCH_PITCH = 2;

  /** The hidden lines of more holes would make the view black. */
  private static final int MOST_HIDDEN = 12;

  private static final Style HIDDEN = Style.THIN.dashed(1.5, 0.7);

  /** Edges that are nearer than this, in millimetres of paper, are drawn as one. */
  private static final double SAME_LINE = 0.2;

  private final List<Double> drawn = new ArrayList<>();
  private final Part part;
  private final PartShape shape;
  private final View view;
  private final Drawing page;
  private final double thickness;
  private final Box box;

  /** 1 if the front face is the upper edge, as it is in third angle, and otherwise -1. */
  private final int front;

  /** Takes the level of its upper edge on the page. */
  SideView(
      Part part,
      PartShape shape,
      View view,
      Drawing page,
      double top,
      Paperwork.Projection projection) {
    this.part = part;
    this.shape = shape;
    this.view = view;
    this.page = page;
    this.thickness = part.thickness().orElseThrow();
    Box seen = view.of(shape.outline().bounds());
    this.box = new Box(seen.minX(), top - thickness * view.factor(), seen.maxX(), top);
    this.front = projection == Paperwork.Projection.THIRD_ANGLE ? 1 : -1;
  }

  /** Returns the level on the page of a depth under the front face. */
  private double level(double depth) {
    return (front > 0 ? box.maxY() : box.minY()) - front * depth * view.factor();
  }

  private double across(double x) {
    return view.of(new Vec(x, 0)).x();
  }

  void draw() {
    page.rectangle(box, Style.OUTLINE);
    drawn.addAll(List.of(box.minX(), box.maxX()));
    page.line(across(0), box.minY() - 2, across(0), box.maxY() + 2, Style.CENTRE);
    Dimensions dimensions = new Dimensions(page);
    dimensions.linear(
        new Vec(box.minX(), box.minY()),
        new Vec(box.minX(), box.maxY()),
        true,
        box.minX() - 9,
        Dimensions.figure(thickness, view.units()));
    part.groove().ifPresentOrElse(groove -> section(groove, dimensions), this::edges);
  }

  /** In first angle the part is seen from above, and in third angle from below. */
  private void edges() {
    Edges outline = new Edges(shape.outline());
    double eye = front > 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    outline.points().stream()
        .filter(point -> outline.isSeen(point, eye))
        .forEach(point -> edge(point, Style.OUTLINE));
    Stream.concat(Stream.of(outline), shape.holes().stream().limit(MOST_HIDDEN).map(Edges::new))
        .flatMap(wall -> wall.points().stream())
        .forEach(point -> edge(point, HIDDEN));
  }

  /** Draws an edge, unless one is drawn there already. */
  private void edge(Vec point, Style style) {
    double x = across(point.x());
    if (drawn.stream().allMatch(other -> Math.abs(other - x) > SAME_LINE)) {
      drawn.add(x);
      page.line(x, box.minY(), x, box.maxY(), style);
    }
  }

  /** Draws what is seen beyond the section in the holes that it cuts, such as a keyway. */
  private void beyond() {
    for (Contour hole : shape.holes()) {
      Scanline cut = new Scanline(List.of(hole));
      Edges wall = new Edges(hole);
      wall.points().stream()
          .filter(point -> point.y() * front > 0 && cut.holds(new Vec(point.x(), 0)))
          .filter(point -> wall.isSeen(point, 0))
          .forEach(point -> edge(point, Style.OUTLINE));
    }
  }

  private void section(Groove groove, Dimensions dimensions) {
    Scanline material =
        new Scanline(Stream.concat(Stream.of(shape.outline()), shape.holes().stream()).toList());
    Scanline track = new Scanline(shape.groove());
    double[] edges = new Scanline(shape.all()).at(0);
    double cut = 0;
    double before = thickness;
    for (int i = 0; i < edges.length; i++) {
      double next = edges[Math.min(i + 1, edges.length - 1)];
      Vec middle = new Vec((edges[i] + next) / 2, 0);
      // The depth at which the material begins.
      double depth =
          i == edges.length - 1 || !material.holds(middle)
              ? thickness
              : track.holds(middle) ? groove.depth() : 0;
      page.line(across(edges[i]), level(before), across(edges[i]), level(depth), Style.OUTLINE);
      if (depth < thickness) {
        page.line(across(edges[i]), level(depth), across(next), level(depth), Style.OUTLINE);
        hatch(
            Box.around(new Vec(across(edges[i]), level(depth)))
                .with(new Vec(across(next), level(thickness))));
        cut = depth > 0 ? next : cut;
      }
      before = depth;
    }
    Vec floor = new Vec(across(cut), level(groove.depth()));
    Vec face = new Vec(box.maxX(), level(0));
    dimensions.linear(
        front > 0 ? floor : face,
        front > 0 ? face : floor,
        true,
        box.maxX() + 9,
        Dimensions.figure(groove.depth(), view.units()));
    page.text("Section X–X", box.centre().x(), box.minY() - 6, Font.FIGURE, 0.5);
    cuttingPlane(dimensions);
    beyond();
  }

  /** Marks the plane on the front view. Its arrows point the way that the section is looked at. */
  private void cuttingPlane(Dimensions dimensions) {
    double y = view.origin().y();
    for (double x : List.of(box.minX() - 4, box.maxX() + 4)) {
      page.line(x - 2, y, x + 2, y, Style.line(Style.INK, 0.7));
      page.line(x, y, x, y - 6 * front, Style.THIN);
      dimensions.arrow(new Vec(x, y), new Vec(0, front));
      Annotations.beside(page, "X", new Vec(x, y - 6 * front), new Vec(0, -front));
    }
  }

  /**
   * The lines x - y = c are the same all over the page, so they run on from one box to the next.
   */
  private void hatch(Box cut) {
    for (int i = (int) Math.ceil((cut.minX() - cut.maxY()) / HATCH_PITCH);
        i * HATCH_PITCH < cut.maxX() - cut.minY();
        i++) {
      double c = i * HATCH_PITCH;
      double from = Math.max(cut.minX(), cut.minY() + c);
      double to = Math.min(cut.maxX(), cut.maxY() + c);
      page.line(from, from - c, to, to - c, Style.THIN);
    }
  }
}
