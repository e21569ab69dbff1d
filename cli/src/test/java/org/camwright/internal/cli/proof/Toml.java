package org.camwright.internal.cli.proof;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A job file that is put together from lines of TOML. Each change returns a copy. */
final class Toml {
  static final Toml MM = new Toml(Map.of()).with("", "format = 1; units = 'mm'");

  /** Each table's values as they are typed, under a path such as "cam.keyway" or "motion[2]". */
  private final Map<String, Map<String, String>> tables = new LinkedHashMap<>();

  private Toml(Map<String, Map<String, String>> original) {
    original.forEach((path, keys) -> tables.put(path, new LinkedHashMap<>(keys)));
  }

  /** Sets lines that are parted by semicolons. Each %s in them takes the next value. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is no dependency.
  Toml with(String table, String lines, Object... values) {
    Toml copy = new Toml(tables);
    Map<String, String> keys = copy.tables.computeIfAbsent(table, any -> new LinkedHashMap<>());
    for (String line : lines.formatted(values).split("; ", -1)) {
      String[] sides = line.split(" = ", 2);
      if (!line.isEmpty()) {
        keys.put(sides[0], sides[1]);
      }
    }
    return copy;
  }

  /** Adds an entry to an array of tables. */
  Toml and(String array, String lines, Object... values) {
    long entries = tables.keySet().stream().filter(path -> path.startsWith(array + "[")).count();
    return with(array + "[" + (entries + 1) + "]", lines, values);
  }

  Toml inInches() {
    return with("", "units = 'in'");
  }

  Toml without(String key) {
    return changing(key, value -> null);
  }

  /** Changes a key in every entry that has it. A null value takes it out. */
  Toml changing(String key, UnaryOperator<String> change) {
    Toml copy = new Toml(tables);
    copy.tablesOf(key)
        .forEach(
            keys -> keys.computeIfPresent(lastName(key), (name, value) -> change.apply(value)));
    return copy;
  }

  /** Returns a key's value in every entry that has it. */
  List<String> values(String key) {
    return tablesOf(key)
        .filter(keys -> keys.containsKey(lastName(key)))
        .map(keys -> keys.get(lastName(key)))
        .toList();
  }

  private Stream<Map<String, String>> tablesOf(String key) {
    String table = key.substring(0, Math.max(0, key.lastIndexOf('.')));
    return tables.keySet().stream().filter(path -> unnumbered(path).equals(table)).map(tables::get);
  }

  private static String lastName(String key) {
    return key.substring(key.lastIndexOf('.') + 1);
  }

  private static String unnumbered(String path) {
    return path.replaceFirst("\\[\\d+]$", "");
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    tables.forEach(
        (path, keys) -> {
          if (!path.isEmpty()) {
            text.append(path.endsWith("]") ? "[[" + unnumbered(path) + "]]\n" : "[" + path + "]\n");
          }
          keys.forEach((key, value) -> text.append(key + " = " + value + "\n"));
        });
    return text.toString();
  }
}
