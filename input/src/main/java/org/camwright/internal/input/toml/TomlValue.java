package org.camwright.internal.input.toml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.input.declaration.Written;
import org.camwright.internal.input.text.TextFile;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** A value as tomlj has parsed it, and a way to its digits in the file. */
record TomlValue(Object parsed, Supplier<Optional<String>> digits) implements Written {
  /** A longer value is cut short in a message. */
  private static final int LONGEST_SHOWN = 60;

  @Override
  public OptionalDouble number() {
    return parsed instanceof Number number && !Double.isNaN(number.doubleValue())
        ? OptionalDouble.of(number.doubleValue())
        : OptionalDouble.empty();
  }

  @Override
  public Optional<Boolean> flag() {
    return parsed instanceof Boolean flag ? Optional.of(flag) : Optional.empty();
  }

  @Override
  public Optional<String> text() {
    return parsed instanceof String text ? Optional.of(text) : Optional.empty();
  }

  @Override
  public Optional<List<Written>> items() {
    if (!(parsed instanceof TomlArray array)) {
      return Optional.empty();
    }
    List<Written> items = new ArrayList<>();
    for (int i = 0; i < array.size(); i++) {
      items.add(new TomlValue(array.get(i), Optional::empty));
    }
    return Optional.of(items);
  }

  @Override
  public boolean isTable() {
    return parsed instanceof TomlTable;
  }

  @Override
  public String plain() {
    Optional<List<Written>> items = items();
    if (items.isPresent()) {
      List<String> typed = new ArrayList<>();
      for (Written item : items.get()) {
        typed.add(item.text().isPresent() ? literal(item.plain()) : item.plain());
      }
      return "[" + String.join(", ", typed) + "]";
    }
    if (parsed instanceof Double number && Double.isFinite(number)) {
      return Decimals.trimmed(number, 10);
    }
    return isTable() ? "a table" : parsed.toString();
  }

  @Override
  public String spelt() {
    return parsed instanceof Number ? digits.get().orElse(plain()) : plain();
  }

  @Override
  public String shown() {
    String plain = plain();
    return text().isPresent() || plain.length() > LONGEST_SHOWN ? TextFile.quoted(plain) : plain;
  }

  /** Returns a text as a TOML string. */
  static String literal(String text) {
    return "\"" + Toml.tomlEscape(text) + "\"";
  }
}
