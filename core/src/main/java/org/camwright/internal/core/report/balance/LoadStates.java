package org.camwright.internal.core.report.balance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.camwright.internal.core.mechanism.balance.Loads;
import org.camwright.internal.core.report.Exhibit;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.core.report.Trace;
import org.camwright.internal.core.units.Quantity;

/** The loads of a four-bar in several states of balance, side by side. */
final class LoadStates {
  private record State(String key, String label, Loads loads, Result.Row row) {}

  private final Findings findings;
  private final List<State> states = new ArrayList<>();

  LoadStates(Findings findings) {
    this.findings = findings;
  }

  private static String key(Loads.Kind load) {
    return load.name().toLowerCase(Locale.ROOT);
  }

  private static Result.Column column(Loads.Kind load) {
    String key = "max_" + key(load);
    return switch (load) {
      case SHAKING_FORCE -> new Result.Column(key, "Shaking force", Quantity.FORCE);
      case SHAKING_MOMENT -> new Result.Column(key, "Shaking moment", Quantity.TORQUE);
      case TORQUE -> new Result.Column(key, "Drive torque", Quantity.TORQUE);
      case FORCE_A0 -> new Result.Column(key, "Force at A0", Quantity.FORCE);
      case FORCE_A -> new Result.Column(key, "Force at A", Quantity.FORCE);
      case FORCE_B -> new Result.Column(key, "Force at B", Quantity.FORCE);
      case FORCE_B0 -> new Result.Column(key, "Force at B0", Quantity.FORCE);
    };
  }

  void add(String key, String label, Loads loads) {
    Findings under = findings.under(key);
    List<Double> cells = new ArrayList<>();
    for (Loads.Kind load : Loads.Kind.values()) {
      Result.Column column = column(load);
      double peak = loads.peak(load);
      cells.add(peak);
      under.tabled(column.key(), label + ": " + column.label(), peak, column.quantity());
    }
    cells.add(loads.addedMass());
    under.tabled("added_mass", label + ": added mass", loads.addedMass(), Quantity.MASS);
    under.figure(
        "max_torque_difference",
        label + ": Newton-Euler less Lagrange",
        loads.peakTorqueDifference(),
        Quantity.TORQUE);
    states.add(new State(key, label, loads, new Result.Row(label, cells)));
  }

  /** Adds the shaking that is left with the parts as they are drawn. */
  void asCut(Loads loads) {
    for (Loads.Kind load : List.of(Loads.Kind.SHAKING_FORCE, Loads.Kind.SHAKING_MOMENT)) {
      Result.Column column = column(load);
      findings
          .under("as_cut")
          .headline(
              column.key(),
              column.label() + " left by the parts as cut",
              loads.peak(load),
              column.quantity());
    }
  }

  void compare() {
    List<Result.Column> columns =
        new ArrayList<>(Arrays.stream(Loads.Kind.values()).map(LoadStates::column).toList());
    columns.add(new Result.Column("added_mass", "Added mass", Quantity.MASS));
    findings.table("compared", "Peak loads", columns, states.stream().map(State::row).toList());
  }

  List<Exhibit> plots() {
    List<Exhibit> plots = new ArrayList<>();
    for (Loads.Kind load : Loads.Kind.values()) {
      plots.add(
          Exhibit.Plot.of(
              column(load).label(),
              column(load).quantity(),
              states.stream()
                  .map(
                      state ->
                          new Trace(
                              state.key + "_" + key(load),
                              state.label,
                              angle -> state.loads.at(load, angle),
                              state.loads.grid()))
                  .toList()));
    }
    plots.add(
        Exhibit.Plot.of(
            "Drive torque by Newton-Euler, less that by Lagrange",
            Quantity.TORQUE,
            states.stream()
                .map(
                    state ->
                        new Trace(
                            "", state.label, state.loads::torqueDifference, state.loads.grid()))
                .toList()));
    return plots;
  }
}
