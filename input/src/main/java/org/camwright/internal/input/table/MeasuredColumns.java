package org.camwright.internal.input.table;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.camwright.internal.input.text.BadInput;

/**
 * Finds what was measured, on a sheet that may hold the drawing's numbers too. Those would pass any
 * cam, so a doubt is refused, and the columns that were read are always named.
 */
record MeasuredColumns(NumberTable table, TableKeys keys, Notes notes) {
  /**
   * A column that keeps within this share of another's range may be the same quantity. More would
   * refuse unrelated columns.
   */
  private static final double ALIKE = 0.2;

  /** What stands beside a point and is not its place in the cam's plane. */
  private static final Set<String> BESIDE =
      Set.of("z", "i", "j", "k", "nx", "ny", "nz", "pt", "point", "no", "nr", "id", "index");

  Pair pair() throws BadInput {
    List<Column> measured = keys.column().isPresent() ? List.of() : measured();
    List<Column> pickable =
        measured.stream().filter(one -> !isAngle(one) && !names(one, Set.of("y"))).toList();
    pickable = pickable.stream().filter(one -> !names(one, BESIDE) || isLength(one)).toList();
    if (pickable.size() > 1) {
      throw doubt(Pair.names(pickable) + " could each be what was measured");
    }
    Pair pair =
        pickable.isEmpty() ? Pair.of(table, keys, notes) : marked(pickable.get(0), measured);
    List<Column> left =
        filled().stream()
            .filter(one -> !one.equals(pair.first()) && !one.equals(pair.second()))
            .toList();
    if (keys.column().isEmpty()) {
      refuseDoubt(pair, left, !pickable.isEmpty());
    }
    tell(pair, left);
    return pair;
  }

  private List<Column> filled() {
    return table.columns().stream().filter(one -> one.numbers().getCount() > 0).toList();
  }

  private List<Column> measured() {
    return filled().stream()
        .filter(one -> Role.of(one) == Role.MEASURED && (isAngle(one) || !one.counts()))
        .toList();
  }

  private static boolean names(Column column, Set<String> names) {
    return Role.parted(column.heading()).has(names);
  }

  private static boolean isLength(Column column) {
    return names(column, Set.of("x"))
        || names(column, Heading.RADIUS)
        || names(column, Heading.LIFT)
        || names(column, Heading.DIAL);
  }

  /** A swing is in degrees too, but comes back. */
  private static boolean isAngle(Column column) {
    return names(column, Heading.ANGLE)
        && (column.isSteady()
            || column.mostlyRises()
            || (!isLength(column) && column.heading().spells(Heading.ANGLE)));
  }

  /** Pairs the one column that is headed as measured. */
  private Pair marked(Column column, List<Column> measured) throws BadInput {
    if (names(column, Set.of("x")) && !names(column, Heading.DIAL)) {
      List<Column> ys = measured.stream().filter(one -> names(one, Set.of("y"))).toList();
      List<Column> zs = measured.stream().filter(one -> names(one, Set.of("z"))).toList();
      if (ys.size() != 1) {
        throw doubt("there is not just one measured y for " + column.name());
      }
      return zs.size() == 1 && !zs.get(0).values().contains(Double.NaN)
          ? new PlaneOfPoints(List.of(column, ys.get(0), zs.get(0)), notes).pair(true)
          : new Pair(PointTable.Kind.XY, column, ys.get(0));
    }
    Pair pair = new ChosenColumn(table, keys, notes).pair(column);
    return measured.stream()
        .filter(one -> pair.kind() != PointTable.Kind.XY && isAngle(one))
        .findFirst()
        .map(angles -> new Pair(pair.kind(), angles, column))
        .orElse(pair);
  }

  private static Optional<Column> unmeasured(Pair pair) {
    return pair.lengths().stream()
        .filter(one -> Role.of(one) != Role.MEASURED && Role.of(one) != Role.UNSAID)
        .findFirst();
  }

  private void refuseDoubt(Pair pair, List<Column> left, boolean marked) throws BadInput {
    Optional<Column> drawn = unmeasured(pair);
    if (drawn.isPresent()) {
      throw doubt("the column " + drawn.get().name() + " is not headed as a measured size");
    }
    boolean nominalApart =
        left.stream().anyMatch(one -> Role.of(one) == Role.NOMINAL && isAlike(one, pair));
    for (Column other : marked ? List.<Column>of() : left) {
      if (Role.of(other) == Role.DEVIATION && !nominalApart) {
        throw doubt(
            Pair.names(pair.lengths())
                + " may be the drawing's, with what was measured in "
                + other.name()
                + ". If so, add the deviation to them in new columns headed \"measured\"");
      }
      if (Role.of(other) == Role.UNSAID && isAlike(other, pair)) {
        throw doubt(
            other.name() + " may be what was measured, and not " + Pair.names(pair.lengths()));
      }
    }
  }

  /** Returns whether a column follows one of the pair's lengths, from whatever zero. */
  private static boolean isAlike(Column other, Pair pair) {
    return pair.lengths().stream()
        .anyMatch(
            used -> {
              DoubleSummaryStatistics apart =
                  IntStream.range(0, used.values().size())
                      .mapToDouble(i -> other.values().get(i) - used.values().get(i))
                      .filter(Double::isFinite)
                      .summaryStatistics();
              return apart.getCount() > 2 && apart.getMax() - apart.getMin() < ALIKE * used.range();
            });
  }

  private void tell(Pair pair, List<Column> left) {
    String words =
        "the columns "
            + Pair.names(List.of(pair.first(), pair.second()))
            + " were read as "
            + switch (pair.kind()) {
              case XY -> "x and y";
              case POLAR -> "angle and radius";
              case LIFT -> "angle and lift";
            }
            + (left.isEmpty() ? "" : ". Left out: " + ChosenColumn.listed(left));
    boolean unknown =
        keys.column().isEmpty()
            && Role.of(pair.second()) != Role.MEASURED
            && left.stream()
                .anyMatch(
                    one ->
                        Role.of(one) == Role.UNSAID
                            && !one.heading().text().isEmpty()
                            && !names(one, BESIDE)
                            && !one.isSteady()
                            && one.range() > 0);
    if (unmeasured(pair).isPresent()) {
      notes.assume(words + ". What was read is not headed as a measured size: see to --column");
    } else if (unknown) {
      notes.assume(words + ". Say which was measured, with --column");
    } else {
      notes.tell(words);
    }
  }

  private BadInput doubt(String words) {
    return table
        .place()
        .unsettled(table.lineOf(0) - 1, words + ". " + ChosenColumn.askMeasured(filled()));
  }
}
