package org.camwright.internal.core.geometry.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.MovingPoint;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.curve.CurvePoint;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;

/** A piece of a drawing, which has a direction but no inside yet. */
public sealed interface Edge {
  Vec at(double share);

  default Vec start() {
    return at(0);
  }

  default Vec end() {
    return at(1);
  }

  default boolean isLine() {
    return this instanceof Exact exact && exact.segment() instanceof Segment.Line;
  }

  /** Returns how far it reaches from its start: its chord, unless it curls back. */
  default double extent() {
    return Math.max(start().distance(end()), start().distance(at(0.5)));
  }

  /** Returns its length, which for a path is only near. */
  double length();

  Edge reversed();

  Edge mapped(Affine map);

  /** Returns the edge with its ends moved a little, to close a gap. */
  Edge stretched(Vec start, Vec end);

  /** Returns the piece that has the material on the edge's left. */
  Piece piece();

  /** Returns points along it, from its start and short of its end, that show its shape roughly. */
  List<Vec> sketch();

  /** Returns its bounds, if they can be had without a search. */
  Optional<Box> exactBounds();

  private static List<Vec> evenly(Edge edge, int count) {
    List<Vec> points = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      points.add(edge.at((double) i / count));
    }
    return points;
  }

  static Edge line(Vec start, Vec end) {
    return new Exact(new Segment.Line(start, end));
  }

  /** Returns an arc of the ellipse that a map makes of the unit circle. */
  static Edge ellipse(Affine map, double from, double sweep) {
    return new Exact(new Segment.Arc(Vec.ORIGIN, 1, from, sweep)).mapped(map);
  }

  /** A line or a circular arc. */
  record Exact(Segment segment) implements Edge {
    /** An ellipse gets this many times its circle's cells, since its normal turns unevenly. */
    private static final int ELLIPSE_CELLS = 4;

    /**
     * The ends of an arc that sweeps more than this say little about its centre, so it is only
     * opened or closed to meet them.
     */
    private static final double NEARLY_WHOLE = 1.5 * Math.PI;

    @Override
    public Vec at(double share) {
      return segment.at(share);
    }

    @Override
    public double length() {
      return segment.length();
    }

    @Override
    public Edge reversed() {
      return new Exact(segment.reversed());
    }

    @Override
    public Edge mapped(Affine map) {
      return segment.match(
          line -> line(map.apply(line.start()), map.apply(line.end())), arc -> mapped(arc, map));
    }

    private Edge mapped(Segment.Arc arc, Affine map) {
      if (!map.keepsShape()) {
        return new Curved(
            angle ->
                map.apply(
                    MovingPoint.fixed(arc.centre()).plus(MovingPoint.polar(arc.radius(), angle))),
            arc.startAngle(),
            arc.startAngle() + arc.sweep(),
            ELLIPSE_CELLS * piece().cells(),
            true);
      }
      Vec centre = map.apply(arc.centre());
      return new Exact(
          new Segment.Arc(
              centre,
              arc.radius() * Math.sqrt(Math.abs(map.determinant())),
              map.apply(start()).minus(centre).angle(),
              Math.signum(map.determinant()) * arc.sweep()));
    }

    @Override
    public Edge stretched(Vec start, Vec end) {
      return segment.match(line -> line(start, end), arc -> stretched(arc, start, end));
    }

    private static Edge stretched(Segment.Arc arc, Vec start, Vec end) {

      if (Math.abs(arc.sweep()) > NEARLY_WHOLE) {
        double from = start.minus(arc.centre()).angle();
        return new Exact(
            new Segment.Arc(
                arc.centre(),
                arc.radius(),
                from,
                arc.sweep() + Angles.signed(end.minus(arc.centre()).angle() - from - arc.sweep())));
      }
      return new Exact(Segment.bulged(start, end, Math.tan(arc.sweep() / 4)));
    }

    @Override
    public Piece piece() {
      return Piece.of(segment);
    }

    @Override
    public List<Vec> sketch() {
      return evenly(this, piece().chords());
    }

    @Override
    public Optional<Box> exactBounds() {
      return Optional.of(segment.bounds());
    }
  }

  /**
   * Any smooth path, from one value of its parameter to another.
   *
   * @param elliptic whether it is an arc of an ellipse, whose parameter is the eccentric angle
   */
  record Curved(
      Function<Jet, MovingPoint> path, double from, double to, int cells, boolean elliptic)
      implements Edge {
    /**
     * The share that is left out at an end where the path halts. The gap is about its square, as a
     * share of the length; less would leave the direction there to rounding.
     */
    private static final double HALT_INSET = 1e-5;

    /**
     * A path within this share of its chord from a line or an arc is one. It lets through the
     * rounding of a file's weights and control points, and is far within any tolerance.
     */
    private static final double EXACT = 1e-8;

    /**
     * It is compared at the ends of this many equal parts: more points than a rational cubic can
     * share with a circle that it is not.
     */
    private static final int PARTS = 8;

    public Curved(Function<Jet, MovingPoint> path, double from, double to, int cells) {
      this(path, from, to, cells, false);
    }

    private MovingPoint moving(double share) {
      return path.apply(new Jet(from + share * (to - from), to - from, 0, 0));
    }

    @Override
    public Vec at(double share) {
      return moving(share).position();
    }

    /** Returns the rate of its point against the share. */
    Vec velocity(double share) {
      return moving(share).derivative(1);
    }

    /** Returns whether it comes to rest at the end with this share. */
    boolean haltsAt(double share) {
      return velocity(share).length()
          < Tolerances.SLIGHT * (velocity(0.5).length() + start().distance(end()));
    }

    @Override
    public double length() {
      return length(0, 1);
    }

    /** Returns the length between two shares, by Simpson's rule. */
    double length(double first, double last) {
      return (last - first)
          * (velocity(first).length()
              + 4 * velocity((first + last) / 2).length()
              + velocity(last).length())
          / 6;
    }

    @Override
    public Edge reversed() {
      return new Curved(path, to, from, cells, elliptic);
    }

    @Override
    public Edge mapped(Affine map) {
      return new Curved(t -> map.apply(path.apply(t)), from, to, cells, elliptic);
    }

    @Override
    public Edge stretched(Vec start, Vec end) {
      Vec first = start.minus(start());
      Vec change = end.minus(end()).minus(first);
      return new Curved(
          t -> {
            Jet share = t.minus(from).over(to - from);
            return path.apply(t)
                .plus(
                    new MovingPoint(
                        share.times(change.x()).plus(first.x()),
                        share.times(change.y()).plus(first.y())));
          },
          from,
          to,
          cells,
          elliptic);
    }

    /**
     * A spline halts where a control point is doubled, and has no direction there, so such an end
     * is left out by a hair.
     */
    @Override
    public Piece piece() {
      double first = haltsAt(0) ? HALT_INSET : 0;
      double last = haltsAt(1) ? 1 - HALT_INSET : 1;
      return new Piece.Smooth(share -> CurvePoint.onPath(moving(share)), first, last, cells);
    }

    @Override
    public List<Vec> sketch() {
      return evenly(this, cells);
    }

    @Override
    public Optional<Box> exactBounds() {
      return Optional.empty();
    }

    /**
     * Returns the line or the arc that this path exactly is, as splines often are, or else itself.
     */
    public Edge simplified() {
      Vec start = start();
      Vec end = end();
      Vec middle = at(0.5);
      double turn = Angles.signed(end.minus(middle).angle() - middle.minus(start).angle());
      Segment segment = Segment.bulged(start, end, Math.tan(turn / 2));
      for (int i = 1; i < PARTS; i++) {
        if (!(segment.distance(at((double) i / PARTS)) <= EXACT * start.distance(end))) {
          return this;
        }
      }
      return new Exact(segment);
    }
  }
}
