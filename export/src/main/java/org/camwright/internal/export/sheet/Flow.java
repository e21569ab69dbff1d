package org.camwright.internal.export.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.job.Paperwork;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.drawing.Style;

/**
 * Report pages that are filled from the top down, in sections under titles. A strip spans the page
 * and follows all that came before. A narrower block goes to the first of its section's pages that
 * has room for it, so that no page is left half empty for the sake of one tall block.
 */
final class Flow {
  static final double MARGIN = 12;
  static final double GAP = 4;
  static final double GUTTER = 6;

  /** The height of a title with its rule. */
  private static final double TITLE = 11;

  /** A narrower column, in millimetres, would crowd a plot's angles and a result's label. */
  private static final double NARROWEST_COLUMN = 120;

  private final Paperwork.Paper paper;
  private final List<Drawing> pages;

  /** The pages that may still take a block, in order. */
  private final List<Leaf> open = new ArrayList<>();

  private String title = "";

  /** Where among the open pages the last block went. */
  private int current;

  /** Adds its pages to a list. */
  Flow(Paperwork.Paper paper, List<Drawing> pages) {
    this.paper = paper;
    this.pages = pages;
  }

  double width() {
    return paper.width() - 2 * MARGIN;
  }

  int columns() {
    return (int) (width() / NARROWEST_COLUMN);
  }

  double columnWidth() {
    return (width() + GUTTER) / columns() - GUTTER;
  }

  /** Returns the height that is left across the last page. */
  double room() {
    return open.isEmpty() ? 0 : open.get(open.size() - 1).room();
  }

  /** Returns the height of a whole page under its title. */
  double pageRoom() {
    return paper.height() - 2 * MARGIN - TITLE;
  }

  /** Returns the page of the last strip or block. */
  Drawing page() {
    return open.get(current).page();
  }

  /** Starts a section, on this page if that much room is left under its title. */
  void section(String name, double needed) {
    title = name;
    if (room() < needed + TITLE + 1) {
      newPage();
    } else {
      strip(1);
    }
    closeEarlierPages();
    double top = heading(name);
    page().bookmark(name, top);
  }

  /** Keeps what follows from going back to a page before the last. */
  void closeEarlierPages() {
    open.subList(0, open.size() - 1).clear();
    current = 0;
  }

  private void newPage() {
    Drawing page = Drawing.page(paper);
    pages.add(page);
    open.add(new Leaf(page, page.box().grown(-MARGIN)));
    current = open.size() - 1;
  }

  private double heading(String name) {
    double top = under(width(), TITLE, 0).maxY();
    page().text(name, MARGIN, top - 4.5, Font.TITLE);
    page().line(MARGIN, top - 7, MARGIN + width(), top - 7, Style.THIN);
    return top;
  }

  private void continued() {
    newPage();
    heading(title + ", continued");
  }

  private Box under(double width, double height, double gap) {
    current = open.size() - 1;
    Box box = open.get(current).under(width, height);
    open.get(current).take(box, gap);
    return box;
  }

  /** Moves to a new page unless that height is left. */
  void need(double height) {
    if (room() < Math.min(height, pageRoom())) {
      continued();
    }
    closeEarlierPages();
  }

  /** Returns a strip of the full width, and leaves a gap under it. */
  Box take(double height) {
    need(height);
    return under(width(), height, GAP);
  }

  /** Returns a strip of the full width, with no gap under it. */
  Box strip(double height) {
    need(height);
    return under(width(), height, 0);
  }

  void gap() {
    under(width(), 0, GAP);
  }

  private List<Double> columnEdges() {
    return IntStream.range(0, columns())
        .mapToObj(column -> MARGIN + column * (columnWidth() + GUTTER))
        .toList();
  }

  /** Returns a block that is one column wide. */
  Box column(double height) {
    return block(columnWidth(), height, leaf -> columnEdges());
  }

  /** Returns a block of any width, in a column or beside another block. */
  Box block(double width, double height) {
    return block(width, height, this::anyEdges);
  }

  /** Returns whether such a block would need no new page. */
  boolean hasRoomFor(double width, double height) {
    return open.stream().anyMatch(leaf -> leaf.find(width, height, anyEdges(leaf)).isPresent());
  }

  private List<Double> anyEdges(Leaf leaf) {
    return Stream.concat(columnEdges().stream(), leaf.besideBlocks(GUTTER).stream())
        .sorted()
        .toList();
  }

  private Box block(double width, double height, Function<Leaf, List<Double>> lefts) {
    for (current = 0; current < open.size(); current++) {
      Leaf leaf = open.get(current);
      Optional<Box> place = leaf.find(width, height, lefts.apply(leaf));
      if (place.isPresent()) {
        leaf.take(place.get(), GAP);
        return place.get();
      }
    }
    continued();
    return under(width, height, GAP);
  }

  /** Returns the height that {@link #note} takes. */
  double noteHeight(String text) {
    return Lines.of(text, Font.BODY, width()).size() * Font.BODY.leading() + GAP / 2;
  }

  /** Writes a paragraph across the page. */
  void note(String text) {
    for (String line : Lines.of(text, Font.BODY, width())) {
      Box box = strip(Font.BODY.leading());
      page().text(line, box.minX(), box.maxY() - Font.BODY.size(), Font.BODY);
    }
    under(width(), 0, GAP / 2);
  }

  /** Writes a paragraph in a column. */
  void aside(String text) {
    Box box = column(Font.BODY.wrapped(text, columnWidth()).size() * Font.BODY.leading());
    page().paragraph(text, box.minX(), box.maxY(), columnWidth(), Font.BODY);
  }
}
