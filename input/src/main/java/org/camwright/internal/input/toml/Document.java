package org.camwright.internal.input.toml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.Problem;
import org.camwright.internal.input.text.TextFile;
import org.tomlj.TomlParseError;
import org.tomlj.TomlPosition;

/** One TOML file while it is read: its tables, the keys asked of them, and the faults found. */
public final class Document {
  private static final int MOST_PROBLEMS = 50;

  private final String name;
  private final List<Problem> problems = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();
  private final Set<Integer> brokenLines = new HashSet<>();
  private final Parsed parsed;
  private final Table root;

  /** Parses the file. It is refused at once only if its tables cannot be told apart. */
  public Document(TextFile file) throws BadInput {
    this.name = file.name();
    this.parsed = Syntax.parse(file);
    List<String> lines = parsed.values().hasErrors() ? file.text().lines().toList() : List.of();
    boolean lost = false;
    for (TomlParseError error : parsed.values().errors()) {
      int number = Math.max(1, Math.min(lines.size(), lineOf(error.position())));
      if (problems.size() < MOST_PROBLEMS && brokenLines.add(number)) {
        String line = lines.isEmpty() ? "" : lines.get(number - 1);
        problems.add(
            new Problem(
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
    this.root = new Table(this, "", parsed.values(), 1);
  }

  public Table root() {
    return root;
  }

  /** Returns whether no fault has been found so far, so that values can be trusted. */
  public boolean isSound() {
    return problems.isEmpty() && tables.stream().noneMatch(Table::lacksKeys);
  }

  /** Returns whether the file has a syntax error, after which a key may only seem to be missing. */
  boolean isBroken() {
    return !brokenLines.isEmpty();
  }

  int lineOf(TomlPosition position) {
    return parsed.line(position);
  }

  void register(Table table) {
    tables.add(table);
  }

  void report(int line, String key, String message) {
    if (!brokenLines.contains(line)) {
      problems.add(new Problem(name, line, key, message));
    }
  }

  /** Returns the table that takes a key, to point a stray key to it. */
  Optional<Table> homeOf(String key) {
    return tables.stream().filter(table -> table.takes(key)).findFirst();
  }

  public List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    tables.forEach(table -> fields.addAll(table.fields()));
    return fields;
  }

  /** Ends the reading, and throws if there was any fault. */
  public void close() throws BadInput {
    tables.forEach(Table::close);
    if (!problems.isEmpty()) {
      problems.sort(Comparator.comparingInt(Problem::line));
      throw new BadInput(problems.subList(0, Math.min(MOST_PROBLEMS, problems.size())));
    }
  }

  /** Returns a text as a TOML string. */
  public static String literal(String text) {
    return Values.literal(text);
  }
}
