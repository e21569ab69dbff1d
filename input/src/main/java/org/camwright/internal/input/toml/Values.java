package org.camwright.internal.input.toml;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.input.text.TextFile;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Parsed TOML values as numbers, lists and text. */
final class Values {
  private Values() {}

  /** Folds letter case, also as a Turkish keyboard types it. */
  static String fold(String word) {
    return word.replace('İ', 'i').replace('ı', 'i').toLowerCase(Locale.ROOT);
  }

  /** Returns a list's numbers, if it is a list of that many numbers in range. */
  static Optional<List<Double>> numbers(Object value, int count, Range range) {
    if (!(value instanceof TomlArray array) || array.size() != count) {
      return Optional.empty();
    }
    List<Double> numbers = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (!(array.get(i) instanceof Number number) || !range.holds(number.doubleValue())) {
        return Optional.empty();
      }
      numbers.add(number.doubleValue());
    }
    return Optional.of(numbers);
  }

  static List<Object> items(TomlArray array) {
    List<Object> items = new ArrayList<>();
    for (int i = 0; i < array.size(); i++) {
      items.add(array.get(i));
    }
    return items;
  }

  /** Returns a value as a form shows it: a text bare, and anything else as TOML. */
  static String plain(Object value) {
    return value instanceof String text ? text : written(value);
  }

  private static String written(Object value) {
    if (value instanceof TomlArray array) {
      List<String> items = new ArrayList<>();
      items(array).forEach(item -> items.add(written(item)));
      return "[" + String.join(", ", items) + "]";
    }
    if (value instanceof Double number && Double.isFinite(number)) {
      return Decimals.trimmed(number, 10);
    }
    return value instanceof String text
        ? literal(text)
        : value instanceof TomlTable ? "a table" : value.toString();
  }

  /** Returns a text as a TOML string. */
  static String literal(String text) {
    return "\"" + org.tomlj.Toml.tomlEscape(text) + "\"";
  }

  /** Returns a value for a message. */
  static String shown(Object value) {
    String text = plain(value);
    return value instanceof String || text.length() > 60 ? TextFile.quoted(text) : text;
  }
}
