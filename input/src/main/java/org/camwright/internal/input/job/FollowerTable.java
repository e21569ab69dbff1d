package org.camwright.internal.input.job;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.mechanism.follower.Follower;
import org.camwright.internal.core.mechanism.follower.Guide;
import org.camwright.internal.core.mechanism.follower.Loading;
import org.camwright.internal.core.mechanism.follower.Mount;
import org.camwright.internal.core.part.YokeFrame;
import org.camwright.internal.core.units.Material;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.input.toml.Range;
import org.camwright.internal.input.toml.Table;

/** Reads [follower], and the [forces] and [yoke] that go with it. */
final class FollowerTable {
  private enum Tip {
    YOKE,
    FLAT,
    ROLLER,
    KNIFE
  }

  private enum Motion {
    TRANSLATING,
    OSCILLATING
  }

  private FollowerTable() {}

  /** Returns the follower, or nothing if the job has none or its type is wrong. */
  static Optional<Follower> read(Reading reading, boolean needed) {
    Table table = reading.table("follower");
    if (!table.isPresent() && !needed) {
      return Optional.empty();
    }
    Optional<Tip> tip = table.choice("type", Tip.class);
    Optional<Motion> motion =
        table.has("motion")
            ? table.choice("motion", Motion.class)
            : Optional.of(table.choice("motion", Motion.TRANSLATING));
    if (tip.isEmpty() || motion.isEmpty()) {
      List.of(table, reading.limits(), reading.table("forces"), reading.table("yoke"))
          .forEach(Table::abandon);
      reading.root().tables("compare").forEach(Table::abandon);
      return Optional.empty();
    }
    boolean swings = motion.get() == Motion.OSCILLATING;
    boolean yoke = tip.get() == Tip.YOKE;
    Mount mount = mount(table, tip.get(), swings);
    return Optional.of(
        new Follower(
            mount,
            yoke,
            swings ? Optional.empty() : guide(table, reading.limits()),
            loading(reading, swings),
            Follower.pressureLimit(
                reading.limits().optional("pressure_angle", Range.angle(1, 89)), swings),
            reading.outputLimits(swings),
            yoke ? frame(reading) : Optional.empty()));
  }

  private static Mount mount(Table table, Tip tip, boolean swings) {
    if (tip == Tip.YOKE || tip == Tip.FLAT) {
      return swings
          ? new Mount.SwingingFace(
              table.number("pivot_distance", Range.LENGTH),
              table.number("face_offset", Range.OFFSET, 0),
              1)
          : new Mount.SlidingFace(table.number("offset", Range.OFFSET, 0), 1);
    }
    double radius = tip == Tip.ROLLER ? table.number("radius", Range.LENGTH) : 0;
    return swings
        ? new Mount.SwingingPoint(
            radius,
            table.number("pivot_distance", Range.LENGTH),
            table.number("arm_length", Range.LENGTH),
            1)
        : new Mount.SlidingPoint(radius, table.number("offset", Range.OFFSET, 0), 1);
  }

  private static Optional<Guide> guide(Table table, Table limits) {
    OptionalDouble length = table.optional("guide_length", Range.LENGTH);
    OptionalDouble overhang = table.optional("overhang", Range.LENGTH_OR_ZERO);
    OptionalDouble friction = table.optional("friction", new Range(Quantity.NUMBER, 0, 2));
    if (length.isEmpty() && overhang.isEmpty() && friction.isEmpty()) {
      return Optional.empty();
    }
    List.of("guide_length", "overhang", "friction")
        .forEach(
            key ->
                table.need(
                    key,
                    "A guide needs guide_length, overhang and friction. Add "
                        + key
                        + " = <number>"));
    return Optional.of(
        new Guide(
            length.orElse(Double.NaN),
            overhang.orElse(Double.NaN),
            friction.orElse(Double.NaN),
            Guide.efficiencyLimit(
                limits.optional("min_efficiency", new Range(Quantity.NUMBER, 0.05, 1)))));
  }

  private static Optional<Loading> loading(Reading reading, boolean swings) {
    Table forces = reading.table("forces");
    if (!forces.isPresent()) {
      return Optional.empty();
    }
    reading.needSpeed("Forces need");
    Quantity force = swings ? Quantity.TORQUE : Quantity.FORCE;
    double mass =
        swings
            ? forces.number("inertia", Range.orZero(Quantity.INERTIA))
            : forces.number("mass", Range.orZero(Quantity.MASS));
    double rate =
        forces.number(
            "spring_rate",
            Range.orZero(swings ? Quantity.TORSION_STIFFNESS : Quantity.STIFFNESS),
            0);
    Loading loading =
        new Loading(
            mass,
            swings ? Math.toDegrees(rate) : rate,
            forces.number("preload", Range.orZero(force), 0),
            forces.number("load", Range.any(force), 0),
            forces.choice("material", Material.STEEL),
            forces.optional("contact_width", Range.LENGTH),
            reading.limits().optional("contact_stress", Range.positive(Quantity.STRESS)));
    if (loading.maxStress().isPresent() && !reading.table("cam").has("thickness")) {
      forces.need(
          "contact_width",
          "A limit on stress needs the cam's thickness. Add that, or contact_width = <number>");
    }
    return Optional.of(loading);
  }

  /** Reads [yoke], which asks for the yoke as a part. */
  static Optional<YokeFrame> frame(Reading reading) {
    Table yoke = reading.table("yoke");
    if (!yoke.isPresent()) {
      return Optional.empty();
    }
    Units units = reading.units();
    OptionalDouble thickness = yoke.optional("thickness", Range.LENGTH);
    return Optional.of(
        new YokeFrame(
            yoke.number("clearance", Range.LENGTH_OR_ZERO, units.pick(0.05, 0.002)),
            yoke.number("wall", Range.LENGTH, units.pick(10, 0.4)),
            yoke.number("pin_diameter", Range.LENGTH, units.pick(8, 0.3125)),
            thickness));
  }
}
