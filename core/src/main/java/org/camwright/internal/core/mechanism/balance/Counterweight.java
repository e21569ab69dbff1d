package org.camwright.internal.core.mechanism.balance;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Section;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Inertia;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Plate;
import org.camwright.internal.core.units.Units;

/**
 * A disc opposite a link, whose radius equals its distance from the pivot.
 *
 * @param radius in the job's units
 * @param direction of its centre from the pivot, in the link's frame
 */
public record Counterweight(
    double mass, double radius, double direction, double density, Units units) {
  /**
   * The part has the disc's area and moment to this share. Each further digit takes a few more
   * rounds.
   */
  private static final double MATCHED = 1e-10;

  /** A disc thinner than this, in the job's units, cancels only rounding. */
  private static final double NO_THICKNESS = Tolerances.SLIGHT;

  /** Returns the disc that cancels a moment of mass, in kg·m. */
  public static Counterweight cancelling(Vec moment, double radius, double density, Units units) {
    return new Counterweight(
        moment.length() / (radius * units.metres()),
        radius,
        moment.times(-1).angle(),
        density,
        units);
  }

  public Inertia inertia() {
    double metres = radius * units.metres();
    return Inertia.of(mass, Vec.polar(metres, direction), mass * metres * metres / 2);
  }

  public double thickness() {
    return mass / (density * Math.PI * radius * radius * Math.pow(units.metres(), 3));
  }

  /**
   * Returns the part, along -x from its bore; or nothing if it is not needed, or the bore is too
   * large for it. The plain disc only touches its pivot, so it is joined to a hub by two tangents.
   * The disc's size and distance are then set so that the part, bore and all, has the plain disc's
   * mass and moment.
   */
  public Optional<Plate> plate(double bore) {
    double area = Math.PI * radius * radius;
    double size = radius;
    double distance = radius;
    for (int round = 0;
        isNeeded() && round < 200 && distance > size - bore && size > bore;
        round++) {
      Plate part = shaped(bore, size, distance);
      Section section = part.section();
      double reach = -section.centroid().x();
      if (Math.abs(section.area() / area - 1) + Math.abs(reach / radius - 1) < MATCHED) {
        return Optional.of(part);
      }
      size *= Math.sqrt(area / section.area());
      distance += radius - reach;
    }
    return Optional.empty();
  }

  private Plate shaped(double bore, double size, double distance) {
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
    return new Plate(
        outline, List.of(new Hole.Round("bore", Vec.ORIGIN, bore)), OptionalDouble.of(thickness()));
  }

  /** Returns whether the link needs it at all. */
  public boolean isNeeded() {
    return thickness() > NO_THICKNESS;
  }
}
