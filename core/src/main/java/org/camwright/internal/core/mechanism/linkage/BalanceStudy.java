package org.camwright.internal.core.mechanism.linkage;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartShape;
import org.camwright.internal.core.part.WallCheck;
import org.camwright.internal.core.report.Body;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Sheet;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;

/**
 * Compares a four-bar unbalanced, force-balanced and fully balanced, by the method of Berkof and
 * Lowen. The coupler's mass is shared between its two joints, and each of the two links that carry
 * a share then gets a counterweight. A state's shaking is calculated from its parts, never assumed.
 */
final class BalanceStudy {
  /** A shaking moment below this share of the force-balanced one is cancelled. */
  private static final double CANCELLED = 0.01;

  private final FourBar linkage;
  private final Dynamics dynamics;
  private final Optional<Bars> bars;
  private final Units units;
  private final Findings findings = new Findings("balance");
  private final LoadStates states;
  private final LoadedFourBar plain;

  BalanceStudy(FourBar linkage, Dynamics dynamics, Optional<Bars> bars, Setting setting) {
    this.linkage = linkage;
    this.dynamics = dynamics;
    this.bars = bars;
    this.units = setting.units();
    double metre = units.metres();
    this.plain =
        new LoadedFourBar(
            new FourBar(
                linkage.ground() * metre,
                linkage.crank() * metre,
                linkage.coupler() * metre,
                linkage.rocker() * metre,
                linkage.open()),
            link(Dynamics.Member.CRANK, linkage.crank(), linkage.crank()),
            link(Dynamics.Member.COUPLER, linkage.coupler(), linkage.coupler()),
            link(Dynamics.Member.ROCKER, linkage.rocker(), linkage.rocker()),
            Optional.empty(),
            setting.rate(),
            dynamics.resistingTorque(),
            dynamics.gravity());
    this.states = new LoadStates(plain, findings);
  }

  private Inertia link(Dynamics.Member member, double span, double whole) {
    double metre = units.metres();
    return Optional.ofNullable(dynamics.stated().get(member))
        .orElseGet(
            () ->
                Inertia.bar(
                    span * metre,
                    whole * metre,
                    bars.orElseThrow().width() * metre,
                    bars.orElseThrow().thickness().orElseThrow() * metre,
                    dynamics.density()));
  }

  /**
   * Returns the length at which a bar's radius of gyration is half the pin distance, if the coupler
   * is to be lengthened.
   */
  OptionalDouble couplerLength() {
    if (dynamics.balance().filter(Dynamics.Balance::lengthenCoupler).isEmpty()
        || dynamics.stated().containsKey(Dynamics.Member.COUPLER)) {
      return OptionalDouble.empty();
    }
    double width = bars.orElseThrow().width();
    double length = Math.sqrt(3 * linkage.coupler() * linkage.coupler() - width * width);
    return length > linkage.coupler() ? OptionalDouble.of(length) : OptionalDouble.empty();
  }

  /** Takes the links as they are to be cut, or none. */
  Study finish(List<Part> links) {
    states.add("unbalanced", "Unbalanced", plain, 0);
    List<Part> parts = new ArrayList<>();
    List<Body> bodies = new ArrayList<>();
    dynamics.balance().ifPresent(balance -> balance(balance, links, parts, bodies));
    for (Part part : parts) {
      // A hub and a flywheel are sized from the bore, so no smaller bore is offered.
      WallCheck.of(
              part,
              (label, diameter) -> Optional.empty(),
              part.outline().pieces().size() == 1
                  ? "lessen flywheel_thickness, which widens the flywheel"
                  : "enlarge the bore, which the hub follows",
              units)
          .ifPresent(findings::check);
    }
    states.compare();
    return new Study(
        dynamics.balance().isPresent() ? "Balancing" : "Dynamics",
        findings,
        parts,
        () -> new Sheet(bodies, List.of(), states.plots()));
  }

  private void balance(
      Dynamics.Balance balance, List<Part> links, List<Part> parts, List<Body> bodies) {
    double whole = couplerLength().orElse(linkage.coupler());
    Inertia coupler = link(Dynamics.Member.COUPLER, linkage.coupler(), whole);
    // The coupler's moment over its length is its share at B: a mass, and if its centre is off the
    // line a turned one.
    Vec atB = coupler.moment().times(1 / plain.linkage().coupler());
    Vec atA = new Vec(coupler.mass(), 0).minus(atB);
    Counterweight crankWeight =
        Counterweight.cancelling(
            plain.crank().moment().plus(atA.times(plain.linkage().crank())),
            balance.crankRadius(),
            balance.density(),
            units);
    Counterweight rockerWeight =
        Counterweight.cancelling(
            plain.rocker().moment().plus(atB.times(plain.linkage().rocker())),
            balance.rockerRadius(),
            balance.density(),
            units);
    findings.figure("coupler_length", "Coupler's whole length", whole, Quantity.LENGTH);
    Optional<Part> crankPart = weight("crank", crankWeight, balance.bore());
    Optional<Part> rockerPart = weight("rocker", rockerWeight, balance.bore());
    crankPart.ifPresent(parts::add);
    rockerPart.ifPresent(parts::add);
    crankPart.ifPresent(
        part ->
            bodies.add(
                new Body(
                    "weight",
                    Body.Role.WEIGHT,
                    PartShape.sketch(part),
                    angle -> new Pose(Vec.ORIGIN, angle + crankWeight.direction() + Math.PI))));
    rockerPart.ifPresent(
        part ->
            bodies.add(
                new Body(
                    "weight",
                    Body.Role.WEIGHT,
                    PartShape.sketch(part),
                    angle ->
                        new Pose(
                            linkage.rockerPivot(),
                            linkage.at(angle).rocker().value()
                                + rockerWeight.direction()
                                + Math.PI))));
    if (couplerLength().isPresent()) {
      bodies.add(
          new Body(
              "weight",
              Body.Role.WEIGHT,
              PartShape.sketch(links.get(1)),
              LinkFigure.pose(
                  angle -> linkage.at(angle).a().position(),
                  angle -> linkage.at(angle).b().position())));
    }

    LoadedFourBar balanced =
        plain.with(
            plain.crank().plus(crankWeight.inertia()),
            coupler,
            plain.rocker().plus(rockerWeight.inertia()),
            Optional.empty());
    double added =
        crankWeight.mass() + rockerWeight.mass() + coupler.mass() - plain.coupler().mass();
    states.add("force", "Force-balanced", balanced, added);
    Inertia gear = new Inertia(0, Vec.ORIGIN, 0);
    if (balance.gears().isPresent()) {
      Dynamics.Gears gears = balance.gears().get();
      double crankIdler =
          gears.crankRatio()
              * (balanced.crank().aboutJoint()
                  + gears.inertia()
                  + atA.x() * Math.pow(plain.linkage().crank(), 2));
      double rockerIdler =
          gears.rockerRatio()
              * (balanced.rocker().aboutJoint()
                  + gears.inertia()
                  + atB.x() * Math.pow(plain.linkage().rocker(), 2));
      if (crankIdler > 0 && rockerIdler > 0) {
        added +=
            flywheel("crank", crankIdler, gears.crankRatio(), balance, parts)
                + flywheel("rocker", rockerIdler, gears.rockerRatio(), balance, parts);
        gear = new Inertia(0, Vec.ORIGIN, gears.inertia());
        LoadedFourBar full =
            balanced.with(
                balanced.crank().plus(gear),
                coupler,
                balanced.rocker().plus(gear),
                Optional.of(
                    new LoadedFourBar.Idler(
                        gears.radius() * units.metres(), gears.rockerRatio(), rockerIdler)));
        states.add("full", "Fully balanced", full, added);
        findings.check(Check.of("idler", Status.PASS, "both idlers have a positive inertia"));
        checkMoment(balanced, full);
        balanced = full;
      } else {
        findings.check(
            noIdler(
                crankIdler > 0 ? "rocker" : "crank", crankIdler > 0 ? rockerIdler : crankIdler));
      }
    }
    if (crankPart.isPresent() && rockerPart.isPresent()) {
      states.asCut(
          balanced.with(
              asCut(Dynamics.Member.CRANK, links)
                  .plus(gear)
                  .plus(
                      Inertia.of(crankPart.get(), balance.density(), units)
                          .turned(crankWeight.direction() + Math.PI)),
              asCut(Dynamics.Member.COUPLER, links),
              asCut(Dynamics.Member.ROCKER, links)
                  .plus(gear)
                  .plus(
                      Inertia.of(rockerPart.get(), balance.density(), units)
                          .turned(rockerWeight.direction() + Math.PI)),
              balanced.idler()));
    }
  }

  private Check noIdler(String link, double inertia) {
    return Check.of(
            "idler",
            Status.WARN,
            "the "
                + link
                + "'s idler would need an inertia of "
                + Quantity.INERTIA.show(inertia, units)
                + ", which nothing has, so the full balance is left out: move the coupler's centre of mass to between its pins")
        .measured(inertia, 0);
  }

  /**
   * The idlers cancel the shaking moment only if the coupler acts as two point masses on its pins.
   */
  private void checkMoment(LoadedFourBar forceBalanced, LoadedFourBar full) {
    double before = Extremes.largest(forceBalanced::shakingMoment, plain.grid()).value();
    double left = LoadStates.peak(full::shakingMoment, plain.grid());
    boolean cancelled = left <= CANCELLED * before;
    boolean canLengthen =
        !dynamics.stated().containsKey(Dynamics.Member.COUPLER)
            && bars.orElseThrow().width() < Math.sqrt(2) * linkage.coupler();
    findings.check(
        Check.of(
                "shaking-moment",
                Status.warnUnless(cancelled),
                cancelled
                    ? "the idlers cancel the shaking moment"
                    : "the full balance leaves a shaking moment of "
                        + Quantity.TORQUE.show(left, units)
                        + ", since the coupler does not act as two point masses on its pins: "
                        + (canLengthen
                            ? "lengthen_coupler = true clears it"
                            : "put its centre of mass on the line of the pins, with an inertia of its mass times its distances from the two"))
            .measured(left, CANCELLED * before));
  }

  private Inertia asCut(Dynamics.Member member, List<Part> links) {
    String name = member.name().toLowerCase(Locale.ROOT);
    return Optional.ofNullable(dynamics.stated().get(member))
        .orElseGet(
            () ->
                Inertia.of(
                    links.stream()
                        .filter(part -> part.name().equals(name))
                        .findFirst()
                        .orElseThrow(),
                    dynamics.density(),
                    units));
  }

  private Optional<Part> weight(String link, Counterweight weight, double bore) {
    String title = (link.equals("crank") ? "Crank" : "Rocker") + " counterweight";
    Findings under = findings.under(link + "_counterweight");
    under.headline("mass", title, weight.mass(), Quantity.MASS);
    under.figure(
        "moment", title + ", moment", weight.inertia().moment().length(), Quantity.MASS_MOMENT);
    under.figure("thickness", title + ", thickness", weight.thickness(), Quantity.LENGTH);
    under.figure(
        "angle", title + ", from its link", Angles.degrees(weight.direction()), Quantity.ANGLE);
    Optional<Part> part =
        weight.thickness() > 1e-6
            ? weight.part(link + "-counterweight", title, bore)
            : Optional.empty();
    if (part.isEmpty() && weight.thickness() > 1e-6) {
      findings.check(
          Check.of(
              "counterweight",
              Status.WARN,
              "the "
                  + link
                  + "'s counterweight is not drawn, since a hub for its "
                  + units.length(bore)
                  + " bore does not suit so small a disc: a "
                  + link
                  + "_radius of "
                  + units.atLeast(2 * bore)
                  + " or more, or a smaller bore, does"));
    }
    return part;
  }

  /**
   * Sizes an idler as a plain flywheel, from which its pinion's own inertia is to be taken off.
   * Returns its mass.
   */
  private double flywheel(
      String link, double inertia, double ratio, Dynamics.Balance balance, List<Part> parts) {
    Dynamics.Gears gears = balance.gears().orElseThrow();
    String title = (link.equals("crank") ? "Crank" : "Rocker") + " idler";
    double metre = units.metres();
    double perArea = balance.density() * gears.flywheelThickness() * metre * metre * metre;
    double radius =
        Math.pow(
            2 * inertia / (Math.PI * perArea * metre * metre) + Math.pow(balance.bore() / 2, 4),
            0.25);
    findings.figure(link + "_idler_inertia", title + ", inertia", inertia, Quantity.INERTIA);
    findings.figure(
        link + "_idler_radius", title + ", pitch radius", ratio * gears.radius(), Quantity.LENGTH);
    findings.figure(
        link + "_idler_diameter", title + ", flywheel's diameter", 2 * radius, Quantity.LENGTH);

    parts.add(
        Part.plate(
            link + "-idler",
            title + " flywheel",
            Curve.circle(Vec.ORIGIN, radius),
            List.of(new Hole.Round("bore", Vec.ORIGIN, balance.bore())),
            OptionalDouble.of(gears.flywheelThickness()),
            Quantity.DENSITY.show(balance.density(), units),
            List.of(
                "Inertia "
                    + Quantity.INERTIA.show(inertia, units)
                    + ", which is the whole idler's: allow for its pinion and shaft.",
                "Driven by a pinion of pitch radius "
                    + units.length(ratio * gears.radius())
                    + ".")));
    return perArea * Math.PI * (radius * radius - balance.bore() * balance.bore() / 4);
  }
}
