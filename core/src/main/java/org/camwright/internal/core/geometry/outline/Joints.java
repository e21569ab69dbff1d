package org.camwright.internal.core.geometry.outline;

import org.camwright.internal.core.geometry.curve.CurvePoint;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.math.Angles;

/**
 * Tells the joints that were drawn smooth from the corners.
 *
 * <p>A kink is rounding if the errors of the numbers that give the two headings can add up to it.
 * So the limit is wide beside a short edge in a coarse file, and narrow beside a long one in a fine
 * file. A drawing may also have come through a coarser file than its last, or have been made
 * tangent by eye: a very slight kink beside a curve is smooth too, if taking it out moves no edge
 * by more than the tolerance.
 *
 * @param grain the most by which a coordinate may be off
 * @param isSpline whether most of the ring's edges are a spline's spans, so that a line among them
 *     may be a span whose control points were rounded into line
 */
record Joints(double grain, Rounding rounding, double tolerance, boolean isSpline) {
  /** Two points that are each off by a grain in x and y are off by up to this many grains. */
  static final double APART = 3;

  /** No kink above this, in radians, is rounding. More would take out corners that show. */
  private static final double SHARPEST = 0.1;

  /** The same in a spline, whose control points may be only a few grains apart. */
  private static final double SHARPEST_IN_SPLINE = 1;

  /** A kink below this, in radians, is hardly meant. More would take out corners that are. */
  private static final double SLIGHT = 2e-3;

  /** An edge of a ring, and whether it runs smoothly into the next. */
  record Link(Edge edge, boolean smooth) {}

  static double kink(Edge before, Edge after) {
    return Angles.signed(after.piece().at(0).normal() - before.piece().at(1).normal());
  }

  /** Returns the curvature at a share of an edge. */
  static double bend(Edge edge, double share) {
    CurvePoint point = edge.piece().at(share);
    return point.turn() / point.speed();
  }

  /** Returns whether two edges were drawn with one tangent, as far as the file can say. */
  boolean isTangent(Edge before, Edge after) {
    double kink = Math.abs(kink(before, after));
    double gap = before.end().distance(after.start());

    if (kink
        <= Math.min(
            isSpline ? SHARPEST_IN_SPLINE : SHARPEST,
            doubt(before, 1, gap) + doubt(after, 0, gap))) {
      return true;
    }
    if (kink >= SLIGHT || (before.isLine() && after.isLine())) {
      return false;
    }
    // The joint can slide to where the headings agree, or the shorter edge can turn.
    double bySliding = kink * kink / (2 * Math.abs(bend(before, 1) - bend(after, 0)));
    double byTurning = kink * Math.min(before.length(), after.length()) / 8;
    return Math.min(bySliding, byTurning) <= tolerance;
  }

  /**
   * Returns whether two edges meet in a cusp, as far as the file can say. Left a hair past its half
   * turn, a horn would be a loop.
   */
  boolean isCusp(Edge before, Edge after) {
    double gap = before.end().distance(after.start());
    return Math.PI - Math.abs(kink(before, after))
        <= Math.min(SHARPEST, doubt(before, 1, gap) + doubt(after, 0, gap));
  }

  /** Returns the most by which rounding can have turned an edge at one end, in radians. */
  private double doubt(Edge edge, double share, double gap) {
    Piece piece = edge.piece();
    if (sweep(edge) > 0) {
      // An arc that stops short, by a rounded angle, has also turned too little.
      double bend = Math.abs(bend(edge, share));
      // An ellipse's heading turns faster than its eccentric angle at its ends.
      double rate = Math.abs(piece.at(share).turn()) / sweep(edge);
      return APART * grain / edge.extent()
          + gap * bend
          + rate * (rounding.angle() + bulgeDoubt(edge));
    }
    // A spline's heading is that of its first two control points, a third of its speed apart.
    return APART
        * grain
        / (edge.isLine() && !isSpline
            ? edge.length()
            : Math.max(piece.at(share).speed(), edge.extent() / 3) / 3);
  }

  /**
   * Returns the doubt in half an arc's sweep that comes of giving it by its ends and radius. The
   * sine of that angle is the chord over the diameter, and is flat at a half circle.
   */
  double bulgeDoubt(Edge arc) {
    double sweep = sweep(arc);
    double share =
        (APART * grain + rounding.angle() * (arc instanceof Edge.Curved ? arc.extent() : 0))
            * sweep
            / arc.length();
    return rounding.isPath()
        ? Math.min(share * Math.abs(Math.tan(sweep / 2)), Math.sqrt(2 * share))
        : 0;
  }

  /** Returns the angle that an arc of a circle or an ellipse takes in, and 0 for any other edge. */
  static double sweep(Edge edge) {
    return Math.abs(
        edge instanceof Edge.Curved path
            ? (path.elliptic() ? path.to() - path.from() : 0)
            : ((Edge.Exact) edge).segment().sweep());
  }
}
