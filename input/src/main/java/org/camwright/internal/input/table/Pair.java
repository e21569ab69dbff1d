package org.camwright.internal.input.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;

/** The two columns that describe the cam: x and y, or an angle and a radius or a lift. */
record Pair(PointTable.Kind kind, Column first, Column second) {
  /** A column that comes down to one part in this many of its highest is a lift, not a radius. */
  static final double NEAR_ZERO = 50;

  /** Finds them by the job's word, or else by their headings, or else by their numbers. */
  static Pair of(NumberTable table, TableKeys keys, Notes notes) throws BadInput {
    Pair pair = found(table, keys, notes);
    // A table may have the angles of both shafts.
    List<Column> cranks = new HeadedColumns(table, notes).named(Heading.CRANK, false);
    return pair.kind != PointTable.Kind.XY
            && keys.shaft().equals(Optional.of(TableKeys.Shaft.CRANK))
            && cranks.size() == 1
            && !cranks.contains(pair.second)
        ? new Pair(pair.kind, cranks.get(0), pair.second)
        : pair;
  }

  private static Pair found(NumberTable table, TableKeys keys, Notes notes) throws BadInput {
    if (keys.column().isPresent()) {
      return new ChosenColumn(table, keys, notes).pair(keys.column().get());
    }
    HeadedColumns columns = new HeadedColumns(table, notes);
    Optional<Pair> headed = columns.pair(keys.kind());
    if (headed.isPresent()) {
      return headed.get();
    }
    List<Column> angles = columns.angles(false);
    List<Column> dials = columns.named(Heading.DIAL, false);
    dials.removeIf(column -> column.isSteady() || angles.contains(column));
    return angles.size() == 1
            && dials.size() == 1
            && !keys.kind().equals(Optional.of(PointTable.Kind.XY))
        ? new UnnamedLength(table, keys, notes).pair(angles.get(0), dials.get(0))
        : new BareColumns(table, notes).pair(keys);
  }

  /** Returns its columns of lengths. */
  List<Column> lengths() {
    return kind == PointTable.Kind.XY ? List.of(first, second) : List.of(second);
  }

  /** Lists columns for a message. */
  static String names(List<Column> columns) {
    return columns.stream().limit(6).map(Column::name).collect(Collectors.joining(" and "));
  }

  /** Returns the key that picks a column. */
  static String key(Column column, NumberTable table, Purpose purpose) {
    String heading = column.heading().text();
    boolean unique =
        heading.matches("\\p{L}[\\p{L}\\d ()\\[\\]/._-]{0,40}")
            && table.columns().stream()
                    .filter(other -> other.heading().text().equals(heading))
                    .count()
                == 1;
    return purpose.assigned(
        "column", unique ? TextFile.quoted(heading) : String.valueOf(column.number()));
  }
}
