package org.camwright.internal.input.toml;

import java.util.regex.Pattern;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;

/** What the parser made of a condensed text, with its places put back as the user sees them. */
record Parsed(TomlParseResult values, Condensed source) {
  int line(TomlPosition position) {
    return source.original(position.line());
  }

  /** Returns the parser's words, which may point to an earlier line. */
  String message(TomlParseError error) {
    return Pattern.compile("(?<= at line )\\d{1,9}(?=, column \\d)")
        .matcher(String.valueOf(error.getMessage()))
        .replaceAll(line -> String.valueOf(source.original(Integer.parseInt(line.group()))));
  }
}
