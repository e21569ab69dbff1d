package org.camwright.internal.gcode.post;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.machining.Compensation;
import org.camwright.internal.core.machining.Cutter;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.path.Operation;

/**
 * The comments that open a file: what it makes, with which tools, and from where. Each starts with
 * our own words.
 */
public final class Remarks {
  private final Job job;
  private final Machining machining;
  private final Part part;
  private final boolean marked;
  private final Units units;

  /** Takes whether the program is to be marked as that of a job that fails. */
  public Remarks(Job job, Machining machining, Part part, boolean marked) {
    this.job = job;
    this.machining = machining;
    this.part = part;
    this.marked = marked;
    this.units = job.units();
  }

  /** Returns those of one of a part's files, counted from 0. */
  public List<String> of(List<Operation> operations, int file, int files) {
    List<String> remarks = new ArrayList<>();
    if (marked) {
      remarks.add("NOT FOR MANUFACTURE - a check failed");
    }
    remarks.add("Camwright job " + job.name());
    remarks.add(
        "Part "
            + part.title()
            + ", post "
            + machining.dialect().controller().label()
            + ", tolerance "
            + units.length(job.setting().tolerance()));
    if (files > 1) {
      remarks.add(
          "File "
              + (file + 1)
              + " of "
              + files
              + (file > 0 ? " - keep X0 Y0, and set Z0 again for the new cutter" : ""));
    }
    List<Cutter> tools = operations.stream().map(Operation::tool).distinct().toList();
    for (Cutter tool : tools) {
      remarks.add(
          machining
                  .machine()
                  .match(
                      mill -> "Tool " + tool.number() + ", " + tool.label() + ", diameter ",
                      beam -> "Kerf ")
              + units.length(tool.diameter()));
    }
    origin(remarks);
    Compensation compensation = machining.machine().compensation();
    if (compensation != Compensation.COMPUTER) {
      remarks.add(
          "Set the radius offset D"
              + machining.machine().cutter().number()
              + " to "
              + (compensation == Compensation.WEAR
                  ? "0, plus wear"
                  : units.length(machining.radius())));
    }
    return remarks;
  }

  private void origin(List<String> remarks) {
    Vec origin = machining.origin();
    Optional<String> height = machining.machine().mill().map(mill -> "Z0 " + mill.zZero().place());
    if (origin.length() == 0) {
      remarks.add("Origin X0 Y0 as on the drawing" + height.map(words -> ", " + words).orElse(""));
      return;
    }
    remarks.add(
        "Origin X0 Y0 at "
            + Decimals.trimmed(origin.x(), units.decimals())
            + ", "
            + units.length(origin.y())
            + " on the drawing");
    height.ifPresent(remarks::add);
  }
}
