package org.camwright.internal.input.job;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.input.keys.ToolKeys;
import org.camwright.internal.input.toml.Table;

/** Reads each [[machining.tool]]. */
final class ToolTables {
  private ToolTables() {}

  /** Returns the tools beside the job's own cutter. */
  static List<Tool> read(Table machining, Tool cutter, double stockToLeave) {
    List<Tool> tools = new ArrayList<>();
    Set<Integer> numbers = new HashSet<>(Set.of(cutter.number()));
    for (Table table : machining.tables(ToolKeys.TABLE)) {
      OptionalInt number = table.optional(ToolKeys.NUMBER);
      if (number.isPresent() && !numbers.add(number.getAsInt())) {
        table.problem(
            ToolKeys.NUMBER,
            (number.getAsInt() == cutter.number() ? "the job's own cutter" : "another tool")
                + " has this number. Give each tool its own");
      }
      Optional<Tool.Type> type = table.given(ToolKeys.TYPE);
      if (type.isEmpty()) {
        table.abandon();
        continue;
      }

      Tool tool = tool(table, number.orElse(0), type.get());
      if (tool.roughs() && tools.stream().anyMatch(Tool::roughs)) {
        table.problem(ToolKeys.USE, "another tool roughs already. Remove the key from one of them");
      } else if (tool.roughs() && stockToLeave == 0) {
        table.problem(
            ToolKeys.USE,
            "roughing must leave something to finish. Add stock_to_leave to [machining]");
      }
      tools.add(tool);
    }
    return tools;
  }

  private static Tool tool(Table table, int number, Tool.Type type) {
    boolean mills = type == Tool.Type.END_MILL;
    double feed = table.number(ToolKeys.FEED);
    return new Tool(
        number,
        type,
        table.number(ToolKeys.DIAMETER),
        table.optional(ToolKeys.FLUTE_LENGTH),
        table.number(ToolKeys.SPINDLE),
        feed,
        mills ? table.number(ToolKeys.PLUNGE) : feed,
        mills && table.given(ToolKeys.USE).isPresent());
  }
}
