package org.camwright.internal.input.table;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camwright.internal.input.text.TextFile;

/** A column of a table. A cell that holds no number is NaN among its values. */
final class Column {
  private final int number;
  private final List<Double> values = new ArrayList<>();
  private Heading heading = new Heading("");
  private double step = Double.POSITIVE_INFINITY;
  private String unit = "";

  /** The first row that holds text or another unit, or -1. */
  private int oddRow = -1;

  private String oddity = "";

  /** Takes its place in the file, counted from 1. */
  Column(int number) {
    this.number = number;
  }

  void add(Cell cell) {
    Optional<Figure> figure = cell.figure();
    String own = figure.map(Figure::unit).orElse("");
    unit = unit.isEmpty() ? own : unit;
    if (oddRow < 0
        && (figure.isEmpty() ? !cell.text().isEmpty() : !own.isEmpty() && !own.equals(unit))) {
      oddRow = values.size();
      oddity =
          TextFile.quoted(cell.text())
              + (figure.isEmpty()
                  ? " is not a number"
                  : " is in another unit than the rows above it");
    }
    values.add(figure.map(Figure::value).orElse(Double.NaN));
    step = Math.min(step, figure.map(Figure::step).orElse(step));
  }

  int number() {
    return number;
  }

  Heading heading() {
    return heading;
  }

  /** Puts words before the heading. */
  void head(String words) {
    heading = new Heading((words + " " + heading.text()).strip());
  }

  /** Returns the words that give its unit: its cells' own, or else its heading. */
  Heading unitWords() {
    return unit.isEmpty() ? heading : new Heading(unit);
  }

  /** Returns what messages call it. */
  String name() {
    return heading.text().isEmpty() ? String.valueOf(number) : TextFile.quoted(heading.text());
  }

  /**
   * Returns the worth of the finest last digit. A spreadsheet drops trailing zeros, so the others
   * may be as fine.
   */
  double step() {
    return step;
  }

  List<Double> values() {
    return values;
  }

  /** Returns the count and the extremes of its numbers. */
  DoubleSummaryStatistics numbers() {
    return values.stream()
        .filter(value -> !value.isNaN())
        .mapToDouble(Double::doubleValue)
        .summaryStatistics();
  }

  double range() {
    DoubleSummaryStatistics numbers = numbers();
    return numbers.getMax() - numbers.getMin();
  }

  /** Returns whether it only rises or only falls, as the x of a closed outline cannot. */
  boolean isSteady() {
    double sense = Math.signum(values.get(values.size() - 1) - values.get(0));
    return sense != 0
        && IntStream.range(1, values.size())
            .allMatch(i -> Math.signum(values.get(i) - values.get(i - 1)) == sense);
  }

  /** Returns whether it rises in nearly every row, as angles do that repeat or pass zero. */
  boolean mostlyRises() {
    return IntStream.range(1, values.size())
            .filter(i -> !(values.get(i) > values.get(i - 1)))
            .count()
        <= 1 + values.size() / 10;
  }

  /** Returns whether no row has anything in it. */
  boolean isEmpty() {
    return oddRow < 0 && numbers().getCount() == 0;
  }

  /** Returns whether it rises by one in each row. */
  boolean counts() {
    return IntStream.range(1, values.size()).allMatch(i -> values.get(i) - values.get(i - 1) == 1);
  }

  /** Returns why a row's cell cannot be used, if it cannot. */
  Optional<String> fault(int row) {
    return row == oddRow
        ? Optional.of(oddity)
        : values.get(row).isNaN() ? Optional.of("a number is missing") : Optional.empty();
  }

  /** Returns whether a row's cell is empty, provided that no cell above it holds text. */
  boolean isBlank(int row) {
    return row != oddRow && values.get(row).isNaN();
  }
}
