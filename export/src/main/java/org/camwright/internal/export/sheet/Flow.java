package org.camwright.internal.export.sheet;

import java.util.List;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.job.Paperwork;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.drawing.Style;

/** Report pages that are filled from the top down, each under a title. */
final class Flow {
  static final double MARGIN = 12;

  private static final double GAP = 4;

  private final Paperwork.Paper paper;
  private final List<Drawing> pages;
  private String title = "";
  private double top;

  /** Adds its pages to a list. */
  Flow(Paperwork.Paper paper, List<Drawing> pages) {
    this.paper = paper;
    this.pages = pages;
  }

  double width() {
    return paper.width() - 2 * MARGIN;
  }

  /** Returns the height that is left on this page. */
  double room() {
    return top - MARGIN;
  }

  /** Returns the height of a whole page under its title. */
  double pageRoom() {
    return paper.height() - 2 * MARGIN - 11;
  }

  Drawing page() {
    return pages.get(pages.size() - 1);
  }

  /** Starts a section, on this page if that much room is left under its title. */
  void section(String name, double needed) {
    title = name;
    if (room() < needed + 14) {
      newPage(name);
    } else {
      top -= 3;
      heading(name);
    }
  }

  private void newPage(String name) {
    pages.add(Drawing.page(paper));
    top = paper.height() - MARGIN;
    heading(name);
  }

  private void heading(String name) {
    page().text(name, MARGIN, top - 4.5, Font.TITLE);
    page().line(MARGIN, top - 7, MARGIN + width(), top - 7, Style.THIN);
    top -= 11;
  }

  /** Moves to a new page unless that height is left. */
  void need(double height) {
    if (room() < Math.min(height, pageRoom())) {
      newPage(title + ", continued");
    }
  }

  /** Returns a strip of the full width, and leaves a gap under it. */
  Box take(double height) {
    Box strip = strip(height);
    top -= GAP;
    return strip;
  }

  /** Returns a strip of the full width, with no gap under it. */
  Box strip(double height) {
    need(height);
    top -= height;
    return new Box(MARGIN, top, MARGIN + width(), top + height);
  }

  void gap() {
    top -= GAP;
  }

  void note(String text) {
    Box box = take(Font.BODY.wrapped(text, width()).size() * Font.BODY.leading());
    page().paragraph(text, box.minX(), box.maxY(), width(), Font.BODY);
  }
}
