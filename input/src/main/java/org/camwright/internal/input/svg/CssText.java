package org.camwright.internal.input.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes CSS apart where a character stands outside all strings and brackets (CSS Syntax 3). */
final class CssText {
  private static final String SPACE = " \t\n\r\f";
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:([0-9a-fA-F]{1,5})\\s?|(.))");

  /** A function and the text of its arguments, as in {@code scale(2)}. */
  record Call(String name, String arguments) {
    static Optional<Call> of(String text) {
      int open = text.indexOf('(');
      return open > 0 && text.endsWith(")")
          ? Optional.of(
              new Call(
                  lower(text.substring(0, open)),
                  text.substring(open + 1, text.length() - 1).strip()))
          : Optional.empty();
    }
  }

  private CssText() {}

  static String uncommented(String text) {
    StringBuilder kept = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      if (text.startsWith("/*", at)) {
        int close = text.indexOf("*/", at + 2);
        at = close < 0 ? text.length() : close + 2;
      } else if (text.startsWith("<!--", at) || text.startsWith("-->", at)) {
        at += text.charAt(at) == '<' ? 4 : 3;
      } else {
        int next = after(text, at);
        kept.append(text, at, next);
        at = next;
      }
    }
    return kept.toString();
  }

  /** Returns the place after the string, the escape or the character that starts at a place. */
  private static int after(String text, int start) {
    char first = text.charAt(start);
    int at = start + 1;
    if (first == '"' || first == '\'') {
      while (at < text.length() && text.charAt(at) != first && text.charAt(at) != '\n') {
        at += text.charAt(at) == '\\' ? 2 : 1;
      }
      at++;
    } else if (first == '\\') {
      Matcher escape = ESCAPE.matcher(text).region(start, text.length());
      at = escape.lookingAt() ? escape.end() : at;
    }
    return Math.min(at, text.length());
  }

  /** Returns the first place from a start that has one of some characters, or else the end. */
  static int find(String text, int start, String any) {
    int depth = 0;
    for (int at = start; at < text.length(); at = after(text, at)) {
      char letter = text.charAt(at);
      if (depth == 0 && any.indexOf(letter) >= 0) {
        return at;
      }
      if ("([{".indexOf(letter) >= 0) {
        depth++;
      } else if (")]}".indexOf(letter) >= 0 && depth > 0) {
        depth--;
      }
    }
    return text.length();
  }

  /** Returns the parts between separators, trimmed, without the empty ones. */
  static List<String> split(String text, String separators) {
    List<String> parts = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      int end = find(text, at, separators);
      String part = text.substring(at, end).strip();
      if (!part.isEmpty()) {
        parts.add(part);
      }
      at = end + 1;
    }
    return parts;
  }

  static List<String> words(String text) {
    return split(text, SPACE);
  }

  /** Returns a name or a string as it is meant, without quotes and escapes. */
  static String plain(String text) {
    boolean quoted = text.length() > 1 && (text.startsWith("\"") || text.startsWith("'"));
    return ESCAPE
        .matcher(quoted ? text.substring(1, text.length() - 1) : text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1) == null
                        ? escape.group(2)
                        : Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  /** Returns the link of a value that starts with {@code url(...)}. */
  static Optional<String> url(String value) {
    return words(value).stream()
        .findFirst()
        .flatMap(Call::of)
        .filter(call -> call.name().equals("url"))
        .map(call -> plain(call.arguments()));
  }

  static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
