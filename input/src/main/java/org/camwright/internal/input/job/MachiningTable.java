package org.camwright.internal.input.job;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.machining.Beam;
import org.camwright.internal.core.machining.Compensation;
import org.camwright.internal.core.machining.Controller;
import org.camwright.internal.core.machining.Machine;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.machining.Mill;
import org.camwright.internal.core.machining.Stock;
import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.input.keys.MachiningKeys;
import org.camwright.internal.input.keys.Situation;
import org.camwright.internal.input.toml.Table;

/** Reads [machining]. */
final class MachiningTable {

  private MachiningTable() {}

  /** Returns the machining, or nothing if the table is absent or sets only the tolerance. */
  static Optional<Machining> read(Reading reading) {
    Table table = reading.table(MachiningKeys.TABLE);
    if (!reading.holds(Situation.MACHINED)) {
      return Optional.empty();
    }

    Controller controller = table.given(MachiningKeys.POST).orElse(Controller.LINUXCNC);
    MachiningKeys.Method process = table.get(MachiningKeys.PROCESS);
    Machine machine =
        process
            .beam()
            .<Machine>map(kind -> beam(table, kind))
            .orElseGet(() -> mill(table, controller));

    Machining.Coolant coolant = table.get(MachiningKeys.COOLANT);
    if (coolant == Machining.Coolant.MIST && !controller.hasMist()) {
      table.problem(
          MachiningKeys.COOLANT,
          controller.label() + " refuses M7. Use \"flood\", and wire the mist to that output");
    }
    boolean roundCorners =
        table.get(MachiningKeys.INSIDE_CORNERS) == MachiningKeys.InsideCorners.ROUND;
    Vec origin = table.get(MachiningKeys.ORIGIN);
    return Optional.of(
        new Machining(
            dialect(table, controller, machine),
            machine,
            table.number(MachiningKeys.RAPID),
            holding(table, machine),
            table.get(MachiningKeys.DIRECTION) == MachiningKeys.Direction.CLIMB,
            coolant,
            roundCorners,
            origin,
            stock(table, origin)));
  }

  private static Optional<Stock> stock(Table table, Vec origin) {
    Optional<List<List<Double>>> corners = table.given(MachiningKeys.STOCK);
    Optional<Double> diameter = table.given(MachiningKeys.STOCK_DIAMETER);
    if (corners.isEmpty()) {
      return diameter.map(across -> new Stock.Bar(origin, across));
    }
    if (diameter.isPresent()) {
      table.problem(
          MachiningKeys.STOCK_DIAMETER, "the stock is a plate or a bar. Remove this key or stock");
    }

    Box box =
        corners.get().stream()
            .map(row -> Box.around(new Vec(row.get(0), row.get(1))))
            .reduce(Box::with)
            .orElseThrow();
    if (corners.get().size() != 2 || box.width() == 0 || box.height() == 0) {
      table.problem(
          MachiningKeys.STOCK,
          "expected two opposite corners of the plate, as in [[-50, -40], [50, 40]]");
    }
    return Optional.of(new Stock.Rectangle(box));
  }

  private static Beam beam(Table table, Beam.Kind kind) {
    return new Beam(
        kind,
        table.number(MachiningKeys.KERF),
        table.number(MachiningKeys.POWER),
        table.number(MachiningKeys.FEED),
        table.number(MachiningKeys.PIERCE_TIME));
  }

  private static Mill mill(Table table, Controller controller) {
    Tool cutter =
        new Tool(
            table.get(MachiningKeys.TOOL_NUMBER),
            Tool.Type.END_MILL,
            table.number(MachiningKeys.TOOL_DIAMETER),
            table.optional(MachiningKeys.FLUTE_LENGTH),
            table.number(MachiningKeys.SPINDLE),
            table.number(MachiningKeys.FEED),
            table.number(MachiningKeys.PLUNGE));
    Compensation compensation = table.get(MachiningKeys.COMPENSATION);
    if (compensation != Compensation.COMPUTER && !controller.compensates()) {
      table.problem(
          MachiningKeys.COMPENSATION, controller.label() + " has no G41 or G42. Use \"computer\"");
    }
    Mill.Passes passes = passes(table, cutter.diameter());
    return new Mill(
        cutter,
        ToolTables.read(table, cutter, passes.stockToLeave()),
        table.number(MachiningKeys.FINISH_FEED),
        table.get(MachiningKeys.FEED_AT_EDGE),
        table.number(MachiningKeys.RUN_UP),
        passes,
        compensation,
        table.get(MachiningKeys.Z_ZERO),
        table.number(MachiningKeys.BENCH_HOLES));
  }

  private static Mill.Passes passes(Table table, double diameter) {
    double stock = table.number(MachiningKeys.STOCK_TO_LEAVE);
    if (stock > diameter / 2) {
      table.problem(
          MachiningKeys.STOCK_TO_LEAVE,
          "must be at most the cutter's radius, since one finishing pass takes it off");
    }
    return new Mill.Passes(
        table.number(MachiningKeys.STEP_DOWN),
        table.number(MachiningKeys.BREAKTHROUGH),
        stock,
        table.get(MachiningKeys.SPRING_PASS),
        Math.toRadians(table.number(MachiningKeys.RAMP_ANGLE)),
        table.number(MachiningKeys.SAFE_HEIGHT),
        table.get(MachiningKeys.CLEAR_HOLES));
  }

  private static Machining.Holding holding(Table table, Machine machine) {
    int tabs = table.get(MachiningKeys.TABS);
    double width = table.number(MachiningKeys.TAB_WIDTH);
    return machine.match(
        mill ->
            new Machining.Holding(
                tabs,
                width,
                table.number(MachiningKeys.TAB_HEIGHT),
                table.get(MachiningKeys.CLAMP)),
        beam -> new Machining.Holding(tabs, width, 0, false));
  }

  private static Machining.Dialect dialect(Table table, Controller controller, Machine machine) {
    boolean numbered = table.get(MachiningKeys.LINE_NUMBERS);
    if (numbered && !controller.numbersLines()) {
      table.problem(
          MachiningKeys.LINE_NUMBERS,
          controller.label()
              + " takes line numbers only from a sender that adds checksums. Remove the key");
    }
    OptionalInt offset =
        table
            .given(MachiningKeys.WORK_OFFSET)
            .map(chosen -> OptionalInt.of(chosen.code()))
            .orElse(OptionalInt.empty());
    return new Machining.Dialect(
        controller,
        table.optional(MachiningKeys.DECIMALS),
        numbered,
        table.get(MachiningKeys.PROGRAM_NUMBER),
        offset,
        table.get(MachiningKeys.HEADER),
        table.get(MachiningKeys.FOOTER),
        machine.match(mill -> table.get(MachiningKeys.HOME_Z), beam -> false));
  }
}
