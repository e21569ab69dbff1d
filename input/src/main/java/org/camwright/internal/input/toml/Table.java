package org.camwright.internal.input.toml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.camwright.internal.core.units.Limit;
import org.camwright.internal.input.declaration.Facts;
import org.camwright.internal.input.declaration.Key;
import org.camwright.internal.input.declaration.NumberKey;
import org.camwright.internal.input.declaration.Section;
import org.camwright.internal.input.declaration.WholeKey;
import org.camwright.internal.input.declaration.Written;
import org.camwright.internal.input.text.Problem;
import org.camwright.internal.input.text.Spelling;
import org.camwright.internal.input.text.TextFile;

/**
 * One table of a job file, which may be absent, read by the declarations of its keys. A getter that
 * meets a fault notes it and returns NaN, the default or nothing, so that reading goes on.
 */
public final class Table {
  private final Document document;
  private final Section section;
  private final String path;
  private final Entries entries;
  private final Facts facts;
  private final Tally tally;
  private final Set<Key<?>> asked = new LinkedHashSet<>();
  private final Map<Section, Table> children = new HashMap<>();
  private final Map<Section, List<Table>> repeated = new HashMap<>();

  Table(Document document, Section section, String path, Entries entries, boolean misshapen) {
    this(document, section, path, entries, misshapen, List.of());
  }

  private Table(
      Document document,
      Section section,
      String path,
      Entries entries,
      boolean misshapen,
      List<Entries> later) {
    this.document = document;
    this.section = section;
    this.path = path;
    this.entries = entries;
    this.facts = new TableFacts(document, section, entries, later);
    this.tally = new Tally(document, path, entries, misshapen, section, facts);
    for (String repeat : entries.repeats()) {
      document.report(
          Problem.Kind.WRONG,
          entries.lineOfSpelling(repeat),
          tally.pathOf(repeat),
          "this is given twice, also as "
              + TextFile.quoted(entries.spelling(Spelling.fold(repeat)))
              + ". Keep one");
    }
    document.register(this);
  }

  public boolean isPresent() {
    return entries.isPresent();
  }

  public boolean has(Key<?> key) {
    return facts.has(key);
  }

  /** Returns whether this table has anything under another's name, even if that is no table. */
  public boolean mentions(Section table) {
    return entries.has(table.name());
  }

  /** Returns what the job says, as seen from this table. */
  public Facts facts() {
    return facts;
  }

  /** Notes a fault at a key, or at the table's own line if the key is absent. */
  public void problem(Key<?> key, String message) {
    problem(key.name(), message);
  }

  /** Notes a fault of a table within this one. */
  public void problem(Section table, String message) {
    problem(table.name(), message);
  }

  /** Notes a fault of the table as a whole. */
  public void problem(String message) {
    document.report(Problem.Kind.WRONG, entries.line(), path, message);
  }

  /** Notes a fault in the file that a key names. */
  public void problem(Key<?> key, Problem inFile) {
    document.report(entries.lineOf(key.name()), tally.pathOf(key.name()), inFile);
  }

  private void problem(String name, String message) {
    document.report(Problem.Kind.WRONG, entries.lineOf(name), tally.pathOf(name), message);
  }

  /** Gives up on the table's other keys, when a fault leaves it unknown which belong there. */
  public void abandon() {
    tally.abandon();
  }

  /** Makes a key known, so that the job may have it, and notes if it is needed and absent. */
  public void take(Key<?> key) {
    if (!key.table().equals(section)) {
      throw new IllegalArgumentException(key + " is no key of " + section);
    }
    asked.add(key);
    tally.takeKey(key.name());
    Optional<String> cure = has(key) ? Optional.empty() : key.cure(facts);
    if (cure.isPresent()) {
      tally.need(key.name(), cure.get());
    }
  }

  /** Takes back that a key is needed, where another fault explains why it is absent. */
  public void excuse(Key<?> key) {
    tally.excuse(key.name());
  }

  /** Notes if a table within this one is needed and absent. */
  public void need(Section table) {
    table.cure(facts).ifPresent(cure -> tally.need(table.name(), cure));
  }

  /** Returns the job's own value, if it has a sound one. */
  public <T> Optional<T> given(Key<T> key) {
    take(key);
    Optional<Written> written = facts.written(key);
    if (written.isEmpty()) {
      return Optional.empty();
    }
    List<String> faults = new ArrayList<>();
    Optional<T> value = key.read(written.get(), facts, faults);
    for (String fault : faults) {
      problem(key, key.reminded(fault));
    }
    return value;
  }

  /** Returns the value of a key that has a default. */
  public <T> T get(Key<T> key) {
    Optional<T> given = given(key);
    return given.isPresent() ? given.get() : key.fallback().in(facts).orElseThrow();
  }

  /** Returns the job's own number, which is NaN if it is wrong. */
  public OptionalDouble optional(NumberKey key) {
    Optional<Double> given = given(key);
    return has(key) ? OptionalDouble.of(given.orElse(Double.NaN)) : OptionalDouble.empty();
  }

  public OptionalInt optional(WholeKey key) {
    Optional<Integer> given = given(key);
    return given.isPresent() ? OptionalInt.of(given.get()) : OptionalInt.empty();
  }

  /** Returns the job's number or the default, and NaN if it is wrong or there is none. */
  public double number(NumberKey key) {
    OptionalDouble given = optional(key);
    return given.isPresent() ? given.getAsDouble() : key.fallback().in(facts).orElse(Double.NaN);
  }

  /** Returns the job's limit, which binds, or else the rule of thumb. */
  public Limit limit(NumberKey key) {
    return new Limit(number(key), has(key));
  }

  /** Returns whether the key says "auto". Its getter is then not to be called. */
  public boolean isAuto(Key<?> key) {
    take(key);
    return facts.isAuto(key);
  }

  /** Returns a number, or nothing for "auto". */
  public OptionalDouble numberOrAuto(NumberKey key) {
    return isAuto(key) ? OptionalDouble.empty() : OptionalDouble.of(number(key));
  }

  /** Returns a table within this one, at any depth, which is the same each time. */
  public Table table(Section table) {
    Section parent = table.parent().orElseThrow();
    if (!parent.equals(section)) {
      return table(parent).table(table);
    }
    Table child = children.get(table);
    if (child == null) {
      String name = table.name();
      boolean wrong = entries.has(name) && !entries.table(name).isPresent();
      if (wrong) {
        problem(table, "expected one table. Head it " + table.heading() + ", in single brackets");
      }
      child = new Table(document, table, tally.pathOf(name), entries.table(name), wrong);
      tally.takeTable(name);
      children.put(table, child);
    }
    return child;
  }

  /**
   * Returns the entries of a repeated table, which messages count from 1. They are the same each
   * time.
   */
  public List<Table> tables(Section table) {
    return repeated.computeIfAbsent(table, this::entriesOf);
  }

  private List<Table> entriesOf(Section table) {
    String name = table.name();
    need(table);
    tally.takeTable(name);
    Optional<List<Entries>> given = entries.tables(name);
    if (given.isEmpty() && entries.has(name)) {
      problem(
          table,
          "expected a list of tables. Head each one " + table.heading() + ", in double brackets");
    }
    List<Table> found = new ArrayList<>();
    List<Entries> all = given.orElse(List.of());
    for (Entries entry : all) {
      found.add(
          new Table(
              document,
              table,
              tally.pathOf(name) + "[" + (found.size() + 1) + "]",
              entry,
              false,
              all.subList(found.size() + 1, all.size())));
    }
    return found;
  }

  /** Returns the names in this table that nobody has asked for so far. */
  public List<String> untaken() {
    List<String> taken = tally.taken();
    return entries.keys().stream().filter(name -> !taken.contains(name)).toList();
  }

  /** Notes why a name may not stand here, in place of calling it unknown. */
  public void refuse(String name, String message) {
    allow(name);
    problem(name, message);
  }

  void allow(String name) {
    tally.takeTable(name);
  }

  String path() {
    return path;
  }

  Section section() {
    return section;
  }

  Entries entries() {
    return entries;
  }

  Tally tally() {
    return tally;
  }

  List<Field> fields() {
    return asked.stream()
        .map(key -> new Field(path, key, facts, has(key) ? entries.lineOf(key.name()) : 0))
        .toList();
  }
}
