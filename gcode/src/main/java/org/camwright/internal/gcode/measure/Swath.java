package org.camwright.internal.gcode.measure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.BoxTree;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.gcode.read.Move;

/**
 * The path of the cutter's centre at or below a height, for asking how near it comes to a point.
 */
final class Swath {
  private final List<Segment> segments = new ArrayList<>();
  private final List<Move> moves = new ArrayList<>();
  private final BoxTree tree;

  /** Passes that repeat a segment at another depth count once, under the first of them. */
  Swath(List<Move> all, double height) {
    Set<List<Double>> seen = new HashSet<>();
    List<Box> boxes = new ArrayList<>();
    for (Move move : all) {
      Segment segment = move.below(height).orElse(null);
      if (segment == null) {
        continue;
      }
      Vec start = segment.start();
      Vec end = segment.end();
      if (seen.add(List.of(start.x(), start.y(), end.x(), end.y(), segment.sweep()))) {
        segments.add(segment);
        moves.add(move);
        boxes.add(segment.bounds());
      }
    }
    tree = new BoxTree(boxes);
  }

  List<Segment> segments() {
    return segments;
  }

  Move move(int index) {
    return moves.get(index);
  }

  private BoxTree.Nearest nearest(Vec point) {
    return tree.nearest(point, index -> segments.get(index).distance(point));
  }

  /** Returns the distance to the path, which is infinite if there is none. */
  double distance(Vec point) {
    return nearest(point).distance();
  }

  /** Returns the nearest point of a path that is not empty. */
  Vec nearestPoint(Vec point) {
    Segment segment = segments.get(nearest(point).index());
    return segment.at(segment.nearest(point));
  }

  /** Returns the line of the nearest move, or 0. */
  int lineNear(Vec point) {
    int index = nearest(point).index();
    return index < 0 ? 0 : moves.get(index).line();
  }
}
