package org.camwright.internal.export.drawing;

import java.util.ArrayList;
import java.util.List;

/** A size of the one typeface, as the height of its em in the drawing's units. */
public record Font(double size, boolean bold, int colour) {
  public static final Font TITLE = new Font(4.6, true, Style.INK);
  public static final Font HEADING = new Font(3.2, true, Style.INK);
  public static final Font FIGURE = new Font(3.2, false, Style.INK);
  public static final Font BODY = new Font(2.8, false, Style.INK);
  public static final Font SMALL = new Font(2.4, false, Style.GREY);

  public Font in(int other) {
    return new Font(size, bold, other);
  }

  public double width(String text) {
    return Typeface.width(text) * size;
  }

  /** Returns the distance from one baseline to the next. */
  public double leading() {
    return 1.35 * size;
  }

  /** Returns the text, cut short with an ellipsis if it is too wide. */
  public String fitted(String text, double width) {
    String shown = text;
    for (int count = text.codePointCount(0, text.length()); count > 0 && width(shown) > width; ) {
      shown = text.substring(0, text.offsetByCodePoints(0, --count)) + "…";
    }
    return shown;
  }

  /** Breaks a text into lines at its spaces. */
  public List<String> wrapped(String text, double width) {
    if (width(text) <= width) {
      return List.of(text);
    }
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.split(" ", -1)) {
      if (!line.isEmpty() && width(line + " " + word) > width) {
        lines.add(line);
        line = "";
      }
      line = line.isEmpty() ? fitted(word, width) : line + " " + word;
    }
    lines.add(line);
    return lines;
  }
}
