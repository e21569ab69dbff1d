package org.camwright.internal.export.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Vec;

/** A cubic spline with continuous curvature, kept as its value and slope at each knot. */
public record Spline(List<Node> nodes) implements Side {
  /** Steps towards the foot of a point. Each gains digits, from a start that is near already. */
  private static final int PROJECTIONS = 2;

  /** The point and the first derivative at one knot. */
  public record Node(double knot, Vec point, Vec slope) {}

  /**
   * Returns the spline through points at rising knots, with the given slopes at its ends. The other
   * slopes solve the tridiagonal equations of a continuous second derivative (de Boor, <i>A
   * Practical Guide to Splines</i>, chapter IV), which are diagonally dominant.
   */
  static Spline through(double[] knots, List<Vec> points, Vec first, Vec last) {
    int spans = knots.length - 1;
    double[] upper = new double[spans];
    Vec[] slopes = new Vec[spans + 1];
    slopes[0] = first;
    slopes[spans] = last;
    for (int i = 1; i < spans; i++) {
      double before = knots[i] - knots[i - 1];
      double after = knots[i + 1] - knots[i];
      Vec behind = points.get(i).minus(points.get(i - 1)).times(3 * after / before);
      Vec ahead = points.get(i + 1).minus(points.get(i)).times(3 * before / after);
      double pivot = 2 * (before + after) - after * upper[i - 1];
      upper[i] = before / pivot;
      slopes[i] = behind.plus(ahead).minus(slopes[i - 1].times(after)).times(1 / pivot);
    }
    for (int i = spans - 1; i > 0; i--) {
      slopes[i] = slopes[i].minus(slopes[i + 1].times(upper[i]));
    }
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i <= spans; i++) {
      nodes.add(new Node(knots[i], points.get(i), slopes[i]));
    }
    return new Spline(nodes);
  }

  @Override
  public Vec start() {
    return nodes.get(0).point;
  }

  @Override
  public Vec end() {
    return nodes.get(nodes.size() - 1).point;
  }

  @Override
  public <T> T match(
      Function<Segment.Line, T> line, Function<Segment.Arc, T> arc, Function<Spline, T> spline) {
    return spline.apply(this);
  }

  int spans() {
    return nodes.size() - 1;
  }

  /** Returns the same curve in parts of about equal numbers of spans, each at least one. */
  List<Spline> divided(int count) {
    List<Spline> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      parts.add(new Spline(nodes.subList(spans() * i / count, spans() * (i + 1) / count + 1)));
    }
    return parts;
  }

  /**
   * Returns its control points as a B-spline whose end knots count four times and the others once.
   * Each is a value of the blossom, found by extending a span's Bézier polygon to the knot before.
   */
  public List<Vec> controls() {
    List<Vec> controls = new ArrayList<>(List.of(start()));
    for (int i = 0; i < spans(); i++) {
      controls.add(handle(i, 0).towards(handle(i, 1), i == 0 ? 0 : -width(i - 1) / width(i)));
    }
    controls.add(handle(spans() - 1, 1));
    controls.add(end());
    return controls;
  }

  /** Returns an upper bound of a point's distance, from a share of a span that is near to it. */
  double distance(Vec point, int span, double share) {
    Vec from = nodes.get(span).point;
    Vec first = handle(span, 0);
    Vec second = handle(span, 1);
    Vec to = nodes.get(span + 1).point;
    double least = Double.POSITIVE_INFINITY;
    double at = share;
    for (int step = 0; step <= PROJECTIONS; step++) {
      Vec middle = first.towards(second, at);
      Vec left = from.towards(first, at).towards(middle, at);
      Vec right = middle.towards(second.towards(to, at), at);
      Vec miss = point.minus(left.towards(right, at));
      Vec velocity = right.minus(left).times(3);
      least = miss.length() < least ? miss.length() : least;
      at = Math.max(0, Math.min(1, at + miss.dot(velocity) / velocity.dot(velocity)));
    }
    return least;
  }

  private double width(int span) {
    return nodes.get(span + 1).knot - nodes.get(span).knot;
  }

  /** Returns a span's inner Bézier point at its start, which is end 0, or at its end 1. */
  private Vec handle(int span, int end) {
    Node node = nodes.get(span + end);
    return node.point.plus(node.slope.times((end == 0 ? 1 : -1) * width(span) / 3));
  }
}
