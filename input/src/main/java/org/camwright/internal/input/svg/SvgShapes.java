package org.camwright.internal.input.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.outline.Affine;
import org.camwright.internal.core.geometry.outline.BSpline;
import org.camwright.internal.core.geometry.outline.Edge;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.input.outline.Sketch;
import org.camwright.internal.input.text.BadInput;

/**
 * The geometry of SVG paths and basic shapes, exactly: arcs stay arcs. Each subpath is a list of
 * edges.
 */
final class SvgShapes {
  static final Set<String> NAMES =
      Set.of("path", "line", "polyline", "polygon", "circle", "ellipse", "rect");

  /**
   * A path that ends within this share of its last edge from its start is closed by stretching that
   * edge. More would bend it visibly, and less would leave slivers.
   */
  private static final double CLOSING = 1e-3;

  /** An arc whose chord is more than this many radii has no radius to speak of, and is a line. */
  private static final double MOST_RADII = 1e12;

  private final List<List<Edge>> subpaths = new ArrayList<>();
  private Vec at = Vec.ORIGIN;
  private Vec start = Vec.ORIGIN;

  /**
   * The control point that a smooth cubic or quadratic reflects, and which of the two may use it.
   */
  private Vec handle = Vec.ORIGIN;

  private char handleFor;
  private int count;

  private final SvgElement element;
  private final Style style;
  private final Lengths lengths;

  private SvgShapes(SvgElement element, Style style, Lengths lengths) {
    this.element = element;
    this.style = style;
    this.lengths = lengths;
  }

  static List<List<Edge>> of(SvgElement element, Style style, Lengths lengths) throws BadInput {
    return new SvgShapes(element, style, lengths).subpaths();
  }

  /** Returns a path's data, which its style may give. */
  static String data(SvgElement path, Style style) {
    return style.is("d", "none")
        ? ""
        : CssText.Call.of(style.get("d"))
            .filter(call -> call.name().equals("path"))
            .map(call -> CssText.plain(call.arguments()))
            .orElse(path.attribute("d"));
  }

  private double length(String key) throws BadInput {
    return lengths.of(element, style, key).orElse(0);
  }

  /** A radius that is not given is the same as the other. */
  private double radius(String key, String other) throws BadInput {
    OptionalDouble given = lengths.of(element, style, key);
    return given.isPresent() ? given.getAsDouble() : length(other);
  }

  private List<List<Edge>> subpaths() throws BadInput {
    switch (element.name()) {
      case "path" -> path();
      case "line" ->
          subpaths.add(
              List.of(
                  Edge.line(
                      new Vec(length("x1"), length("y1")), new Vec(length("x2"), length("y2")))));
      case "polyline", "polygon" -> polyline();
      case "circle" -> ellipse(length("r"), length("r"));
      case "ellipse" -> ellipse(radius("rx", "ry"), radius("ry", "rx"));
      case "rect" -> rectangle();
      default -> {}
    }
    subpaths.removeIf(List::isEmpty);
    return subpaths;
  }

  private void moveTo(Vec point) {
    subpaths.add(new ArrayList<>());
    at = point;
    start = point;
  }

  private void add(Edge edge, Vec end) {
    if (end.distance(at) + edge.at(0.4).distance(at) > 0) {
      subpaths.get(subpaths.size() - 1).add(edge);
    }
    at = end;
  }

  private void lineTo(Vec point) {
    add(Edge.line(at, point), point);
  }

  private void ellipse(double rx, double ry) throws BadInput {
    if (rx > 0 && ry > 0) {
      subpaths.add(
          List.of(
              Edge.ellipse(new Affine(rx, 0, 0, ry, length("cx"), length("cy")), 0, Angles.TURN)));
    }
  }

  private void rectangle() throws BadInput {
    double width = length("width");
    double height = length("height");
    double rx = Math.min(width / 2, radius("rx", "ry"));
    double ry = Math.min(height / 2, radius("ry", "rx"));
    if (width > 0 && height > 0) {
      boolean rounded = rx > 0 && ry > 0;
      // A rectangle with round corners, squeezed in y, has the elliptical ones.
      double squeeze = rounded ? ry / rx : 1;
      Affine map = new Affine(1, 0, 0, squeeze, length("x"), length("y"));
      subpaths.add(
          Contour.rectangle(new Box(0, 0, width, height / squeeze), rounded ? rx : 0)
              .segments()
              .stream()
              .map(segment -> new Edge.Exact(segment).mapped(map))
              .toList());
    }
  }

  private void polyline() throws BadInput {
    SvgNumbers numbers = element.numbers("points");
    moveTo(numbers.peek() == 0 ? Vec.ORIGIN : numbers.point());
    while (numbers.peek() != 0) {
      countOne();
      lineTo(numbers.point());
    }
    if (element.name().equals("polygon")) {
      lineTo(start);
    }
  }

  private void countOne() throws BadInput {
    if (++count > Sketch.MOST_EDGES) {
      throw Sketch.tooMany(element.file(), element.line());
    }
  }

  private void path() throws BadInput {
    SvgNumbers data = new SvgNumbers(data(element, style), element);
    moveTo(Vec.ORIGIN);
    char command = 'Z';
    while (data.peek() != 0) {
      countOne();
      // Numbers with no letter repeat the last command, and after a move they are lines.
      if (data.hasNumber()
          ? Character.toUpperCase(command) == 'Z'
          : "MLHVCSQTAZ".indexOf(Character.toUpperCase(data.peek())) < 0) {
        throw data.fault("a path command");
      }
      command =
          !data.hasNumber() ? data.take() : command == 'M' ? 'L' : command == 'm' ? 'l' : command;
      command(
          Character.toUpperCase(command), Character.isLowerCase(command) ? at : Vec.ORIGIN, data);
    }
  }

  private void command(char command, Vec base, SvgNumbers data) throws BadInput {
    Vec reflected = handleFor == command ? at.towards(handle, -1) : at;
    handleFor = 0;
    switch (command) {
      case 'M' -> moveTo(base.plus(data.point()));
      case 'L' -> lineTo(base.plus(data.point()));
      case 'H' -> lineTo(new Vec(base.x() + data.number(), at.y()));
      case 'V' -> lineTo(new Vec(at.x(), base.y() + data.number()));
      case 'C' ->
          bezier(
              'S', at, base.plus(data.point()), base.plus(data.point()), base.plus(data.point()));
      case 'S' -> bezier('S', at, reflected, base.plus(data.point()), base.plus(data.point()));
      case 'Q' -> bezier('T', at, base.plus(data.point()), base.plus(data.point()));
      case 'T' -> bezier('T', at, reflected, base.plus(data.point()));
      case 'A' ->
          arc(
              Math.abs(data.number()),
              Math.abs(data.number()),
              Math.toRadians(data.number()),
              data.flag(),
              data.flag(),
              base.plus(data.point()));
      default -> close();
    }
  }

  /**
   * Relative steps add up their rounding, so a last curve that all but closes is made to, with no
   * sliver of a line.
   */
  private void close() {
    List<Edge> edges = subpaths.get(subpaths.size() - 1);
    Edge last = edges.isEmpty() ? null : edges.get(edges.size() - 1);
    if (last != null && at.distance(start) < CLOSING * last.start().distance(at)) {
      edges.set(edges.size() - 1, last.stretched(last.start(), start));
    } else {
      lineTo(start);
    }
    moveTo(start);
  }

  private void bezier(char smooth, Vec... controls) {
    add(BSpline.bezier(List.of(controls)), controls[controls.length - 1]);
    handle = controls[controls.length - 2];
    handleFor = smooth;
  }

  /**
   * Finds the arc on the unit circle that the ellipse is a map of. Radii too small to span the ends
   * are scaled up, as SVG says.
   */
  private void arc(double rx, double ry, double tilt, boolean large, boolean positive, Vec end) {
    Vec chord = end.minus(at).rotated(-tilt);
    Vec unit = new Vec(chord.x() / rx, chord.y() / ry);
    if (!(unit.length() > Tolerances.NEGLIGIBLE && unit.length() < MOST_RADII)) {
      lineTo(end);
      return;
    }
    double growth = Math.max(1, unit.length() / 2);
    double small = 2 * Math.asin(Math.min(1, unit.length() / 2));
    double sweep = (large ? Angles.TURN - small : small) * (positive ? 1 : -1);
    Affine map =
        Affine.shifting(at)
            .after(Affine.turning(tilt))
            .after(Affine.scaling(rx * growth, ry * growth));
    add(
        new Edge.Exact(Segment.bulged(Vec.ORIGIN, unit.times(1 / growth), Math.tan(sweep / 4)))
            .mapped(map),
        end);
  }
}
