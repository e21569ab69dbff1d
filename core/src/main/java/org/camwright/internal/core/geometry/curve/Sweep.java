package org.camwright.internal.core.geometry.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Roots;
import org.camwright.internal.core.math.Span;
import org.camwright.internal.core.math.Vec;

/**
 * Solves contact with a curve. Each point of the curve would touch a follower at some angle, with
 * the follower at some reach. Where several points answer to one angle, as across a hollow that the
 * follower bridges, the one that reaches furthest is the one that touches.
 */
public final class Sweep {
  /** The angle may advance by at most this in a cell, in radians. */
  private static final double WIDEST = 0.1;

  /** Part of one piece over which the angle rises from {@code angle} by {@code width}. */
  private record Cell(int piece, double from, double to, double angle, double width) {}

  /** The point that touches, and its parameter on the curve. */
  public record Touch(double parameter, CurvePoint point) {}

  private final Curve curve;
  private final ToDoubleFunction<CurvePoint> angle;
  private final ToDoubleFunction<CurvePoint> reach;
  private final List<Cell> cells = new ArrayList<>();
  private final List<List<Cell>> buckets = new ArrayList<>();
  private boolean doublesBack;

  /**
   * Prepares the contact.
   *
   * @param angle the angle at which a point would touch, in any turn. It must go once round,
   *     upwards, as the point goes round the curve; negate it for a shaft that turns the other way.
   * @param reach how far out the follower would then be
   */
  public Sweep(
      Curve curve, ToDoubleFunction<CurvePoint> angle, ToDoubleFunction<CurvePoint> reach) {
    this.curve = curve;
    this.angle = angle;
    this.reach = reach;
    for (int index = 0; index < curve.pieces().size(); index++) {
      int count = curve.pieces().get(index).cells();
      double start = angleAt(index, 0);
      for (int cell = 0; cell < count; cell++) {
        double end = angleAt(index, (cell + 1.0) / count);
        divide(index, (double) cell / count, start, (cell + 1.0) / count, end, 0);
        start = end;
      }
    }
    for (int i = 0; i < Math.max(64, cells.size() / 4); i++) {
      buckets.add(new ArrayList<>());
    }
    for (Cell cell : cells) {
      for (int i = bucket(cell.angle - 1e-6); i <= bucket(cell.angle + cell.width + 1e-6); i++) {
        buckets.get(Math.floorMod(i, buckets.size())).add(cell);
      }
    }
  }

  /** Returns the support function of a curve, or of its convex hull if it has hollows. */
  public static Cycle support(Curve curve) {
    Sweep sweep = new Sweep(curve, CurvePoint::normal, here -> here.point().dot(here.outward()));
    return new Cycle(direction -> sweep.touch(direction).point().support(), sweep.grid());
  }

  private double angleAt(int piece, double share) {
    return angle.applyAsDouble(curve.pieces().get(piece).at(share));
  }

  private int bucket(double at) {
    return (int) Math.floor(at / Angles.TURN * buckets.size());
  }

  private void divide(int piece, double from, double start, double to, double end, int depth) {
    double width = Angles.signed(end - start);
    if (Math.abs(width) > WIDEST && depth < 12) {
      double half = (from + to) / 2;
      double middle = angleAt(piece, half);
      divide(piece, from, start, half, middle, depth + 1);
      divide(piece, half, middle, to, end, depth + 1);
    } else if (width > 1e-12) {
      cells.add(new Cell(piece, from, to, Angles.positive(start), width));
    } else if (width < -1e-12) {
      doublesBack = true;
    }
  }

  /** Returns the point that touches at an angle. */
  public Touch touch(double at) {
    Touch best = null;
    double furthest = Double.NEGATIVE_INFINITY;
    // The wider margin closes the gap between two pieces whose normals all but agree.
    for (double margin = 0; best == null && margin < 1.5e-6; margin += 1e-6) {
      for (Cell cell : buckets.get(bucket(Angles.positive(at)) % buckets.size())) {
        double into = Angles.signed(at - cell.angle);
        if (into >= -margin && into <= cell.width + margin) {
          double share =
              Roots.between(
                  s -> flush(Angles.signed(angleAt(cell.piece, s) - at)), cell.from, cell.to);
          CurvePoint point = curve.pieces().get(cell.piece).at(share);
          double reached = reach.applyAsDouble(point);
          if (best == null || reached > furthest) {
            furthest = reached;
            best = new Touch(cell.piece + Math.min(share, 1 - 1e-10), point);
          }
        }
      }
    }
    if (best == null) {
      throw new IllegalStateException("nothing touches at " + Math.toDegrees(at) + " degrees");
    }
    return best;
  }

  /** Ends a root search once the angle is right to within its own rounding. */
  private static double flush(double error) {
    return Math.abs(error) < 1e-14 ? 0 : error;
  }

  /**
   * Returns a grid over the angle, split where the contact changes piece or leaps across a hollow.
   */
  public Grid grid() {
    List<Double> breaks = new ArrayList<>();
    List<Double> nodes = new ArrayList<>();
    for (Cell cell : cells) {
      nodes.add(cell.angle);
      if (cell.from == 0) {
        breaks.add(cell.angle);
      }
    }
    nodes.sort(null);
    if (doublesBack) {
      for (Span span : Grid.turn(nodes, 360, 1).spans()) {
        for (int i = 0; i < span.cells(); i++) {
          leap(span.node(i), span.node(i + 1)).ifPresent(breaks::add);
        }
      }
    }
    List<Span> spans = new ArrayList<>();
    int next = 0;
    for (Span span : Grid.turn(breaks, 180, 2).spans()) {
      int first = next;
      while (next < nodes.size() && nodes.get(next) < span.to()) {
        next++;
      }
      spans.add(new Span(span.from(), span.to(), Math.max(span.cells(), next - first)));
    }
    return new Grid(spans);
  }

  /** Bisects towards the larger move of the point of contact, which persists only at a leap. */
  private OptionalDouble leap(double from, double to) {
    double low = from;
    double high = to;
    Vec before = touch(low).point().point();
    Vec after = touch(high).point().point();
    double whole = before.distance(after);
    for (int step = 1; high - low > 1e-13; step++) {
      if (whole == 0 || before.distance(after) < whole * (step < 5 ? 0.6 / step : 1e-3)) {
        return OptionalDouble.empty();
      }
      double half = (low + high) / 2;
      Vec middle = touch(half).point().point();
      if (before.distance(middle) > middle.distance(after)) {
        high = half;
        after = middle;
      } else {
        low = half;
        before = middle;
      }
    }
    return OptionalDouble.of((low + high) / 2);
  }
}
