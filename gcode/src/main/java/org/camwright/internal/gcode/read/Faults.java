package org.camwright.internal.gcode.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.units.Status;

/** Gathers faults, each on the first line that has it. */
final class Faults {
  /**
   * A program with more different faults than this is for another machine, and the rest would only
   * hide the first.
   */
  private static final int MOST = 8;

  private final Map<String, Fault> found = new LinkedHashMap<>();

  /** The controller would refuse or misread the line. */
  void refuse(Block block, String clause) {
    add(new Fault(CheckId.CONTROLLER, Status.FAIL, block.line(), clause));
  }

  /** Whether the controller takes the line depends on its settings, or on the sender. */
  void query(Block block, String clause) {
    add(new Fault(CheckId.CONTROLLER, Status.WARN, block.line(), clause));
  }

  /** The line would crash the machine or spoil the part. */
  void fail(Block block, String clause) {
    add(new Fault(CheckId.PROGRAM, Status.FAIL, block.line(), clause));
  }

  void warn(Block block, String clause) {
    add(new Fault(CheckId.PROGRAM, Status.WARN, block.line(), clause));
  }

  private void add(Fault fault) {
    if (!found.containsKey(fault.clause())
        && found.values().stream()
                .filter(other -> other.check() == fault.check() && other.status() == fault.status())
                .count()
            < MOST) {
      found.put(fault.clause(), fault);
    }
  }

  List<Fault> list() {
    return List.copyOf(found.values());
  }
}
