package org.camwright.internal.input.job;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.camwright.internal.core.machining.Controller;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.input.toml.Range;
import org.camwright.internal.input.toml.Table;

/** Reads [machining]. Feeds and speeds have no safe default, so the job must give them. */
final class MachiningTable {
  private static final Range FEED = new Range(Quantity.FEED, 0.01, 100_000);

  private enum Direction {
    CLIMB,
    CONVENTIONAL
  }

  private MachiningTable() {}

  /** Returns the machining, or nothing if the table is absent or sets only the tolerance. */
  static Optional<Machining> read(Reading reading) {
    Table table = reading.table("machining");
    if (table.size() == (table.has("tolerance") ? 1 : 0)) {
      return Optional.empty();
    }
    Units units = reading.units();
    Controller controller = table.choice("post", Controller.class).orElse(Controller.LINUXCNC);
    Machining.Method process = table.choice("process", Machining.Method.MILL);
    boolean mill = process == Machining.Method.MILL;
    double diameter =
        table.number(
            mill ? "tool_diameter" : "kerf",
            new Range(Quantity.LENGTH, Machining.leastDiameter(units), units.pick(500, 20)));
    double feed = table.number("feed", FEED);
    Machining.Feeds feeds =
        new Machining.Feeds(
            feed,
            mill ? table.number("finish_feed", FEED, feed) : feed,
            mill ? table.number("plunge", FEED, feed / 4) : feed,
            table.number("rapid", FEED, units.pick(3000, 120)),
            mill && table.flag("feed_at_edge", true));
    Range word = new Range(mill ? Quantity.RPM : Quantity.NUMBER, 1, 200_000);
    double speed =
        mill
            ? table.number("spindle", word)
            : process == Machining.Method.LASER
                ? table.number("power", word)
                : table.number("power", word, 1);
    Range seconds = new Range(Quantity.TIME, 0, 600);
    double runUp =
        mill ? table.number("run_up", seconds, 2) : table.number("pierce_time", seconds, 0.5);
    Machining.Passes passes =
        mill
            ? passes(table, diameter, units)
            : new Machining.Passes(Double.MAX_VALUE, 0, 0, false, 0, 0, false);
    Machining.Holding holding = holding(table, mill, units);
    boolean climb = table.choice("direction", Direction.CLIMB) == Direction.CLIMB;
    Machining.Compensation compensation =
        mill
            ? table.choice("compensation", Machining.Compensation.COMPUTER)
            : Machining.Compensation.COMPUTER;
    if (compensation != Machining.Compensation.COMPUTER && !controller.compensates()) {
      table.problem("compensation", controller.label() + " has no G41 or G42. Use \"computer\"");
    }
    Machining.Coolant coolant = table.choice("coolant", Machining.Coolant.OFF);
    if (coolant == Machining.Coolant.MIST && !controller.hasMist()) {
      table.problem(
          "coolant",
          controller.label() + " refuses M7. Use \"flood\", and wire the mist to that output");
    }
    boolean roundCorners =
        table
            .choice("inside_corners", List.of("exact", "round"), choice -> choice, "exact")
            .equals("round");
    int tool = mill ? table.whole("tool_number", 1, 99, 1) : 1;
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

  private static Machining.Passes passes(Table table, double diameter, Units units) {
    double stock = table.number("stock_to_leave", Range.LENGTH_OR_ZERO, 0);
    if (stock > diameter / 2) {
      table.problem(
          "stock_to_leave",
          "must be at most the cutter's radius, since one finishing pass takes it off");
    }
    return new Machining.Passes(
        table.number(
            "step_down", new Range(Quantity.LENGTH, units.pick(0.005, 0.0002), 1000), diameter / 3),
        table.number("breakthrough", Range.LENGTH_OR_ZERO, units.pick(0.2, 0.008)),
        stock,
        table.flag("spring_pass", false),
        Math.toRadians(table.number("ramp_angle", Range.angle(0.5, 45), 5)),
        table.number(
            "safe_height",
            new Range(Quantity.LENGTH, units.pick(1, 0.04), 1000),
            units.pick(5, 0.2)),
        table.flag("clear_holes", true));
  }

  private static Machining.Holding holding(Table table, boolean mill, Units units) {
    return new Machining.Holding(
        table.whole("tabs", 0, 50, 0),
        table.number("tab_width", Range.LENGTH, mill ? units.pick(4, 0.16) : units.pick(1, 0.04)),
        mill ? table.number("tab_height", Range.LENGTH, units.pick(1, 0.04)) : 0,
        mill && table.flag("clamp", false));
  }

  private static Machining.Dialect dialect(Table table, Controller controller) {
    boolean numbered = table.flag("line_numbers", false);
    if (numbered && !controller.numbersLines()) {
      table.problem(
          "line_numbers",
          controller.label()
              + " takes line numbers only from a sender that adds checksums. Remove the key");
    }
    OptionalInt offset =
        table
            .optionalChoice("work_offset", WorkOffset.class)
            .map(chosen -> OptionalInt.of(Integer.parseInt(chosen.name().substring(1))))
            .orElse(OptionalInt.empty());
    return new Machining.Dialect(
        controller,
        table.whole("decimals", 2, 6),
        numbered,
        table.whole("program_number", 1, 7999, 1000),
        offset,
        table.lines("header"),
        table.lines("footer"));
  }

  private enum WorkOffset {
    G54,
    G55,
    G56,
    G57,
    G58,
    G59
  }
}
