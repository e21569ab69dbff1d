package org.camwright.internal.input.svg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A CSS selector (Selectors 4): compounds of simple selectors, with a combinator before each.
 *
 * @param specificity the counts of ids, classes and names as one number, in base {@link #CLASS}
 */
record Selector(List<Step> steps, long specificity) {
  static final long CLASS = 1 << 10;
  static final long ID = CLASS * CLASS;

  /** No drawing has a longer one, and the bound keeps each count within its digit. */
  private static final int LONGEST = 1000;

  /**
   * Where a selector looks, and what it may spend.
   *
   * @param top the root, or the original of the clone that is drawn, beyond which nothing is seen
   */
  record Scope(SvgElement top, Budget budget) {
    Optional<SvgElement> parent(SvgElement element) {
      return element.equals(top) ? Optional.empty() : element.parent();
    }

    Optional<SvgElement> previous(SvgElement element) {
      return parent(element)
          .filter(any -> element.index() > 0)
          .map(parent -> parent.children().get(element.index() - 1));
    }
  }

  /** A compound selector, and one of {@code " >+~"} that ties it to the one before. */
  record Step(char combinator, List<SimpleSelector> tests) {}

  /** Returns the selector, unless some part of it is not known. */
  static Optional<Selector> parse(String text) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    List<Step> steps = new ArrayList<>();
    long specificity = 0;
    char combinator = ' ';
    for (int at = 0; at < text.length(); ) {
      int end = CssText.find(text, at, " \t\n\r\f>+~");
      if (end == at) {
        combinator = Character.isWhitespace(text.charAt(at)) ? combinator : text.charAt(at);
        at++;
        continue;
      }
      String compound = text.substring(at, end);
      List<SimpleSelector> tests = new ArrayList<>();
      for (int from = 0; from < compound.length(); ) {
        int to = simpleEnd(compound, from);
        Optional<SimpleSelector> test = SimpleSelector.parse(compound.substring(from, to));
        if (test.isEmpty()) {
          return Optional.empty();
        }
        tests.add(test.get());
        specificity += test.get().specificity();
        from = to;
      }
      steps.add(new Step(combinator, tests));
      combinator = ' ';
      at = end;
    }
    return steps.isEmpty() || combinator != ' ' || steps.get(0).combinator() != ' '
        ? Optional.empty()
        : Optional.of(new Selector(steps, specificity));
  }

  private static int simpleEnd(String compound, int from) {
    return compound.charAt(from) == '['
        ? Math.min(compound.length(), CssText.find(compound, from + 1, "]") + 1)
        : CssText.find(
            compound,
            from + (compound.startsWith("::", from) ? 2 : compound.charAt(from) == '\\' ? 0 : 1),
            ".#[:");
  }

  /** Returns an id, a class or a name that its subject must have, as CSS writes it; or nothing. */
  String key() {
    return steps.get(steps.size() - 1).tests().stream()
        .filter(test -> !test.key().isEmpty())
        .max(Comparator.comparingLong(SimpleSelector::specificity))
        .map(SimpleSelector::key)
        .orElse("");
  }

  boolean matches(SvgElement element, Scope scope) {
    return matches(steps.size() - 1, element, scope);
  }

  private boolean matches(int index, SvgElement element, Scope scope) {
    Step step = steps.get(index);
    for (SimpleSelector simple : step.tests()) {
      if (!scope.budget().spend(1) || !simple.test().test(element, scope)) {
        return false;
      }
    }
    if (index == 0) {
      return true;
    }
    boolean upwards = step.combinator() == ' ' || step.combinator() == '>';
    boolean once = step.combinator() == '>' || step.combinator() == '+';
    Function<SvgElement, Optional<SvgElement>> next = upwards ? scope::parent : scope::previous;
    for (Optional<SvgElement> other = next.apply(element);
        other.isPresent() && !scope.budget().isSpent();
        other = once ? Optional.empty() : next.apply(other.get())) {
      if (matches(index - 1, other.get(), scope)) {
        return true;
      }
    }
    return false;
  }
}
