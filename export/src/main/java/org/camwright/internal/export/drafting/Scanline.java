package org.camwright.internal.export.drafting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Vec;

/** Finds where closed contours cross a level line. */
final class Scanline {
  /** An arc is taken as chords of this angle, which stay within 1/3000 of its radius. */
  private static final double CHORD = 0.05;

  private final List<Segment.Line> sides = new ArrayList<>();

  Scanline(List<Contour> contours) {
    for (Contour contour : contours) {
      List<Vec> points = points(contour);
      for (int i = 1; i < points.size(); i++) {
        sides.add(new Segment.Line(points.get(i - 1), points.get(i % (points.size() - 1))));
      }
    }
  }

  /** Returns points along a contour, with both of its ends. */
  static List<Vec> points(Contour contour) {
    List<Vec> points = new ArrayList<>();
    for (Segment segment : contour.segments()) {
      int chords = 1 + (int) (Math.abs(segment.sweep()) / CHORD);
      for (int i = 0; i < chords; i++) {
        points.add(segment.at((double) i / chords));
      }
    }
    points.add(contour.end());
    return points;
  }

  /**
   * Returns an even number of places along x, in order. A corner on the line counts as above it.
   */
  double[] at(double y) {
    return sides.stream()
        .filter(side -> (side.start().y() < y) != (side.end().y() < y))
        .mapToDouble(
            side -> side.at((y - side.start().y()) / (side.end().y() - side.start().y())).x())
        .sorted()
        .toArray();
  }

  /** Returns whether a point is inside, even-odd. */
  boolean holds(Vec point) {
    return Arrays.stream(at(point.y())).filter(x -> x < point.x()).count() % 2 == 1;
  }
}
