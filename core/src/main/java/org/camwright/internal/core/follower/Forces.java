package org.camwright.internal.core.follower;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.camwright.internal.core.cam.Blank;
import org.camwright.internal.core.job.Limit;
import org.camwright.internal.core.job.Material;
import org.camwright.internal.core.job.Setting;
import org.camwright.internal.core.job.Units;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Exhibit;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.OutputMotion;
import org.camwright.internal.core.report.Quantity;
import org.camwright.internal.core.report.Status;

/**
 * The forces at a steady shaft speed, with rigid parts and no friction but the guide's. The
 * follower needs Q = m a + preload + spring + load from the cam. Where Q is negative, a second
 * contact takes it; a sprung follower lifts off.
 */
final class Forces {
  /** The state at one angle, in N, N·m and MPa. The force is negative on the second contact. */
  private record State(double force, double torque, double stress) {}

  private final Follower follower;
  private final Loading loading;
  private final OutputMotion motion;
  private final DoubleFunction<Contact> contact;
  private final Return back;
  private final Blank blank;
  private final Setting setting;

  /** Turns the follower's position into metres or radians. */
  private final double toSi;

  Forces(
      Follower follower,
      Loading loading,
      OutputMotion motion,
      DoubleFunction<Contact> contact,
      Return back,
      Blank blank,
      Setting setting) {
    this.follower = follower;
    this.loading = loading;
    this.motion = motion;
    this.contact = contact;
    this.back = back;
    this.blank = blank;
    this.setting = setting;
    this.toSi = follower.isAngular() ? 1 : setting.units().metres();
  }

  private double steady(Jet position) {
    return loading.preload()
        + loading.springRate() * (position.value() - motion.lowest().value())
        + loading.load();
  }

  /** Returns the inertia force at 1 rad/s. */
  private double inertia(Jet position) {
    return loading.mass() * position.d2() * toSi;
  }

  private double needed(Jet position) {
    return steady(position) + inertia(position) * setting.rate() * setting.rate();
  }

  private State at(double angle) {
    Jet position = motion.cycle().at(angle);
    double needed = needed(position);
    Contact first = contact.apply(angle);
    Optional<Contact> bearing = needed < 0 ? back.contact(first, angle) : Optional.of(first);
    Contact here = bearing.orElse(first);
    double lever = here.lever() * (follower.isAngular() ? setting.units().metres() : 1);
    // Friction opposes the motion: it adds to the force while the cam drives, and eases it while
    // the cam is driven.
    double drag =
        follower.guide().map(guide -> guide.drag(here)).orElse(0.0)
            * (needed * position.d1() >= 0 ? 1 : -1);
    double force = needed / (lever - drag);
    return new State(
        force,
        force * lever * position.d1() * toSi,
        bearing.isPresent() && force != 0 ? stress(Math.abs(force), here) : 0);
  }

  /**
   * Returns the length of the line of contact: the follower's width or the cam's, whichever is
   * less.
   */
  private OptionalDouble width() {
    OptionalDouble cam =
        back instanceof Return.OuterWall wall ? OptionalDouble.of(wall.depth()) : blank.thickness();
    return DoubleStream.concat(cam.stream(), loading.contactWidth().stream()).min();
  }

  /**
   * Returns Hertz's peak pressure for line contact, sqrt(F k / (π L C)), with k the sum of the
   * curvatures.
   */
  private double stress(double force, Contact here) {
    double metre = setting.units().metres();
    double curvature =
        1 / here.camRadius()
            + (follower.mount() instanceof Mount.Point ? 1 / follower.mount().rollerRadius() : 0);
    double compliance =
        blank.material().orElse(Material.STEEL).compliance() + loading.material().compliance();
    return Math.sqrt(
            force
                * Math.abs(curvature)
                / metre
                / (Math.PI * width().orElse(Double.NaN) * metre * compliance))
        / 1e6;
  }

  private Grid grid() {
    return motion.cycle().grid();
  }

  void report(Findings findings) {
    Cycle cycle = motion.cycle();
    List<Cycle.Jump> blows = loading.mass() > 0 ? cycle.jumps(1, cycle.peak(1).value()) : List.of();
    String when = blows.isEmpty() ? "" : ", between blows";
    findings.figure(
        "max_contact_force",
        "Peak contact force" + when,
        Extremes.largest(angle -> at(angle).force, grid()).value(),
        Quantity.FORCE);
    findings.figure(
        "max_torque",
        "Peak shaft torque" + when,
        Extremes.largest(angle -> at(angle).torque, grid()).value(),
        Quantity.TORQUE);
    if (back instanceof Return.Spring) {
      reportLoss(findings);
    }
    if (!blows.isEmpty()) {
      unbounded(
          findings,
          blows.get(0).at(),
          "where a jump in velocity strikes the follower's mass with a force of no bound: use a law without a jump");
    } else if (width().isPresent()) {
      reportStress(findings);
    }
  }

  private void reportLoss(Findings findings) {
    Cycle cycle = motion.cycle();
    Extremum least = Extremes.min(angle -> needed(cycle.at(angle)), grid());
    findings.figure(
        "min_contact_force",
        "Least contact force",
        Extremes.min(angle -> at(angle).force, grid()).value(),
        Quantity.FORCE);
    for (Cycle.Jump jump : cycle.jumps(1, cycle.peak(1).value())) {
      if (jump.size() < 0) {
        findings.check(
            Check.of(
                    "contact-loss",
                    Status.FAIL,
                    "the follower leaves the cam at "
                        + Quantity.direction(jump.at())
                        + " at any speed, since no spring can stop it at once: use a law without a jump in velocity")
                .at(jump.at()));
        return;
      }
    }
    double eagerness =
        Extremes.max(
                angle -> -inertia(cycle.at(angle)) / Math.max(steady(cycle.at(angle)), 1e-300),
                grid())
            .value();
    double rpm = eagerness > 0 ? 60 / Angles.TURN / Math.sqrt(eagerness) : Double.POSITIVE_INFINITY;
    findings.figure("contact_loss_rpm", "Speed at which contact is lost", rpm, Quantity.RPM);
    Quantity quantity = follower.isAngular() ? Quantity.TORQUE : Quantity.FORCE;
    String amount = quantity.show(Decimals.up(Math.abs(least.value()), 3), setting.units());
    boolean holds = least.value() >= 0;
    findings.check(
        Check.of(
                "contact-loss",
                Status.failUnless(holds),
                holds
                    ? "the follower stays on the cam, with "
                        + amount
                        + " to spare at "
                        + Quantity.direction(least.at())
                    : "the follower leaves the cam at "
                        + Quantity.direction(least.at())
                        + ": "
                        + amount
                        + " more preload"
                        + (rpm >= 0.1
                            ? ", or a speed below "
                                + Decimals.trimmed(Decimals.down(rpm, 1), 1)
                                + " rpm,"
                            : "")
                        + " holds it")
            .measured(least.value(), 0)
            .at(least.at()));
  }

  private boolean hasEdge(Extremum peak) {
    return !(peak.value() < 1e6);
  }

  private void unbounded(Findings findings, double angle, String why) {
    findings.check(
        Check.of(
                "contact-stress",
                Limit.of(loading.maxStress(), Double.MAX_VALUE).status(false),
                "the contact stress has no bound at " + Quantity.direction(angle) + ", " + why)
            .at(angle));
  }

  private void reportStress(Findings findings) {
    Extremum peak = Extremes.max(angle -> at(angle).stress, grid());
    Limit limit = Limit.of(loading.maxStress(), Double.MAX_VALUE);
    if (hasEdge(peak)) {
      unbounded(
          findings,
          peak.at(),
          "where a sharp edge bears the load: round the corner, or use a roller");
      return;
    }
    findings.figure(
        "max_contact_stress",
        "Peak Hertz stress, "
            + blank.material().orElse(Material.STEEL).label()
            + " on "
            + loading.material().label(),
        peak.value(),
        Quantity.STRESS);
    if (limit.binding()) {
      Units units = setting.units();
      Status status = limit.asMost(peak.value());
      findings.check(
          Check.of(
                  "contact-stress",
                  status,
                  "the Hertz stress reaches "
                      + Quantity.STRESS.show(peak.value(), units)
                      + " at "
                      + Quantity.direction(peak.at())
                      + ", against a limit of "
                      + Quantity.STRESS.show(limit.value(), units)
                      + (status == Status.PASS
                          ? ""
                          : (back instanceof Return.OuterWall
                                  ? ": a groove's wall and a roller both "
                                  : ": a cam and a follower both ")
                              + units.atLeast(
                                  width().orElse(0) * Math.pow(peak.value() / limit.value(), 2))
                              + " wide keep within it"))
              .measured(peak.value(), limit.value())
              .at(peak.at()));
    }
  }

  List<Exhibit> plots() {
    List<Exhibit> plots = new ArrayList<>();
    plots.add(
        Exhibit.Plot.of(
                "contact_force",
                back instanceof Return.Spring
                    ? "Contact force"
                    : "Contact force, negative on the second contact",
                Quantity.FORCE,
                angle -> at(angle).force,
                grid())
            .limited(List.of(0.0)));
    if (width().isPresent() && !hasEdge(Extremes.max(angle -> at(angle).stress, grid()))) {
      plots.add(
          Exhibit.Plot.of(
                  "contact_stress",
                  "Hertz stress",
                  Quantity.STRESS,
                  angle -> at(angle).stress,
                  grid())
              .limited(loading.maxStress().stream().boxed().toList()));
    }
    plots.add(
        Exhibit.Plot.of(
            "torque", "Shaft torque", Quantity.TORQUE, angle -> at(angle).torque, grid()));
    return plots;
  }
}
