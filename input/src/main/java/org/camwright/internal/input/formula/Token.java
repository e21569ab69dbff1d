package org.camwright.internal.input.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.camwright.internal.input.text.Spelling;
import org.camwright.internal.input.text.TextFile;

/** A word of a formula, in its plain spelling, and where it starts. */
record Token(Kind kind, String text, double number, int index) {
  enum Kind {
    NUMBER,
    NAMED_NUMBER,
    ANGLE,
    FUNCTION,
    SIGN,
    END
  }

  private static final List<String> FUNCTIONS =
      List.of(
          "arcsin", "arccos", "arctan", "log10", "sinh", "cosh", "tanh", "asin", "acos", "atan",
          "sqrt", "sin", "cos", "tan", "exp", "ln");
  private static final List<String> NAMES = List.of("theta", "pi", "t", "e", "θ", "ϑ", "π");

  boolean is(String sign) {
    return kind == Kind.SIGN && text.equals(sign);
  }

  static List<Token> split(String formula) throws BadFormula {
    char[] letters = formula.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = letters[i] == 'İ' || letters[i] == 'ı' ? 'i' : Character.toLowerCase(letters[i]);
    }
    String text = new String(letters);
    List<Token> tokens = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      char next = text.charAt(at);
      if (Character.isWhitespace(next) || Character.isSpaceChar(next)) {
        at++;
      } else if (isDigit(text, at) || (next == '.' && isDigit(text, at + 1))) {
        at = number(text, at, tokens);
      } else if (Character.isLetter(next)) {
        at = name(text, at, tokens);
      } else {
        at = sign(text, at, tokens);
      }
    }
    tokens.add(new Token(Kind.END, "", 0, text.length()));
    return tokens;
  }

  private static boolean isDigit(String text, int at) {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  private static int digits(String text, int from) {
    int at = from;
    while (isDigit(text, at)) {
      at++;
    }
    return at;
  }

  private static int number(String text, int from, List<Token> tokens) throws BadFormula {
    int end = digits(text, from);
    end = text.startsWith(".", end) ? digits(text, end + 1) : end;
    if (text.startsWith("e", end)) {
      int exponent = end + (text.startsWith("-", end + 1) || text.startsWith("+", end + 1) ? 2 : 1);
      end = isDigit(text, exponent) ? digits(text, exponent) : end;
    }
    if (text.startsWith(",", end) && isDigit(text, end + 1)) {
      throw new BadFormula(end, "there is a decimal comma. Write a point, as in 1.5");
    }
    double value = Double.parseDouble(text.substring(from, end));
    if (!Double.isFinite(value)) {
      throw new BadFormula(from, "the number is too large. Check its exponent");
    }
    tokens.add(new Token(Kind.NUMBER, text.substring(from, end), value, from));
    return end;
  }

  /** Reads a run of letters, which may be several names written together, as in "sint". */
  private static int name(String text, int from, List<Token> tokens) throws BadFormula {
    int end = from;
    while (end < text.length() && Character.isLetter(text.charAt(end))) {
      end++;
    }
    int at = from;
    while (at < end) {
      int start = at;
      String known =
          Stream.concat(FUNCTIONS.stream(), NAMES.stream())
              .filter(word -> text.startsWith(word, start))
              .findFirst()
              .orElse("");
      if (known.isEmpty() || (known.equals("e") && end - from > 1)) {
        throw unknown(text.substring(from, end), from);
      }
      tokens.add(
          switch (known) {
            case "t", "theta", "θ", "ϑ" -> new Token(Kind.ANGLE, "t", 0, at);
            case "pi", "π" -> new Token(Kind.NAMED_NUMBER, "pi", Math.PI, at);
            case "e" -> new Token(Kind.NAMED_NUMBER, "e", Math.E, at);
            default -> new Token(Kind.FUNCTION, known.replace("arc", "a"), 0, at);
          });
      at += known.length();
    }
    return at;
  }

  private static BadFormula unknown(String word, int at) {
    List<String> known = new ArrayList<>(FUNCTIONS);
    known.addAll(List.of("theta", "pi"));
    known.sort(Comparator.comparingInt(String::length));
    return new BadFormula(
        at,
        switch (word) {
          case "log" -> "\"log\" is ambiguous. Write ln or log10";
          case "abs" ->
              "\"abs\" would put a kink in the support function. For corners, use type = \"reuleaux\" or an outline";
          default ->
              TextFile.quoted(word)
                  + " is not a known name. "
                  + Spelling.nearest(word, known)
                      .map(meant -> "Did you mean \"" + meant + "\"?")
                      .orElse(
                          "The angle is t, theta or θ; there are also pi, e, "
                              + String.join(", ", FUNCTIONS.subList(3, FUNCTIONS.size())));
        });
  }

  private static int sign(String text, int at, List<Token> tokens) throws BadFormula {
    char next = text.charAt(at);
    int raised = "⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(next);
    String plain =
        text.startsWith("**", at) || raised >= 0
            ? "^"
            : switch (next) {
              case '+', '-', '*', '/', '^', '(', ')', '[', ']' -> String.valueOf(next);
              case '−', '–' -> "-";
              case '×', '·', '⋅', '∙' -> "*";
              case '÷' -> "/";
              case '°' ->
                  throw new BadFormula(
                      at, "angles in a formula are in radians. Write 30° as 30*pi/180");
              case '=' ->
                  throw new BadFormula(
                      at, "there is an equals sign. Give only the right-hand side");
              default ->
                  throw new BadFormula(
                      at,
                      TextFile.quoted(String.valueOf(next))
                          + " has no meaning here. The signs are + - * / ^ and parentheses");
            };
    tokens.add(new Token(Kind.SIGN, plain, 0, at));
    if (raised >= 0) {
      tokens.add(new Token(Kind.NUMBER, String.valueOf(raised), raised, at));
    }
    return at + (text.startsWith("**", at) ? 2 : 1);
  }
}
