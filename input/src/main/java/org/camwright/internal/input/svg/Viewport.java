package org.camwright.internal.input.svg;

import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.outline.Affine;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.input.text.BadInput;

/**
 * The rectangle that an svg or a symbol is drawn in (SVG 2, section 8).
 *
 * @param fit the map from the user units within it to the viewport, whose corner is the origin
 * @param extent its size in those units, of which percentages are taken
 */
record Viewport(Affine fit, Vec extent) {
  /** Takes the viewport's size, of which a side may be zero for unknown. */
  static Viewport of(SvgElement element, Vec size) throws BadInput {
    if (element.attribute("viewBox").isEmpty()) {
      return new Viewport(Affine.IDENTITY, size);
    }
    SvgNumbers box = element.numbers("viewBox");
    Vec corner = box.point();
    Vec extent = box.point();
    if (!(extent.x() > 0 && extent.y() > 0)) {
      throw element.fault("has a viewBox with no area. Save the drawing again");
    }
    return new Viewport(fit(element, size, corner, extent), extent);
  }

  /** Returns the map from the viewport to the user units within it. */
  Affine inverse() {
    return Affine.scaling(1 / fit.a(), 1 / fit.d())
        .after(Affine.shifting(new Vec(-fit.e(), -fit.f())));
  }

  /** Returns a viewport of this size in the user units within it. */
  Box window(Vec size) {
    return Box.around(inverse().apply(Vec.ORIGIN)).with(inverse().apply(size));
  }

  private static Affine fit(SvgElement element, Vec size, Vec corner, Vec extent) {
    double x = size.x() > 0 ? size.x() / extent.x() : size.y() > 0 ? size.y() / extent.y() : 1;
    double y = size.y() > 0 ? size.y() / extent.y() : x;
    String ratio = element.attribute("preserveAspectRatio");
    double even = ratio.contains("slice") ? Math.max(x, y) : Math.min(x, y);
    Vec spare =
        ratio.equals("none")
            ? Vec.ORIGIN
            : new Vec(
                (x - even)
                    * extent.x()
                    * (ratio.contains("xMin") ? 0 : ratio.contains("xMax") ? 1 : 0.5),
                (y - even)
                    * extent.y()
                    * (ratio.contains("YMin") ? 0 : ratio.contains("YMax") ? 1 : 0.5));
    return Affine.shifting(spare)
        .after(ratio.equals("none") ? Affine.scaling(x, y) : Affine.scaling(even, even))
        .after(Affine.shifting(corner.times(-1)));
  }
}
