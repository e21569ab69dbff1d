package org.camwright.internal.input.job;

import java.util.Optional;
import java.util.OptionalInt;
import org.camwright.internal.core.machining.Controller;
import org.camwright.internal.core.machining.Machining;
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
    Machining.Method process = table.get(MachiningKeys.PROCESS);
    boolean mill = process == Machining.Method.MILL;
    double diameter = table.number(mill ? MachiningKeys.TOOL_DIAMETER : MachiningKeys.KERF);
    double feed = table.number(MachiningKeys.FEED);
    Machining.Feeds feeds =
        new Machining.Feeds(
            feed,
            mill ? table.number(MachiningKeys.FINISH_FEED) : feed,
            mill ? table.number(MachiningKeys.PLUNGE) : feed,
            table.number(MachiningKeys.RAPID),
            mill && table.get(MachiningKeys.FEED_AT_EDGE));
    double speed = table.number(mill ? MachiningKeys.SPINDLE : MachiningKeys.POWER);
    double runUp = table.number(mill ? MachiningKeys.RUN_UP : MachiningKeys.PIERCE_TIME);
    Machining.Passes passes =
        mill
            ? passes(table, diameter)
            : new Machining.Passes(Double.MAX_VALUE, 0, 0, false, 0, 0, false);
    Machining.Holding holding = holding(table, mill);
    boolean climb = table.get(MachiningKeys.DIRECTION) == MachiningKeys.Direction.CLIMB;
    Machining.Compensation compensation =
        mill ? table.get(MachiningKeys.COMPENSATION) : Machining.Compensation.COMPUTER;
    if (compensation != Machining.Compensation.COMPUTER && !controller.compensates()) {
      table.problem(
          MachiningKeys.COMPENSATION, controller.label() + " has no G41 or G42. Use \"computer\"");
    }
    Machining.Coolant coolant = table.get(MachiningKeys.COOLANT);
    if (coolant == Machining.Coolant.MIST && !controller.hasMist()) {
      table.problem(
          MachiningKeys.COOLANT,
          controller.label() + " refuses M7. Use \"flood\", and wire the mist to that output");
    }
    boolean roundCorners =
        table.get(MachiningKeys.INSIDE_CORNERS) == MachiningKeys.InsideCorners.ROUND;
    int tool = mill ? table.get(MachiningKeys.TOOL_NUMBER) : 1;
    return Optional.of(
        new Machining(
            dialect(table, controller),
            process,
            diameter,
            tool,
            speed,
            runUp,
            feeds,
            passes,
            holding,
            climb,
            compensation,
            coolant,
            roundCorners));
  }

  private static Machining.Passes passes(Table table, double diameter) {
    double stock = table.number(MachiningKeys.STOCK_TO_LEAVE);
    if (stock > diameter / 2) {
      table.problem(
          MachiningKeys.STOCK_TO_LEAVE,
          "must be at most the cutter's radius, since one finishing pass takes it off");
    }
    return new Machining.Passes(
        table.number(MachiningKeys.STEP_DOWN),
        table.number(MachiningKeys.BREAKTHROUGH),
        stock,
        table.get(MachiningKeys.SPRING_PASS),
        Math.toRadians(table.number(MachiningKeys.RAMP_ANGLE)),
        table.number(MachiningKeys.SAFE_HEIGHT),
        table.get(MachiningKeys.CLEAR_HOLES));
  }

  private static Machining.Holding holding(Table table, boolean mill) {
    return new Machining.Holding(
        table.get(MachiningKeys.TABS),
        table.number(MachiningKeys.TAB_WIDTH),
        mill ? table.number(MachiningKeys.TAB_HEIGHT) : 0,
        mill && table.get(MachiningKeys.CLAMP));
  }

  private static Machining.Dialect dialect(Table table, Controller controller) {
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
        table.get(MachiningKeys.FOOTER));
  }
}
