package org.camwright.internal.core.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;

/** Lines and arcs end to end, at least one. A closed contour ends where it starts. */
public record Contour(List<Segment> segments, boolean closed) {
  public Contour {
    segments = List.copyOf(segments);
  }

  /** Returns an anticlockwise circle as two half circles, from its +x side. */
  public static Contour circle(Vec centre, double radius) {
    return new Contour(
        List.of(
            new Segment.Arc(centre, radius, 0, Math.PI),
            new Segment.Arc(centre, radius, Math.PI, Math.PI)),
        true);
  }

  /** Returns straight lines through two or more points. */
  public static Contour through(List<Vec> points, boolean closed) {
    List<Segment> lines = new ArrayList<>();
    for (int i = 0; i < points.size() - (closed ? 0 : 1); i++) {
      lines.add(new Segment.Line(points.get(i), points.get((i + 1) % points.size())));
    }
    return new Contour(lines, closed);
  }

  /** Returns an anticlockwise rectangle with corners rounded to a radius, which may be zero. */
  public static Contour rectangle(Box box, double cornerRadius) {
    Box inner = box.grown(-cornerRadius);
    List<Vec> centres =
        List.of(
            new Vec(inner.maxX(), inner.maxY()),
            new Vec(inner.minX(), inner.maxY()),
            new Vec(inner.minX(), inner.minY()),
            new Vec(inner.maxX(), inner.minY()));
    List<Segment> segments = new ArrayList<>();
    for (int side = 0; side < 4; side++) {
      Vec out = Vec.polar(cornerRadius, side * Math.PI / 2);
      segments.add(
          new Segment.Line(centres.get((side + 3) % 4).plus(out), centres.get(side).plus(out)));
      segments.add(
          new Segment.Arc(centres.get(side), cornerRadius, side * Math.PI / 2, Math.PI / 2));
    }
    segments.removeIf(segment -> segment.length() < Tolerances.ROUNDING);
    return new Contour(segments, true);
  }

  /** Returns a round-ended bar from the origin along +x. */
  public static Contour bar(double length, double width) {
    return rectangle(new Box(0, 0, length, 0).grown(width / 2), width / 2);
  }

  /** Returns the whole circle, if that is what a closed contour is. */
  public Optional<Segment.Arc> circle() {
    if (closed
        && segments.get(0) instanceof Segment.Arc first
        && segments.stream()
            .allMatch(
                next ->
                    next instanceof Segment.Arc arc
                        && arc.centre().distance(first.centre())
                                + Math.abs(arc.radius() - first.radius())
                            < Tolerances.NEGLIGIBLE * first.radius())) {
      return Optional.of(new Segment.Arc(first.centre(), first.radius(), 0, Angles.TURN));
    }
    return Optional.empty();
  }

  public Vec start() {
    return segments.get(0).start();
  }

  public Vec end() {
    return segments.get(segments.size() - 1).end();
  }

  public double length() {
    double length = 0;
    for (Segment segment : segments) {
      length += segment.length();
    }
    return length;
  }

  /** Returns the area that a closed contour encloses: positive if it runs anticlockwise. */
  public double signedArea() {
    Vec base = start();
    double twice = 0;
    for (Segment segment : segments) {
      twice += segment.start().minus(base).cross(segment.end().minus(base));
      twice += 2 * segment.areaBeyondChord();
    }
    return twice / 2;
  }

  public Box bounds() {
    Box box = Box.around(start());
    for (Segment segment : segments) {
      box = box.with(segment.bounds());
    }
    return box;
  }

  public Contour reversed() {
    List<Segment> back = new ArrayList<>(mapped(Segment::reversed).segments);
    Collections.reverse(back);
    return new Contour(back, closed);
  }

  public Contour placed(Pose pose) {
    return mapped(segment -> segment.placed(pose));
  }

  /** Returns the contour enlarged about the origin by a positive factor. */
  public Contour scaled(double factor) {
    return mapped(segment -> segment.scaled(factor));
  }

  private Contour mapped(UnaryOperator<Segment> map) {
    List<Segment> images = new ArrayList<>(segments.size());
    for (Segment segment : segments) {
      images.add(map.apply(segment));
    }
    return new Contour(images, closed);
  }
}
