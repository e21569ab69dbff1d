package org.camwright.internal.core.geometry.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.math.Vec;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsSimpleOp;

/**
 * Curves as JTS polygons, for questions of topology.
 *
 * <p>A chord of length l on a radius r sags by l² / 8r. Each cell is divided for half the sag
 * allowed, by the curvature at its middle. A crossing or a loop that is finer than the sag may go
 * unseen. A curve that gives fewer than three vertices is an empty polygon.
 */
public final class Polygons {

  /**
   * Vertices nearer than the sag over this are one, since JTS would take the rounding between them
   * for a crossing. Less would spend more of the sag.
   */
  private static final double MERGED = 100;

  private Polygons() {}

  /** Returns a polygon with its vertices on the curve, and its sides within {@code sag} of it. */
  public static Polygon of(Curve curve, double sag) {
    List<Coordinate> ring = new ArrayList<>();
    for (Piece piece : curve.pieces()) {
      int cells = piece.chords();
      for (int cell = 0; cell < cells; cell++) {
        CurvePoint middle = piece.at((cell + 0.5) / cells);
        int count =
            Math.max(
                1,
                (int)
                    Math.ceil(
                        Math.sqrt(Math.abs(middle.speed() * middle.turn()) / (4 * sag)) / cells));
        for (int i = 0; i < count; i++) {
          Vec point = piece.at((cell + (double) i / count) / cells).point();
          Coordinate vertex = new Coordinate(point.x(), point.y());
          if (ring.isEmpty() || vertex.distance(ring.get(ring.size() - 1)) > sag / MERGED) {
            ring.add(vertex);
          }
        }
      }
    }
    if (ring.size() > 1 && ring.get(0).distance(ring.get(ring.size() - 1)) <= sag / MERGED) {
      ring.remove(ring.size() - 1);
    }
    ring.add(ring.get(0));
    return ring.size() < 4
        ? new GeometryFactory().createPolygon()
        : new GeometryFactory().createPolygon(ring.toArray(new Coordinate[0]));
  }

  /** Returns a place at which the curve crosses or touches itself, if there is one. */
  public static Optional<Vec> crossing(Curve curve, double sag) {
    return Optional.ofNullable(IsSimpleOp.getNonSimpleLocation(of(curve, sag).getExteriorRing()))
        .map(at -> new Vec(at.x, at.y));
  }

  /**
   * Returns a curve that crosses itself as a polygon without its loops: what would be left of it in
   * metal.
   */
  public static Curve withoutLoops(Curve curve, double sag) {
    Geometry faces = of(curve, sag).buffer(0);
    return IntStream.range(0, faces.getNumGeometries())
        .mapToObj(i -> (Polygon) faces.getGeometryN(i))
        .filter(face -> !face.isEmpty())
        .max(Comparator.comparingDouble(Polygon::getArea))
        .map(
            face ->
                Curve.of(
                    Contour.through(
                        Arrays.stream(face.getExteriorRing().getCoordinates())
                            .skip(1)
                            .map(at -> new Vec(at.x, at.y))
                            .toList(),
                        true)))
        .orElse(curve);
  }
}
