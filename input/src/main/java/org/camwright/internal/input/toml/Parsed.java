package org.camwright.internal.input.toml;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;

/** What the parser made of a condensed text, with its places put back as the user sees them. */
record Parsed(TomlParseResult values, Condensed source) {
  int line(TomlPosition position) {
    return source.original(position.line());
  }

  /** Returns the number or word that the key at a place is set to, as it is typed. */
  Optional<String> bareValue(TomlPosition key) {
    String line = source.text().lines().skip(key.line() - 1L).findFirst().orElse("");
    Matcher value = Pattern.compile("=\\s*([\\w.+-]+)").matcher(line);
    return value.find(line.offsetByCodePoints(0, key.column() - 1))
        ? Optional.of(value.group(1))
        : Optional.empty();
  }

  /** Returns the parser's words, which may point to an earlier line. */
  String message(TomlParseError error) {
    return Pattern.compile("(?<= at line )\\d{1,9}(?=, column \\d)")
        .matcher(String.valueOf(error.getMessage()))
        .replaceAll(line -> String.valueOf(source.original(Integer.parseInt(line.group()))));
  }
}
