package org.camwright.internal.input.svg;

import org.camwright.internal.core.math.Vec;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;

/** Reads the numbers, flags and letters of an SVG attribute, which need no space between them. */
final class SvgNumbers {
  private final String text;
  private final SvgElement element;
  private int at;

  SvgNumbers(String text, SvgElement element) {
    this.text = text;
    this.element = element;
  }

  /** Returns the next character that is not a separator, or zero at the end. */
  char peek() {
    while (at < text.length()
        && (text.charAt(at) == ',' || Character.isWhitespace(text.charAt(at)))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  char take() {
    char next = peek();
    at = Math.min(text.length(), at + 1);
    return next;
  }

  boolean hasNumber() {
    return "0123456789+-.".indexOf(peek()) >= 0;
  }

  private boolean skip(String any) {
    boolean found = at < text.length() && any.indexOf(text.charAt(at)) >= 0;
    at += found ? 1 : 0;
    return found;
  }

  private boolean digits() {
    int from = at;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at > from;
  }

  double number() throws BadInput {
    peek();
    int from = at;
    skip("+-");
    boolean any = digits();
    any |= skip(".") && digits();
    int end = at;
    if (skip("eE")) {
      skip("+-");
      at = digits() ? at : end;
    }
    double value = any ? Double.parseDouble(text.substring(from, at)) : Double.NaN;
    if (!(Math.abs(value) < 1e12)) {
      at = from;
      throw fault("a number");
    }
    return value;
  }

  Vec point() throws BadInput {
    return new Vec(number(), number());
  }

  boolean flag() throws BadInput {
    if ("01".indexOf(peek()) < 0) {
      throw fault("a flag, 0 or 1,");
    }
    return take() == '1';
  }

  String word() {
    peek();
    int from = at;
    while (at < text.length() && (Character.isLetter(text.charAt(at)) || text.charAt(at) == '%')) {
      at++;
    }
    return text.substring(from, at);
  }

  BadInput fault(String expected) {
    return element.fault(
        "needs "
            + expected
            + " at "
            + TextFile.quoted(text.substring(at, Math.min(text.length(), at + 20)))
            + ". Save the drawing again");
  }
}
