package org.camwright.internal.input.svg;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.input.text.BadInput;

/**
 * The size of an SVG file's page, and what its units are on paper.
 *
 * @param size in the file's pixels, with zero for a side that it does not state
 * @param physical whether that size is given in millimetres, inches or the like
 * @param perInch the pixels in an inch of that size
 */
record Page(Vec size, Viewport viewport, boolean physical, double perInch) {
  /** Inkscape had this many units to the inch until release 0.92, where browsers have 96. */
  static final double OLD_INKSCAPE = 90;

  /** What a browser gives a picture that states no size. */
  private static final Vec UNSTATED = new Vec(300, 150);

  static Page of(SvgElement root, Style style, OptionalDouble dpi) throws BadInput {
    List<Lengths.Measure> sides = List.of(side(root, style, "width"), side(root, style, "height"));
    boolean physical = sides.stream().anyMatch(side -> side.millimetres().isPresent());
    double perInch =
        physical && isOldInkscape(root) && root.attribute("viewBox").isEmpty()
            ? dpi.orElse(OLD_INKSCAPE)
            : Lengths.PER_INCH;
    double[] pixels =
        sides.stream()
            .mapToDouble(
                side ->
                    side.number()
                        * (side.unit().isEmpty() || side.unit().equals("px")
                            ? 1
                            : perInch / Lengths.INCH * side.millimetres().orElse(0)))
            .toArray();
    Vec size = new Vec(pixels[0], pixels[1]);
    return new Page(size, Viewport.of(root, size), physical, perInch);
  }

  /** A style that only fits the picture into a web page says nothing of the part's size. */
  private static Lengths.Measure side(SvgElement root, Style style, String key) throws BadInput {
    SvgNumbers numbers = root.numbers(key);
    Lengths.Measure stated =
        new Lengths.Measure(
            numbers.hasNumber() ? numbers.number() : 0, CssText.lower(numbers.word()));
    return Lengths.Measure.of(style.get(key))
        .filter(styled -> styled.millimetres().isPresent())
        .orElse(stated);
  }

  static boolean isOldInkscape(SvgElement root) {
    return root.attribute("inkscape:version").matches("0\\.([1-8]\\d|9[01])(\\D.*)?");
  }

  Lengths lengths() {
    Vec extent = viewport.extent();
    return new Lengths(
        new Vec(
            extent.x() > 0 ? extent.x() : UNSTATED.x(), extent.y() > 0 ? extent.y() : UNSTATED.y()),
        perInch);
  }

  /** Returns the page in user units, unless the file leaves that to the browser's window. */
  Optional<Box> window() {
    Vec extent = viewport.extent();
    Vec sides =
        new Vec(
            size.x() > 0 ? size.x() : extent.x() * viewport.fit().a(),
            size.y() > 0 ? size.y() : extent.y() * viewport.fit().d());
    return sides.x() > 0 && sides.y() > 0 ? Optional.of(viewport.window(sides)) : Optional.empty();
  }
}
