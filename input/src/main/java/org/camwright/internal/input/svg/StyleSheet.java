package org.camwright.internal.input.svg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.camwright.internal.input.outline.Sketch;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;

/**
 * A file's CSS rules, and the cascade (CSS Cascade 5): importance decides first, then a style
 * attribute, then layers, specificity and order. Any rule overrides a presentation attribute. A
 * rule that bears on the shapes and cannot be followed is a doubt.
 */
final class StyleSheet {
  static final String OUTSIDE = "a style sheet outside the file was not loaded";
  private static final int DEEPEST = 10;
  private static final int NO_LAYER = Integer.MAX_VALUE;

  /** About a second of comparing selectors with elements. */
  private static final long MOST_STEPS = 30_000_000;

  private record Rule(Selector selector, List<Declaration> declarations, int layer, int order) {
    /** Returns the steps that it takes to apply, which grow with its text. */
    long cost() {
      return declarations.stream().mapToLong(one -> 10L + one.value().length()).sum();
    }
  }

  private final Map<String, List<Rule>> byKey = new HashMap<>();
  private final Map<String, Integer> layers = new HashMap<>();
  private final Budget budget = new Budget(MOST_STEPS);
  private final Doubts doubts;
  private int count;

  StyleSheet(Doubts doubts) {
    this.doubts = doubts;
  }

  void add(SvgElement style) {
    if (style.attribute("type").isEmpty() || style.attribute("type").equalsIgnoreCase("text/css")) {
      media(style.attribute("media"), CssText.uncommented(style.text().toString()), NO_LAYER, 0);
    }
  }

  private void rules(String text, int layer, int depth) {
    for (int at = 0; at < text.length(); ) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
        continue;
      }
      int open = CssText.find(text, at, text.charAt(at) == '@' ? "{;" : "{");
      int close = text.startsWith("{", open) ? CssText.find(text, open + 1, "}") : open;
      String head = text.substring(at, open).strip();
      String block = close > open ? text.substring(open + 1, close) : "";
      if (head.startsWith("@")) {
        atRule(head, block, layer, depth + 1);
      } else {
        rule(head, block, layer);
      }
      at = close + 1;
    }
  }

  private void atRule(String head, String block, int layer, int depth) {
    int end = CssText.find(head, 0, " \t\n(\"'");
    String rest = head.substring(end).strip();
    switch (depth > DEEPEST ? "" : CssText.lower(head.substring(1, end))) {
      case "media" -> media(rest, block, layer, depth);
      case "import" -> doubts.add(OUTSIDE);
      case "layer" -> {
        int last = layer;
        for (String name :
            rest.isEmpty() ? List.of(" " + layers.size()) : CssText.split(rest, ",")) {
          layers.putIfAbsent(name, layers.size());
          last = layers.getOrDefault(name, layer);
        }
        if (layer == NO_LAYER) {
          rules(block, last, depth);
        } else {
          unfollowed(head, block);
        }
      }
      case "font-face", "keyframes", "-webkit-keyframes", "page" -> {}
      default -> unfollowed(head, block);
    }
  }

  /** The picture is on a screen, of which nothing more is known. */
  private void media(String queries, String block, int layer, int depth) {
    List<String> list = CssText.split(CssText.lower(queries), ",");
    if (list.isEmpty()
        || list.stream().anyMatch(query -> query.matches("(only\\s+)?(all|screen)|not\\s+print"))) {
      rules(block, layer, depth);
    } else if (list.stream().anyMatch(query -> query.contains("(") && !query.startsWith("print"))) {
      unfollowed("@media " + queries, block);
    }
  }

  private void unfollowed(String head, String block) {
    if (!Declaration.listed(block.replace('{', ';').replace('}', ';')).isEmpty()) {
      doubts.add("the style rule " + TextFile.quoted(head) + " was not applied");
    }
  }

  private void rule(String head, String block, int layer) {
    int nested = CssText.find(block, 0, "{");
    if (nested < block.length()) {
      doubts.add("the style rules nested in " + TextFile.quoted(head) + " were not applied");
    }
    List<Declaration> declarations = Declaration.listed(block);
    for (String text : declarations.isEmpty() ? List.<String>of() : CssText.split(head, ",")) {
      Optional<Selector> selector =
          count < Sketch.MOST_EDGES ? Selector.parse(text) : Optional.empty();
      if (selector.isPresent()) {
        byKey
            .computeIfAbsent(selector.get().key(), any -> new ArrayList<>())
            .add(new Rule(selector.get(), declarations, layer, count++));
      } else {
        doubts.add("the style rule " + TextFile.quoted(text) + " was not applied");
      }
    }
  }

  /**
   * Returns the values that win on an element of the tree under {@code top}, before inheritance.
   */
  Map<String, String> declared(SvgElement element, SvgElement top) throws BadInput {
    Map<String, String> values = new HashMap<>();
    for (Set<String> names : List.of(Declaration.INHERITED, Declaration.OWN)) {
      names.stream()
          .filter(name -> !element.attribute(name).isEmpty())
          .forEach(name -> values.put(name, element.attribute(name)));
    }
    Selector.Scope scope = new Selector.Scope(top, budget);
    List<Rule> matched =
        Stream.concat(
                Stream.of("", element.name(), "#" + element.attribute("id")),
                element.classes().stream().map(name -> "." + name))
            .distinct()
            .flatMap(key -> byKey.getOrDefault(key, List.of()).stream())
            .filter(rule -> rule.selector().matches(element, scope) && budget.spend(rule.cost()))
            .toList();
    if (!budget.spend(
        (element.attribute("style").length() + element.attribute("class").length()) / 4)) {
      throw element.fault(
          "takes the file's styles past the limit of "
              + MOST_STEPS
              + " comparisons. Save the cam alone, as plain SVG");
    }
    List<Declaration> inline = Declaration.listed(CssText.uncommented(element.attribute("style")));
    for (boolean important : new boolean[] {false, true}) {
      Comparator<Rule> rank =
          Comparator.<Rule>comparingInt(rule -> important ? -rule.layer() : rule.layer())
              .thenComparingLong(rule -> rule.selector().specificity())
              .thenComparingInt(Rule::order);
      Stream.concat(
              matched.stream().sorted(rank).flatMap(rule -> rule.declarations().stream()),
              inline.stream())
          .filter(one -> one.important() == important)
          .forEachOrdered(one -> values.put(one.property(), one.value()));
    }
    return values;
  }
}
