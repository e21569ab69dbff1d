package org.camwright.internal.input.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;

/**
 * Finds the column that a job names, and its partner. The partner of x is the next column, or the
 * one whose heading differs only by y. That of a lift or a radius is the nearest angle on its left.
 */
record ChosenColumn(NumberTable table, TableKeys keys, Notes notes) {
  Pair pair(String name) throws BadInput {
    Column chosen = find(name);
    Heading heading = chosen.heading();
    Optional<PointTable.Kind> kind = keys.kind().or(() -> kind(heading));
    if (kind.equals(Optional.of(PointTable.Kind.XY))) {
      return new Pair(PointTable.Kind.XY, chosen, y(chosen));
    }
    Column angles = angles(chosen);
    return kind.isPresent()
        ? new Pair(kind.get(), angles, chosen)
        : Pair.guessed(angles, chosen, notes);
  }

  private static Optional<PointTable.Kind> kind(Heading heading) {
    if (heading.has(Heading.LIFT) || heading.has(Heading.RADIUS)) {
      return Optional.of(
          heading.has(Heading.RADIUS) ? PointTable.Kind.POLAR : PointTable.Kind.LIFT);
    }
    return heading.has(Set.of("x")) ? Optional.of(PointTable.Kind.XY) : Optional.empty();
  }

  private Column find(String name) throws BadInput {
    List<Column> filled =
        table.columns().stream().filter(column -> column.numbers().getCount() > 0).toList();
    List<Predicate<Column>> ways =
        List.of(
            column -> String.valueOf(column.number()).equals(name.strip()),
            column -> column.heading().text().equalsIgnoreCase(name.strip()) && !name.isBlank(),
            column -> column.heading().isCalled(name));
    for (Predicate<Column> way : ways) {
      List<Column> found = filled.stream().filter(way).toList();
      if (found.size() == 1) {
        return found.get(0);
      }
      if (found.size() > 1) {
        throw fault(
            "several columns are headed "
                + TextFile.quoted(name)
                + ". Give the number of one: "
                + listed(found));
      }
    }
    throw fault(
        "there is no column "
            + TextFile.quoted(name)
            + " of numbers. Set column to one of "
            + listed(filled));
  }

  private static String listed(List<Column> columns) {
    return columns.stream()
        .map(
            column ->
                column.number()
                    + (column.heading().text().isEmpty() ? "" : " (" + column.name() + ")"))
        .collect(Collectors.joining(", "));
  }

  private Column y(Column x) throws BadInput {
    String twin = x.heading().text().replaceFirst("(?<!\\p{L})x(?!\\p{L})", "y");
    List<Column> after = table.columns().subList(x.number(), table.columns().size());
    return Stream.concat(after.stream(), table.columns().stream())
        .filter(column -> !twin.equals(x.heading().text()) && column.heading().text().equals(twin))
        .findFirst()
        .or(() -> after.stream().findFirst())
        .orElseThrow(
            () -> fault("no column of y follows " + x.name() + ". Set column to that of x"));
  }

  private Column angles(Column chosen) throws BadInput {
    List<Column> headed = new HeadedColumns(table, notes).angles(false);
    if (headed.equals(List.of(chosen))) {
      throw fault(
          "the column "
              + chosen.name()
              + " holds the angles. Set column to that of the lifts or the radii");
    }
    headed.remove(chosen);
    List<Column> found =
        headed.isEmpty() ? table.columns().stream().filter(Column::isSteady).toList() : headed;
    return found.stream()
        .filter(column -> column.number() < chosen.number())
        .reduce((left, nearer) -> nearer)
        .or(() -> headed.stream().findFirst())
        .orElseThrow(
            () ->
                fault(
                    "no column of angles stands before the column "
                        + chosen.name()
                        + ". Head one \"angle\"; or, for x and y, set columns = \"xy\""));
  }

  private BadInput fault(String message) {
    return table.place().unsettled(0, message);
  }
}
