package org.camwright.internal.input.formula;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.mechanism.profile.Expression;

/**
 * Reads a formula by recursive descent. A product needs no sign ("2sin(3t)"), a function may carry
 * its power ("cos^2(t)"), and a plain multiple of the angle needs no parentheses ("cos 3θ").
 */
public final class FormulaParser {
  public static final int LONGEST = 10_000;
  public static final int DEEPEST = 50;

  private final List<Token> tokens;
  private int next;
  private int depth;

  private FormulaParser(List<Token> tokens) {
    this.tokens = tokens;
  }

  public static Expression parse(String formula) throws BadFormula {
    if (formula.length() > LONGEST) {
      throw new BadFormula(
          LONGEST,
          "the limit of "
              + LONGEST
              + " characters is passed. Give a long series as fourier = [...]");
    }
    FormulaParser parser = new FormulaParser(Token.split(formula));
    Expression whole = parser.sum();
    if (parser.peek().kind() != Token.Kind.END) {
      throw parser.fault(
          "\"" + parser.peek().text() + "\" closes nothing. Remove it, or add its partner");
    }
    return whole;
  }

  private Token peek() {
    return tokens.get(next);
  }

  private boolean take(String sign) {
    boolean found = peek().is(sign);
    next += found ? 1 : 0;
    return found;
  }

  private BadFormula fault(String reason) {
    return new BadFormula(peek().index(), reason);
  }

  private boolean opens() {
    return peek().is("(") || peek().is("[");
  }

  private boolean startsFactor() {
    return opens() || (peek().kind() != Token.Kind.SIGN && peek().kind() != Token.Kind.END);
  }

  private Expression sum() throws BadFormula {
    List<Expression> terms = new ArrayList<>();
    do {
      terms.add(product());
    } while (peek().is("+") || peek().is("-"));
    return Terms.sum(terms);
  }

  private Expression product() throws BadFormula {
    List<Expression> factors = new ArrayList<>(List.of(signed()));
    while (true) {
      if (take("*")) {
        factors.add(signed());
      } else if (take("/")) {
        factors.add(Terms.reciprocal(signed()));
        if (startsFactor()) {
          throw fault("it is ambiguous whether this divides or multiplies. Write a/(b*c) or a/b*c");
        }
      } else if (peek().kind() == Token.Kind.NUMBER) {
        throw fault("a number follows with no sign before it. Put in *, ^ or +");
      } else if (startsFactor()) {
        factors.add(power());
      } else {
        return Terms.product(factors);
      }
    }
  }

  private boolean minus() {
    boolean negative = false;
    while (peek().is("+") || peek().is("-")) {
      negative ^= tokens.get(next++).is("-");
    }
    return negative;
  }

  private Expression signed() throws BadFormula {
    return minus() ? Terms.times(-1, power()) : power();
  }

  private Expression power() throws BadFormula {
    Expression base = atom();
    if (!take("^")) {
      return base;
    }
    Expression exponent = exponent();
    if (peek().is("^")) {
      throw fault("a power of a power is ambiguous. Write (a^b)^c or a^(b^c)");
    }
    boolean joined =
        peek().index() == tokens.get(next - 1).index() + tokens.get(next - 1).text().length();
    if (joined
        && tokens.get(next - 1).kind() != Token.Kind.SIGN
        && (peek().kind() == Token.Kind.ANGLE || peek().kind() == Token.Kind.NAMED_NUMBER)) {
      throw fault("it is ambiguous whether this belongs to the exponent. Write a^(b*c) or a^b*c");
    }
    return Terms.power(base, exponent);
  }

  private Expression exponent() throws BadFormula {
    return minus() ? Terms.times(-1, atom()) : atom();
  }

  private Expression atom() throws BadFormula {
    if (++depth > DEEPEST) {
      throw fault("the limit of " + DEEPEST + " levels of nesting is passed. Simplify the formula");
    }
    if (!startsFactor()) {
      throw fault(
          "a number, t or a function is missing"
              + (peek().kind() == Token.Kind.END
                  ? " at the end"
                  : " before \"" + peek().text() + "\""));
    }
    Token token = tokens.get(next++);
    Expression atom =
        switch (token.kind()) {
          case ANGLE -> new Expression.Angle();
          case FUNCTION -> call(token);
          case SIGN -> group(token);
          default -> Terms.constant(token.number());
        };
    depth--;
    return atom;
  }

  private Expression group(Token opening) throws BadFormula {
    Expression inner = sum();
    if (!take(opening.is("(") ? ")" : "]")) {
      throw new BadFormula(
          opening.index(), "this \"" + opening.text() + "\" is never closed. Add its partner");
    }
    return inner;
  }

  private Expression call(Token function) throws BadFormula {
    boolean raised = take("^");
    int exponentAt = peek().index();
    Expression exponent = raised ? exponent() : Terms.constant(1);
    if (exponent.constant().orElse(-1) < 0) {
      throw new BadFormula(
          exponentAt,
          "this power of a function is ambiguous. Write asin(x) for an inverse, or "
              + function.text()
              + "(x)^n for a power");
    }
    Expression called = Terms.call(function.text(), opens() ? atom() : bareArgument(function));
    if (raised && peek().is("^")) {
      throw fault("the function has two powers. Keep one");
    }
    return raised ? Terms.power(called, exponent) : called;
  }

  /**
   * Reads the "3t" of "cos 3t", provided that what follows cannot be taken as more of the argument.
   */
  private Expression bareArgument(Token function) throws BadFormula {
    List<Expression> factors = new ArrayList<>();
    if (peek().kind() == Token.Kind.NUMBER) {
      factors.add(atom());
    }
    if (peek().kind() == Token.Kind.NAMED_NUMBER) {
      factors.add(atom());
    }
    if (peek().kind() == Token.Kind.ANGLE) {
      factors.add(atom());
      Token after = tokens.get(next + (peek().is("*") ? 1 : 0));
      if (after.kind() == Token.Kind.FUNCTION
          || (!peek().is("*") && !peek().is("^") && !peek().is("/") && !startsFactor())) {
        return Terms.product(factors);
      }
    }
    throw new BadFormula(
        function.index(),
        "it is ambiguous where the argument of "
            + function.text()
            + " ends. Put it in parentheses, as in "
            + function.text()
            + "(3*t)");
  }
}
