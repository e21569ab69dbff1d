package org.camwright.internal.gcode;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.camwright.internal.core.machining.Stage;
import org.camwright.internal.core.report.Machined;
import org.camwright.internal.gcode.path.Operation;
import org.camwright.internal.gcode.path.Tally;
import org.camwright.internal.gcode.path.Toolpath;
import org.camwright.internal.gcode.path.Unplannable;
import org.camwright.internal.gcode.post.Notation;
import org.camwright.internal.gcode.post.ProgramWriter;
import org.camwright.internal.gcode.post.Remarks;
import org.camwright.internal.gcode.read.Source;

/** A toolpath as it is written: its files in the order of running, and what each does. */
record Posted(List<Machined.File> files, List<Stage> stages) {
  /**
   * Where there are several files, each is named for its place in the order and its tool, as in
   * "-2-t3".
   */
  static Posted of(Toolpath path, Remarks remarks, Notation notation) throws Unplannable {
    List<List<Operation>> split =
        ProgramWriter.files(path.operations(), notation.machining().dialect());
    List<Machined.File> files = new ArrayList<>();
    Map<List<Object>, Stage> stages = new LinkedHashMap<>();
    Tally tally = new Tally(notation.machining());
    for (List<Operation> operations : split) {
      String suffix =
          split.size() == 1
              ? ""
              : "-" + (files.size() + 1) + "-t" + operations.get(0).tool().number();
      files.add(
          new Machined.File(
              suffix,
              ProgramWriter.write(
                  operations, remarks.of(operations, files.size(), split.size()), notation)));
      for (Operation operation : operations) {
        operation
            .stop()
            .ifPresent(
                stop ->
                    stages.put(
                        List.of(stop),
                        new Stage("Stop " + stop.purpose(), operation.tool(), suffix, 1, 0, 0)));
        Tally.Taken taken = tally.of(operation);
        stages.merge(
            List.of(operation.title(), operation.tool()),
            new Stage(
                operation.title(), operation.tool(), suffix, 1, taken.depth(), taken.seconds()),
            Stage::and);
      }
    }
    return new Posted(files, List.copyOf(stages.values()));
  }

  /** Returns the files as the measurement reads them. */
  List<Source> sources() {
    return files.stream()
        .map(file -> new Source("the file that ends in " + file.suffix(), file.text()))
        .toList();
  }
}
