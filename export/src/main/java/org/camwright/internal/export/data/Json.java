package org.camwright.internal.export.data;

import java.util.List;
import java.util.function.Consumer;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;

/** Writes JSON in order, in plain ASCII, so that it reads the same through any terminal or pipe. */
public final class Json {
  private static final int DIGITS = 10;

  private final StringBuilder text = new StringBuilder();

  /** Containers down to this depth put each member on its own line. */
  private final int brokenTo;

  private int depth;
  private boolean first = true;
  private boolean afterKey;

  /** Takes the depth to which containers are laid out on lines: 0 for all on one. */
  public Json(int brokenTo) {
    this.brokenTo = brokenTo;
  }

  private StringBuilder next() {
    if (!afterKey && depth > 0) {
      text.append(first ? "" : ",")
          .append(
              depth <= brokenTo ? "\n" + "  ".repeat(depth) : first || brokenTo == 0 ? "" : " ");
    }
    first = false;
    afterKey = false;
    return text;
  }

  public Json key(String key) {
    value(key);
    text.append(brokenTo > 0 ? ": " : ":");
    afterKey = true;
    return this;
  }

  public Json object(Runnable members) {
    return container('{', members, '}');
  }

  public Json array(Runnable items) {
    return container('[', items, ']');
  }

  /** Writes an array with one object for each item. */
  public <T> Json objects(List<T> items, Consumer<T> members) {
    return array(() -> items.forEach(item -> object(() -> members.accept(item))));
  }

  private Json container(char open, Runnable content, char close) {
    next().append(open);
    depth++;
    first = true;
    content.run();
    text.append(depth-- <= brokenTo && !first ? "\n" + "  ".repeat(depth) : "").append(close);
    first = false;
    return this;
  }

  public Json value(String value) {
    next().append('"');
    for (int i = 0; i < value.length(); i++) {
      char letter = value.charAt(i);
      if (letter == '"' || letter == '\\') {
        text.append('\\').append(letter);
      } else if (letter < ' ' || letter > '~') {
        text.append("\\u").append(Integer.toHexString(0x10000 | letter), 1, 5);
      } else {
        text.append(letter);
      }
    }
    text.append('"');
    return this;
  }

  /** Writes a number to ten digits, or null if it is not finite. */
  public Json value(double value) {
    return value(value, DIGITS);
  }

  public Json value(double value, int digits) {
    next().append(Double.isFinite(value) ? Decimals.significant(value, digits) : "null");
    return this;
  }

  public Json value(boolean value) {
    next().append(value);
    return this;
  }

  public Json value(Vec point) {
    next()
        .append(
            "["
                + Decimals.significant(point.x(), DIGITS)
                + ", "
                + Decimals.significant(point.y(), DIGITS)
                + "]");
    return this;
  }

  public String text() {
    return text + "\n";
  }
}
