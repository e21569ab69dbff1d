package org.camwright.internal.input.svg;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The CSS values of an element where it is drawn, with inheritance and variables resolved. */
final class Style {
  static final Style INITIAL = new Style(null, Map.of());
  private static final double MEDIUM_FONT = 16;

  /** Variables may refer to each other, so both the steps and the result are bounded. */
  private static final int MOST_VARIABLES = 20;

  private static final int LONGEST_EXPANSION = 2000;

  private final @Nullable Style parent;
  private final Map<String, String> own;
  private final Map<String, String> inherited;
  private final double fontSize;

  private Style(@Nullable Style parent, Map<String, String> declared) {
    this.parent = parent;
    own = new HashMap<>(declared);
    own.replaceAll(
        (property, value) ->
            property.startsWith("--") ? value : resolved(property, expanded(value, declared)));
    own.values().removeIf(String::isEmpty);
    Map<String, String> passed = parent == null ? Map.of() : parent.inherited;
    inherited = own.isEmpty() ? passed : new HashMap<>(passed);
    own.forEach(
        (property, value) -> {
          if (Declaration.INHERITED.contains(property) || property.equals("marker")) {
            inherited.put(property, value.equalsIgnoreCase("initial") ? "" : value);
          }
        });
    own.values().removeIf("initial"::equalsIgnoreCase);
    double outer = parent == null ? MEDIUM_FONT : parent.fontSize;
    fontSize =
        Lengths.parse(own.getOrDefault("font-size", ""), outer, outer, Lengths.PER_INCH)
            .orElse(outer);
  }

  Style child(Map<String, String> declared) {
    return new Style(this, declared);
  }

  private String resolved(String property, String value) {
    return switch (CssText.lower(value)) {
      case "inherit" ->
          parent == null || Declaration.INHERITED.contains(property) ? "" : parent.get(property);
      case "unset", "revert", "revert-layer" -> "";
      default -> value;
    };
  }

  private String expanded(String value, Map<String, String> declared) {
    String text = value;
    for (int i = 0; text.contains("var("); i++) {
      if (i == MOST_VARIABLES || text.length() > LONGEST_EXPANSION) {
        return "";
      }
      int open = text.indexOf("var(");
      int close = CssText.find(text, open + 4, ")");
      String arguments = text.substring(open + 4, close);
      int comma = CssText.find(arguments, 0, ",");
      String name = arguments.substring(0, comma).strip();
      String found = declared.get(name);
      for (Style outer = parent; found == null && outer != null; outer = outer.parent) {
        found = outer.own.get(name);
      }
      if (found == null && comma == arguments.length()) {
        return "";
      }
      text =
          text.substring(0, open)
              + (found == null ? arguments.substring(comma + 1) : found)
              + text.substring(Math.min(text.length(), close + 1));
    }
    return text.strip();
  }

  /** Returns a property's value, or nothing if it has its initial one. */
  String get(String property) {
    return inherited.getOrDefault(property, own.getOrDefault(property, ""));
  }

  /** Returns whether the element itself gives the property a value. */
  boolean sets(String property) {
    return own.containsKey(property);
  }

  boolean is(String property, String keyword) {
    return get(property).equalsIgnoreCase(keyword);
  }

  /** Returns whether a property has a value other than {@code none}. */
  boolean uses(String property) {
    return !get(property).isEmpty() && !is(property, "none");
  }

  /** Returns an opacity, from 0 to 1. */
  double share(String property) {
    return Math.max(0, Math.min(1, Lengths.parse(get(property), 1, 0, 0).orElse(1)));
  }

  boolean isVisible() {
    return !is("visibility", "hidden") && !is("visibility", "collapse");
  }

  double fontSize() {
    return fontSize;
  }
}
