package org.camwright.internal.input.toml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.camwright.internal.input.declaration.Written;
import org.camwright.internal.input.text.Spelling;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * What a file has in one table, which may be absent: the keys in any letter case, their values and
 * their lines.
 */
final class Entries {
  private final Parsed file;
  private final @Nullable TomlTable values;
  private final int line;

  /** The file's keys as they are spelt, by their folded form. */
  private final Map<String, String> spelt = new LinkedHashMap<>();

  /** The spellings of keys that an earlier one differs from only in case. */
  private final List<String> repeats = new ArrayList<>();

  private final Map<String, Entries> tables = new HashMap<>();

  Entries(Parsed file, @Nullable TomlTable values, int line) {
    this.file = file;
    this.values = values;
    this.line = line;
    for (String key : values == null ? Set.<String>of() : values.keySet()) {
      if (spelt.putIfAbsent(Spelling.fold(key), key) != null) {
        repeats.add(key);
      }
    }
  }

  boolean isPresent() {
    return values != null;
  }

  /** Returns the keys in lower case, in the file's order. */
  Set<String> keys() {
    return spelt.keySet();
  }

  List<String> repeats() {
    return repeats;
  }

  boolean has(String key) {
    return spelt.containsKey(key);
  }

  String spelling(String key) {
    return spelt.getOrDefault(key, key);
  }

  /** Returns a key's line, or the table's own if it lacks the key. */
  int lineOf(String key) {
    return has(key) ? lineOfSpelling(spelling(key)) : line;
  }

  int line() {
    return line;
  }

  int lineOfSpelling(String spelling) {
    return position(spelling).map(file::line).orElse(line);
  }

  private Optional<TomlPosition> position(String spelling) {
    return Optional.ofNullable(values == null ? null : values.inputPositionOf(List.of(spelling)));
  }

  private @Nullable Object parsed(String key) {
    return values == null || !has(key) ? null : values.get(List.of(spelling(key)));
  }

  Optional<Written> value(String key) {
    Object parsed = parsed(key);
    return parsed == null
        ? Optional.empty()
        : Optional.of(
            new TomlValue(parsed, () -> position(spelling(key)).flatMap(file::bareValue)));
  }

  /**
   * Returns the table under a key, which is absent if the key is, or if it holds something else.
   */
  Entries table(String key) {
    Entries table = tables.get(key);
    if (table == null) {
      table = new Entries(file, parsed(key) instanceof TomlTable inner ? inner : null, lineOf(key));
      tables.put(key, table);
    }
    return table;
  }

  /** Returns the tables under a key, if it holds a list of tables and nothing else. */
  Optional<List<Entries>> tables(String key) {
    if (!(parsed(key) instanceof TomlArray array)) {
      return Optional.empty();
    }
    List<Entries> found = new ArrayList<>();
    for (int i = 0; i < array.size(); i++) {
      if (!(array.get(i) instanceof TomlTable table)) {
        return Optional.empty();
      }
      found.add(new Entries(file, table, file.line(array.inputPositionOf(i))));
    }
    return Optional.of(found);
  }
}
