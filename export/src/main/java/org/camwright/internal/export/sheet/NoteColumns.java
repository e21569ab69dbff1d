package org.camwright.internal.export.sheet;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Font;

/**
 * Fills the column above a drawing's title block, and then the columns of further sheets, so that
 * nothing is left out for lack of room.
 */
final class NoteColumns {
  private static final double WIDTH = TitleBlock.WIDTH - 3;
  private static final double GAP = 4;

  /** A table is not begun with room for less than this, in millimetres: its head and three rows. */
  private static final double LEAST_TABLE = 24;

  private final List<Drawing> sheets = new ArrayList<>();
  private final Box frame;
  private double left;
  private double y;

  NoteColumns(Drawing first, Box frame) {
    sheets.add(first);
    this.frame = frame;
    this.left = frame.maxX() - TitleBlock.WIDTH;
    this.y = frame.maxY() - 3;
  }

  List<Drawing> sheets() {
    return sheets;
  }

  private Drawing page() {
    return sheets.get(sheets.size() - 1);
  }

  private double room() {
    return y
        - frame.minY()
        - (left + WIDTH > frame.maxX() - TitleBlock.WIDTH ? TitleBlock.HEIGHT + 5 : GAP);
  }

  private void need(double height) {
    if (room() >= height) {
      return;
    }
    left += WIDTH + GAP;
    y = frame.maxY() - 3;
    if (left + WIDTH > frame.maxX()) {
      page()
          .text(
              "Continued on sheet " + (sheets.size() + 1) + ".",
              frame.maxX() - 3,
              frame.minY() + TitleBlock.HEIGHT + 1.5,
              Font.BODY,
              1);
      sheets.add(new Drawing(page().box(), page().units()));
      left = frame.minX() + GAP;
    }
  }

  /** Writes a paragraph, with a number or nothing in the margin before it. */
  void paragraph(String number, String text, Font font) {
    double indent = number.isEmpty() ? 0 : Math.max(5, font.width(number) + 1);
    String margin = number;
    for (String line : lines(text, font, WIDTH - indent)) {
      need(font.leading());
      page().text(margin, left, y - font.size(), font);
      page().text(line, left + indent, y - font.size(), font);
      y -= font.leading();
      margin = "";
    }
    y -= 0.6;
  }

  /** Breaks a text at its spaces, and a word that is wider than a line wherever it must. */
  static List<String> lines(String text, Font font, double width) {
    StringBuilder spaced = new StringBuilder();
    double word = 0;
    for (int code : text.codePoints().toArray()) {
      double letter = font.width(Character.toString(code));
      word = code == ' ' ? 0 : word + letter;
      if (word > width - Tolerances.SLIGHT) {
        spaced.append(' ');
        word = letter;
      }
      spaced.appendCodePoint(code);
    }
    return font.wrapped(spaced.toString(), width);
  }

  void table(String title, List<String> headings, List<List<String>> rows, boolean named) {
    for (int done = 0; done < rows.size(); ) {
      TextTable rest = new TextTable(title, headings, rows.subList(done, rows.size()), named);
      need(Math.min(LEAST_TABLE, rest.height() + 2));
      TextTable shown = rest.split(room() - 2 + Tolerances.SLIGHT).get(0);
      shown.draw(page(), left, y - 2);
      y -= shown.height() + 3;
      done += shown.rows().size();
    }
  }
}
