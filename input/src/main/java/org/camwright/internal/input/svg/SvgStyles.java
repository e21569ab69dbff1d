package org.camwright.internal.input.svg;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Whether and how an SVG element is painted, from its attributes, its style and simple CSS rules.
 */
final class SvgStyles {
  private static final List<String> INHERITED = List.of("fill", "stroke", "stroke-dasharray");
  private static final List<String> HIDING = List.of("display", "visibility", "opacity");

  /** Declarations by selector. Only an element's name, class or id selects. */
  private final Map<String, Map<String, String>> rules = new HashMap<>();

  /** The paint that an element passes on to its children. */
  record Paint(Map<String, String> values) {
    static final Paint DEFAULT = new Paint(Map.of());

    private boolean isNone(String key) {
      return values.getOrDefault(key, "").equals("none");
    }

    boolean isInvisible() {
      return isNone("fill") && isNone("stroke");
    }

    boolean isDashedLine() {
      return isNone("fill")
          && values
              .getOrDefault("stroke-dasharray", "")
              .chars()
              .anyMatch(letter -> letter >= '1' && letter <= '9');
    }
  }

  void add(String sheet) {
    for (String rule : sheet.split("}", -1)) {
      int brace = rule.indexOf('{');
      if (brace > 0) {
        Map<String, String> declared = declarations(rule.substring(brace + 1));
        for (String selector : rule.substring(0, brace).split(",", -1)) {
          rules.computeIfAbsent(selector.strip(), any -> new HashMap<>()).putAll(declared);
        }
      }
    }
  }

  private static Map<String, String> declarations(String text) {
    Map<String, String> values = new HashMap<>();
    for (String declaration : text.replace("!important", "").split(";", -1)) {
      int colon = declaration.indexOf(':');
      String key = declaration.substring(0, Math.max(0, colon)).strip();
      if (INHERITED.contains(key) || HIDING.contains(key)) {
        values.put(key, declaration.substring(colon + 1).strip());
      }
    }
    return values;
  }

  /** Returns an element's paint, or nothing if it is hidden with all that it holds. */
  Optional<Paint> of(SvgElement element, Paint outer) {
    Map<String, String> values = new HashMap<>(outer.values());
    Stream.concat(INHERITED.stream(), HIDING.stream())
        .filter(key -> !element.attribute(key).isEmpty())
        .forEach(key -> values.put(key, element.attribute(key)));
    values.putAll(rules.getOrDefault(element.name(), Map.of()));
    for (String name : element.attribute("class").split(" ", -1)) {
      values.putAll(rules.getOrDefault("." + name, Map.of()));
    }
    values.putAll(rules.getOrDefault("#" + element.attribute("id"), Map.of()));
    values.putAll(declarations(element.attribute("style")));
    boolean hidden =
        "none".equals(values.get("display"))
            || "hidden".equals(values.get("visibility"))
            || (values.containsKey("opacity") && values.get("opacity").matches("[0.]+%?"));
    return hidden ? Optional.empty() : Optional.of(new Paint(values));
  }
}
