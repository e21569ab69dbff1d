package org.camwright.internal.export.sheet;

import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.export.drawing.Dimensions;

/**
 * What a drawing says of a hole.
 *
 * @param size as its leader gives it
 * @param rim what its leader points at: its circle, if it has one
 * @param keyway the directions from its centre that a keyway takes up
 * @param clearance the radius that other holes' leaders should keep out of
 * @param note what its size leaves unsaid
 */
record HoleCallout(
    String label,
    Vec centre,
    String size,
    Curve rim,
    Optional<Sector> keyway,
    OptionalDouble clearance,
    Optional<String> note) {
  /** The directions within {@code half} of {@code middle}, in radians. */
  record Sector(double middle, double half) {
    boolean holds(double direction, double margin) {
      return Math.abs(Angles.signed(direction - middle)) < half + margin;
    }
  }

  static HoleCallout of(Hole hole, Units units) {
    return hole.match(
        round -> round(round, units),
        keyed -> keyed(keyed, units),
        window -> window(window, units));
  }

  private static HoleCallout round(Hole.Round hole, Units units) {
    return new HoleCallout(
        hole.label(),
        hole.centre(),
        "Ø" + Dimensions.figure(hole.diameter(), units),
        hole.curve(),
        Optional.empty(),
        OptionalDouble.of(hole.diameter() / 2),
        Optional.empty());
  }

  private static HoleCallout keyed(Hole.Keyed hole, Units units) {
    return new HoleCallout(
        hole.label(),
        hole.centre(),
        "Ø" + Dimensions.figure(hole.diameter(), units),
        Curve.circle(hole.centre(), hole.diameter() / 2),
        Optional.of(new Sector(hole.angle(), Math.asin(hole.width() / hole.diameter()))),
        OptionalDouble.empty(),
        Optional.of(
            "Keyway "
                + Dimensions.figure(hole.width(), units)
                + " wide at "
                + Quantity.direction(hole.angle())
                + ", and "
                + Dimensions.figure(hole.diameter() + hole.depth(), units)
                + " from its floor across the bore."));
  }

  private static HoleCallout window(Hole.Window hole, Units units) {
    Box box = hole.curve().bounds();
    return new HoleCallout(
        hole.label(),
        hole.centre(),
        Dimensions.figure(box.width(), units) + " × " + Dimensions.figure(box.height(), units),
        hole.curve(),
        Optional.empty(),
        OptionalDouble.empty(),
        Optional.empty());
  }
}
