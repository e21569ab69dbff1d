package org.camwright.internal.export.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Polygons;
import org.camwright.internal.core.part.Groove;
import org.camwright.internal.core.part.Part;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * The boundary of a flat part, whose back is at z = 0 and whose front, with any groove, is at its
 * thickness. Each rim of each wall bounds exactly one flat, so the boundary is closed. No two walls
 * cross, to within the tolerance.
 *
 * @param tolerance how far a file's surface may be from the exact one
 */
public record Solid(List<Wall> walls, List<Flat> flats, double thickness, double tolerance) {
  /** A ring's share of the tolerance. The rest is for a mesh to thin it out, and to round it. */
  private static final double RING_SHARE = 0.5;

  /**
   * An upright wall on an anticlockwise curve.
   *
   * @param ring the curve as a polygon
   * @param encloses whether the material is within the curve, and not round it
   */
  public record Wall(Curve curve, LinearRing ring, double bottom, double top, boolean encloses) {
    static Wall of(Curve curve, double bottom, double top, boolean encloses, double tolerance) {
      return new Wall(curve, polygon(curve, tolerance).getExteriorRing(), bottom, top, encloses);
    }

    private boolean surrounds(Wall other) {
      return PointLocation.isInRing(other.ring.getCoordinate(), ring.getCoordinates());
    }
  }

  /** A level face, within one wall and round others. It faces the front or the back. */
  public record Flat(double z, boolean front, Wall outer, List<Wall> inner) {
    private boolean isSound() {
      return outer
          .ring
          .getFactory()
          .createPolygon(outer.ring, inner.stream().map(Wall::ring).toArray(LinearRing[]::new))
          .isValid();
    }
  }

  /**
   * Returns a part that has a thickness as a solid. If its walls cross, as in a design that fails,
   * that is its {@link Remnant}, or nothing.
   */
  public static Optional<Solid> of(Part part, double tolerance) {
    return asDrawn(part, tolerance)
        .or(() -> Remnant.of(part, tolerance).flatMap(left -> asDrawn(left, tolerance)));
  }

  static Polygon polygon(Curve curve, double tolerance) {
    return Polygons.of(curve, RING_SHARE * tolerance);
  }

  private static Optional<Solid> asDrawn(Part part, double tolerance) {
    double top = part.thickness().orElseThrow();
    Wall edge = Wall.of(part.outline(), 0, top, true, tolerance);
    List<Wall> holes =
        part.holes().stream().map(hole -> Wall.of(hole.curve(), 0, top, false, tolerance)).toList();
    List<Wall> walls = new ArrayList<>(List.of(edge));
    walls.addAll(holes);
    if (walls.stream().anyMatch(wall -> wall.ring.getLength() < tolerance)) {
      return Optional.empty();
    }
    List<Flat> flats = new ArrayList<>(List.of(new Flat(0, false, edge, holes)));
    List<Wall> inRim = new ArrayList<>(holes);
    if (part.groove().isPresent()) {
      Groove groove = part.groove().get();
      double floor = top - groove.depth();
      Wall island = Wall.of(groove.inner(), floor, top, true, tolerance);
      Wall bank = Wall.of(groove.outer(), floor, top, false, tolerance);
      walls.addAll(List.of(island, bank));
      flats.add(new Flat(floor, true, bank, List.of(island)));
      flats.add(new Flat(top, true, island, holes.stream().filter(island::surrounds).toList()));
      inRim.removeIf(island::surrounds);
      inRim.add(bank);
    }
    flats.add(new Flat(top, true, edge, inRim));
    // Wherever the flats at the front are sound, so is the back.
    return flats.stream().filter(Flat::front).allMatch(Flat::isSound)
        ? Optional.of(new Solid(walls, flats, top, tolerance))
        : Optional.empty();
  }
}
