package org.camwright.internal.core.geometry.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.CurvePoint;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.geometry.fit.ArcFit;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;

/**
 * Makes one exact curve of edges that all but meet, as a drawing's do once its numbers are rounded.
 *
 * <p>Each gap is closed at its middle, so no end moves by more than half of it. A sliver that runs
 * backwards, or has no length, is dropped. Each kink that is only rounding is blended away by a
 * biarc, within a tenth of the tolerance, since a follower would otherwise take it for a corner.
 * Two straight edges are never blended: a polygon stays one. The result may cross itself, which is
 * for the caller to test.
 */
final class Healing {
  /**
   * A kink below this, in radians, is taken for the rounding of a file's numbers. More would round
   * off corners that were meant.
   */
  private static final double KINK = 2e-3;

  /**
   * Ends within this share of the tolerance already meet, and the edge keeps its exact centre and
   * radius.
   */
  private static final double CLOSED = 1e-7;

  /** An edge shorter than this share of the tolerance has no direction to speak of. */
  private static final double SHORTEST = 1e-5;

  /**
   * A blend reaches this share of the tolerance, over the kink, to each side, and so leaves the
   * edges by about a quarter of that share. Less would make it a sharper bend.
   */
  private static final double BLEND = 0.2;

  /** An edge's heading at an end is its chord over this share of it. */
  private static final double HEADING_SHARE = 0.01;

  private Healing() {}

  static Curve of(List<Edge> edges, double tolerance) {
    return closed(
        IntStream.range(0, edges.size())
            .filter(i -> !isOverlap(edges, i, tolerance))
            .mapToObj(edges::get)
            .toList(),
        tolerance);
  }

  /**
   * Returns whether an edge is a sliver that runs backwards between its neighbours, as where two
   * entities overlap by a hair.
   */
  private static boolean isOverlap(List<Edge> edges, int index, double tolerance) {
    Edge edge = edges.get(index);
    Edge before = edges.get(Math.floorMod(index - 1, edges.size()));
    Edge after = edges.get((index + 1) % edges.size());
    Vec step = edge.end().minus(edge.start());
    return edges.size() > 3
        && step.length() < tolerance
        && edge.at(0.5).distance(edge.start()) < tolerance
        && step.dot(before.end().minus(before.at(1 - HEADING_SHARE))) < 0
        && step.dot(after.at(HEADING_SHARE).minus(after.start())) < 0;
  }

  private static Curve closed(List<Edge> edges, double tolerance) {
    int count = edges.size();
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Edge edge = edges.get(i);
      Vec start = edges.get((i + count - 1) % count).end().towards(edge.start(), 0.5);
      Vec end = edge.end().towards(edges.get((i + 1) % count).start(), 0.5);
      Edge closed =
          start.distance(edge.start()) + end.distance(edge.end()) > CLOSED * tolerance
              ? edge.stretched(start, end)
              : edge;
      if (start.distance(end) + start.distance(closed.at(0.5)) > SHORTEST * tolerance) {
        pieces.add(closed.piece());
      }
    }
    return Curve.of(blended(pieces, tolerance));
  }

  private static List<Piece> blended(List<Piece> pieces, double tolerance) {
    int count = pieces.size();
    double[] reach = new double[count];
    for (int i = 0; i < count; i++) {
      Piece next = pieces.get((i + 1) % count);
      CurvePoint before = pieces.get(i).at(1);
      double kink = Math.abs(Angles.signed(next.at(0).normal() - before.normal()));
      boolean polygon = pieces.get(i) instanceof Piece.Straight && next instanceof Piece.Straight;
      // The blend must also be short beside the curve's own bend, which two arcs follow only so
      // far.
      double bend =
          Math.max(
              Math.abs(before.turn() / before.speed()),
              Math.abs(next.at(0).turn() / next.at(0).speed()));
      reach[i] =
          kink > Tolerances.SMOOTH && kink < KINK && !polygon
              ? Math.min(
                  Math.min(BLEND * tolerance / kink, Math.cbrt(BLEND * tolerance / (bend * bend))),
                  Math.min(before.speed(), next.at(0).speed()) / 3)
              : 0;
    }
    List<Piece> joined = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Piece piece = pieces.get(i);
      Piece next = pieces.get((i + 1) % count);
      double last = 1 - reach[i] / piece.at(1).speed();
      joined.add(piece.part(reach[(i + count - 1) % count] / piece.at(0).speed(), last));
      if (reach[i] > 0) {
        ArcFit.blend(piece.at(last), next.at(reach[i] / next.at(0).speed()))
            .forEach(segment -> joined.add(Piece.of(segment)));
      }
    }
    return joined;
  }
}
