package org.camwright.internal.input.table;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.input.outline.FileUnit;
import org.camwright.internal.input.text.BadInput;

/**
 * The unit of a column of lengths, as its cells, its heading or the table's title give it.
 *
 * @param factor how much of that unit a number counts, as 0.01 for "1/100 mm"
 */
record LengthUnit(Optional<FileUnit> unit, double factor) {
  private static final Map<String, Double> FRACTIONS =
      Map.of(
          "tenths",
          0.1,
          "hundredths",
          0.01,
          "hundredth",
          0.01,
          "thousandths",
          0.001,
          "thousandth",
          0.001,
          "thous",
          0.001);

  /** As in "1/100 mm" and "mm/100". */
  private static final Pattern DIVIDED = Pattern.compile("/\\s?1(0{1,6})(?!\\d)");

  /** As in "0.001 in", but not as in a tolerance. */
  private static final Pattern DECIMAL =
      Pattern.compile("(?<![\\d±])(?<!± )0?[.,](0{0,5}1)(?!\\d)");

  /** As in "10^-3 in" and "1e-3 m". */
  private static final Pattern POWER = Pattern.compile("(?:10\\^?|1e)[-−⁻]0?([1-6])(?!\\d)");

  /** As in "mm x 1000", which is taken to say what was done to the numbers. */
  private static final Pattern TIMES = Pattern.compile("(?:[×*]|\\bx)\\s?1(0{1,6})(?![\\d^⁻−-])");

  private static final Pattern BARE_IN = Pattern.compile("(?<![\\p{L}(\\[/])in(?![\\p{L})\\]])");

  /** "In" before a word is a preposition. */
  private static final Pattern PREPOSITION = Pattern.compile("(?<!\\p{L})in (?=\\p{L}{2})");

  /** Below this many millimetres a cam is unlikely, and a factor is more likely a resolution. */
  private static final double SMALLEST_CAM = 2;

  /** Above this many inches a lift is unlikely, and "in" is more likely the inlet. */
  private static final double HIGHEST_LIFT = 2;

  static boolean isFraction(String word) {
    return FRACTIONS.containsKey(word);
  }

  /** Returns the power of ten by which words scale a unit, or 1. */
  static double factor(Heading heading) {
    String text =
        heading
            .text()
            .replace('¹', '1')
            .replace('²', '2')
            .replace('³', '3')
            .replace('⁴', '4')
            .replace('⁵', '5')
            .replace('⁶', '6');
    Matcher power = POWER.matcher(text);
    if (power.find()) {
      return 1 / Math.pow(10, Integer.parseInt(power.group(1)));
    }
    return Stream.of(DIVIDED, DECIMAL, TIMES)
        .flatMap(pattern -> pattern.matcher(text).results())
        .map(found -> 1 / Math.pow(10, found.group(1).length()))
        .findFirst()
        .orElseGet(() -> fraction(heading));
  }

  private static double fraction(Heading heading) {
    return heading.words().stream()
            .filter(FRACTIONS::containsKey)
            .mapToDouble(word -> FRACTIONS.getOrDefault(word, 1.0))
            .findFirst()
            .orElse(1)
        / (heading.text().matches("(?s).*\\bten[- ]thousandth.*") ? 10 : 1);
  }

  /** Returns the unit of the pair's lengths. If the job states another, the job's stands. */
  static LengthUnit of(NumberTable table, Pair pair, Optional<FileUnit> stated, Notes notes)
      throws BadInput {
    Column column = pair.second();
    LengthUnit own = of(table, column);
    if (pair.kind() == PointTable.Kind.XY) {
      LengthUnit first = of(table, pair.first());
      if (first.isGiven() && own.isGiven() && !first.equals(own)) {
        throw table
            .place()
            .fault(table.lineOf(0) - 1, "x and y are in different units. Give both in one");
      }
      own = own.isGiven() ? own : first;
    }
    boolean titled = !own.isGiven();
    own = titled ? titled(table.head().title()) : own;
    if (stated.isPresent()) {
      boolean agrees =
          own.unit
              .map(stated.get()::equals)
              .orElse(stated.get() == FileUnit.MM || stated.get() == FileUnit.IN);
      return agrees && !titled && own.factor != 1 && !own.isUnlikely(column)
          ? own.told(column, stated, notes)
          : new LengthUnit(own.unit, 1);
    }
    if (own.factor == 1) {
      if (!titled
          && pair.kind() == PointTable.Kind.LIFT
          && own.unit.equals(Optional.of(FileUnit.IN))
          && BARE_IN.matcher(column.unitWords().text()).find()
          && column.range() > HIGHEST_LIFT) {
        notes.assume(
            "\"in\" in "
                + column.name()
                + " was read as inches: if it is the inlet, set "
                + notes.purpose().key("file_units"));
      }
      return own;
    }
    if (own.isUnlikely(column) || (own.unit.isEmpty() && own.factor != 0.001)) {
      throw table
          .place()
          .unsettled(
              table.lineOf(0) - 1,
              "the heading of the column "
                  + column.name()
                  + " scales its unit in a way that is in doubt. Set "
                  + notes.purpose().key("file_units")
                  + ", or head it as in \"1/100 mm\" or \"mm\"");
    }
    if (titled || own.unit.isEmpty() || TIMES.matcher(column.unitWords().text()).find()) {
      LengthUnit guess = new LengthUnit(own.unit.or(() -> Optional.of(FileUnit.IN)), own.factor);
      notes.assume(
          guess.words(column)
              + ": check the size, and set "
              + notes.purpose().key("file_units")
              + " if it is wrong");
      return guess.simplest();
    }
    return own.told(column, own.unit, notes).simplest();
  }

  private static LengthUnit of(NumberTable table, Column column) {
    Heading given = column.unitWords();
    String text = PREPOSITION.matcher(given.text()).replaceAll("");
    // Beside an exhaust, "in" is the inlet.
    if (!given.has(Heading.VALVE)
        && table.columns().stream()
            .map(Column::heading)
            .anyMatch(other -> other.has(Heading.VALVE) && !BARE_IN.matcher(other.text()).find())) {
      text = BARE_IN.matcher(text).replaceFirst("");
    }
    return new LengthUnit(
        new Heading(text)
            .words().stream()
                .flatMap(word -> FileUnit.named(word).stream())
                .reduce((earlier, later) -> later),
        factor(given));
  }

  /** In a title, "in" and "m" are mostly just words, and a number is mostly no factor. */
  private static LengthUnit titled(Heading title) {
    Optional<FileUnit> unit =
        title.words().stream()
            .filter(word -> word.equals("mm") || word.length() > 3)
            .flatMap(word -> FileUnit.named(word).stream())
            .findFirst();
    Matcher scaled =
        Pattern.compile("\\b(?:in|units?\\W)\\s*(1/10+\\b|0?[.,]0*1\\b|(?:ten[- ])?\\p{L}+ths\\b)")
            .matcher(title.text());
    return new LengthUnit(unit, scaled.find() ? factor(new Heading(scaled.group(1))) : 1);
  }

  private boolean isGiven() {
    return unit.isPresent() || factor != 1;
  }

  /** Returns whether the numbers look as if they were not scaled, as under "(mm, to 0.01)". */
  private boolean isUnlikely(Column column) {
    return column.step() < 2 * factor
        && column.range() * factor * unit.orElse(FileUnit.IN).millimetres() < SMALLEST_CAM;
  }

  private LengthUnit told(Column column, Optional<FileUnit> base, Notes notes) {
    LengthUnit settled = new LengthUnit(base, factor);
    notes.tell(settled.words(column) + ", as its heading says");
    return settled;
  }

  private String words(Column column) {
    return "the column "
        + column.name()
        + " was read in units of "
        + Decimals.trimmed(factor, 6)
        + " "
        + unit.map(base -> base.name().toLowerCase(Locale.ROOT)).orElse("");
  }

  /** Returns thousandths of an inch and of a millimetre by their own names. */
  private LengthUnit simplest() {
    return unit.filter(base -> factor == 0.001 && (base == FileUnit.IN || base == FileUnit.MM))
        .map(
            base ->
                new LengthUnit(Optional.of(base == FileUnit.IN ? FileUnit.MIL : FileUnit.UM), 1))
        .orElse(this);
  }
}
