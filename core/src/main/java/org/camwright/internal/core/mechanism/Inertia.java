package org.camwright.internal.core.mechanism;

import org.camwright.internal.core.geometry.curve.Section;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Plate;
import org.camwright.internal.core.units.Units;

/**
 * A rigid body's mass, in SI units and in a link's own frame: from its first joint, with x towards
 * its second.
 *
 * @param moment the mass times the centre of mass
 * @param aboutJoint the moment of inertia about the first joint
 */
public record Inertia(double mass, Vec moment, double aboutJoint) {
  /** Takes the moment of inertia about the centre of mass. */
  public static Inertia of(double mass, Vec centre, double aboutCentre) {
    return new Inertia(mass, centre.times(mass), aboutCentre + mass * centre.dot(centre));
  }

  /**
   * Returns a uniform bar of a whole length, centred between pins that are {@code span} apart.
   * Lengths are in metres.
   */
  public static Inertia bar(
      double span, double whole, double width, double thickness, double density) {
    double mass = density * whole * width * thickness;
    return of(mass, new Vec(span / 2, 0), mass * (whole * whole + width * width) / 12);
  }

  /** Returns a flat part as it is cut, about its origin. Takes lengths in the job's units. */
  public static Inertia of(Section section, double thickness, double density, Units units) {
    double metre = units.metres();
    double perArea = density * thickness * metre * metre * metre;
    return new Inertia(
        perArea * section.area(),
        section.moment().times(perArea * metre),
        perArea * section.polarMoment() * metre * metre);
  }

  public static Inertia of(Plate plate, double density, Units units) {
    return of(plate.section(), plate.thickness().orElseThrow(), density, units);
  }

  public Inertia plus(Inertia other) {
    return new Inertia(mass + other.mass, moment.plus(other.moment), aboutJoint + other.aboutJoint);
  }

  public Inertia turned(double angle) {
    return new Inertia(mass, moment.rotated(angle), aboutJoint);
  }

  public Vec centre() {
    return moment.times(1 / mass);
  }

  public double aboutCentre() {
    return aboutJoint - moment.dot(moment) / mass;
  }
}
