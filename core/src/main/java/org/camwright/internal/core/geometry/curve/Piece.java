package org.camwright.internal.core.geometry.curve;

import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;

/**
 * A stretch of a curve with no corner or curvature jump inside it. Its parameter runs from 0 to 1.
 */
public sealed interface Piece {
  CurvePoint at(double share);

  /** Returns how many equal cells resolve the piece: none holds two extremes of its curvature. */
  int cells();

  /** Returns how many equal cells are enough for chords to follow it: one for a line. */
  default int chords() {
    return cells();
  }

  /** Returns how many equal cells are enough to integrate its length, area and moments. */
  default int panels() {
    return cells();
  }

  /** Returns whether its point stays, while its normal turns. */
  default boolean isCorner() {
    return false;
  }

  /** Returns the parallel piece that lies a distance further out. */
  Piece offset(double distance);

  Piece placed(Pose pose);

  /** Returns the stretch between two shares. */
  Piece part(double from, double to);

  /** Gives it to the action for its kind. */
  void visit(Consumer<Straight> straight, Consumer<Round> round, Consumer<Smooth> smooth);

  /** Returns the piece for a segment that has the material on its left. */
  static Piece of(Segment segment) {
    return segment.match(
        line -> new Straight(line.start(), line.end()),
        arc ->
            arc.sweep() > 0
                ? new Round(arc.centre(), arc.radius(), arc.startAngle(), arc.sweep())
                : new Round(arc.centre(), -arc.radius(), arc.startAngle() + Math.PI, arc.sweep()));
  }

  /** A straight line. */
  record Straight(Vec start, Vec end) implements Piece {
    @Override
    public CurvePoint at(double share) {
      Vec along = end.minus(start);
      return new CurvePoint(
          start.towards(end, share), along.angle() - Math.PI / 2, along.length(), 0, 0, 0);
    }

    @Override
    public int cells() {
      return 2;
    }

    @Override
    public int chords() {
      return 1;
    }

    @Override
    public Straight offset(double distance) {
      Vec shift = end.minus(start).unit().left().times(-distance);
      return new Straight(start.plus(shift), end.plus(shift));
    }

    @Override
    public Straight placed(Pose pose) {
      return new Straight(pose.apply(start), pose.apply(end));
    }

    @Override
    public Straight part(double from, double to) {
      return new Straight(start.towards(end, from), start.towards(end, to));
    }

    @Override
    public void visit(Consumer<Straight> straight, Consumer<Round> round, Consumer<Smooth> smooth) {
      straight.accept(this);
    }
  }

  /**
   * An exact arc, or a corner. Its point is {@code radius} from the centre along the outward
   * normal, so a hollow has a negative radius and a negative sweep, and a corner has a radius of
   * zero.
   */
  record Round(Vec centre, double radius, double startNormal, double sweep) implements Piece {
    /**
     * Cells a radian: one every three degrees or so. The arc needs none, but what is measured along
     * it does, such as a pressure angle. More costs time in every search.
     */
    private static final double DENSITY = 20;

    /**
     * Round a circle the integrands are waves of order 2 at most, which equal cells sum exactly.
     */
    private static final int PANELS_A_CIRCLE = 4;

    @Override
    public boolean isCorner() {
      return radius == 0;
    }

    /** Returns the same points as a segment. */
    public Segment.Arc arc() {
      return new Segment.Arc(
          centre, Math.abs(radius), startNormal + (radius < 0 ? Math.PI : 0), sweep);
    }

    @Override
    public CurvePoint at(double share) {
      double normal = startNormal + share * sweep;
      return new CurvePoint(
          centre.plus(Vec.polar(radius, normal)), normal, radius * sweep, 0, sweep, 0);
    }

    @Override
    public int cells() {
      return Math.max(2, (int) Math.ceil(Math.abs(sweep) * DENSITY));
    }

    @Override
    public int panels() {
      boolean whole = Math.abs(Math.abs(sweep) - Angles.TURN) <= Tolerances.SMOOTH;
      return whole ? PANELS_A_CIRCLE : cells();
    }

    @Override
    public Round offset(double distance) {
      return new Round(centre, radius + distance, startNormal, sweep);
    }

    @Override
    public Round placed(Pose pose) {
      return new Round(pose.apply(centre), radius, startNormal + pose.angle(), sweep);
    }

    @Override
    public Round part(double from, double to) {
      return new Round(centre, radius, startNormal + from * sweep, (to - from) * sweep);
    }

    @Override
    public void visit(Consumer<Straight> straight, Consumer<Round> round, Consumer<Smooth> smooth) {
      round.accept(this);
    }
  }

  /**
   * Any smooth stretch: {@code shape} from one value of its own parameter to another. The parameter
   * may fall, if the shape's normal is outward all the same. The shape is asked for both ends, and
   * must give this piece's one-sided values there.
   */
  record Smooth(DoubleFunction<CurvePoint> shape, double from, double to, int cells)
      implements Piece {
    /** Returns the shape's own parameter at a share of the piece. */
    public double parameter(double share) {
      return share == 1 ? to : from + share * (to - from);
    }

    @Override
    public CurvePoint at(double share) {
      return shape.apply(parameter(share)).rescaled(to - from);
    }

    @Override
    public Smooth offset(double distance) {
      return new Smooth(t -> shape.apply(t).offset(distance), from, to, cells);
    }

    @Override
    public Smooth placed(Pose pose) {
      return new Smooth(t -> shape.apply(t).placed(pose), from, to, cells);
    }

    /** Returns the same points with the normal turned round, and so the sign of the speed. */
    public Smooth flipped() {
      return new Smooth(t -> shape.apply(t).flipped(), from, to, cells);
    }

    @Override
    public Smooth part(double first, double last) {
      return new Smooth(
          shape,
          parameter(first),
          parameter(last),
          Math.max(2, (int) Math.ceil(cells * (last - first))));
    }

    @Override
    public void visit(Consumer<Straight> straight, Consumer<Round> round, Consumer<Smooth> smooth) {
      smooth.accept(this);
    }
  }
}
