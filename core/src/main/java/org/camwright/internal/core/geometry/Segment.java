package org.camwright.internal.core.geometry;

import java.util.function.Consumer;
import java.util.function.Function;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;

/** A directed line or circular arc. A share runs from 0 at its start to 1 at its end. */
public sealed interface Segment {
  Vec start();

  Vec end();

  Vec at(double share);

  /** Returns the unit direction of travel. */
  Vec direction(double share);

  double length();

  /** Returns the angle through which it turns, anticlockwise, in radians. */
  double sweep();

  /** Returns the area between it and its chord: positive if it turns anticlockwise. */
  double areaBeyondChord();

  /** Returns the share at which the segment comes nearest to a point. */
  double nearest(Vec point);

  default double distance(Vec point) {
    return at(nearest(point)).distance(point);
  }

  /** Returns the stretch between two shares, which runs backwards if {@code to} is the lesser. */
  Segment part(double from, double to);

  default Segment reversed() {
    return part(1, 0);
  }

  Segment placed(Pose pose);

  /** Returns the segment enlarged about the origin by a positive factor. */
  Segment scaled(double factor);

  Box bounds();

  /** Returns what the function for its kind makes of it. */
  <T> T match(Function<Line, T> line, Function<Arc, T> arc);

  /** Gives it to the action for its kind. */
  void visit(Consumer<Line> line, Consumer<Arc> arc);

  /**
   * Returns the arc whose bulge, tan(sweep / 4), is given; or the line if that is next to nothing.
   */
  static Segment bulged(Vec start, Vec end, double bulge) {
    if (Math.abs(bulge) < Arc.LEAST_BULGE) {
      return new Line(start, end);
    }
    Vec centre =
        start
            .towards(end, 0.5)
            .plus(end.minus(start).left().times((1 - bulge * bulge) / (4 * bulge)));
    return new Arc(
        centre, centre.distance(start), start.minus(centre).angle(), 4 * Math.atan(bulge));
  }

  /** A straight segment. */
  record Line(Vec start, Vec end) implements Segment {
    @Override
    public Vec at(double share) {
      return start.towards(end, share);
    }

    @Override
    public Vec direction(double share) {
      return end.minus(start).unit();
    }

    @Override
    public double length() {
      return start.distance(end);
    }

    @Override
    public double nearest(Vec point) {
      Vec along = end.minus(start);
      double square = along.dot(along);
      return square == 0 ? 0 : Math.max(0, Math.min(1, point.minus(start).dot(along) / square));
    }

    @Override
    public Line part(double from, double to) {
      return new Line(at(from), at(to));
    }

    @Override
    public Line placed(Pose pose) {
      return new Line(pose.apply(start), pose.apply(end));
    }

    @Override
    public Line scaled(double factor) {
      return new Line(start.times(factor), end.times(factor));
    }

    @Override
    public Box bounds() {
      return Box.around(start).with(end);
    }

    @Override
    public double sweep() {
      return 0;
    }

    @Override
    public double areaBeyondChord() {
      return 0;
    }

    @Override
    public <T> T match(Function<Line, T> line, Function<Arc, T> arc) {
      return line.apply(this);
    }

    @Override
    public void visit(Consumer<Line> line, Consumer<Arc> arc) {
      line.accept(this);
    }
  }

  /**
   * An arc that starts at {@code startAngle} from its centre. A positive sweep is anticlockwise.
   */
  record Arc(Vec centre, double radius, double startAngle, double sweep) implements Segment {
    /**
     * A flatter arc has its centre so far off that rounding there moves its points by more than it
     * leaves its chord. The two errors are equal at about the root of a double's precision.
     */
    private static final double LEAST_BULGE = 1e-8;

    @Override
    public Vec start() {
      return at(0);
    }

    @Override
    public Vec end() {
      return at(1);
    }

    @Override
    public Vec at(double share) {
      return centre.plus(Vec.polar(radius, startAngle + share * sweep));
    }

    @Override
    public Vec direction(double share) {
      return Vec.polar(Math.copySign(1, sweep), startAngle + share * sweep).left();
    }

    @Override
    public double length() {
      return radius * Math.abs(sweep);
    }

    @Override
    public double nearest(Vec point) {
      double fromMiddle = Angles.signed(point.minus(centre).angle() - startAngle - sweep / 2);
      return sweep == 0 ? 0 : Math.max(0, Math.min(1, 0.5 + fromMiddle / sweep));
    }

    @Override
    public Arc part(double from, double to) {
      return new Arc(centre, radius, startAngle + from * sweep, (to - from) * sweep);
    }

    @Override
    public Arc placed(Pose pose) {
      return new Arc(pose.apply(centre), radius, startAngle + pose.angle(), sweep);
    }

    @Override
    public Arc scaled(double factor) {
      return new Arc(centre.times(factor), radius * factor, startAngle, sweep);
    }

    @Override
    public Box bounds() {
      Box box = Box.around(start()).with(end());
      for (int quarter = 0; quarter < 4; quarter++) {
        double angle = quarter * Math.PI / 2;
        if (Math.abs(Angles.signed(angle - startAngle - sweep / 2)) < Math.abs(sweep) / 2) {
          box = box.with(centre.plus(Vec.polar(radius, angle)));
        }
      }
      return box;
    }

    @Override
    public double areaBeyondChord() {
      return radius * radius * (sweep - Math.sin(sweep)) / 2;
    }

    @Override
    public <T> T match(Function<Line, T> line, Function<Arc, T> arc) {
      return arc.apply(this);
    }

    @Override
    public void visit(Consumer<Line> line, Consumer<Arc> arc) {
      arc.accept(this);
    }
  }
}
