package org.camwright.internal.input.svg;

import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a shape leaves on the page (SVG 2, section 13).
 *
 * @param strokeWidth in user units, or zero if it has no stroke that shows
 */
record Paint(boolean filled, double strokeWidth, boolean dashed) {
  private static final Pattern CLEAR =
      Pattern.compile(
          "none|transparent|#[0-9a-f]{3}0|#[0-9a-f]{6}00|[a-z]+\\((?:(?:[^,]*,){3}|[^/]*/)\\s*[0.]+%?\\s*\\)");
  private static final Pattern WHITE =
      Pattern.compile("white|#fff|#ffffff|rgb\\((?:\\s*+(?:255|100%)\\s*+,?){3}\\)");
  private static final Set<String> SERVERS = Set.of("linearGradient", "radialGradient", "pattern");

  static Paint of(SvgElement shape, Style style, Lengths lengths, SvgDocument document) {
    double width =
        lengths.parse(style.get("stroke-width"), lengths.whole("stroke-width"), style).orElse(1);
    return new Paint(
        !shape.name().equals("line") && shows("fill", style, document),
        style.uses("stroke") && shows("stroke", style, document) ? (width < 0 ? 1 : width) : 0,
        style.get("stroke-dasharray").chars().anyMatch(letter -> letter >= '1' && letter <= '9'));
  }

  private static boolean shows(String property, Style style, SvgDocument document) {
    String colour = style.get(property);
    if (CssText.url(colour).isPresent()) {
      if (isServed(colour, document)) {
        return style.share(property + "-opacity") > 0;
      }
      colour = fallback(colour);
    }
    colour = colour.equalsIgnoreCase("currentColor") ? style.get("color") : colour;
    return style.share(property + "-opacity") > 0
        && !CLEAR.matcher(CssText.lower(colour)).matches();
  }

  /** Returns whether a paint is a gradient or a pattern that the file has. */
  static boolean isServed(String paint, SvgDocument document) {
    return CssText.url(paint)
        .flatMap(document::find)
        .filter(server -> SERVERS.contains(server.name()))
        .isPresent();
  }

  /** Returns the colour that follows a paint's link. */
  static String fallback(String paint) {
    return CssText.words(paint).stream().skip(1).findFirst().orElse("none");
  }

  static boolean isWhite(Style style) {
    return WHITE.matcher(CssText.lower(style.get("fill"))).matches();
  }

  boolean stroked() {
    return strokeWidth > 0;
  }

  boolean isInvisible() {
    return !filled && !stroked();
  }

  boolean isDashedLine() {
    return dashed && !filled;
  }
}
