package org.camwright.internal.export.drawing;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.job.Paperwork;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Units;

/**
 * Marks within a box, in the order in which they are painted. A page is a drawing in millimetres.
 */
public final class Drawing {
  /** A heading that a book's contents lead to, and the height on the page at which it starts. */
  public record Bookmark(String title, double top) {}

  private final Box box;
  private final Units units;
  private final List<Mark> marks = new ArrayList<>();
  private final List<Bookmark> bookmarks = new ArrayList<>();

  public Drawing(Box box, Units units) {
    this.box = box;
    this.units = units;
  }

  public static Drawing page(Paperwork.Paper paper) {
    return new Drawing(new Box(0, 0, paper.width(), paper.height()), Units.MM);
  }

  public Box box() {
    return box;
  }

  public Units units() {
    return units;
  }

  public List<Mark> marks() {
    return marks;
  }

  public List<Bookmark> bookmarks() {
    return bookmarks;
  }

  public void bookmark(String title, double top) {
    bookmarks.add(new Bookmark(title, top));
  }

  public void add(Mark mark) {
    marks.add(mark);
  }

  public void shape(List<Contour> contours, Style style) {
    add(new Mark.Shape(contours, style, ""));
  }

  public void line(Vec from, Vec to, Style style) {
    add(new Mark.Polyline(List.of(from, to), style));
  }

  public void line(double x1, double y1, double x2, double y2, Style style) {
    line(new Vec(x1, y1), new Vec(x2, y2), style);
  }

  public void rectangle(Box rectangle, Style style) {
    shape(List.of(Contour.rectangle(rectangle, 0)), style);
  }

  public void circle(Vec centre, double radius, Style style) {
    shape(List.of(Contour.circle(centre, radius)), style);
  }

  public void text(String text, double x, double y, Font font) {
    text(text, x, y, font, 0);
  }

  public void text(String text, double x, double y, Font font, double align) {
    if (!text.isEmpty()) {
      add(new Mark.Label(text, new Vec(x, y), font, align, false));
    }
  }

  /** Writes wrapped text under a height, and returns the height under its last line. */
  public double paragraph(String text, double x, double top, double width, Font font) {
    double y = top;
    for (String line : font.wrapped(text, width)) {
      text(line, x, y - font.size(), font);
      y -= font.leading();
    }
    return y;
  }
}
