package org.camwright.internal.input.svg;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.camwright.internal.core.geometry.outline.Rounding;

/** Finds how far a shape's numbers are rounded. */
final class SvgRounding {
  private static final List<String> COORDINATES = List.of("d", "points", "x1", "y1", "x2", "y2");

  private static final Pattern TOKEN =
      Pattern.compile("[A-DF-Za-df-z]|(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");

  /** An arc has its radii, its turn and two flags before its end point. */
  private static final int ARC_NUMBERS = 7;

  private static final int FIRST_FLAG = 3;
  private static final int END_POINT = 5;

  private SvgRounding() {}

  /** A circle, an ellipse or a rectangle is exact whatever its numbers are. */
  static Rounding of(SvgElement element) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (String name : COORDINATES) {
      Matcher token = TOKEN.matcher(element.attribute(name));
      boolean arc = false;
      int place = 0;
      for (int from = 0; token.find(from); ) {
        char first = token.group().charAt(0);
        from = token.end();
        if (Character.isLetter(first)) {
          arc = Character.toUpperCase(first) == 'A';
          place = 0;
          continue;
        }
        int inArc = arc ? place++ % ARC_NUMBERS : END_POINT;
        if (inArc >= END_POINT) {
          numbers.add(Double.parseDouble(token.group()));
        } else if (inArc >= FIRST_FLAG) {
          // A flag is one digit, and needs no space after it.
          from = token.start() + 1;
        }
      }
    }
    return Rounding.of(numbers.build().filter(Double::isFinite).toArray()).asPath();
  }
}
