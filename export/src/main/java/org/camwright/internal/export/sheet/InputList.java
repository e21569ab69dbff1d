package org.camwright.internal.export.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.job.Input;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.drawing.Style;

/**
 * A job's inputs, set in narrow columns under their tables' labels. An entry of a repeated table,
 * such as a segment of the motion, runs on as one paragraph.
 */
final class InputList {
  static final double WIDTH = 60;
  static final double GUTTER = 5;

  private static final double ROW = 3.2;
  private static final double INDENT = 3;
  private static final Font LABEL = Font.SMALL;
  private static final Font VALUE = Font.SMALL.in(Style.INK);
  private static final Font GROUP = new Font(2.6, true, Style.INK);

  /** One line, with a text from its left and a value at its right. */
  private record Line(String text, Font font, double indent, String value, boolean ruled) {
    boolean isHeading() {
      return font.equals(GROUP);
    }
  }

  private final List<Line> lines = new ArrayList<>();
  private int next;

  InputList(List<Input> inputs) {
    String group = "";
    for (int from = 0, to = 1; from < inputs.size(); from = to++) {
      Input first = inputs.get(from);
      if (!first.group().equals(group)) {
        group = first.group();
        lines.add(new Line(group, GROUP, 0, "", true));
      }
      while (to < inputs.size() && isSameEntry(first, inputs.get(to))) {
        to++;
      }
      if (first.entry() > 0) {
        entry(inputs.subList(from, to));
      } else {
        single(first);
      }
    }
  }

  private static boolean isSameEntry(Input a, Input b) {
    return a.entry() > 0 && a.entry() == b.entry() && a.group().equals(b.group());
  }

  private static String shown(Input input, String space) {
    String unit = input.unit();
    return input.value()
        + (unit.isEmpty() || unit.equals("°") ? unit : space + unit)
        + (input.given() ? "" : space + "*");
  }

  private void single(Input input) {
    String value = shown(input, " ");
    if (LABEL.width(input.label()) + VALUE.width(value) + 2 <= WIDTH) {
      lines.add(new Line(input.label(), LABEL, 0, value, true));
    } else {
      Lines.of(input.label(), LABEL, WIDTH)
          .forEach(line -> lines.add(new Line(line, LABEL, 0, "", false)));
      List<String> parts = Lines.of(value, VALUE, WIDTH - INDENT);
      for (int i = 0; i < parts.size(); i++) {
        lines.add(new Line(parts.get(i), VALUE, INDENT, "", i == parts.size() - 1));
      }
    }
  }

  private void entry(List<Input> inputs) {
    String text =
        inputs.stream()
            .map(input -> input.label() + ": " + shown(input, "\u00a0"))
            .collect(Collectors.joining("; ", inputs.get(0).entry() + ". ", ""));
    List<String> parts = Lines.of(text, VALUE, WIDTH - INDENT);
    for (int i = 0; i < parts.size(); i++) {
      lines.add(new Line(parts.get(i), VALUE, i == 0 ? 0 : INDENT, "", i == parts.size() - 1));
    }
  }

  boolean isDone() {
    return next == lines.size();
  }

  /** Returns how many columns of a height the lines that are left need. */
  int columns(double height) {
    int columns = 0;
    for (int from = next; from < lines.size(); from = end(from, height)) {
      columns++;
    }
    return columns;
  }

  /** Returns the least height at which the lines that are left fit in some columns. */
  double height(int columns) {
    int rows = Math.max(2, (lines.size() - next) / columns);
    while (columns(rows * ROW) > columns) {
      rows++;
    }
    return rows * ROW;
  }

  /** Returns the end of the column that starts at a line. No column ends in a heading. */
  private int end(int from, double height) {
    int end = Math.min(lines.size(), from + (int) (height / ROW + Tolerances.WHOLE));
    return lines.get(end - 1).isHeading() ? end - 1 : end;
  }

  /** Draws as many of the lines that are left as a box takes. */
  void draw(Drawing page, Box box) {
    for (double left = box.minX();
        !isDone() && left + WIDTH <= box.maxX() + 1;
        left += WIDTH + GUTTER) {
      double y = box.maxY();
      for (int end = end(next, box.height()); next < end; next++) {
        Line line = lines.get(next);
        y -= ROW;
        page.text(line.text, left + line.indent, y + 0.7, line.font);
        page.text(line.value, left + WIDTH, y + 0.7, VALUE, 1);
        if (line.ruled) {
          page.line(left, y, left + WIDTH, y, line.isHeading() ? Style.THIN : Style.RULE);
        }
      }
    }
  }
}
