package org.camwright.internal.input.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.camwright.internal.input.text.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * An element of an SVG file. Its name has no prefix, and is in braces if it is not one of SVG's.
 * The attributes of XLink and Inkscape have their usual prefixes, whatever the file calls them.
 */
final class SvgElement {
  private final String file;
  private final int line;
  private final String name;
  private final Map<String, String> attributes;
  private final @Nullable SvgElement parent;
  private final int index;
  private final List<SvgElement> children = new ArrayList<>(0);
  private final StringBuilder text = new StringBuilder(0);

  /** Makes the element, as the last child of its parent. */
  SvgElement(
      String file,
      int line,
      String name,
      Map<String, String> attributes,
      @Nullable SvgElement parent) {
    this.file = file;
    this.line = line;
    this.name = name;
    this.attributes = Map.copyOf(attributes);
    this.parent = parent;
    this.index = parent == null ? 0 : parent.children.size();
    if (parent != null) {
      parent.children.add(this);
    }
  }

  String file() {
    return file;
  }

  int line() {
    return line;
  }

  String name() {
    return name;
  }

  Optional<SvgElement> parent() {
    return Optional.ofNullable(parent);
  }

  /** Returns how many children of its parent come before it. */
  int index() {
    return index;
  }

  List<SvgElement> children() {
    return children;
  }

  /** Returns the text of a style sheet. No other is kept. */
  StringBuilder text() {
    return text;
  }

  boolean has(String key) {
    return attributes.containsKey(key);
  }

  String attribute(String key) {
    return attributes.getOrDefault(key, "").strip();
  }

  /** Returns the characters of its attributes, but for a link, which may hold a whole image. */
  long characters() {
    return attributes.entrySet().stream()
        .filter(entry -> !entry.getKey().endsWith("href"))
        .mapToLong(entry -> entry.getValue().length())
        .sum();
  }

  List<String> classes() {
    return CssText.words(attribute("class"));
  }

  String link() {
    return attribute(attribute("href").isEmpty() ? "xlink:href" : "href");
  }

  SvgNumbers numbers(String key) {
    return new SvgNumbers(attribute(key), this);
  }

  /** Returns what a warning calls it. */
  String mention() {
    return "the <" + name + "> on line " + line;
  }

  BadInput fault(String what) {
    return new BadInput(file, line, "this <" + name + "> " + what);
  }
}
