package org.camwright.internal.input.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.cam.Blank;
import org.camwright.internal.core.mechanism.cam.Rotation;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Walls;
import org.camwright.internal.core.units.Material;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.input.toml.Range;
import org.camwright.internal.input.toml.Table;

/**
 * Reads what every kind of cam has in [cam] beside its outline: holes, thickness, material and
 * limits.
 */
final class BlankTable {
  private BlankTable() {}

  static Blank read(Reading reading, boolean milled) {
    Table cam = reading.table("cam");
    Rotation rotation = cam.choice("rotation", Rotation.CW);
    List<Hole> holes = new ArrayList<>();
    bore(cam).ifPresent(holes::add);
    holes.addAll(boltHoles(cam.table("bolt_holes")));
    if (milled) {
      cam.need("thickness", "Milling needs the depth to cut. Add thickness = <number>");
    }
    OptionalDouble thickness = cam.optional("thickness", Range.LENGTH);
    Optional<Material> material = cam.optionalChoice("material", Material.class);
    double density = cam.number("density", density(), material.orElse(Material.STEEL).density());
    Table limits = reading.limits();
    return new Blank(
        rotation,
        holes,
        thickness,
        material,
        density,
        limits.optional("min_radius", Range.LENGTH_OR_ZERO),
        Walls.limit(limits.optional("min_wall", Range.LENGTH), reading.units()),
        Blank.breadthLimit(
            limits.optional("breadth_variation", new Range(Quantity.LENGTH, 0.000001, 1000)),
            reading.units()));
  }

  /** Returns the range of densities in kg/m³, which leaves out any that was given in g/cm³. */
  static Range density() {
    return new Range(Quantity.DENSITY, 30, 30_000);
  }

  private static Optional<Hole> bore(Table cam) {
    OptionalDouble bore = cam.optional("bore", Range.LENGTH_OR_ZERO);
    Table keyway = cam.table("keyway");
    if (!keyway.isPresent()) {
      return bore.orElse(0) > 0
          ? Optional.of(new Hole.Round("bore", Vec.ORIGIN, bore.getAsDouble()))
          : Optional.empty();
    }
    cam.need("bore", "A keyway needs a bore. Add bore = <diameter>");
    double width = keyway.number("width", Range.LENGTH);
    if (width >= bore.orElse(Double.NaN)) {
      keyway.problem(
          "width",
          "the keyway must be narrower than the bore of "
              + Decimals.trimmed(bore.getAsDouble(), 4));
    }
    return Optional.of(
        new Hole.Keyed(
            "bore",
            Vec.ORIGIN,
            bore.orElse(Double.NaN),
            width,
            keyway.number("depth", Range.LENGTH),
            Math.toRadians(keyway.number("angle", Range.DIRECTION, 90))));
  }

  private static List<Hole> boltHoles(Table bolts) {
    List<Hole> holes = new ArrayList<>();
    if (bolts.isPresent()) {
      bolts.need("count", "Add count = <number of holes>");
      int count = bolts.whole("count", 1, 100).orElse(0);
      double diameter = bolts.number("diameter", Range.LENGTH);
      double circle = bolts.number("circle", Range.LENGTH);
      double start = Math.toRadians(bolts.number("angle", Range.DIRECTION, 0));
      for (int i = 0; i < count; i++) {
        holes.add(
            new Hole.Round(
                "bolt hole", Vec.polar(circle / 2, start + i * Angles.TURN / count), diameter));
      }
    }
    return holes;
  }
}
