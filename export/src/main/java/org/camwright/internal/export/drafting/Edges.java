package org.camwright.internal.export.drafting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;

/**
 * The lines that a wall shows when it is looked at along y: its corners, and where it is edge on.
 */
final class Edges {
  /** A joint that turns by less than this, in radians, is taken for part of a smooth wall. */
  private static final double CORNER = Math.toRadians(8);

  /**
   * A wall with more, such as a toothed one, would make the view black, and shows only its ends.
   */
  private static final int MOST = 40;

  /** How far beside an edge a line of sight passes, as a share of the wall's width. */
  private static final double BESIDE = 1e-6;

  /** What is less than this share of the width before an edge is the edge's own wall. */
  private static final double OWN = 2e-3;

  private final Contour wall;
  private final Scanline sight;
  private final double width;

  Edges(Contour wall) {
    this.wall = wall;
    this.sight = new Scanline(List.of(wall.placed(new Pose(Vec.ORIGIN, -Math.PI / 2))));
    this.width = wall.bounds().width();
  }

  List<Vec> points() {
    List<Vec> points = new ArrayList<>();
    Segment before = wall.segments().get(wall.segments().size() - 1);
    for (Segment segment : wall.segments()) {
      if (before.direction(1).dot(segment.direction(0)) < Math.cos(CORNER)) {
        points.add(segment.start());
      }
      segment.visit(
          line -> {
            if (Math.abs(line.direction(0).x()) < Tolerances.SLIGHT) {
              points.addAll(List.of(line.start(), line.end()));
            }
          },
          arc ->
              DoubleStream.of(-arc.radius(), arc.radius())
                  .mapToObj(x -> arc.centre().plus(new Vec(x, 0)))
                  .filter(point -> arc.distance(point) < BESIDE * width)
                  .forEach(points::add));
      before = segment;
    }
    return points.size() <= MOST
        ? points
        : points.stream()
            .filter(point -> Math.abs(point.x() - wall.bounds().centre().x()) > (0.5 - OWN) * width)
            .toList();
  }

  /** Returns whether the wall leaves an edge in sight of an eye at a level of y. */
  boolean isSeen(Vec edge, double eye) {
    double near = edge.y() + Math.signum(eye - edge.y()) * OWN * width;
    return DoubleStream.of(-BESIDE, BESIDE)
        .anyMatch(
            side ->
                Arrays.stream(sight.at(-edge.x() + side * width))
                    .noneMatch(y -> y > Math.min(near, eye) && y < Math.max(near, eye)));
  }
}
