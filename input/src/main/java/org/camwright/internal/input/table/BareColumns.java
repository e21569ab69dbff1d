package org.camwright.internal.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camwright.internal.input.text.BadInput;

/**
 * Finds the cam's columns by their numbers. It sets aside what measuring machines and CAD programs
 * add: labels, point numbers, normals, and a coordinate that does not change.
 */
record BareColumns(NumberTable table, Notes notes) {
  /** A normal's length is 1 to within this, which allows for three decimals. */
  private static final double UNIT_LENGTH = 0.005;

  /** A column with numbers in no more than one row in this many is a note beside the table. */
  private static final int SPARSE = 10;

  /** Columns that are all near zero in more than one row in this many are lifts, not a place. */
  private static final int RESTING = 20;

  Pair pair(TableKeys keys) throws BadInput {
    Optional<PointTable.Kind> stated = keys.kind();
    int rows = table.columns().get(0).values().size();
    List<Column> columns = new ArrayList<>(table.columns());
    columns.removeIf(column -> column.numbers().getCount() <= Math.min(rows / SPARSE, SPARSE));
    int found = columns.size();
    if (found == 3 && columns.get(2).counts()) {
      columns.remove(2);
    }
    if (columns.size() > 2 && numbersThePoints(columns, stated)) {
      columns.remove(0);
    }
    for (int parts : List.of(3, 2)) {
      if (columns.size() >= 2 + parts
          && areNormals(columns.subList(columns.size() - parts, columns.size()))) {
        columns.subList(columns.size() - parts, columns.size()).clear();
        break;
      }
    }
    boolean points =
        stated
            .map(PointTable.Kind.XY::equals)
            .orElse(columns.stream().noneMatch(Column::isSteady) || isHelix(columns));
    if (points && columns.size() == 3 && PlaneOfPoints.isFlat(columns)) {
      return new PlaneOfPoints(columns, notes).pair(false);
    }
    for (int i = columns.size() - 1; i >= 0 && columns.size() > 2; i--) {
      if (columns.get(i).range() == 0) {
        columns.remove(i);
      }
    }
    if (columns.size() != 2) {
      throw table
          .place()
          .unsettled(
              table.lineOf(0),
              "there are "
                  + found
                  + " columns of numbers, and no headings that name two of them. Head them x and y, angle and radius, or angle and lift"
                  + (found < 3
                      ? ""
                      : "; or set "
                          + notes.purpose().key("column")
                          + " to the number of the lift's, the radius's or x's")
                  + ". If the commas are decimal commas, separate the columns with semicolons");
    }
    if (stated.isEmpty() && rows > 4 && columns.get(0).isSteady()) {
      return new UnnamedLength(table, keys, notes).pair(columns.get(0), columns.get(1));
    }
    return new Pair(stated.orElse(PointTable.Kind.XY), columns.get(0), columns.get(1));
  }

  /** Returns whether only the last of three columns is steady, as on a scan that climbs. */
  private static boolean isHelix(List<Column> columns) {
    return columns.size() == 3 && !columns.get(0).isSteady() && !columns.get(1).isSteady();
  }

  /** Returns whether the first column is of no use, as it would be if it were not the angle. */
  private static boolean numbersThePoints(List<Column> columns, Optional<PointTable.Kind> stated) {
    Column first = columns.get(0);
    List<Column> next = columns.subList(1, 3);
    if (!first.isSteady()) {
      return false;
    }
    if (next.get(0).isSteady() || stated.filter(kind -> kind != PointTable.Kind.XY).isPresent()) {
      return first.counts() && (next.get(0).isSteady() || next.get(0).mostlyRises());
    }
    if (columns.size() == 3
        && (next.get(0).range() == 0 || next.get(1).range() == 0 || rest(next))) {
      return false;
    }
    boolean signed =
        next.stream()
            .allMatch(column -> column.numbers().getMin() < -column.range() / Pair.NEAR_ZERO);
    return stated.isPresent()
        || (!rest(next) && (signed || (first.counts() && !first.heading().has(Heading.ANGLE))));
  }

  private static boolean rest(List<Column> columns) {
    int rows = columns.get(0).values().size();
    double[] near =
        columns.stream().mapToDouble(column -> column.range() / Pair.NEAR_ZERO).toArray();
    return IntStream.range(0, rows)
            .filter(
                row ->
                    IntStream.range(0, near.length)
                        .allMatch(i -> Math.abs(columns.get(i).values().get(row)) < near[i]))
            .count()
        > Math.max(2, rows / RESTING);
  }

  private static boolean areNormals(List<Column> parts) {
    return IntStream.range(0, parts.get(0).values().size())
        .mapToDouble(
            row -> parts.stream().mapToDouble(part -> Math.pow(part.values().get(row), 2)).sum())
        .allMatch(square -> Math.abs(Math.sqrt(square) - 1) < UNIT_LENGTH);
  }
}
