package org.camwright.internal.export.drawing;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Units;

/**
 * A view of a model on a page, at a standard scale.
 *
 * @param ratio the size on paper over the true size
 * @param origin where the model's origin is on the page
 */
public record View(double ratio, Units units, Vec origin) {
  /**
   * Returns the view that centres a model in an area, at the largest standard scale that fits, up
   * to {@code most}.
   */
  public static View fitting(Box model, Units units, Box area, double most) {
    double room =
        Math.min(area.width() / model.width(), area.height() / model.height())
            / units.millimetres();
    return centred(model, units, area, Decimals.roundStep(Math.min(room, most)));
  }

  /**
   * Returns the view that fills an area as nearly as a round scale can, for a picture that nobody
   * measures from.
   */
  public static View filling(Box model, Units units, Box area) {
    double room =
        Math.min(area.width() / model.width(), area.height() / model.height())
            / units.millimetres();
    double step = Decimals.roundStep(Math.max(room, 1 / room) / 2);
    return centred(
        model,
        units,
        area,
        room >= 1 ? step * Math.floor(room / step) : 1 / (step * Math.ceil(1 / room / step)));
  }

  public static View centred(Box model, Units units, Box area, double ratio) {
    return new View(
        ratio, units, area.centre().minus(model.centre().times(ratio * units.millimetres())));
  }

  /** Returns the millimetres on paper for one of the model's units. */
  public double factor() {
    return ratio * units.millimetres();
  }

  public Vec of(Vec point) {
    return origin.plus(point.times(factor()));
  }

  public Box of(Box box) {
    return Box.around(of(new Vec(box.minX(), box.minY())))
        .with(of(new Vec(box.maxX(), box.maxY())));
  }

  public List<Contour> of(List<Contour> contours) {
    List<Contour> placed = new ArrayList<>(contours.size());
    contours.forEach(contour -> placed.add(contour.scaled(factor()).placed(new Pose(origin, 0))));
    return placed;
  }

  public String scale() {
    return ratio >= 1 ? Decimals.trimmed(ratio, 1) + ":1" : "1:" + Decimals.trimmed(1 / ratio, 1);
  }

  /** Draws a bar by which a print's scale can be checked, from its left end. */
  public void scaleBar(Drawing page, double x, double y) {
    scaleBar(page, x, y, 55);
  }

  /** Draws one that is no longer than some millimetres on the page. */
  public void scaleBar(Drawing page, double x, double y, double longest) {
    double length = Decimals.roundStep(longest / factor());
    double step = length * factor() / 5;
    for (int i = 0; i < 5; i++) {
      page.rectangle(
          new Box(x + i * step, y, x + (i + 1) * step, y + 1.2),
          i % 2 == 0 ? Style.THIN.filled(Style.INK) : Style.THIN);
    }
    page.text(
        Decimals.significant(length, 3) + " " + units.symbol() + ", at scale " + scale(),
        x + 5 * step + 2,
        y,
        Font.SMALL);
  }
}
