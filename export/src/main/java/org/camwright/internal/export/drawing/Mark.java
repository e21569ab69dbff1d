package org.camwright.internal.export.drawing;

import java.util.List;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.math.Vec;

/** One thing on a drawing. */
public sealed interface Mark {
  /**
   * Contours that are stroked alike and filled together, even-odd.
   *
   * @param id its name in an SVG file, or empty
   */
  record Shape(List<Contour> contours, Style style, String id) implements Mark {}

  /** Straight lines through many points, as in a plot. */
  record Polyline(List<Vec> points, Style style) implements Mark {}

  /**
   * A line of text on its baseline.
   *
   * @param align the share of its width that lies before the point: 0, 0.5 or 1
   * @param upright whether it is turned to read upwards
   */
  record Label(String text, Vec at, Font font, double align, boolean upright) implements Mark {}
}
