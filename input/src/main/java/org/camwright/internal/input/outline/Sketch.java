package org.camwright.internal.input.outline;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.camwright.internal.core.geometry.outline.Stroke;
import org.camwright.internal.input.text.BadInput;

/**
 * What a drawing holds, in its own units and with y up.
 *
 * @param millimetres the length of its unit, if it states or implies one
 * @param guess why that unit is only likely, or empty
 * @param skipped the kinds of thing in it that may be geometry and were not read
 */
public record Sketch(
    List<Stroke> strokes, OptionalDouble millimetres, String guess, Set<String> skipped) {
  public static final int MOST_MEGABYTES = 32;

  /** Lines, arcs and spline spans, with every block or copy counted each time that it is used. */
  public static final int MOST_EDGES = 200_000;

  static final int DEEPEST_BLOCKS = 20;

  static BadInput tooMany(String file, int line) {
    return new BadInput(
        file,
        line,
        "the drawing has more than the limit of "
            + MOST_EDGES
            + " lines and arcs, with each use of a block counted. Save the cam alone");
  }
}
