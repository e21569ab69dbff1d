package org.camwright.internal.gcode.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.machining.Stock;
import org.camwright.internal.core.math.Lazy;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.gcode.read.Bit;
import org.camwright.internal.gcode.read.Move;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * The stock as it is cut: what is left of it before any move of a program, however long ago the
 * rest was taken.
 *
 * <p>A point is material if it is in the stock and no earlier cut has swept it. Each of those
 * distances changes no faster than the point moves, so a search that halves squares can drop a
 * whole square at once, and misses nothing that is thicker than the slack.
 */
final class Remains {
  /** A move that slopes is tried in this many level steps, each at its lower end. */
  private static final int STEPS = 16;

  /**
   * In millimetres: the least slack, which is a skin that harms no tool. Finer costs time along
   * every wall of a slot.
   */
  private static final double SKIN = 0.02;

  /** Moves that are looked at before the index is: those of one peck. */
  private static final int JUST_BEFORE = 3;

  private final List<Move> moves;
  private final Stock stock;
  private final double thickness;
  private final double slack;
  private final Lazy<STRtree> cuts = new Lazy<>(this::index);

  Remains(List<Move> moves, Stock stock, double thickness, Setting setting) {
    this.moves = moves;
    this.thickness = thickness;
    this.stock = stock;
    this.slack =
        Math.max(
            setting.units().fromMillimetres(SKIN),
            Math.min(2 * setting.tolerance(), setting.units().fromMillimetres(5 * SKIN)));
  }

  private STRtree index() {
    STRtree tree = new STRtree();
    for (int i = 0; i < moves.size(); i++) {
      Move move = moves.get(i);
      if (!move.rapid() && move.lowest() < 0) {
        tree.insert(envelope(move.path().bounds().grown(move.bit().radius())), i);
      }
    }
    return tree;
  }

  private static Envelope envelope(Box box) {
    return new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
  }

  /** Returns whether the move at a place in the list runs into material. */
  boolean isMetBy(int index) {
    Move move = moves.get(index);
    Bit bit = move.bit();
    return meets(index, 0, bit.tipRadius())
        || (bit.nose() > 0
            && (meets(index, bit.nose() / 2, bit.radiusAt(bit.nose() / 2))
                || meets(index, bit.nose(), bit.radius())));
  }

  /**
   * Returns whether a disc, at some height above the tool's end, runs into material during a move.
   */
  boolean meets(int index, double above, double radius) {
    Move move = moves.get(index);
    if (move.retracts() || move.lowest() + above >= -Tolerances.SAME_POINT) {
      return false;
    }
    int steps = move.path().length() == 0 || move.startZ() == move.endZ() ? 1 : STEPS;
    for (int step = 0; step < steps; step++) {
      double from = (double) step / steps;
      double to = (step + 1.0) / steps;
      double z = Math.max(-thickness, above + Math.min(move.heightAt(from), move.heightAt(to)));
      if (z < 0 && holds(move.path().part(from, to), Math.max(radius, 2 * slack), z, index)) {
        return true;
      }
    }
    return false;
  }

  private boolean holds(Segment path, double radius, double z, int before) {
    // A peck comes back into what the moves just before it have cut.
    for (int i = Math.max(0, before - JUST_BEFORE); i < before; i++) {
      if (!moves.get(i).rapid()
          && Swath.stroke(moves.get(i), z + slack, false)
              .filter(stroke -> covers(stroke, path, radius))
              .isPresent()) {
        return false;
      }
    }
    Box box = path.bounds().grown(radius);
    List<Swath.Stroke> earlier = new ArrayList<>();
    for (Object found : cuts.get().query(envelope(box))) {
      Optional<Swath.Stroke> stroke =
          (Integer) found < before
              ? Swath.stroke(moves.get((Integer) found), z + slack, false)
              : Optional.empty();
      // Most rapids go down a hole or a slot that one stroke has made.
      if (stroke.isPresent() && covers(stroke.get(), path, radius)) {
        return false;
      }
      stroke.ifPresent(earlier::add);
    }
    return holds(path, radius, box.centre(), Math.max(box.width(), box.height()) / 2, earlier);
  }

  private boolean covers(Swath.Stroke stroke, Segment path, double radius) {
    return stroke.clearance(path.start()) + path.length() + radius <= slack;
  }

  /**
   * Searches a square, given by its centre and half its side, for material that is well within a
   * radius of a path.
   */
  private boolean holds(
      Segment path, double radius, Vec centre, double half, List<Swath.Stroke> cut) {
    double corner = Math.sqrt(2) * half;
    double depth = Math.min(radius - path.distance(centre), -stock.distance(centre));
    List<Swath.Stroke> near = new ArrayList<>();
    for (int i = 0; i < cut.size() && depth + corner > slack; i++) {
      double clearance = cut.get(i).clearance(centre);
      depth = Math.min(depth, clearance);
      if (clearance < corner + slack) {
        near.add(cut.get(i));
      }
    }
    if (depth + corner <= slack || depth > slack / 2) {
      return depth + corner > slack;
    }
    for (int quarter = 0; quarter < 4; quarter++) {
      Vec next = centre.plus(new Vec(quarter % 2 - 0.5, (quarter < 2 ? -0.5 : 0.5)).times(half));
      if (holds(path, radius, next, half / 2, near)) {
        return true;
      }
    }
    return false;
  }
}
