package org.camwright.internal.export.drafting;

import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.export.drawing.Dimensions;
import org.camwright.internal.export.drawing.View;

/** A part's overall dimensions, and those from its centre lines, below and left of its view. */
record Overall(Part part, View view, Dimensions dimensions) {
  /**
   * An edge nearer to the centre line than this, in millimetres of paper, gets no dimension from
   * it.
   */
  private static final double LEAST = 1e-3;

  /** Takes the box that the part and its origin fill on the page. */
  void draw(Box seen, boolean circle) {
    Box model = part.outline().bounds();
    Vec left = furthest(new Vec(-1, 0));
    Vec bottom = furthest(new Vec(0, -1));
    Vec origin = view.origin();
    if (circle && view.of(model.centre()).distance(origin) < LEAST) {
      dimensions.linear(
          left,
          furthest(new Vec(1, 0)),
          false,
          seen.minY() - 10,
          text("Ø", model.width(), part.groove().isEmpty()));
      return;
    }
    dimensions.linear(
        left, furthest(new Vec(1, 0)), false, seen.minY() - 16, text("", model.width(), true));
    dimensions.linear(
        bottom, furthest(new Vec(0, 1)), true, seen.minX() - 16, text("", model.height(), true));
    if (Math.abs(left.x() - origin.x()) > LEAST) {
      dimensions.linear(
          left,
          new Vec(origin.x(), seen.minY() - 2),
          false,
          seen.minY() - 9,
          text("", model.minX(), true));
    }
    if (Math.abs(bottom.y() - origin.y()) > LEAST) {
      dimensions.linear(
          bottom,
          new Vec(seen.minX() - 2, origin.y()),
          true,
          seen.minX() - 9,
          text("", model.minY(), true));
    }
  }

  /** The size of a cam's working surface is for reference: the general tolerance is not its own. */
  private String text(String sign, double length, boolean ofProfile) {
    String figure = sign + Dimensions.figure(Math.abs(length), view.units());
    return part.cam() && ofProfile ? "(" + figure + ")" : figure;
  }

  private Vec furthest(Vec direction) {
    Curve outline = part.outline();
    return view.of(
        outline
            .at(Extremes.max(t -> outline.at(t).point().dot(direction), outline.grid()).at())
            .point());
  }
}
