package org.camwright.internal.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.input.outline.FileUnit;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.RawFile;
import org.camwright.internal.input.text.TextFile;

/**
 * A table read as points or as lifts. Its headings say which; without them, its numbers do.
 *
 * @param rows x and y; or an angle in radians and a radius or a lift, as the file has them
 * @param step the worth of the last digit of a length
 * @param unit of its lengths, if it names one
 * @param swing whether its heading says that a lift is an angle
 * @param assumed what was guessed about its columns, or empty
 */
public record PointTable(
    Kind kind,
    List<Vec> rows,
    double step,
    Optional<FileUnit> unit,
    boolean swing,
    String assumed) {
  /** What the two columns are. */
  public enum Kind {
    XY,
    POLAR,
    LIFT
  }

  /**
   * An angle this near to a whole turn, in radians, is 0: it takes 6.2832 for 2π. More would merge
   * the first rows of a fine table.
   */
  private static final double ROUNDED_TURN = 2e-5;

  /**
   * Two rows at one angle may differ by this share of their value, beside a fiftieth of the table's
   * range. Less would refuse the scatter of a round cam's readings.
   */
  private static final double REPEATABILITY = 1e-3;

  private static final Set<String> ANGLE =
      Set.of(
          "angle", "theta", "θ", "phi", "φ", "deg", "degree", "degrees", "winkel", "açı", "aci",
          "a");
  private static final Set<String> RADIUS = Set.of("radius", "r", "rho", "ρ", "yarıçap");
  private static final Set<String> LIFT =
      Set.of("lift", "displacement", "s", "h", "rise", "hub", "travel", "stroke");
  private static final Set<String> NEUTRAL =
      Set.of(
          "cam",
          "shaft",
          "profile",
          "surface",
          "follower",
          "deg",
          "degree",
          "degrees",
          "rad",
          "radians");

  /** A unit with a factor, as in "1/100 mm", "0.001 in" or "mm x 1000". */
  private static final Pattern SCALED =
      Pattern.compile("1\\s?/\\s?10|0[.,]0*1(?!\\d)|(?:10\\^?|1e)[-−⁻]|(?:[×*/]|\\bx)\\s?10+\\b");

  private static List<String> words(String heading) {
    return Arrays.stream(heading.replace("\"", " in ").split("[^\\p{L}]+", -1))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /**
   * Returns the columns that a name heads, plainly as in "cam x (mm)" or among other words as in
   * "pitch x". A word outranks a letter, so "angle" is not confused with the "a" of an
   * acceleration.
   */
  private static List<NumberTable.Column> named(
      NumberTable table, Set<String> names, boolean plainly) {
    List<NumberTable.Column> found =
        table.columns().stream()
            .filter(column -> words(column.heading()).stream().anyMatch(names::contains))
            .filter(
                column ->
                    !plainly
                        || words(column.heading()).stream()
                            .allMatch(
                                word ->
                                    names.contains(word)
                                        || NEUTRAL.contains(word)
                                        || FileUnit.named(word).isPresent()))
            .toList();
    List<NumberTable.Column> byWord =
        found.stream()
            .filter(
                column ->
                    words(column.heading()).stream()
                        .anyMatch(
                            word ->
                                word.length() > 3
                                    && names.contains(word)
                                    && !NEUTRAL.contains(word)))
            .toList();
    return byWord.isEmpty() ? found : byWord;
  }

  private static String headings(Stream<NumberTable.Column> columns) {
    return columns
        .limit(6)
        .map(column -> TextFile.quoted(column.heading().strip()))
        .collect(Collectors.joining(" and "));
  }

  /** Returns the table by its headings, if they name the two columns of that kind. */
  private static Optional<PointTable> headed(
      TextFile file, NumberTable table, Kind kind, boolean plainly) throws BadInput {
    Set<String> firstNames = kind == Kind.XY ? Set.of("x") : ANGLE;
    Set<String> secondNames = kind == Kind.XY ? Set.of("y") : kind == Kind.POLAR ? RADIUS : LIFT;
    List<NumberTable.Column> firsts = new ArrayList<>(named(table, firstNames, true));
    List<NumberTable.Column> seconds = new ArrayList<>(named(table, secondNames, true));
    if (!plainly && seconds.isEmpty()) {
      seconds.addAll(named(table, secondNames, false));
      seconds.removeAll(firsts);
    }
    if (!plainly && firsts.isEmpty()) {
      firsts.addAll(named(table, firstNames, false));
    }
    firsts.removeAll(seconds);
    if (firsts.isEmpty() || seconds.isEmpty()) {
      return Optional.empty();
    }
    if (firsts.size() + seconds.size() > 2) {
      throw new BadInput(
          file.name(),
          table.lineOf(0) - 1,
          headings((firsts.size() > 1 ? firsts : seconds).stream())
              + " could each be the cam's. Delete or rename the columns that are not");
    }
    String used = headings(Stream.of(firsts.get(0), seconds.get(0)));
    boolean doubtful =
        !plainly
            && (table.columns().size() > 2 || used.contains("pitch") || used.contains("curvature"));
    return Optional.of(
        of(
            file,
            table,
            kind,
            firsts.get(0),
            seconds.get(0),
            doubtful
                ? "the columns "
                    + used
                    + " were read as "
                    + (kind == Kind.LIFT ? "the follower's lift" : "the cam's surface")
                    + ": if they are, head them plainly, as x and y, or as angle and radius or lift"
                : ""));
  }

  /** Takes the kind of table, if the job says. */
  public static PointTable read(RawFile file, Optional<Kind> stated) throws BadInput {
    return read(file.text(), stated);
  }

  public static PointTable read(TextFile file, Optional<Kind> stated) throws BadInput {
    NumberTable table = new NumberTable(file);
    for (boolean plainly : List.of(true, false)) {
      for (Kind kind : stated.map(List::of).orElse(List.of(Kind.values()))) {
        Optional<PointTable> found = headed(file, table, kind, plainly);
        if (found.isPresent()) {
          return found.get();
        }
      }
    }
    List<NumberTable.Column> columns = new ArrayList<>(table.columns());
    columns.removeIf(column -> column.values().stream().allMatch(value -> value.isNaN()));
    if (columns.size() == 3) {
      columns.stream().filter(PointTable::isIdle).findFirst().ifPresent(columns::remove);
    }
    if (columns.size() != 2) {
      throw new BadInput(
          file.name(),
          table.lineOf(0),
          "there are "
              + columns.size()
              + " columns of numbers, and no headings that name two of them. Head them x and y, angle and radius, or angle and lift. If the commas are decimal commas, separate the columns with semicolons");
    }
    List<Double> firsts = columns.get(0).values();
    // The x of a closed outline goes and comes back, so a column that only rises or only falls is
    // an angle.
    double sense = Math.signum(firsts.get(firsts.size() - 1) - firsts.get(0));
    boolean angles =
        firsts.size() > 4
            && IntStream.range(1, firsts.size())
                .allMatch(i -> Math.signum(firsts.get(i) - firsts.get(i - 1)) == sense);
    DoubleSummaryStatistics seconds =
        columns.get(1).values().stream().mapToDouble(Double::doubleValue).summaryStatistics();
    Kind kind =
        stated.orElse(
            !angles ? Kind.XY : seconds.getMin() < seconds.getMax() / 50 ? Kind.LIFT : Kind.POLAR);
    String assumed =
        stated.isPresent() || kind == Kind.XY
            ? ""
            : "the table does not name its columns, and was read as angle and "
                + (kind == Kind.LIFT ? "lift" : "radius")
                + ": set columns = \"polar\" or \"lift\"";
    return of(file, table, kind, columns.get(0), columns.get(1), assumed);
  }

  /** Returns whether a column only counts the rows, or is a z that never changes. */
  private static boolean isIdle(NumberTable.Column column) {
    List<Double> values = column.values();
    double step = values.get(1) - values.get(0);
    return (step == 0 || step == 1)
        && IntStream.range(1, values.size())
            .allMatch(i -> values.get(i) - values.get(i - 1) == step);
  }

  private static Optional<FileUnit> unit(String heading) {
    List<String> words = new ArrayList<>(words(heading));
    Collections.reverse(words);
    return words.stream().flatMap(word -> FileUnit.named(word).stream()).findFirst();
  }

  private static PointTable of(
      TextFile file,
      NumberTable table,
      Kind kind,
      NumberTable.Column first,
      NumberTable.Column second,
      String assumed)
      throws BadInput {
    table.require(first);
    table.require(second);
    for (NumberTable.Column column : List.of(first, second)) {
      if (SCALED.matcher(column.heading()).find()) {
        throw new BadInput(
            file.name(),
            table.lineOf(0) - 1,
            "the heading "
                + headings(Stream.of(column))
                + " scales its unit. Convert the column to plain mm, in or degrees");
      }
    }
    Optional<FileUnit> unit = unit(second.heading());
    if (kind == Kind.XY
        && unit(first.heading()).isPresent()
        && unit.isPresent()
        && !unit.equals(unit(first.heading()))) {
      throw new BadInput(
          file.name(), table.lineOf(0) - 1, "x and y are in different units. Give both in one");
    }
    // In a title, "in" and "m" are mostly just words.
    Optional<FileUnit> anywhere =
        unit.or(() -> kind == Kind.XY ? unit(first.heading()) : Optional.empty())
            .or(
                () ->
                    words(table.title()).stream()
                        .filter(word -> word.equals("mm") || word.length() > 3)
                        .flatMap(word -> FileUnit.named(word).stream())
                        .findFirst());
    double toRadians = kind == Kind.XY ? 1 : angleUnit(file, table, first);
    double toDegrees =
        kind == Kind.LIFT && words(second.heading()).contains("rad") ? 180 / Math.PI : 1;
    List<Vec> rows =
        IntStream.range(0, first.values().size())
            .mapToObj(
                i -> new Vec(first.values().get(i) * toRadians, second.values().get(i) * toDegrees))
            .toList();
    for (int i = 0; kind == Kind.POLAR && i < rows.size(); i++) {
      if (rows.get(i).y() <= 0) {
        throw BadInput.unsettled(
            file.name(),
            table.lineOf(i),
            "a radius must be more than 0. If these are lifts, set columns = \"lift\"");
      }
    }
    return new PointTable(
        kind,
        kind == Kind.XY ? rows : oneTurn(file, rows),
        toDegrees * (kind == Kind.XY ? Math.min(first.step(), second.step()) : second.step()),
        anywhere,
        kind == Kind.LIFT
            && (second.heading().contains("°")
                || words(second.heading()).stream()
                    .anyMatch(word -> word.startsWith("deg") || word.startsWith("rad"))),
        assumed);
  }

  private static double angleUnit(TextFile file, NumberTable table, NumberTable.Column angles)
      throws BadInput {
    DoubleSummaryStatistics range =
        angles.values().stream().mapToDouble(Double::doubleValue).summaryStatistics();
    double span = range.getMax() - range.getMin();
    boolean radians =
        words(angles.heading()).stream().anyMatch(word -> word.startsWith("rad"))
            || (span < 6.3 && !angles.heading().contains("deg") && !angles.heading().contains("°"));
    if (span > (radians ? 6.3 : 360.01)) {
      throw new BadInput(
          file.name(),
          table.lineOf(0),
          "the angles span "
              + Decimals.trimmed(span, 3)
              + ", which is more than one turn. Give one turn of the cam's own shaft, not of a crankshaft");
    }
    return radians ? 1 : Math.PI / 180;
  }

  /**
   * Returns the rows in order of angle from zero, each angle once, if they go all the way round.
   */
  private static List<Vec> oneTurn(TextFile file, List<Vec> given) throws BadInput {
    List<Vec> sorted =
        given.stream()
            .map(row -> new Vec(Angles.positive(row.x() + ROUNDED_TURN) - ROUNDED_TURN, row.y()))
            .map(row -> new Vec(Math.max(0, row.x()), row.y()))
            .sorted(Comparator.comparingDouble(Vec::x))
            .toList();
    DoubleSummaryStatistics range = sorted.stream().mapToDouble(Vec::y).summaryStatistics();
    List<Vec> rows = new ArrayList<>(List.of(sorted.get(0)));
    for (Vec row : sorted) {
      Vec last = rows.get(rows.size() - 1);
      if (row.x() - last.x() > (last.x() == 0 ? ROUNDED_TURN : Tolerances.SAME_ANGLE)) {
        rows.add(row);
      } else if (Math.abs(row.y() - last.y())
          > (range.getMax() - range.getMin()) / 50 + REPEATABILITY * Math.abs(row.y())) {
        throw new BadInput(
            file.name(),
            0,
            "at "
                + Quantity.direction(row.x())
                + " the table has both "
                + Decimals.trimmed(last.y(), 6)
                + " and "
                + Decimals.trimmed(row.y(), 6)
                + ", so the cam does not close. Correct one");
      }
    }
    for (int i = 0; i < rows.size(); i++) {
      Vec next = rows.get((i + 1) % rows.size());
      if (rows.size() < 6 || Angles.positive(next.x() - rows.get(i).x()) > Math.toRadians(60.01)) {
        throw new BadInput(
            file.name(),
            0,
            "the table has no rows from "
                + Quantity.direction(rows.get(i).x())
                + " to "
                + Quantity.direction(next.x())
                + ". Give rows all the way round, the base circle too");
      }
    }
    return rows;
  }
}
