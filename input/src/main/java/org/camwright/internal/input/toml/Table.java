package org.camwright.internal.input.toml;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.input.text.Spelling;
import org.camwright.internal.input.text.TextFile;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * One table of a job file, which may be absent. Keys and choices are read in any letter case. A
 * getter that meets a fault notes it and returns NaN, its fallback or nothing, so that reading goes
 * on.
 */
public final class Table {
  private static final Range NONE = Range.any(Quantity.NUMBER);

  private final Document document;
  private final String path;
  private final @Nullable TomlTable values;
  private final int line;

  /** The file's keys as they are spelt, by their folded form. */
  private final Map<String, String> spelt = new LinkedHashMap<>();

  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final Map<String, List<Table>> children = new LinkedHashMap<>();
  private final Map<String, String> missing = new LinkedHashMap<>();
  private boolean abandoned;

  Table(Document document, String path, @Nullable TomlTable values, int line) {
    this.document = document;
    this.path = path;
    this.values = values;
    this.line = line;
    for (String key : values == null ? Set.<String>of() : values.keySet()) {
      String earlier = spelt.putIfAbsent(Values.fold(key), key);
      if (earlier != null) {
        document.report(
            lineOfSpelling(key),
            pathOf(key),
            "this is given twice, also as " + TextFile.quoted(earlier) + ". Keep one");
      }
    }
    document.register(this);
  }

  public boolean isPresent() {
    return values != null;
  }

  public boolean has(String key) {
    return spelt.containsKey(key);
  }

  public int size() {
    return spelt.size();
  }

  /** Notes a fault at a key, or at the table's own line if the key is absent or empty. */
  public void problem(String key, String message) {
    document.report(has(key) ? lineOf(key) : line, key.isEmpty() ? path : pathOf(key), message);
  }

  /** Notes that a key is needed, unless it turns out to be misspelt. */
  public void need(String key, String cure) {
    if (!has(key)) {
      missing.putIfAbsent(key, cure);
    }
  }

  /** Gives up on the table's other keys, when a fault leaves it unknown which belong there. */
  public void abandon() {
    abandoned = true;
  }

  private String pathOf(String key) {
    return path.isEmpty() ? key : path + "." + key;
  }

  private int lineOf(String key) {
    return lineOfSpelling(spelt.getOrDefault(key, key));
  }

  private int lineOfSpelling(String spelling) {
    TomlPosition position = values == null ? null : values.inputPositionOf(List.of(spelling));
    return position == null ? line : document.lineOf(position);
  }

  private @Nullable Object raw(String key) {
    return values == null || !has(key) ? null : values.get(List.of(spelt.getOrDefault(key, key)));
  }

  private @Nullable Object ask(
      String key, Field.Kind kind, Range range, Collection<String> choices, String fallback) {
    Object value = raw(key);
    fields.putIfAbsent(
        key,
        new Field(
            path,
            key,
            kind,
            range,
            List.copyOf(choices),
            value == null ? "" : Values.plain(value),
            fallback,
            value == null ? 0 : lineOf(key)));
    return value;
  }

  private OptionalDouble numberOf(
      String key, Field.Kind kind, Range range, List<String> words, String fallback) {
    Object value = ask(key, kind, range, words, fallback);
    if (value == null) {
      return OptionalDouble.empty();
    }
    if (!(value instanceof Number number) || Double.isNaN(number.doubleValue())) {
      String hint =
          value instanceof String text && text.matches("\\s*[-+]?[\\d.]*\\d,\\d+\\s*")
              ? ", with a point in place of the decimal comma and no quotes"
              : value instanceof String && words.isEmpty() ? ", without quotes or a unit" : "";
      problem(
          key,
          "expected a number"
              + (words.isEmpty() ? "" : " or \"auto\"")
              + hint
              + "; found "
              + Values.shown(value));
    } else if (!range.holds(number.doubleValue())) {
      problem(
          key, "must be " + range.demand(number.doubleValue()) + ", not " + Values.shown(value));
    } else if (kind == Field.Kind.WHOLE
        && number.doubleValue() != Math.rint(number.doubleValue())) {
      problem(key, "must be a whole number, not " + Values.shown(value));
    } else {
      return OptionalDouble.of(number.doubleValue());
    }
    return OptionalDouble.of(Double.NaN);
  }

  public OptionalDouble optional(String key, Range range) {
    return numberOf(key, Field.Kind.NUMBER, range, List.of(), "");
  }

  /** Returns a number that must be there. */
  public double number(String key, Range range) {
    need(key, "Add " + key + " = <number>");
    return optional(key, range).orElse(Double.NaN);
  }

  public double number(String key, Range range, double fallback) {
    return numberOf(
            key,
            Field.Kind.NUMBER,
            range,
            List.of(),
            Double.isFinite(fallback) ? Decimals.significant(fallback, 5) : "")
        .orElse(fallback);
  }

  /** Returns whether the key says "auto". Its getter is then not to be called. */
  public boolean isAuto(String key, Field.Kind kind, Range range) {
    return ask(key, kind, range, List.of("auto"), "") instanceof String text
        && Values.fold(text.strip()).equals("auto");
  }

  /** Returns a number that must be there, or nothing for "auto". */
  public OptionalDouble numberOrAuto(String key, Range range) {
    need(key, "Add " + key + " = <number> or \"auto\"");
    return isAuto(key, Field.Kind.NUMBER, range)
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            numberOf(key, Field.Kind.NUMBER, range, List.of("auto"), "").orElse(Double.NaN));
  }

  public OptionalInt whole(String key, int least, int most) {
    return wholeOf(key, least, most, "");
  }

  public int whole(String key, int least, int most, int fallback) {
    return wholeOf(key, least, most, String.valueOf(fallback)).orElse(fallback);
  }

  private OptionalInt wholeOf(String key, int least, int most, String fallback) {
    double value =
        numberOf(
                key, Field.Kind.WHOLE, new Range(Quantity.NUMBER, least, most), List.of(), fallback)
            .orElse(Double.NaN);
    return Double.isNaN(value) ? OptionalInt.empty() : OptionalInt.of((int) value);
  }

  public boolean flag(String key, boolean fallback) {
    Object value = ask(key, Field.Kind.FLAG, NONE, List.of(), String.valueOf(fallback));
    if (value != null && !(value instanceof Boolean)) {
      problem(key, "expected true or false, without quotes; found " + Values.shown(value));
    }
    return value instanceof Boolean flag ? flag : fallback;
  }

  public Optional<String> text(String key) {
    Object value = ask(key, Field.Kind.TEXT, NONE, List.of(), "");
    if (value instanceof TomlArray || value instanceof TomlTable) {
      problem(key, "expected text in quotes; found " + Values.shown(value));
      return Optional.empty();
    }
    return Optional.ofNullable(value).map(Values::plain);
  }

  /** Returns a choice that must be there. */
  public <T> Optional<T> choice(String key, List<T> options, Function<T, String> name) {
    need(key, "Add " + key + " = one of " + listed(options.stream().map(name).toList()));
    return choiceOf(key, options, name, "");
  }

  public <T> T choice(String key, List<T> options, Function<T, String> name, T fallback) {
    return choiceOf(key, options, name, name.apply(fallback)).orElse(fallback);
  }

  public <E extends Enum<E>> Optional<E> optionalChoice(String key, Class<E> type) {
    return choiceOf(key, List.of(type.getEnumConstants()), Table::wordFor, "");
  }

  public <E extends Enum<E>> Optional<E> choice(String key, Class<E> type) {
    return choice(key, List.of(type.getEnumConstants()), Table::wordFor);
  }

  public <E extends Enum<E>> E choice(String key, E fallback) {
    return choice(
        key, List.of(fallback.getDeclaringClass().getEnumConstants()), Table::wordFor, fallback);
  }

  private static String wordFor(Enum<?> option) {
    return option.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private <T> Optional<T> choiceOf(
      String key, List<T> options, Function<T, String> name, String fallback) {
    List<String> names = new ArrayList<>();
    options.forEach(option -> names.add(name.apply(option)));
    Object value = ask(key, Field.Kind.CHOICE, NONE, names, fallback);
    if (value == null) {
      return Optional.empty();
    }
    String word = Values.fold(Values.plain(value).strip()).replace('_', '-').replace(' ', '-');
    if (names.contains(word)) {
      return Optional.of(options.get(names.indexOf(word)));
    }
    problem(
        key,
        Values.shown(value)
            + " is not one of "
            + listed(names)
            + Spelling.nearest(word, names)
                .map(meant -> ". Did you mean \"" + meant + "\"?")
                .orElse(""));
    return Optional.empty();
  }

  private static String listed(List<String> names) {
    return "\"" + String.join("\", \"", names) + "\"";
  }

  public Optional<Vec> point(String key) {
    Object value = ask(key, Field.Kind.POINT, Range.OFFSET, List.of(), "");
    Optional<Vec> point =
        Optional.ofNullable(value)
            .flatMap(given -> Values.numbers(given, 2, Range.OFFSET))
            .map(pair -> new Vec(pair.get(0), pair.get(1)));
    if (value != null && point.isEmpty()) {
      problem(
          key,
          "expected two numbers, [x, y]; found "
              + Values.shown(value)
              + (value instanceof TomlArray array && array.size() > 2
                  ? ". A decimal comma splits a number in two: write 17.5"
                  : ""));
    }
    return point;
  }

  /**
   * Returns a list of lists of numbers, each like the example. It is empty if the key is absent or
   * wrong.
   */
  public List<List<Double>> rows(String key, int width, String example) {
    List<List<Double>> rows = new ArrayList<>();
    for (Object item : items(key)) {
      Optional<List<Double>> row = Values.numbers(item, width, Range.OFFSET);
      if (row.isEmpty()) {
        problem(
            key,
            "entry "
                + (rows.size() + 1)
                + " is "
                + Values.shown(item)
                + ", but each must be "
                + example
                + ", with decimal points, not decimal commas");
        return List.of();
      }
      rows.add(row.get());
    }
    if (has(key) && rows.isEmpty()) {
      problem(key, "the list is empty. Give entries like " + example);
    }
    return rows;
  }

  /** Returns the lines of a text, or of a list of texts. */
  public List<String> lines(String key) {
    List<String> lines = new ArrayList<>();
    for (Object item : items(key)) {
      if (item instanceof String text) {
        text.lines().map(String::strip).filter(next -> !next.isEmpty()).forEach(lines::add);
      } else {
        problem(key, "expected lines of text in quotes; found " + Values.shown(item));
      }
    }
    return lines;
  }

  private List<Object> items(String key) {
    Object value = ask(key, Field.Kind.LIST, NONE, List.of(), "");
    return value == null
        ? List.of()
        : value instanceof TomlArray array ? Values.items(array) : List.of(value);
  }

  /** Returns a table within this one, which is the same each time, and empty if it is absent. */
  public Table table(String key) {
    if (!children.containsKey(key)) {
      Object value = raw(key);
      boolean wrong = value != null && !(value instanceof TomlTable);
      if (wrong) {
        problem(key, "expected one table. Head it [" + pathOf(key) + "], in single brackets");
      }
      Table child =
          new Table(
              document, pathOf(key), value instanceof TomlTable inner ? inner : null, lineOf(key));
      child.abandoned = wrong;
      children.put(key, List.of(child));
    }
    return children.getOrDefault(key, List.of()).get(0);
  }

  /** Returns the tables headed [[key]], which messages count from 1. */
  public List<Table> tables(String key) {
    List<Table> found = new ArrayList<>();
    Object value = raw(key);
    if (value instanceof TomlArray array
        && Values.items(array).stream().allMatch(TomlTable.class::isInstance)) {
      for (int i = 0; i < array.size(); i++) {
        found.add(
            new Table(
                document,
                pathOf(key) + "[" + (i + 1) + "]",
                array.getTable(i),
                document.lineOf(array.inputPositionOf(i))));
      }
    } else if (value != null) {
      problem(
          key,
          "expected a list of tables. Head each one [[" + pathOf(key) + "]], in double brackets");
    }
    children.put(key, found);
    return found;
  }

  boolean takes(String key) {
    return fields.containsKey(key) || children.containsKey(key);
  }

  boolean lacksKeys() {
    return !missing.isEmpty();
  }

  Collection<Field> fields() {
    return fields.values();
  }

  private String title() {
    return path.isEmpty() ? "the top of the file" : "[" + path + "]";
  }

  /** Reports the keys that nobody asked for, and those that are needed but absent. */
  void close() {
    List<String> known = new ArrayList<>(fields.keySet());
    known.addAll(children.keySet());
    for (Map.Entry<String, String> key : spelt.entrySet()) {
      if (takes(key.getKey())) {
        continue;
      }
      Optional<String> meant =
          Spelling.nearest(
              key.getKey(), known.stream().filter(candidate -> !has(candidate)).toList());
      boolean explains = meant.map(missing::remove).isPresent();
      if (explains || !abandoned) {
        String cure =
            document
                .homeOf(key.getKey())
                .filter(home -> !explains && !home.has(key.getKey()))
                .map(home -> "It belongs under " + home.title())
                .or(() -> meant.map(word -> "Did you mean \"" + word + "\"?"))
                .orElse(
                    "For this job, "
                        + title()
                        + " takes "
                        + (known.isEmpty() ? "no key" : String.join(", ", known)));
        String shown = TextFile.quoted(key.getValue());
        document.report(
            lineOf(key.getKey()),
            pathOf(shown.substring(1, shown.length() - 1)),
            "unknown key. " + cure);
      }
    }
    if (!document.isBroken() && !(abandoned && values == null)) {
      missing.forEach(
          (key, cure) ->
              problem(key, "missing. " + cure + (path.isEmpty() ? "" : " under " + title())));
    }
  }
}
