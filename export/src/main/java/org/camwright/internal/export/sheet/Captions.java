package org.camwright.internal.export.sheet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.drawing.Mark;
import org.camwright.internal.export.drawing.Style;

/**
 * The texts of a drawing's dimensions, each on a white ground, and none over another. One that has
 * no room by its dimension, clear of the drawing's lines, goes to the nearest free place, and a
 * leader joins the two.
 */
final class Captions {
  private static final Font FONT = Font.BODY;
  private static final double HEIGHT = 3.4;

  /** The rings on which a free place is sought are this far apart, in millimetres. */
  private static final double RING = 2;

  private static final int PLACES_A_RING = 16;

  /** A text hides some line rather than stand further than this from its dimension. */
  private static final double FURTHEST = 34;

  /** A text that belongs at a point, on the side that a unit vector shows. */
  private record Caption(String text, Vec at, Vec side, boolean onLine) {}

  private final Drawing page;
  private final Box frame;
  private final Deque<Caption> wanted = new ArrayDeque<>();

  Captions(Drawing page, Box frame) {
    this.page = page;
    this.frame = frame;
  }

  static double width(String text) {
    return FONT.width(text) + 1;
  }

  void add(String text, Vec at, Vec side) {
    wanted.addLast(new Caption(text, at, side, false));
  }

  /** Adds one that takes its place before the others, and may hide a line. */
  void first(String text, Vec at, Vec side) {
    wanted.addFirst(new Caption(text, at, side, true));
  }

  /** Takes the marks whose lines the texts should leave in sight. */
  void draw(List<Mark> marks) {
    List<Vec> ink = marks.stream().flatMap(Captions::points).toList();
    List<Box> boxes = new ArrayList<>();
    for (Caption caption : wanted) {
      Box box =
          place(caption, boxes, caption.onLine ? List.of() : ink, FURTHEST)
              .or(() -> place(caption, boxes, List.of(), frame.width()))
              .orElse(Box.around(caption.at));
      boxes.add(box);
      if (box.distance(caption.at) > RING + 1) {
        page.line(caption.at, box.centre(), Style.line(Style.GREY, 0.13));
        page.circle(caption.at, 0.35, Style.solid(Style.GREY));
      }
    }
    Iterator<Box> places = boxes.iterator();
    for (Caption caption : wanted) {
      Box box = places.next();
      page.rectangle(box, Style.solid(0xFFFFFF));
      page.text(caption.text, box.centre().x(), box.minY() + 0.8, FONT, 0.5);
    }
  }

  /** Returns points along a mark's lines, closer together than a text is high. */
  private static Stream<Vec> points(Mark mark) {
    List<Contour> contours =
        mark.match(
            Mark.Shape::contours,
            line -> List.of(Contour.through(line.points(), false)),
            label -> List.of());
    return contours.stream()
        .flatMap(contour -> contour.segments().stream())
        .flatMap(
            segment -> {
              int count = 1 + (int) (segment.length() / RING);
              return IntStream.rangeClosed(0, count).mapToObj(i -> segment.at((double) i / count));
            });
  }

  private Optional<Box> place(Caption caption, List<Box> taken, List<Vec> ink, double furthest) {
    Vec half = new Vec(width(caption.text) / 2, HEIGHT / 2);
    Vec side = caption.side;
    // The box's nearest corner or edge just clears the line through the point, square to the side.
    double clear = Math.abs(side.x()) * half.x() + Math.abs(side.y()) * half.y() + 0.4;
    Vec best = caption.at.plus(side.times(clear));
    for (double away = 0; away < furthest; away += RING) {
      for (int i = 0; i < PLACES_A_RING; i++) {
        Vec centre = best.plus(side.rotated(i * Angles.TURN / PLACES_A_RING).times(away));
        Box box = Box.around(centre.minus(half)).with(centre.plus(half));
        if (frame.with(box).equals(frame)
            && taken.stream().noneMatch(other -> meet(box, other))
            && ink.stream().noneMatch(point -> meet(box, Box.around(point)))) {
          return Optional.of(box);
        }
      }
    }
    return Optional.empty();
  }

  private static boolean meet(Box a, Box b) {
    return a.minX() < b.maxX() && b.minX() < a.maxX() && a.minY() < b.maxY() && b.minY() < a.maxY();
  }
}
