package org.camwright.internal.gcode.offset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.curve.Polygons;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

/**
 * The loops on which a cutter roughs a wall or clears an area, from a JTS buffer of the wall.
 *
 * <p>A quarter of the tolerance goes to the wall's polygon, a quarter to the buffer's fillets, and
 * half to the arcs that replace its sides. JTS may lower its precision without saying so, so the
 * loops are then measured against the exact wall. A hollow or a neck that is too narrow has no loop
 * in it.
 */
public final class RoughOffset {
  /** Sides in a quarter turn of a fillet. Fewer gouge a corner, and more only take time. */
  private static final int FEWEST_SIDES = 8;

  private static final int MOST_SIDES = 128;

  private RoughOffset() {}

  /**
   * Returns the loops, anticlockwise, or nothing if they fail the measurement.
   *
   * @param nearest how near to any wall a loop may come
   */
  public static Optional<List<Contour>> of(
      Wall wall, double standoff, double tolerance, double nearest) {
    double sides = Math.PI / 2 * Math.sqrt(standoff / (2 * tolerance));
    BufferParameters parameters =
        new BufferParameters((int) Math.max(FEWEST_SIDES, Math.min(MOST_SIDES, Math.ceil(sides))));
    parameters.setSimplifyFactor(0);
    Geometry buffer =
        BufferOp.bufferOp(
            Polygons.of(wall.curve(), tolerance / 4),
            wall.outside() ? standoff : -standoff,
            parameters);

    List<Contour> loops = new ArrayList<>();
    for (int i = 0; i < buffer.getNumGeometries() && !buffer.isEmpty(); i++) {
      Coordinate[] ring =
          CoordinateArrays.removeRepeatedPoints(
              ((Polygon) buffer.getGeometryN(i)).getExteriorRing().getCoordinates());
      Contour loop =
          new Contour(
              chain(Arrays.stream(ring).map(at -> new Vec(at.x, at.y)).toList(), tolerance / 2),
              true);
      loops.add(Orientation.isCCW(ring) ? loop : loop.reversed());
    }
    boolean sound =
        (!loops.isEmpty() || !wall.outside())
            && loops.stream()
                .flatMap(loop -> loop.segments().stream())
                .allMatch(segment -> isClear(segment, wall, nearest));
    return sound ? Optional.of(loops) : Optional.empty();
  }

  private static boolean isClear(Segment segment, Wall wall, double nearest) {
    return DoubleStream.of(0, 0.25, 0.5, 0.75)
        .allMatch(share -> wall.room().applyAsDouble(segment.at(share)) >= nearest);
  }

  /**
   * Replaces a polygon's sides by lines and arcs, each as long as it can be. They meet at its
   * vertices, and need not be tangent there.
   */
  private static List<Segment> chain(List<Vec> points, double tolerance) {
    List<Segment> chain = new ArrayList<>();
    for (int from = 0; from < points.size() - 1; ) {
      Segment best = new Segment.Line(points.get(from), points.get(from + 1));
      int reached = from + 1;
      for (int stride = Integer.highestOneBit(points.size()); stride > 0; stride /= 2) {
        Optional<Segment> longer =
            reached + stride < points.size()
                ? through(points.subList(from, reached + stride + 1), tolerance)
                : Optional.empty();
        if (longer.isPresent()) {
          best = longer.get();
          reached += stride;
        }
      }
      chain.add(best);
      from = reached;
    }
    return chain;
  }

  /**
   * Returns a line, or an arc of at most a quarter turn, that keeps to every vertex and to the
   * middle of every side.
   */
  private static Optional<Segment> through(List<Vec> points, double tolerance) {
    Vec start = points.get(0);
    Vec end = points.get(points.size() - 1);
    Vec first = points.get(points.size() / 2).minus(start);
    Vec second = end.minus(points.get(points.size() / 2));
    double sweep = 2 * Math.atan2(first.cross(second), first.dot(second));
    if (Math.abs(sweep) > Math.PI / 2 || start.distance(end) < Tolerances.SAME_POINT) {
      return Optional.empty();
    }
    return Stream.of(new Segment.Line(start, end), Segment.bulged(start, end, Math.tan(sweep / 4)))
        .filter(
            segment ->
                IntStream.range(1, points.size())
                    .allMatch(
                        i ->
                            segment.distance(points.get(i)) <= tolerance
                                && segment.distance(points.get(i).towards(points.get(i - 1), 0.5))
                                    <= tolerance))
        .findFirst();
  }
}
