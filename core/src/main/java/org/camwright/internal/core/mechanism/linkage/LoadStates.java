package org.camwright.internal.core.mechanism.linkage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.report.Exhibit;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.core.report.Trace;
import org.camwright.internal.core.units.Quantity;

/** The loads of a four-bar in several states of balance, side by side. */
final class LoadStates {
  /** A load against the crank's angle. */
  private record Load(
      String key, String label, Quantity quantity, Function<Solved, DoubleUnaryOperator> of) {}

  /**
   * A linkage whose equations are solved once for each angle, since five loads come of one
   * solution.
   */
  private static final class Solved {
    private final LoadedFourBar linkage;
    private final Map<Double, LoadedFourBar.Loads> known = new HashMap<>();

    Solved(LoadedFourBar linkage) {
      this.linkage = linkage;
    }

    LoadedFourBar.Loads loads(double angle) {
      return known.computeIfAbsent(angle, linkage::loads);
    }
  }

  private record State(String key, String label, Solved solved, Result.Row row) {}

  private static final List<Load> LOADS =
      List.of(
          new Load(
              "shaking_force",
              "Shaking force",
              Quantity.FORCE,
              solved -> angle -> solved.linkage.shakingForce(angle).length()),
          new Load(
              "shaking_moment",
              "Shaking moment",
              Quantity.TORQUE,
              solved -> solved.linkage::shakingMoment),
          new Load(
              "torque",
              "Drive torque",
              Quantity.TORQUE,
              solved -> angle -> solved.loads(angle).torque()),
          new Load(
              "force_a0",
              "Force at A0",
              Quantity.FORCE,
              solved -> angle -> solved.loads(angle).a0().length()),
          new Load(
              "force_a",
              "Force at A",
              Quantity.FORCE,
              solved -> angle -> solved.loads(angle).a().length()),
          new Load(
              "force_b",
              "Force at B",
              Quantity.FORCE,
              solved -> angle -> solved.loads(angle).b().length()),
          new Load(
              "force_b0",
              "Force at B0",
              Quantity.FORCE,
              solved -> angle -> solved.loads(angle).b0().length()));

  private final Findings findings;
  private final Grid grid;
  private final List<State> states = new ArrayList<>();

  LoadStates(LoadedFourBar any, Findings findings) {
    this.findings = findings;
    this.grid = any.grid();
  }

  /**
   * Returns a load's peak. One that balancing has cancelled is only rounding, with no peak to
   * refine.
   */
  private double peak(DoubleUnaryOperator load) {
    return peak(load, grid);
  }

  static double peak(DoubleUnaryOperator load, Grid grid) {
    return Extremes.largest(angle -> flushed(load.applyAsDouble(angle)), grid).value();
  }

  private static double flushed(double load) {
    return Math.abs(load) < 1e-9 ? 0 : load;
  }

  void add(String key, String label, LoadedFourBar linkage, double addedMass) {
    Solved solved = new Solved(linkage);
    Findings under = findings.under(key);
    List<Double> cells = new ArrayList<>();
    for (Load load : LOADS) {
      cells.add(peak(load.of.apply(solved)));
      under.tabled(
          "max_" + load.key, label + ": " + load.label, cells.get(cells.size() - 1), load.quantity);
    }
    cells.add(addedMass);
    under.tabled("added_mass", label + ": added mass", addedMass, Quantity.MASS);
    under.figure(
        "max_torque_difference",
        label + ": Newton-Euler less Lagrange",
        peak(difference(solved)),
        Quantity.TORQUE);
    states.add(new State(key, label, solved, new Result.Row(label, cells)));
  }

  private static DoubleUnaryOperator difference(Solved solved) {
    return angle -> flushed(solved.loads(angle).torque() - solved.linkage.lagrangeTorque(angle));
  }

  /**
   * Adds the shaking that is left with the parts as they are drawn, with their round ends, hubs and
   * holes.
   */
  void asCut(LoadedFourBar linkage) {
    Solved solved = new Solved(linkage);
    for (Load load : LOADS.subList(0, 2)) {
      findings
          .under("as_cut")
          .headline(
              "max_" + load.key,
              load.label + " left by the parts as cut",
              peak(load.of.apply(solved)),
              load.quantity);
    }
  }

  void compare() {
    List<Result.Column> columns = new ArrayList<>();
    LOADS.forEach(
        load -> columns.add(new Result.Column("max_" + load.key, load.label, load.quantity)));
    columns.add(new Result.Column("added_mass", "Added mass", Quantity.MASS));
    findings.table("compared", "Peak loads", columns, states.stream().map(State::row).toList());
  }

  List<Exhibit> plots() {
    List<Exhibit> plots = new ArrayList<>();
    for (Load load : LOADS) {
      plots.add(
          Exhibit.Plot.of(
              load.label,
              load.quantity,
              states.stream()
                  .map(
                      state -> {
                        DoubleUnaryOperator value = load.of.apply(state.solved);
                        return new Trace(
                            state.key + "_" + load.key,
                            state.label,
                            angle -> flushed(value.applyAsDouble(angle)),
                            grid);
                      })
                  .toList()));
    }
    plots.add(
        Exhibit.Plot.of(
            "Drive torque by Newton-Euler, less that by Lagrange",
            Quantity.TORQUE,
            states.stream()
                .map(state -> new Trace("", state.label, difference(state.solved), grid))
                .toList()));
    return plots;
  }
}
