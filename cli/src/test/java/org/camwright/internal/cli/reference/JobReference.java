package org.camwright.internal.cli.reference;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.input.declaration.Condition;
import org.camwright.internal.input.declaration.Key;
import org.camwright.internal.input.declaration.Section;
import org.camwright.internal.input.declaration.Topic;
import org.camwright.internal.input.keys.Keys;

/**
 * Writes the tables of the job reference from the declarations. A block stands between {@code <!--
 * keys: TABLE -->} or {@code <!-- keys: TABLE, TOPIC -->} and {@code <!-- end -->}.
 */
final class JobReference {
  private static final Pattern BLOCK =
      Pattern.compile("(<!-- keys: (.+?) -->\n)(?s:.*?)(<!-- end -->)");

  private JobReference() {}

  /** Returns the text of each block by its name. A table with no keys has a block all the same. */
  private static Map<String, String> blocks() {
    Map<String, String> blocks = new LinkedHashMap<>();
    for (Section table : Keys.tables()) {
      String name = table.path().isEmpty() ? "top" : table.path();
      Map<String, List<Key<?>>> topics = new LinkedHashMap<>(Map.of("", new ArrayList<>()));
      table
          .keys()
          .forEach(
              key ->
                  topics.computeIfAbsent(key.topic().title(), any -> new ArrayList<>()).add(key));
      topics.forEach(
          (title, keys) ->
              blocks.put(
                  title.isEmpty() ? name : name + ", " + title,
                  (title.isEmpty() ? KeyWords.describe(table) + "\n\n" : lead(keys.get(0).topic()))
                      + table(keys)));
    }
    return blocks;
  }

  static Set<String> names() {
    return blocks().keySet();
  }

  static List<String> namesIn(String page) {
    return BLOCK.matcher(page).results().map(block -> block.group(2)).toList();
  }

  /** Returns the page with every block written afresh, and all else as it was. */
  static String rewritten(String page) {
    Map<String, String> blocks = blocks();
    return BLOCK
        .matcher(page)
        .replaceAll(
            block ->
                Matcher.quoteReplacement(
                    block.group(1)
                        + "\n"
                        + blocks.getOrDefault(block.group(2), "")
                        + block.group(3)));
  }

  private static String lead(Topic topic) {
    return topic.when().isAlways()
        ? ""
        : "These keys apply when " + topic.when().words(topic.table()) + ".\n\n";
  }

  /** The defaults share a column where no key of the table has two. */
  private static String table(List<Key<?>> keys) {
    if (keys.isEmpty()) {
      return "";
    }
    Map<String, Function<Key<?>, String>> columns = new LinkedHashMap<>();
    columns.put("Key", key -> "`" + key.name() + "`");
    columns.put("Meaning", Key::help);
    columns.put("Takes", KeyWords::values);
    if (keys.stream().allMatch(key -> fallback(key, Units.MM).equals(fallback(key, Units.INCH)))) {
      columns.put("Default", key -> fallback(key, Units.MM));
    } else {
      columns.put("Default in mm", key -> fallback(key, Units.MM));
      columns.put("Default in inches", key -> fallback(key, Units.INCH));
    }
    if (!keys.stream().allMatch(key -> key.when().isAlways())) {
      columns.put("Applies", JobReference::applies);
    }
    StringBuilder table =
        new StringBuilder(row(columns.keySet().stream()))
            .append("|---".repeat(columns.size()))
            .append("|\n");
    keys.forEach(key -> table.append(row(columns.values().stream().map(cell -> cell.apply(key)))));
    return table + "\n";
  }

  private static String row(Stream<String> cells) {
    return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String fallback(Key<?> key, Units units) {
    Condition needed = key.needed();
    if (needed.isAlways()) {
      return "required";
    }
    return (needed.isNever() ? "" : "required when " + needed.words(key.table()) + "; otherwise ")
        + KeyWords.fallback(key, units);
  }

  private static String applies(Key<?> key) {
    return key.when().isAlways() ? "always" : "when " + key.when().words(key.table());
  }
}
