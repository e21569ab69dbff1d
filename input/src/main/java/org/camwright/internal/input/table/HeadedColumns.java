package org.camwright.internal.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camwright.internal.input.text.BadInput;

/** Finds the cam's columns by their headings. Plain ones come first, and a tie is refused. */
record HeadedColumns(NumberTable table, Notes notes) {
  Optional<Pair> pair(Optional<PointTable.Kind> stated) throws BadInput {
    for (boolean plainly : List.of(true, false)) {
      for (PointTable.Kind kind : stated.map(List::of).orElse(List.of(PointTable.Kind.values()))) {
        Optional<Pair> found = pair(kind, plainly);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the columns that a name heads. A word outranks a letter. */
  List<Column> named(Set<String> names, boolean plainly) {
    List<Column> found =
        table.columns().stream()
            .filter(
                column -> plainly ? column.heading().isPlainly(names) : column.heading().has(names))
            .filter(column -> !column.isEmpty())
            .toList();
    List<Column> spelled = found.stream().filter(column -> column.heading().spells(names)).toList();
    return new ArrayList<>(spelled.isEmpty() ? found : spelled);
  }

  /** Returns the columns of angles: those headed plainly, or else the crank's, or else any. */
  List<Column> angles(boolean plainly) {
    List<Column> found = named(Heading.ANGLE, true);
    if (found.isEmpty()) {
      Set<String> names =
          Stream.of(Heading.ANGLE, Heading.CRANK).flatMap(Set::stream).collect(Collectors.toSet());
      found = named(names, true);
    }
    return found.isEmpty() && !plainly ? named(Heading.ANGLE, false) : found;
  }

  private Optional<Pair> pair(PointTable.Kind kind, boolean plainly) throws BadInput {
    boolean xy = kind == PointTable.Kind.XY;
    Set<String> names =
        xy ? Set.of("y") : kind == PointTable.Kind.POLAR ? Heading.RADIUS : Heading.LIFT;
    List<Column> firsts = xy ? named(Set.of("x"), true) : angles(true);
    List<Column> seconds = named(names, true);
    if (!plainly && seconds.isEmpty()) {
      seconds.addAll(named(names, false));
      seconds.removeAll(firsts);
    }
    if (!plainly && firsts.isEmpty()) {
      firsts.addAll(xy ? named(Set.of("x"), false) : angles(false));
    }
    firsts.removeAll(seconds);
    if (firsts.isEmpty() || seconds.isEmpty()) {
      return Optional.empty();
    }
    if (firsts.size() + seconds.size() > 2) {
      throw tie(xy ? firsts : seconds, xy ? seconds : firsts);
    }
    Pair pair = new Pair(kind, firsts.get(0), seconds.get(0));
    doubt(pair, plainly);
    List<Column> heights = xy ? named(Set.of("z"), plainly) : List.of();
    return Optional.of(
        heights.size() == 1 && !heights.get(0).values().contains(Double.NaN)
            ? new PlaneOfPoints(List.of(pair.first(), pair.second(), heights.get(0)), notes)
                .pair(true)
            : pair);
  }

  private BadInput tie(List<Column> pickable, List<Column> others) {
    if (pickable.size() > 1 && notes.purpose() == Purpose.MEASUREMENT) {
      return table
          .place()
          .unsettled(
              table.lineOf(0) - 1,
              Pair.names(pickable)
                  + " could each be the cam's. "
                  + ChosenColumn.askMeasured(pickable));
    }
    return pickable.size() > 1
        ? table
            .place()
            .unsettled(
                table.lineOf(0) - 1,
                Pair.names(pickable)
                    + " could each be the cam's. Pick one, as with "
                    + Pair.key(pickable.get(0), table, notes.purpose()))
        : table
            .place()
            .fault(
                table.lineOf(0) - 1,
                Pair.names(others)
                    + " could each be the cam's. Delete or rename the columns that are not");
  }

  private void doubt(Pair pair, boolean plainly) {
    String used = Pair.names(List.of(pair.first(), pair.second()));
    List<Column> valves =
        table.columns().stream()
            .filter(column -> !column.equals(pair.second()) && column.heading().has(Heading.VALVE))
            .toList();
    boolean several =
        table.columns().stream().filter(column -> column.numbers().getCount() > 0).count() > 2;
    if (pair.kind() != PointTable.Kind.XY && several && !valves.isEmpty()) {
      notes.assume(
          "the column "
              + pair.second().name()
              + " was read, and not "
              + Pair.names(valves)
              + ": say which lobe is meant, as with "
              + Pair.key(pair.second(), table, notes.purpose()));
    } else if (!plainly
        ? several || used.contains("pitch") || used.contains("curvature")
        : several && !table.head().isAligned()) {
      notes.assume(
          "the columns "
              + used
              + " were read as "
              + (pair.kind() == PointTable.Kind.LIFT ? "the follower's lift" : "the cam's surface")
              + ": if they are, set "
              + notes.purpose().assigned("column", String.valueOf(pair.lengths().get(0).number())));
    }
  }
}
