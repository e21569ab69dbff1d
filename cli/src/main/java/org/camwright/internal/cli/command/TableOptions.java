package org.camwright.internal.cli.command;

import java.util.Optional;
import org.camwright.internal.input.outline.FileUnit;
import org.camwright.internal.input.table.PointTable;
import org.camwright.internal.input.table.Purpose;
import org.camwright.internal.input.table.TableKeys;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Says of a measured table what the keys of the same names say of a job's own. */
final class TableOptions {
  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The heading or the number of the measured x, radius or lift.")
  @Nullable String column;

  @Option(
      names = "--columns",
      paramLabel = "KIND",
      description = "xy, polar or lift: what the table holds (default: told from the table).")
  PointTable.@Nullable Kind kind;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The name or the number of a workbook's sheet.")
  @Nullable String sheet;

  @Option(
      names = "--angles",
      paramLabel = "SHAFT",
      description = "cam, or crank to halve them (default: told from the table).")
  TableKeys.@Nullable Shaft shaft;

  @Option(
      names = "--file-units",
      paramLabel = "UNIT",
      description = "mm, cm, m, um, in, ft or mil (default: the table's, else the job's).")
  @Nullable FileUnit unit;

  TableKeys keys() {
    return new TableKeys(
        Optional.ofNullable(kind),
        Optional.ofNullable(column),
        Optional.ofNullable(shaft),
        Optional.ofNullable(unit),
        Optional.ofNullable(sheet),
        false,
        Purpose.MEASUREMENT);
  }
}
