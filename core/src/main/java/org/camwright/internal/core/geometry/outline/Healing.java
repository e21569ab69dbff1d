package org.camwright.internal.core.geometry.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.geometry.outline.Joints.Link;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;

/**
 * The exact curve that a ring's edges stood for before their numbers were rounded.
 *
 * <p>Slivers are dropped. {@link Joints} tells the smooth joints from the corners, {@link Fairing}
 * takes the waves out of splines, and {@link Tangency} makes the edges meet. Two lines that are not
 * one flank always keep their corner: a polygon stays one, and each of its gaps is closed at the
 * middle. The result may cross itself, which is for the caller to test.
 *
 * @param moved about the furthest that an edge was moved sideways to meet its neighbours
 * @param slightCorner a corner beside a curve that is too slight to have been meant, but was kept
 * @param rough a place where a spline's curvature is partly rounding
 */
public record Healing(Curve curve, double moved, Optional<Vec> slightCorner, Optional<Vec> rough) {
  /** An edge shorter than this share of the tolerance has no direction to speak of. */
  private static final double SHORTEST = 1e-5;

  /** An edge's heading at an end is its chord over this share of it. */
  private static final double HEADING_SHARE = 0.01;

  /** A sliver's neighbours are this many times as long. Less would thin out a dense polygon. */
  private static final double SLIVER = 5;

  /** The grain is at most this share of the ring's size. More is the drawing's own detail. */
  private static final double COARSEST = 0.005;

  /** A ring of this many spans may be a dense spline. One of fewer is drawn piece by piece. */
  private static final int FEWEST_SPANS = 24;

  /** A corner of less than this, in radians, is worth a warning: about a degree. */
  private static final double HARDLY_MEANT = 0.017;

  static Healing of(List<Edge> drawn, Rounding rounding, double tolerance) {
    double size = drawn.stream().mapToDouble(Edge::length).sum() / Angles.TURN;
    // Gaps at most of the joints show a rounding that a later turn has hidden from the digits.
    double grain = Math.min(Math.max(rounding.grain(), usualGap(drawn) / 2), COARSEST * size);
    long spans = drawn.stream().filter(Edge.Curved.class::isInstance).count();
    Joints joints =
        new Joints(grain, rounding, tolerance, spans >= FEWEST_SPANS && 2 * spans > drawn.size());
    List<Edge> edges =
        IntStream.range(0, drawn.size())
            .filter(i -> !isSliver(drawn, i, joints))
            .mapToObj(drawn::get)
            .toList();
    Fairing fairing = new Fairing(joints, size);
    List<Link> links =
        fairing.of(
            IntStream.range(0, edges.size())
                .mapToObj(
                    i ->
                        new Link(
                            edges.get(i), joints.isTangent(edges.get(i), around(edges, i + 1))))
                .toList());
    List<Edge> fair = links.stream().map(Link::edge).toList();
    List<Edge> met =
        fair.stream().allMatch(Edge::isLine)
            ? stretched(fair)
            : Tangency.of(tangents(links, joints), joints).orElseGet(() -> stretched(fair));
    List<Piece> pieces =
        met.stream().filter(edge -> edge.extent() > SHORTEST * tolerance).map(Edge::piece).toList();
    Curve curve = Curve.of(pieces);
    return new Healing(curve, moved(fair, met), slightCorner(curve.pieces()), fairing.rough());
  }

  private static <T> T around(List<T> ring, int index) {
    return ring.get(Math.floorMod(index, ring.size()));
  }

  /** Returns the median gap, if there are enough joints for one slip not to make it. */
  private static double usualGap(List<Edge> edges) {
    double[] gaps =
        IntStream.range(0, edges.size())
            .mapToDouble(i -> edges.get(i).end().distance(around(edges, i + 1).start()))
            .sorted()
            .toArray();
    return gaps.length < 3 ? 0 : gaps[(gaps.length - 1) / 2];
  }

  /**
   * Returns whether an edge has no length; or is no longer than the rounding, as where a last
   * vertex all but repeats the first; or runs backwards, as where two entities overlap by a hair.
   */
  private static boolean isSliver(List<Edge> edges, int index, Joints joints) {
    Edge edge = edges.get(index);
    Edge before = around(edges, index - 1);
    Edge after = around(edges, index + 1);
    double extent = edge.extent();
    // A path's steps add up their rounding, as the root of their number, in the line that closes
    // it.
    boolean addedUp = joints.rounding().isPath() && !(before.isLine() && after.isLine());
    double grains = Math.max(Joints.APART, addedUp ? 2 * Math.sqrt(edges.size()) : 0);
    if (extent <= SHORTEST * joints.tolerance()
        || (edge.isLine()
            && extent <= grains * joints.grain()
            && (addedUp ? 1 : SLIVER) * extent < Math.min(before.extent(), after.extent()))) {
      return true;
    }
    Vec step = edge.end().minus(edge.start());
    return edges.size() > 3
        && extent < joints.tolerance()
        && step.dot(before.end().minus(before.at(1 - HEADING_SHARE))) < 0
        && step.dot(after.at(HEADING_SHARE).minus(after.start())) < 0;
  }

  /** Returns the links with the joints marked that are to have one tangent, cusps among them. */
  private static List<Link> tangents(List<Link> links, Joints joints) {
    List<Link> marked = new ArrayList<>();
    for (int i = 0; i < links.size(); i++) {
      Edge edge = links.get(i).edge();
      Edge next = around(links, i + 1).edge();
      boolean polygon = edge.isLine() && next.isLine();
      marked.add(new Link(edge, !polygon && (links.get(i).smooth() || joints.isCusp(edge, next))));
    }
    return marked;
  }

  /** Closes each gap at its middle. */
  private static List<Edge> stretched(List<Edge> edges) {
    List<Edge> closed = new ArrayList<>();
    for (int i = 0; i < edges.size(); i++) {
      Edge edge = edges.get(i);
      closed.add(
          edge.stretched(
              around(edges, i - 1).end().towards(edge.start(), 0.5),
              edge.end().towards(around(edges, i + 1).start(), 0.5)));
    }
    return closed;
  }

  private static double moved(List<Edge> from, List<Edge> to) {
    double most = 0;
    for (int i = 0; i < from.size(); i++) {
      Piece was = from.get(i).piece();
      Piece is = to.get(i).piece();
      for (int quarter = 0; quarter <= 4; quarter++) {
        // The mean normal leaves out what an end has only run along a circle.
        Vec across = was.at(quarter / 4.0).outward().plus(is.at(quarter / 4.0).outward());
        Vec step = is.at(quarter / 4.0).point().minus(was.at(quarter / 4.0).point());
        most = Math.max(most, Math.abs(step.dot(across)) / 2);
      }
    }
    return most;
  }

  private static Optional<Vec> slightCorner(List<Piece> pieces) {
    return IntStream.range(0, pieces.size())
        .filter(
            i ->
                pieces.get(i).isCorner()
                    && Math.abs(pieces.get(i).at(0).turn()) < HARDLY_MEANT
                    && !(around(pieces, i - 1) instanceof Piece.Straight
                        && around(pieces, i + 1) instanceof Piece.Straight))
        .mapToObj(i -> pieces.get(i).at(0).point())
        .findFirst();
  }
}
