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
import org.camwright.internal.core.part.KeywayMaking;
import org.camwright.internal.core.part.KeywayStandard;
import org.camwright.internal.core.units.Material;
import org.camwright.internal.input.declaration.Facts;
import org.camwright.internal.input.keys.BoltHoleKeys;
import org.camwright.internal.input.keys.CamKeys;
import org.camwright.internal.input.keys.KeywayKeys;
import org.camwright.internal.input.keys.LimitKeys;
import org.camwright.internal.input.keys.MachiningKeys;
import org.camwright.internal.input.toml.Table;

/**
 * Reads what every kind of cam has in [cam] beside its outline: holes, thickness, material and
 * limits.
 */
final class BlankTable {
  private BlankTable() {}

  static Blank read(Reading reading) {
    Table cam = reading.cam();
    Rotation rotation = cam.get(CamKeys.ROTATION);
    List<Hole> holes = new ArrayList<>();
    bore(cam).ifPresent(holes::add);
    holes.addAll(boltHoles(cam.table(BoltHoleKeys.TABLE)));

    OptionalDouble thickness = cam.optional(CamKeys.THICKNESS);
    Optional<Material> material = cam.given(CamKeys.MATERIAL);
    double density = cam.number(CamKeys.DENSITY);
    Table limits = reading.limits();
    return new Blank(
        rotation,
        holes,
        thickness,
        material,
        density,
        limits.optional(LimitKeys.MIN_RADIUS),
        limits.limit(LimitKeys.MIN_WALL),
        limits.limit(LimitKeys.BREADTH_VARIATION));
  }

  private static Optional<Hole> bore(Table cam) {
    OptionalDouble bore = cam.optional(CamKeys.BORE);
    Table keyway = cam.table(KeywayKeys.TABLE);
    if (!keyway.isPresent()) {
      return bore.orElse(0) > 0
          ? Optional.of(new Hole.Round("bore", Vec.ORIGIN, bore.getAsDouble()))
          : Optional.empty();
    }

    Optional<KeywayStandard> standard = keyway.given(KeywayKeys.STANDARD);
    boolean typed = !keyway.has(KeywayKeys.STANDARD);
    Optional<KeywayStandard.Size> size =
        standard.flatMap(chosen -> size(chosen, bore.orElse(Double.NaN), keyway));
    double width =
        typed
            ? keyway.number(KeywayKeys.WIDTH)
            : size.map(KeywayStandard.Size::width).orElse(Double.NaN);
    if (width >= bore.orElse(Double.NaN)) {
      keyway.problem(
          KeywayKeys.WIDTH,
          "the keyway must be narrower than the bore of "
              + Decimals.trimmed(bore.getAsDouble(), 4));
    }
    return Optional.of(
        new Hole.Keyed(
            "bore",
            Vec.ORIGIN,
            bore.orElse(Double.NaN),
            width,
            typed
                ? keyway.number(KeywayKeys.DEPTH)
                : size.map(KeywayStandard.Size::depth).orElse(Double.NaN),
            Math.toRadians(keyway.number(KeywayKeys.ANGLE)),
            making(keyway, width),
            standard));
  }

  private static Optional<KeywayStandard.Size> size(
      KeywayStandard standard, double bore, Table keyway) {
    Optional<KeywayStandard.Size> size = standard.size(bore, keyway.facts().units());
    if (size.isEmpty() && !Double.isNaN(bore)) {
      keyway.problem(
          KeywayKeys.STANDARD,
          "the table of "
              + standard.label()
              + " has bores from "
              + standard.units().atLeast(standard.bores().least())
              + " to "
              + standard.units().atMost(standard.bores().most())
              + ". For this bore, give width and depth in place of standard");
    }
    return size;
  }

  /** A job that is not machined gets reliefs for a cutter of half the keyway's width. */
  private static KeywayMaking making(Table keyway, double width) {
    Facts job = keyway.facts();
    double cutter =
        job.value(MachiningKeys.TOOL_DIAMETER)
            .or(() -> job.value(MachiningKeys.KERF))
            .orElse(width / 2);
    return switch (keyway.get(KeywayKeys.MAKE)) {
      case MILL -> KeywayMaking.MILLED;
      case RELIEVE -> KeywayMaking.relieved(cutter / 2, width, job.units());
      case BROACH -> KeywayMaking.BROACHED;
    };
  }

  private static List<Hole> boltHoles(Table bolts) {
    List<Hole> holes = new ArrayList<>();
    if (bolts.isPresent()) {

      int count = bolts.optional(BoltHoleKeys.COUNT).orElse(0);
      double diameter = bolts.number(BoltHoleKeys.DIAMETER);
      double circle = bolts.number(BoltHoleKeys.CIRCLE);
      double start = Math.toRadians(bolts.number(BoltHoleKeys.ANGLE));
      for (int i = 0; i < count; i++) {
        holes.add(
            new Hole.Round(
                "bolt hole", Vec.polar(circle / 2, start + i * Angles.TURN / count), diameter));
      }
    }
    return holes;
  }
}
