package org.camwright.internal.export.drawing;

import java.util.List;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Units;

/** Dimensions, arrows and centre lines, on a page. */
public final class Dimensions {
  private static final double ARROW = 2.6;

  private final Drawing page;

  public Dimensions(Drawing page) {
    this.page = page;
  }

  /** Draws an arrowhead whose tip is at a point. */
  public void arrow(Vec tip, Vec direction) {
    Vec base = tip.minus(direction.times(ARROW));
    Vec half = direction.left().times(ARROW / 6);
    page.shape(
        List.of(Contour.through(List.of(tip, base.plus(half), base.minus(half)), true)),
        Style.solid(Style.INK));
  }

  /**
   * Dimensions the distance between two points along x or, if {@code vertical}, along y, on a line
   * at {@code level}.
   */
  public void linear(Vec a, Vec b, boolean vertical, double level, String text) {
    Vec from = vertical ? new Vec(level, a.y()) : new Vec(a.x(), level);
    Vec to = vertical ? new Vec(level, b.y()) : new Vec(b.x(), level);
    extension(a, from);
    extension(b, to);
    Vec along = to.minus(from).unit();
    double length = from.distance(to);
    boolean arrowsFit = length > 2.5 * ARROW;
    double width = Font.FIGURE.width(text);
    // Text that does not fit between the lines stands before the first.
    boolean textFits = length > width + 1.5;
    Vec middle = textFits ? from.towards(to, 0.5) : from.minus(along.times(width / 2 + ARROW + 1));
    page.line(
        from.minus(along.times(!textFits ? width + ARROW + 1 : arrowsFit ? 0 : 2 * ARROW)),
        to.plus(along.times(arrowsFit ? 0 : 2 * ARROW)),
        Style.THIN);
    arrow(from, along.times(arrowsFit ? -1 : 1));
    arrow(to, along.times(arrowsFit ? 1 : -1));
    page.add(
        new Mark.Label(
            text,
            middle.plus(vertical ? new Vec(-0.9, 0) : new Vec(0, 0.9)),
            Font.FIGURE,
            0.5,
            vertical));
  }

  private void extension(Vec feature, Vec end) {
    Vec along = end.minus(feature).unit();
    page.line(feature.plus(along), end.plus(along.times(1.5)), Style.THIN);
  }

  /** Draws centre lines through a point, as far as the sides of a box. */
  public void centreLines(Vec centre, Box reach) {
    for (Vec end :
        List.of(
            new Vec(reach.minX(), centre.y()),
            new Vec(reach.maxX(), centre.y()),
            new Vec(centre.x(), reach.minY()),
            new Vec(centre.x(), reach.maxY()))) {
      page.line(centre, end, Style.CENTRE);
    }
  }

  /** Returns a length as a drawing gives it: with no unit, and no zeros at its end. */
  public static String figure(double length, Units units) {
    return Decimals.trimmed(length, units.decimals());
  }
}
