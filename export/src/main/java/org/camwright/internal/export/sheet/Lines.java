package org.camwright.internal.export.sheet;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.export.drawing.Font;

/** Breaks a text into lines and loses none of it: a word that is too wide is itself broken. */
final class Lines {
  private Lines() {}

  static List<String> of(String text, Font font, double width) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    int space = -1;
    double used = 0;
    for (int at = 0; at < text.length(); ) {
      int next = text.offsetByCodePoints(at, 1);
      space = text.charAt(at) == ' ' ? at : space;
      used += font.width(text.substring(at, next));
      if (used > width && at > start) {
        lines.add(text.substring(start, space > start ? space : at));
        start = space > start ? space + 1 : at;
        next = start;
        used = 0;
      }
      at = next;
    }
    lines.add(text.substring(start));
    return lines;
  }
}
