package org.camwright.internal.input.table;

import java.util.Optional;
import org.camwright.internal.input.outline.FileUnit;

/**
 * What a job or a command says of its table. Whatever it leaves out is told from the table.
 *
 * @param column the heading or the number of the column of lifts or radii, or of x
 * @param sheet the name or the number of a workbook's sheet
 * @param baseRadius whether the job gives one, as only a table of lifts needs
 */
public record TableKeys(
    Optional<PointTable.Kind> kind,
    Optional<String> column,
    Optional<Shaft> shaft,
    Optional<FileUnit> unit,
    Optional<String> sheet,
    boolean baseRadius,
    Purpose purpose) {
  /** The shaft whose angles a table holds. */
  public enum Shaft {
    CAM,
    /** A four-stroke engine's, which turns twice for each turn of the cam. */
    CRANK
  }

  /** Returns the keys for a file of points, unless they ask for something else. */
  TableKeys orPoints() {
    return kind.isPresent() || column.isPresent() || baseRadius
        ? this
        : new TableKeys(
            Optional.of(PointTable.Kind.XY), column, shaft, unit, sheet, false, purpose);
  }

  /** Returns the keys of a job that says at most what the columns are. */
  public static TableKeys of(Optional<PointTable.Kind> kind) {
    return new TableKeys(
        kind,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        false,
        Purpose.OUTLINE);
  }
}
