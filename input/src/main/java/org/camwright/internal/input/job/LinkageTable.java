package org.camwright.internal.input.job;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Inertia;
import org.camwright.internal.core.mechanism.balance.Dynamics;
import org.camwright.internal.core.mechanism.linkage.Bars;
import org.camwright.internal.core.mechanism.linkage.CamLinkage;
import org.camwright.internal.core.mechanism.linkage.FourBar;
import org.camwright.internal.core.mechanism.linkage.LinkageLimits;
import org.camwright.internal.core.mechanism.linkage.SliderCrank;
import org.camwright.internal.core.mechanism.linkage.YokeLoop;
import org.camwright.internal.core.report.DrivenStudy;
import org.camwright.internal.core.report.Mechanism;
import org.camwright.internal.core.report.linkage.CamLinkageStudy;
import org.camwright.internal.core.report.linkage.FourBarStudy;
import org.camwright.internal.core.report.linkage.SliderCrankStudy;
import org.camwright.internal.core.units.Limit;
import org.camwright.internal.core.units.Material;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.input.toml.Range;
import org.camwright.internal.input.toml.Table;

/** Reads [linkage], and for a four-bar its masses and [balance]. */
final class LinkageTable {
  private enum Type {
    FOUR_BAR,
    SLIDER_CRANK,
    CAM_FOUR_BAR,
    CAM_INVERTED_SLIDER,
    CAM_SLIDER_CRANK
  }

  private enum Branch {
    OPEN,
    CROSSED
  }

  private final Reading reading;
  private final Table table;
  private final boolean milled;

  LinkageTable(Reading reading, boolean milled) {
    this.reading = reading;
    this.table = reading.table("linkage");
    this.milled = milled;
  }

  /** Returns the type, if it is one that goes with the job's having a cam or not. */
  private Optional<Type> type(boolean withCam) {
    Optional<Type> type = table.choice("type", Type.class);
    if (type.isPresent() && type.get().name().startsWith("CAM_") != withCam) {
      table.problem(
          "type",
          withCam
              ? "this linkage is driven by a crank. Remove [cam], or choose a type that starts with \"cam-\""
              : "this linkage is driven by a cam. Add a [cam] table");
      type = Optional.empty();
    }
    if (type.isEmpty()) {
      List.of(table, reading.root(), reading.limits()).forEach(Table::abandon);
    }
    return type;
  }

  private double length(String key) {
    return table.number(key, Range.LENGTH);
  }

  private OptionalDouble at() {
    return table.optional("at", Range.DIRECTION).stream().map(Math::toRadians).findFirst();
  }

  private LinkageLimits limits(boolean angular) {
    return new LinkageLimits(reading.outputLimits(angular), transmission(reading));
  }

  static Limit transmission(Reading reading) {
    return LinkageLimits.transmissionLimit(
        reading.limits().optional("min_transmission_angle", Range.angle(1, 89)));
  }

  private boolean open() {
    return table.choice("branch", Branch.OPEN) == Branch.OPEN;
  }

  Optional<Mechanism> crankDriven() {
    return type(false)
        .map(
            type -> {
              if (type == Type.SLIDER_CRANK) {
                return new SliderCrankStudy(
                    new SliderCrank(
                        length("crank"),
                        length("coupler"),
                        table.number("offset", Range.OFFSET, 0),
                        open()),
                    at(),
                    limits(false),
                    bars(true));
              }
              FourBar linkage =
                  new FourBar(
                      length("ground"),
                      length("crank"),
                      length("coupler"),
                      length("rocker"),
                      open());
              Optional<Bars> bars = bars(!reading.table("balance").isPresent());
              return new FourBarStudy(
                  linkage, table.point("coupler_point"), at(), limits(true), bars, dynamics(bars));
            });
  }

  Optional<DrivenStudy> camDriven() {
    return type(true)
        .map(
            type -> {
              YokeLoop loop =
                  switch (type) {
                    case CAM_FOUR_BAR ->
                        new YokeLoop.Rocker(length("ground"), length("coupler"), length("rocker"));
                    case CAM_INVERTED_SLIDER ->
                        new YokeLoop.InvertedSlider(
                            length("ground"), table.number("rocker", Range.LENGTH_OR_ZERO));
                    default ->
                        new YokeLoop.Slider(
                            length("coupler"), table.number("offset", Range.OFFSET, 0));
                  };
              return new CamLinkageStudy(
                  new CamLinkage(
                      loop,
                      at(),
                      limits(type != Type.CAM_SLIDER_CRANK),
                      type == Type.CAM_FOUR_BAR ? bars(false) : Optional.empty(),
                      FollowerTable.frame(reading)));
            });
  }

  /** Reads the bar that links are cut from. They may be all that the job has to machine. */
  private Optional<Bars> bars(boolean onlyParts) {
    OptionalDouble width = table.optional("bar_width", Range.LENGTH);
    OptionalDouble thickness = table.optional("bar_thickness", Range.LENGTH);
    if (thickness.isPresent() || (onlyParts && reading.table("machining").has("post"))) {
      table.need("bar_width", "The links are cut from a bar. Add bar_width = <number>");
    }
    if (width.isEmpty()) {
      return Optional.empty();
    }
    if (milled) {
      table.need("bar_thickness", "Milling needs the depth to cut. Add bar_thickness = <number>");
    }
    return Optional.of(
        new Bars(
            width.getAsDouble(),
            thickness,
            table.number("pin_diameter", Range.LENGTH, width.getAsDouble() / 2)));
  }

  private Optional<Dynamics> dynamics(Optional<Bars> bars) {
    Map<Dynamics.Member, Inertia> stated = new EnumMap<>(Dynamics.Member.class);
    for (Dynamics.Member member : Dynamics.Member.values()) {
      Table link = table.table("links").table(member.name().toLowerCase(Locale.ROOT));
      if (link.isPresent()) {
        link.need("centre", "Add centre = [along, across], from the link's first joint");
        stated.put(
            member,
            Inertia.of(
                link.number("mass", Range.positive(Quantity.MASS)),
                link.point("centre").orElse(Vec.ORIGIN).times(reading.units().metres()),
                link.number("inertia", Range.orZero(Quantity.INERTIA))));
      }
    }
    OptionalDouble density = table.optional("density", BlankTable.density());
    double torque = table.number("resisting_torque", Range.orZero(Quantity.TORQUE), 0);
    boolean gravity = table.flag("gravity", false);
    Optional<Dynamics.Balance> balance = balance(bars);
    if (stated.isEmpty() && density.isEmpty() && torque == 0 && !gravity && balance.isEmpty()) {
      return Optional.empty();
    }
    reading.needSpeed("Forces need");
    for (String key :
        stated.size() < Dynamics.Member.values().length
            ? List.of("bar_width", "bar_thickness", "density")
            : List.<String>of()) {
      table.need(
          key,
          "Forces need every link's mass. Give [linkage.links.crank], .coupler and .rocker, or add "
              + key
              + " = <number>");
    }
    return Optional.of(new Dynamics(stated, density.orElse(Double.NaN), torque, gravity, balance));
  }

  private Optional<Dynamics.Balance> balance(Optional<Bars> bars) {
    Table balance = reading.table("balance");
    if (!balance.isPresent()) {
      return Optional.empty();
    }
    Units units = reading.units();
    double crankRadius = balance.number("crank_radius", Range.LENGTH);
    double rockerRadius = balance.number("rocker_radius", Range.LENGTH);
    double density = balance.number("density", BlankTable.density(), Material.STEEL.density());
    boolean lengthen = balance.flag("lengthen_coupler", true);
    double bore =
        balance.number("bore", Range.LENGTH, bars.map(Bars::pin).orElse(units.pick(10, 0.375)));
    OptionalDouble gearRadius = balance.optional("gear_radius", Range.LENGTH);
    Range ratio = new Range(Quantity.NUMBER, 0.01, 100);
    Optional<Dynamics.Gears> gears = Optional.empty();
    if (gearRadius.isPresent()
        || balance.has("gear_inertia")
        || balance.has("crank_gear_ratio")
        || balance.has("rocker_gear_ratio")) {
      gears =
          Optional.of(
              new Dynamics.Gears(
                  balance.number("gear_radius", Range.LENGTH),
                  balance.number("gear_inertia", Range.orZero(Quantity.INERTIA), 0),
                  balance.number("crank_gear_ratio", ratio, 1),
                  balance.number("rocker_gear_ratio", ratio, 1),
                  balance.number("flywheel_thickness", Range.LENGTH, units.pick(20, 0.75))));
    }
    return Optional.of(
        new Dynamics.Balance(crankRadius, rockerRadius, density, lengthen, bore, gears));
  }
}
