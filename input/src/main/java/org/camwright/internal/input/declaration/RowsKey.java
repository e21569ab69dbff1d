package org.camwright.internal.input.declaration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.camwright.internal.core.units.Quantity;

/** A key that takes a list of at least one row of numbers. */
public final class RowsKey extends Key<List<List<Double>>> {

  /** One place in every row, and what its number measures. */
  public record Column(String name, Quantity quantity) {}

  private final List<Column> columns;

  RowsKey(KeyDraft draft, List<Column> columns) {
    super(draft, Kind.LIST, Varying.none());
    this.columns = columns;
  }

  public List<Column> columns() {
    return columns;
  }

  /** Returns a row's pattern, such as "[x, y]". */
  public String row() {
    return columns.stream().map(Column::name).collect(Collectors.joining(", ", "[", "]"));
  }

  @Override
  public Optional<List<List<Double>>> read(Written written, Facts facts, List<String> faults) {
    List<List<Double>> rows = new ArrayList<>();
    for (Written item : written.items().orElse(List.of(written))) {
      Optional<List<Double>> row = item.numbers(columns.size(), Range.OFFSET);
      if (row.isEmpty()) {
        faults.add(
            "entry "
                + (rows.size() + 1)
                + " is "
                + item.shown()
                + ", but each must be "
                + row()
                + ", with decimal points, not decimal commas");
        return Optional.empty();
      }
      rows.add(row.get());
    }
    if (rows.isEmpty()) {
      faults.add("the list is empty. Give entries like " + row());
      return Optional.empty();
    }
    return Optional.of(rows);
  }

  @Override
  public String show(List<List<Double>> value) {
    return value.toString();
  }

  @Override
  public String values() {
    return "a list of `" + row() + "`";
  }

  @Override
  String placeholder() {
    return "[" + row() + ", ...]";
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.rows(this);
  }
}
