package org.camwright.internal.gcode.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.machining.Stock;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The room that earlier operations have made beside a wall, seen from above, as a JTS area. What is
 * outside it is the stock that they leave.
 *
 * <p>Its edge is right to the sag. It is asked only how heavy a cut would be, and never where a
 * wall is.
 */
final class Cleared {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  /** Sides in a quarter turn of a cutter's edge, which then sags by a thousandth of its radius. */
  private static final int SIDES = 18;

  /** Parts of a segment at least, so that even the smallest circle is a polygon. */
  private static final int LEAST_PARTS = 4;

  private final double sag;
  private Geometry room = SHAPES.createPolygon();

  Cleared(double sag) {
    this.sag = sag;
  }

  private Coordinate[] points(List<Segment> segments, double left) {
    List<Coordinate> points = new ArrayList<>();
    for (Segment segment : segments) {
      int parts =
          LEAST_PARTS
              + (int)
                  Math.sqrt(
                      (segment.length() + Math.abs(segment.sweep()) * Math.abs(left))
                          * Math.abs(segment.sweep())
                          / (8 * sag));
      for (int i = 0; i <= parts; i++) {
        double share = (double) i / parts;
        Vec point = segment.at(share).plus(segment.direction(share).left().times(left));
        Coordinate next = new Coordinate(point.x(), point.y());
        // Where two segments meet, their ends differ by rounding, which JTS would take for a spike.
        if (points.isEmpty()
            || next.distance(points.get(points.size() - 1)) > Tolerances.SLIGHT * sag) {
          points.add(next);
        }
      }
    }
    points.set(points.size() - 1, points.get(0));
    return points.toArray(new Coordinate[0]);
  }

  private Geometry path(List<Segment> segments, Lap lap) {
    return SHAPES.createLineString(points(segments, lap.wasteSide() * lap.shift()));
  }

  /** Adds what a cutter sweeps on a lap. */
  void add(Lap lap, double radius) {
    sweep(path(lap.track().segments(), lap), radius);
  }

  /** Adds the same, with its lead circle. */
  void addWithLead(Lap lap, double radius) {
    add(lap, radius);
    lap.lead().ifPresent(circle -> sweep(path(List.of(circle), lap), radius));
  }

  /**
   * Inside a loop that is smaller than the cutter, JTS leaves an island where the offset has turned
   * inside out. A true island is out of the cutter's reach.
   */
  private void sweep(Geometry path, double radius) {
    for (Polygon swept : polygons(path.buffer(radius, SIDES)).toList()) {
      LinearRing[] islands =
          IntStream.range(0, swept.getNumInteriorRing())
              .mapToObj(swept::getInteriorRingN)
              .filter(
                  ring ->
                      !path.isWithinDistance(
                          SHAPES.createPolygon(ring).getInteriorPoint(), radius - sag))
              .toArray(LinearRing[]::new);
      join(SHAPES.createPolygon(swept.getExteriorRing(), islands));
    }
  }

  /** Adds all that the laps so far enclose. */
  void fill() {
    polygons(room)
        .forEach(piece -> join(SHAPES.createPolygon(piece.getExteriorRing().getCoordinates())));
  }

  private void join(Geometry more) {
    room =
        room.isEmpty()
            ? more
            : SHAPES.createMultiPolygon(
                polygons(OverlayNGRobust.overlay(room, more, OverlayNG.UNION))
                    .toArray(Polygon[]::new));
  }

  /** Returns whether a cutter on some laps nowhere meets stock that is thicker than a light cut. */
  boolean eases(List<Lap> laps, double radius, double lightCut) {
    if (room.isEmpty()) {
      return false;
    }
    PreparedGeometry centres =
        PreparedGeometryFactory.prepare(room.buffer(lightCut - radius, SIDES));
    return laps.stream().allMatch(lap -> centres.covers(path(lap.track().segments(), lap)));
  }

  /** Returns what is left of some stock round the room. */
  Remnant remnant(Stock stock) {
    Geometry rest =
        OverlayNGRobust.overlay(
            SHAPES.createPolygon(points(stock.edge().segments(), 0)), room, OverlayNG.DIFFERENCE);
    return new Remnant(
        polygons(rest).anyMatch(piece -> piece.getNumInteriorRing() > 0),
        polygons(rest)
            .filter(piece -> piece.getNumInteriorRing() == 0 && !piece.buffer(-sag).isEmpty())
            .count());
  }

  /** Returns the first of some laps whose lead circle meets no more than a light cut. */
  Optional<Lap> firstWithEasedLead(List<Lap> laps, double radius, double lightCut) {
    if (room.isEmpty()) {
      return Optional.empty();
    }
    Geometry centres = room.buffer(lightCut - radius, SIDES);
    return laps.stream()
        .filter(
            lap ->
                lap.lead().filter(circle -> centres.covers(path(List.of(circle), lap))).isPresent())
        .findFirst();
  }

  /** An overlay may also give lines and points, where its areas only touch. */
  private static Stream<Polygon> polygons(Geometry all) {
    return IntStream.range(0, all.getNumGeometries())
        .mapToObj(all::getGeometryN)
        .filter(piece -> piece.getDimension() == 2 && !piece.isEmpty())
        .map(Polygon.class::cast);
  }
}
