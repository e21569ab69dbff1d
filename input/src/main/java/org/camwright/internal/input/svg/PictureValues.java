package org.camwright.internal.input.svg;

import java.util.regex.Pattern;
import org.camwright.internal.core.geometry.outline.Affine;

/** Spells the values of attributes so that jsvg takes them as a browser does. */
final class PictureValues {
  /** Gives links with like names unlike colours (Fibonacci hashing). */
  private static final int SCATTER = 0x9E3779B1;

  private static final Pattern UNSAFE = Pattern.compile("[<&'\\p{Cntrl}]");
  private static final Pattern EXPONENT = Pattern.compile("(?<=[\\d.])E");

  private PictureValues() {}

  static String transform(Figure figure) {
    SvgElement element = figure.element();
    if (element.name().equals("clipPath")) {
      return "";
    }
    boolean resolved =
        Transforms.areStyled(figure.style())
            || element.name().equals("use")
            || element.parent().filter(parent -> parent.name().equals("clipPath")).isPresent();
    return resolved && !element.name().matches("svg|symbol")
        ? matrix(figure.map())
        : element.attribute("transform").replace("none", "");
  }

  /** jsvg takes a font's size from the screen, so a length in em is resolved for it. */
  static String length(Figure figure, String key) {
    String text = Lengths.written(figure.element(), figure.style(), key);
    return text.endsWith("em")
        ? String.valueOf(figure.lengths().parse(text, 0, figure.style()).orElse(0))
        : text.replace("auto", "");
  }

  /** Returns a paint with no link in it. */
  static String flat(String paint, SvgDocument document) {
    if (CssText.url(paint).isEmpty()) {
      return paint;
    }
    int colour = (paint.hashCode() * SCATTER) >>> Byte.SIZE;
    return Paint.isServed(paint, document)
        ? "#" + Integer.toHexString(1 << 24 | colour).substring(1)
        : Paint.fallback(paint);
  }

  /** Returns a value that XML takes within quotes, with exponents as jsvg reads them. */
  static String plain(String value) {
    return EXPONENT.matcher(UNSAFE.matcher(value).replaceAll(" ")).replaceAll("e");
  }

  static String matrix(Affine map) {
    return plain(
        "matrix(" + map.a() + " " + map.b() + " " + map.c() + " " + map.d() + " " + map.e() + " "
            + map.f() + ")");
  }
}
