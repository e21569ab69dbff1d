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
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;

/**
 * Solves contact with a curve. Each point of the curve would touch a follower at some angle, with
 * the follower at some reach. Where several points answer to one angle, as across a hollow that the
 * follower bridges, the one that reaches furthest is the one that touches.
 *
 * <p>The curve is cut into cells over which the angle rises, and these are indexed by angle. A
 * query finds the root in each cell that spans its angle, and keeps the furthest. So the point lies
 * on the exact curve, and its angle is right to rounding. No point is missed, provided that the
 * angle does not fold back and forth within one cell.
 *
 * <p>A corner touches over a range of angles, like any piece. A stretch on which the angle stands
 * still, such as a flat under a flat face, has no cell: the contact passes from its one end to its
 * other. A stretch on which the angle falls cannot touch, and the contact leaps across it at an
 * angle that {@link #grid} finds. An angle at which nothing touches is the caller's fault, and
 * throws.
 */
public final class Sweep {
  /**
   * The angle may advance by at most this in a cell, in radians. More would let a cell hide a fold
   * of the angle, and less makes more cells.
   */
  private static final double WIDEST = 0.1;

  /** Ends the halving of a cell in which the angle jumps. */
  private static final int MOST_HALVINGS = 12;

  /**
   * The widest gap of angle that is bridged between two pieces whose normals all but agree, in
   * radians. It must exceed {@link Tolerances#SMOOTH}.
   */
  private static final double SEAM = Tolerances.SLIGHT;

  /**
   * The greatest share that is given, so that added to its piece's number it does not round up to
   * the next piece.
   */
  private static final double LAST_SHARE = 1 - 1e-10;

  /**
   * The index by angle has a bucket for every few cells, and at least this many. It bears on speed
   * alone.
   */
  private static final int FEWEST_BUCKETS = 64;

  /** The least density of the grid that is given. More costs time in every search of the motion. */
  private static final int CELLS_A_TURN = 180;

  /** The least density at which leaps are sought. Of two leaps in one cell, one is missed. */
  private static final int LEAP_CELLS_A_TURN = 360;

  /**
   * How nearly a leap is located, in radians: well within the inset of a span's end nodes, so that
   * each lies on its own side.
   */
  private static final double LEAP_PRECISION = 1e-13;

  /**
   * A move of the contact that bisection has cut to this share of its cell's is no leap. Less costs
   * more steps on every smooth cell.
   */
  private static final double LEAST_LEAP = 1e-3;

  /** Before this step of the bisection, the move is held to {@link #EARLY_LEAP} instead. */
  private static final int EARLY_STEPS = 5;

  /**
   * A move below this share of its cell's, over the step's number, is halving as a smooth one does.
   * It dismisses most cells in a few steps, and with them a leap that is small beside the cell's
   * smooth move.
   */
  private static final double EARLY_LEAP = 0.6;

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
    for (int i = 0; i < Math.max(FEWEST_BUCKETS, cells.size() / 4); i++) {
      buckets.add(new ArrayList<>());
    }
    for (Cell cell : cells) {
      for (int i = bucket(cell.angle - SEAM); i <= bucket(cell.angle + cell.width + SEAM); i++) {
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
    if (Math.abs(width) > WIDEST && depth < MOST_HALVINGS) {
      double half = (from + to) / 2;
      double middle = angleAt(piece, half);
      divide(piece, from, start, half, middle, depth + 1);
      divide(piece, half, middle, to, end, depth + 1);
    } else if (width > Tolerances.ROUNDING) {
      cells.add(new Cell(piece, from, to, Angles.positive(start), width));
    } else if (width < -Tolerances.ROUNDING) {
      doublesBack = true;
    }
  }

  /** Returns the point that touches at an angle. */
  public Touch touch(double at) {
    Touch best = null;
    double furthest = Double.NEGATIVE_INFINITY;
    // The wider margin closes the gap between two pieces whose normals all but agree.
    for (double margin = 0; best == null && margin <= SEAM; margin += SEAM) {
      for (Cell cell : buckets.get(bucket(Angles.positive(at)) % buckets.size())) {
        double into = Angles.signed(at - cell.angle);
        if (into >= -margin && into <= cell.width + margin) {
          double share =
              Roots.between(
                  s -> snapped(Angles.signed(angleAt(cell.piece, s) - at)), cell.from, cell.to);
          CurvePoint point = curve.pieces().get(cell.piece).at(share);
          double reached = reach.applyAsDouble(point);
          if (best == null || reached > furthest) {
            furthest = reached;
            best = new Touch(cell.piece + Math.min(share, LAST_SHARE), point);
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
  private static double snapped(double error) {
    return Math.abs(error) < Tolerances.SOLVED_ANGLE ? 0 : error;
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
      for (Span span : Grid.turn(nodes, LEAP_CELLS_A_TURN, 1).spans()) {
        for (int i = 0; i < span.cells(); i++) {
          leap(span.node(i), span.node(i + 1)).ifPresent(breaks::add);
        }
      }
    }
    List<Span> spans = new ArrayList<>();
    int next = 0;
    for (Span span : Grid.turn(breaks, CELLS_A_TURN, 2).spans()) {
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
    for (int step = 1; high - low > LEAP_PRECISION; step++) {
      if (whole == 0
          || before.distance(after)
              < whole * (step < EARLY_STEPS ? EARLY_LEAP / step : LEAST_LEAP)) {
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
