package org.camwright.internal.core.geometry.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.camwright.internal.core.geometry.MovingPoint;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.curve.CurvePoint;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Jet;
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

  Edge reversed();

  Edge mapped(Affine map);

  /** Returns the edge with its ends moved a little, to close a gap. */
  Edge stretched(Vec start, Vec end);

  /** Returns the piece that has the material on the edge's left. */
  Piece piece();

  /** Returns points along it, from its start and short of its end, that show its shape roughly. */
  default List<Vec> sketch() {
    int count =
        this instanceof Exact exact && exact.segment instanceof Segment.Line ? 1 : piece().cells();
    List<Vec> points = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      points.add(at((double) i / count));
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
    @Override
    public Vec at(double share) {
      return segment.at(share);
    }

    @Override
    public Edge reversed() {
      return new Exact(segment.reversed());
    }

    @Override
    public Edge mapped(Affine map) {
      if (!(segment instanceof Segment.Arc arc)) {
        return line(map.apply(start()), map.apply(end()));
      }
      if (!map.keepsShape()) {
        return new Curved(
            angle ->
                map.apply(
                    MovingPoint.fixed(arc.centre()).plus(MovingPoint.polar(arc.radius(), angle))),
            arc.startAngle(),
            arc.startAngle() + arc.sweep(),
            4 * piece().cells());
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
      if (!(segment instanceof Segment.Arc arc)) {
        return line(start, end);
      }

      // The ends of a nearly whole circle say little about its centre, so it is only opened or
      // closed.
      if (Math.abs(arc.sweep()) > 1.5 * Math.PI) {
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
  }

  /** Any smooth path, from one value of its parameter to another. */
  record Curved(Function<Jet, MovingPoint> path, double from, double to, int cells)
      implements Edge {
    private MovingPoint moving(double share) {
      return path.apply(new Jet(from + share * (to - from), to - from, 0, 0));
    }

    @Override
    public Vec at(double share) {
      return moving(share).position();
    }

    @Override
    public Edge reversed() {
      return new Curved(path, to, from, cells);
    }

    @Override
    public Edge mapped(Affine map) {
      return new Curved(t -> map.apply(path.apply(t)), from, to, cells);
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
          cells);
    }

    /**
     * A spline halts where a control point is doubled, and has no direction there, so such an end
     * is left out by a hair.
     */
    @Override
    public Piece piece() {
      double pace = moving(0.5).derivative(1).length() + start().distance(end());
      double first = moving(0).derivative(1).length() < 1e-6 * pace ? 1e-5 : 0;
      double last = moving(1).derivative(1).length() < 1e-6 * pace ? 1 - 1e-5 : 1;
      return new Piece.Smooth(share -> CurvePoint.onPath(moving(share)), first, last, cells);
    }

    @Override
    public List<Vec> sketch() {
      return IntStream.range(0, cells).mapToObj(i -> at((double) i / cells)).toList();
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
      for (int i = 1; i < 8; i++) {
        if (!(segment.distance(at(i / 8.0)) <= 1e-8 * start.distance(end))) {
          return this;
        }
      }
      return new Exact(segment);
    }
  }
}
