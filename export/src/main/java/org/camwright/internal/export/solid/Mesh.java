package org.camwright.internal.export.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.camwright.internal.core.units.Units;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.locationtech.jts.triangulate.tri.Tri;

/**
 * A solid as triangles, in millimetres and within its tolerance. Walls and flats share their
 * vertices, so each edge is used once each way. The vertices are rounded to single precision before
 * the flats are divided, so that STL's rounding can turn no triangle over.
 */
public final class Mesh {
  /** The share of the tolerance within which a ring's needless vertices are left out. */
  private static final double THINNING = 0.3;

  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** A point, in millimetres. */
  public record Vertex(float x, float y, float z) {}

  /** Three places in the list of vertices, anticlockwise as seen from outside. */
  public record Triangle(int first, int second, int third) {}

  private final double scale;
  private final List<Vertex> vertices = new ArrayList<>();
  private final Map<Vertex, Integer> places = new HashMap<>();
  private final List<Triangle> triangles = new ArrayList<>();
  private final IdentityHashMap<Solid.Wall, LinearRing> rings = new IdentityHashMap<>();

  public Mesh(Solid solid, Units units) {
    this.scale = units.millimetres();
    for (Solid.Wall wall : solid.walls()) {
      LinearRing ring = rounded(wall.ring(), THINNING * solid.tolerance());
      rings.put(wall, ring);
      wall(wall, ring.getCoordinates());
    }
    solid.flats().forEach(this::flat);
  }

  public List<Vertex> vertices() {
    return vertices;
  }

  public List<Triangle> triangles() {
    return triangles;
  }

  private LinearRing rounded(LinearRing ring, double distance) {
    Coordinate[] thinned =
        DouglasPeuckerSimplifier.simplify(FACTORY.createLineString(ring.getCoordinates()), distance)
            .getCoordinates();
    // A hole as small as the tolerance would be thinned out to a line.
    return FACTORY.createLinearRing(
        CoordinateArrays.removeRepeatedPoints(
            Arrays.stream(thinned.length < 4 ? ring.getCoordinates() : thinned)
                .map(at -> new Coordinate(single(at.x), single(at.y)))
                .toArray(Coordinate[]::new)));
  }

  /** Adding zero turns -0 into 0, which would otherwise be another vertex. */
  private float single(double length) {
    return (float) (length * scale) + 0f;
  }

  private void wall(Solid.Wall wall, Coordinate[] ring) {
    for (int i = 1; i < ring.length; i++) {
      int start = place(ring[i - 1], wall.bottom());
      int above = place(ring[i], wall.top());
      add(start, place(ring[i], wall.bottom()), above, wall.encloses());
      add(start, above, place(ring[i - 1], wall.top()), wall.encloses());
    }
  }

  private void flat(Solid.Flat flat) {
    Polygon face =
        FACTORY.createPolygon(
            rings.get(flat.outer()),
            flat.inner().stream().map(rings::get).toArray(LinearRing[]::new));
    List<Tri> found = new ConstrainedDelaunayTriangulator(face).getTriangles();
    // By Euler's formula. A ring counts its first point twice.
    if (found.size() != face.getNumPoints() + face.getNumInteriorRing() - 3) {
      throw new IllegalStateException("a face's triangles do not meet its walls");
    }
    for (Tri triangle : found) {
      Coordinate a = triangle.getCoordinate(0);
      Coordinate b = triangle.getCoordinate(1);
      Coordinate c = triangle.getCoordinate(2);
      boolean anticlockwise = Orientation.index(a, b, c) == Orientation.COUNTERCLOCKWISE;
      add(
          place(a, flat.z()),
          place(b, flat.z()),
          place(c, flat.z()),
          anticlockwise == flat.front());
    }
  }

  private void add(int a, int b, int c, boolean inOrder) {
    triangles.add(inOrder ? new Triangle(a, b, c) : new Triangle(a, c, b));
  }

  private int place(Coordinate at, double z) {
    return places.computeIfAbsent(
        new Vertex((float) at.x, (float) at.y, single(z)),
        vertex -> {
          vertices.add(vertex);
          return vertices.size() - 1;
        });
  }
}
