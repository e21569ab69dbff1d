package org.camwright.internal.core.geometry.curve;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.BoxTree;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;

/**
 * Finds the nearest point of a curve. A tree of boxes over short stretches leads to the few that
 * can hold it, and each of those is solved on the exact curve.
 */
final class Proximity {
  /** A stretch turns by at most this, in radians, so that it stays near its chord. */
  private static final double MOST_TURN = 0.15;

  /** Part of one piece, which is nowhere further than {@code bow} from its chord. */
  private record Stretch(
      int piece,
      double from,
      double to,
      Segment.Line chord,
      Vec startTangent,
      Vec endTangent,
      double bow) {}

  private final Curve curve;
  private final List<Stretch> stretches = new ArrayList<>();

  private final BoxTree tree;

  Proximity(Curve curve) {
    this.curve = curve;
    for (int index = 0; index < curve.pieces().size(); index++) {
      Piece piece = curve.pieces().get(index);
      if (piece instanceof Piece.Round round && round.isCorner()) {
        continue;
      }
      int cells = piece instanceof Piece.Straight ? 1 : piece.cells();
      CurvePoint start = piece.at(0);
      for (int cell = 0; cell < cells; cell++) {
        CurvePoint end = piece.at((cell + 1.0) / cells);
        divide(index, (double) cell / cells, start, (cell + 1.0) / cells, end, 0);
        start = end;
      }
    }
    List<Box> boxes = new ArrayList<>(stretches.size());
    stretches.forEach(stretch -> boxes.add(stretch.chord.bounds().grown(stretch.bow)));
    tree = new BoxTree(boxes);
  }

  private void divide(
      int piece, double from, CurvePoint start, double to, CurvePoint end, int depth) {
    double turn =
        Math.max(
            Math.abs(Angles.signed(end.normal() - start.normal())),
            (to - from) * Math.max(Math.abs(start.turn()), Math.abs(end.turn())));
    if (turn > MOST_TURN && depth < 12) {
      double half = (from + to) / 2;
      CurvePoint middle = curve.pieces().get(piece).at(half);
      divide(piece, from, start, half, middle, depth + 1);
      divide(piece, half, middle, to, end, depth + 1);
      return;
    }
    Segment.Line chord = new Segment.Line(start.point(), end.point());
    stretches.add(
        new Stretch(
            piece, from, to, chord, start.tangent(), end.tangent(), chord.length() * turn / 3));
  }

  Foot nearest(Vec point) {
    Search search = new Search(point);
    tree.nearest(point, search::solve);
    return search.foot();
  }

  /** One query, and the best that it has found so far. */
  private final class Search {
    private final Vec point;
    private double distance = Double.POSITIVE_INFINITY;
    private int piece;
    private double share;

    Search(Vec point) {
      this.point = point;
    }

    /** Tries a stretch, and returns the least distance so far. */
    double solve(int index) {
      solve(stretches.get(index));
      return distance;
    }

    private void solve(Stretch stretch) {
      if (stretch.chord.distance(point) - stretch.bow >= distance) {
        return;
      }
      offer(stretch.piece, stretch.from, stretch.chord.start());
      offer(stretch.piece, stretch.to, stretch.chord.end());
      double ahead = point.minus(stretch.chord.start()).dot(stretch.startTangent);
      double behind = point.minus(stretch.chord.end()).dot(stretch.endTangent);
      if (ahead * behind >= 0) {
        return;
      }
      // Newton's method on the distance along the tangent, kept within a shrinking bracket.
      Piece exact = curve.pieces().get(stretch.piece);
      double low = stretch.from;
      double high = stretch.to;
      double at = low + (high - low) * ahead / (ahead - behind);
      for (int step = 0; ; step++) {
        CurvePoint here = exact.at(at);
        Vec out = here.outward();
        Vec away = point.minus(here.point());
        double along = away.dot(out.left());
        if (Math.abs(along) < 1e-10 || step == 50) {
          offer(stretch.piece, at, here.point());
          return;
        }
        if ((along > 0) == (ahead > 0)) {
          low = at;
        } else {
          high = at;
        }
        double next = at + along / (here.speed() + here.turn() * away.dot(out));
        at = next > low && next < high ? next : (low + high) / 2;
      }
    }

    private void offer(int onPiece, double atShare, Vec place) {
      double gap = place.distance(point);
      if (gap < distance) {
        distance = gap;
        piece = onPiece;
        share = atShare;
      }
    }

    Foot foot() {
      CurvePoint foot = curve.pieces().get(piece).at(share);
      Vec out = foot.outward();
      if (share < 1e-9 || share > 1 - 1e-9) {
        // At a corner, only the normal half way round it tells outside from inside.
        int beside = Math.floorMod(piece + (share < 0.5 ? -1 : 1), curve.pieces().size());
        if (curve.pieces().get(beside) instanceof Piece.Round round && round.isCorner()) {
          out = round.at(0.5).outward();
        }
      }
      double parameter = share < 1 ? piece + share : Math.nextDown(piece + 1.0);
      return new Foot(
          parameter, foot.point(), Math.copySign(distance, point.minus(foot.point()).dot(out)));
    }
  }
}
