package org.camwright.internal.input.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.outline.Edge;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;

/**
 * A subpath as short lines, for asking what it meets. The outline itself is never made of these.
 */
record Polyline(List<Vec> points) {
  /** Lines to a curved edge. A whole circle is then within 0.008 % of its radius. */
  static final int FINEST = 256;

  /** Takes the most lines that one edge may have. */
  static Polyline of(List<Edge> edges, int most) {
    List<Vec> points = new ArrayList<>();
    for (Edge edge : edges) {
      int count =
          edge instanceof Edge.Exact exact
              ? (int) Math.ceil(most * Math.abs(exact.segment().sweep()) / Angles.TURN)
              : most;
      points.add(edge.start());
      for (int i = 1; i < count; i++) {
        points.add(edge.at((double) i / count));
      }
    }
    points.add(edges.get(edges.size() - 1).end());
    return new Polyline(points);
  }

  Box bounds() {
    Box box = Box.around(points.get(0));
    for (Vec point : points) {
      box = box.with(point);
    }
    return box;
  }

  /** Returns points along it that are no further apart than a spacing. */
  List<Vec> samples(double spacing) {
    List<Vec> samples = new ArrayList<>();
    for (int i = 1; i < points.size(); i++) {
      double count = Math.ceil(points.get(i - 1).distance(points.get(i)) / spacing);
      for (int k = 0; k < count; k++) {
        samples.add(points.get(i - 1).towards(points.get(i), k / count));
      }
    }
    samples.add(points.get(points.size() - 1));
    return samples;
  }

  double length() {
    return IntStream.range(1, points.size())
        .mapToDouble(i -> points.get(i).distance(points.get(i - 1)))
        .sum();
  }

  /** Returns how often it winds round a point, once it is closed. */
  int winding(Vec point) {
    int winding = 0;
    Vec from = points.get(points.size() - 1);
    for (Vec to : points) {
      boolean rises = to.y() > point.y();
      if (rises != (from.y() > point.y())
          && rises == (to.minus(from).cross(point.minus(from)) > 0)) {
        winding += rises ? 1 : -1;
      }
      from = to;
    }
    return winding;
  }

  /** Returns the distance to a point, once it is closed. */
  double distance(Vec point) {
    double least = Double.POSITIVE_INFINITY;
    Vec from = points.get(points.size() - 1);
    for (Vec to : points) {
      least = Math.min(least, new Segment.Line(from, to).distance(point));
      from = to;
    }
    return least;
  }
}
