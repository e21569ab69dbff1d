package org.camwright.internal.export.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Polygons;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Groove;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * What would be left in metal of a part whose walls cross: an undercut loses its loops, and a hole
 * that breaks out becomes a notch. The curves that change become polygons. A hole that runs into a
 * groove is left as it is.
 */
final class Remnant {
  private Remnant() {}

  /** Returns nothing if the part would fall to pieces. */
  static Optional<Part> of(Part part, double tolerance) {
    Curve outline = unlooped(part.outline(), tolerance);
    List<Polygon> openings =
        part.holes().stream()
            .map(hole -> Solid.polygon(unlooped(hole.curve(), tolerance), tolerance))
            .toList();
    Polygon blank = Solid.polygon(outline, tolerance);
    if (!blank.isValid() || !openings.stream().allMatch(Polygon::isValid)) {
      return Optional.empty();
    }
    List<Hole> holes = new ArrayList<>();
    Geometry metal = blank;
    for (int i = 0; i < openings.size(); i++) {
      Polygon opening = openings.get(i);
      if (blank.contains(opening) && openings.stream().filter(opening::intersects).count() == 1) {
        Hole hole = part.holes().get(i);
        holes.add(new Hole.Window(hole.label(), unlooped(hole.curve(), tolerance)));
      } else {
        metal = metal.difference(opening);
      }
    }
    if (!(metal instanceof Polygon left) || left.isEmpty()) {
      return Optional.empty();
    }
    for (int i = 0; i < left.getNumInteriorRing(); i++) {
      holes.add(new Hole.Window("opening", curve(left.getInteriorRingN(i))));
    }
    boolean notched = !blank.getExteriorRing().equalsTopo(left.getExteriorRing());
    return Optional.of(
        part.withOutline(notched ? curve(left.getExteriorRing()) : outline)
            .withHoles(holes)
            .withGroove(
                part.groove()
                    .map(
                        groove ->
                            new Groove(
                                unlooped(groove.inner(), tolerance),
                                unlooped(groove.outer(), tolerance),
                                groove.width(),
                                groove.depth()))));
  }

  static Curve unlooped(Curve curve, double tolerance) {
    return Solid.polygon(curve, tolerance).isValid()
        ? curve
        : Polygons.withoutLoops(curve, tolerance / 2);
  }

  private static Curve curve(LinearRing ring) {
    return Curve.of(
        Contour.through(
            Arrays.stream(ring.getCoordinates()).skip(1).map(at -> new Vec(at.x, at.y)).toList(),
            true));
  }
}
