package org.camwright.internal.input.toml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.input.declaration.OutlineFile;
import org.camwright.internal.input.declaration.Section;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.Problem;
import org.camwright.internal.input.text.TextFile;
import org.tomlj.TomlParseError;

/** One TOML file while it is read: its tables, the keys asked of them, and the faults found. */
public final class Document {
  static final int MOST_PROBLEMS = 50;

  private final String name;
  private final List<Problem> problems = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();
  private final Set<Integer> brokenLines = new HashSet<>();
  private final Set<OutlineFile> named = EnumSet.noneOf(OutlineFile.class);
  private final Entries top;
  private final Table root;
  private Units units = Units.MM;
  private boolean lacksKeys;

  /** Parses the file. It is refused at once only if its tables cannot be told apart. */
  public Document(TextFile file, Section format) throws BadInput {
    this.name = file.name();
    Parsed parsed = Syntax.parse(file);
    List<String> lines = parsed.values().hasErrors() ? file.text().lines().toList() : List.of();
    boolean lost = false;
    for (TomlParseError error : parsed.values().errors()) {
      int number = Math.max(1, Math.min(lines.size(), parsed.line(error.position())));
      if (problems.size() < MOST_PROBLEMS && brokenLines.add(number)) {
        String line = lines.isEmpty() ? "" : lines.get(number - 1);
        problems.add(
            new Problem(
                Problem.Kind.SYNTAX,
                name,
                number,
                Syntax.keyOf(line),
                Syntax.explain(line, error.position().column(), parsed.message(error))));
        lost |= Syntax.keyOf(line).isEmpty();
      }
    }
    if (lost) {
      throw new BadInput(problems);
    }
    this.top = new Entries(parsed, parsed.values(), 1);
    this.root = new Table(this, format, "", top, false);
  }

  public Table root() {
    return root;
  }

  /** Returns whether no fault has been found so far, so that values can be trusted. */
  public boolean isSound() {
    return problems.isEmpty() && !lacksKeys;
  }

  /** Returns whether the file has a syntax error, after which a key may only seem to be missing. */
  boolean isBroken() {
    return !brokenLines.isEmpty();
  }

  void distrust() {
    lacksKeys = true;
  }

  Entries top() {
    return top;
  }

  /** Returns the units that ranges and defaults are taken in. */
  public Units units() {
    return units;
  }

  public void use(Units stated) {
    units = stated;
  }

  /** Notes what the file that the job names has turned out to be. */
  public void learn(OutlineFile kind) {
    named.add(kind);
  }

  boolean names(OutlineFile kind) {
    return named.contains(kind);
  }

  void register(Table table) {
    tables.add(table);
  }

  void report(Problem.Kind kind, int line, String key, String message) {
    report(new Problem(kind, name, line, key, message));
  }

  void report(int line, String key, Problem inFile) {
    report(
        new Problem(Problem.Kind.WRONG, name, line, key, inFile.describe(), Optional.of(inFile)));
  }

  private void report(Problem problem) {
    if (!brokenLines.contains(problem.line())) {
      problems.add(problem);
    }
  }

  public List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    tables.forEach(table -> fields.addAll(table.fields()));
    return fields;
  }

  /** Ends the reading, and throws if there was any fault. */
  public void close() throws BadInput {
    Map<String, Tally> homes = new HashMap<>();
    for (Table table : tables) {
      for (String taken : table.tally().taken()) {
        homes.putIfAbsent(taken, table.tally());
      }
    }
    for (Table table : tables) {
      table.tally().close(homes);
    }
    if (!problems.isEmpty()) {
      problems.sort(Comparator.comparingInt(Problem::line));
      throw new BadInput(problems.subList(0, Math.min(MOST_PROBLEMS, problems.size())));
    }
  }

  /** Returns a text as a TOML string. */
  public static String literal(String text) {
    return TomlValue.literal(text);
  }
}
