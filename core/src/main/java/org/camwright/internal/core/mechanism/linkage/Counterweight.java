package org.camwright.internal.core.mechanism.linkage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Section;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Units;

/**
 * A disc opposite a link, whose radius equals its distance from the pivot.
 *
 * @param radius in the job's units
 * @param direction of its centre from the pivot, in the link's frame
 */
record Counterweight(double mass, double radius, double direction, double density, Units units) {

  /** Returns the disc that cancels a moment of mass, in kg·m. */
  static Counterweight cancelling(Vec moment, double radius, double density, Units units) {
    return new Counterweight(
        moment.length() / (radius * units.metres()),
        radius,
        moment.times(-1).angle(),
        density,
        units);
  }

  Inertia inertia() {
    double metres = radius * units.metres();
    return Inertia.of(mass, Vec.polar(metres, direction), mass * metres * metres / 2);
  }

  double thickness() {
    return mass / (density * Math.PI * radius * radius * Math.pow(units.metres(), 3));
  }

  /**
   * Returns the part, along -x from its bore; or nothing if the bore is too large for it. The plain
   * disc only touches its pivot, so it is joined to a hub by two tangents. The disc's size and
   * distance are then set so that the part, bore and all, has the plain disc's mass and moment.
   */
  Optional<Part> part(String name, String title, double bore) {
    double area = Math.PI * radius * radius;
    double size = radius;
    double distance = radius;
    for (int round = 0; round < 200 && distance > size - bore && size > bore; round++) {
      Part part = shaped(name, title, bore, size, distance);
      Section section = part.section();
      double reach = -section.centroid().x();
      if (Math.abs(section.area() / area - 1) + Math.abs(reach / radius - 1) < 1e-10) {
        return Optional.of(part);
      }
      size *= Math.sqrt(area / section.area());
      distance += radius - reach;
    }
    return Optional.empty();
  }

  private Part shaped(String name, String title, double bore, double size, double distance) {
    double tangent = Math.acos((size - bore) / distance);
    Segment hub = new Segment.Arc(Vec.ORIGIN, bore, -tangent, 2 * tangent);
    Segment disc = new Segment.Arc(new Vec(-distance, 0), size, tangent, Angles.TURN - 2 * tangent);
    Curve outline =
        Curve.of(
            new Contour(
                List.of(
                    hub,
                    new Segment.Line(hub.at(1), disc.at(0)),
                    disc,
                    new Segment.Line(disc.at(1), hub.at(0))),
                true));
    return Part.plate(
        name,
        title,
        outline,
        List.of(new Hole.Round("bore", Vec.ORIGIN, bore)),
        OptionalDouble.of(thickness()),
        Quantity.DENSITY.show(density, units),
        List.of(
            "Mass "
                + Quantity.MASS.show(mass, units)
                + ", with its centre "
                + units.length(radius)
                + " from the bore.",
            "Fix it to the shaft with its centre at "
                + Quantity.direction(direction)
                + " from the link, anticlockwise."));
  }
}
