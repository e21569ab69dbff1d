package org.camwright.internal.export.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.report.Body;
import org.camwright.internal.core.report.Measure;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.export.drawing.Dimensions;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Style;
import org.camwright.internal.export.drawing.View;

/**
 * Draws an assembly's dimensions. Level distances stand in rows under the mechanism, the shortest
 * nearest, and upright ones to its left. Every other stands by what it measures.
 */
final class AssemblyDimensions implements Measure.Visitor {
  /** From one row of dimensions to the next, in millimetres. */
  static final double STEP = 5.5;

  /** A dimension line that is shorter, in millimetres, has its arrows outside. */
  private static final double SHORT = 7;

  private static final Style PITCH = Style.THIN.dashed(3, 0.7, 0.4, 0.7);

  private final Drawing page;
  private final View view;
  private final Box seen;
  private final Dimensions dimensions;
  private final Captions captions;
  private final List<Measure.Distance> level = new ArrayList<>();
  private int columns;

  /** Takes the box that the mechanism fills on the page, and the one that texts must keep in. */
  AssemblyDimensions(Drawing page, View view, Box seen, Box frame) {
    this.page = page;
    this.view = view;
    this.seen = seen;
    this.dimensions = new Dimensions(page);
    this.captions = new Captions(page, frame);
  }

  void mechanism(List<Body> bodies) {
    Pictures.bodies(bodies, 0, view, page);
    dimensions.centreLines(view.of(Vec.ORIGIN), Box.around(view.of(Vec.ORIGIN)).grown(5));
  }

  /** Returns whether every text had room by its own dimension. If not, the page is of no use. */
  boolean draw(List<Body> bodies, List<Measure> measures) {
    int first = page.marks().size();
    mechanism(bodies);
    List<Vec> parts = Captions.ink(page.marks().subList(first, page.marks().size()));
    measures.forEach(measure -> measure.accept(this));
    level.sort(Comparator.comparingDouble(Measure.Distance::value));
    List<Box> spans = new ArrayList<>();
    for (Measure.Distance distance : level) {
      Vec from = view.of(distance.from());
      Vec to = view.of(distance.to());
      double half = Math.max(Math.abs(to.x() - from.x()) - 1, Captions.width(text(distance))) / 2;
      double middle = (from.x() + to.x()) / 2;
      double y = seen.minY() - STEP;
      for (Box span : spans) {
        if (span.minX() < middle + half && span.maxX() > middle - half) {
          y = Math.min(y, span.minY() - STEP);
        }
      }
      spans.add(new Box(middle - half, y, middle + half, y));
      Contour line = between(from, to, new Vec(from.x(), y), new Vec(to.x(), y));
      captions.add(text(distance), new Vec(middle, y), new Vec(0, 1), line);
    }
    return captions.draw(parts);
  }

  private String text(Measure.Distance distance) {
    return distance.label() + " " + Dimensions.figure(distance.value(), view.units());
  }

  @Override
  public void of(Measure.Distance distance) {
    if (distance.value() <= Tolerances.SAME_POINT) {
      return;
    }
    Vec from = view.of(distance.from());
    Vec to = view.of(distance.to());
    switch (distance.along()) {
      case X -> level.add(distance);
      case Y -> {
        double x = seen.minX() - STEP * ++columns;
        Contour line = between(from, to, new Vec(x, from.y()), new Vec(x, to.y()));
        captions.add(
            text(distance), new Vec(x, Math.max(from.y(), to.y()) + 5), new Vec(0, 1), line);
      }
      case LINE -> {
        Vec middle = from.towards(to, 0.5);
        Vec left = to.minus(from).unit().left();
        Vec out = left.times(left.dot(middle.minus(seen.centre())) < 0 ? -1 : 1);
        Contour line = between(from, to, from.plus(out.times(STEP)), to.plus(out.times(STEP)));
        captions.add(text(distance), middle.plus(out.times(STEP)), out, line);
      }
    }
  }

  /** Draws a dimension line between two ends, and the lines that lead to them from two features. */
  private Contour between(Vec first, Vec second, Vec start, Vec end) {
    page.line(first, start.plus(start.minus(first).unit()), Style.THIN);
    page.line(second, end.plus(end.minus(second).unit()), Style.THIN);
    Vec along = end.minus(start).unit();
    boolean outside = start.distance(end) < SHORT;
    Vec beyond = along.times(outside ? 4 : 0);
    page.line(start.minus(beyond), end.plus(beyond), Style.THIN);
    dimensions.arrow(start, along.times(outside ? 1 : -1));
    dimensions.arrow(end, along.times(outside ? -1 : 1));
    return Contour.through(List.of(start, end), false);
  }

  void circle(Measure.Diameter diameter) {
    page.circle(view.of(diameter.centre()), diameter.radius() * view.factor(), PITCH);
  }

  @Override
  public void of(Measure.Diameter diameter) {
    Vec centre = view.of(diameter.centre());
    double radius = diameter.radius() * view.factor();
    circle(diameter);
    Vec out = Vec.polar(1, (centre.x() < view.of(Vec.ORIGIN).x() ? 0.6 : 0.4) * Math.PI);
    Vec tip = centre.plus(out.times(radius));
    Vec knee = tip.plus(out.times(2 * STEP));
    page.line(tip, knee, Style.THIN);
    dimensions.arrow(tip, out.times(-1));
    captions.add(
        diameter.label() + " Ø" + Dimensions.figure(2 * diameter.radius(), view.units()),
        knee,
        out,
        Contour.through(List.of(tip, knee), false));
  }

  @Override
  public void of(Measure.Angle angle) {
    String text = angle.label() + " " + Quantity.degrees(Math.toDegrees(Math.abs(angle.sweep())));
    Vec vertex = view.of(angle.vertex());
    double radius = Math.max(SHORT, angle.radius() * view.factor());
    for (double side : List.of(angle.from(), angle.from() + angle.sweep())) {
      page.line(vertex, vertex.plus(Vec.polar(radius + 1.5, side)), Style.THIN);
    }
    arc(vertex, radius, angle.from(), angle.sweep(), Style.THIN);
    Vec out = Vec.polar(1, angle.from() + angle.sweep() / 2);
    Segment line = new Segment.Arc(vertex, radius, angle.from(), angle.sweep());
    captions.add(text, vertex.plus(out.times(radius)), out, new Contour(List.of(line), false));
  }

  @Override
  public void of(Measure.Turning turning) {
    double radius = Math.max(SHORT, turning.radius() * view.factor() + 2);
    double sweep = -turning.rotation().sign() * Math.min(1, 14 / radius);
    arc(view.of(Vec.ORIGIN), radius, turning.at() - sweep / 2, sweep, Style.line(Style.INK, 0.35));
  }

  /** Draws an arc with an arrow at its end. */
  private void arc(Vec centre, double radius, double from, double sweep, Style style) {
    if (Math.abs(sweep) > Tolerances.SLIGHT) {
      Segment arc = new Segment.Arc(centre, radius, from, sweep);
      page.shape(List.of(new Contour(List.of(arc), false)), style);
      dimensions.arrow(arc.end(), arc.direction(1));
    }
  }

  @Override
  public void of(Measure.Remark remark) {
    // It stands under the drawing.
  }
}
