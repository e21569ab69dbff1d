package org.camwright.internal.core.geometry.outline;

import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Vec;

/**
 * The ways in which an edge may differ from what its rounded numbers say. An amount of 1 of any of
 * them is about as likely as of any other.
 *
 * <p>Every edge may shift, turn, grow, and run on or stop short at either end. An arc may also
 * bulge, and a path may bend at either end. A line stays a line, and an arc an arc.
 */
final class Play {
  private static final int SHIFT_X = 0;
  private static final int SHIFT_Y = 1;
  private static final int TURN = 2;
  private static final int GROW = 3;
  private static final int RUN_BACK = 4;
  private static final int RUN_ON = 5;
  private static final int BULGE = 6;
  private static final int BEND_START = 7;
  private static final int BEND_END = 8;
  private static final int END_X = 9;
  private static final int END_Y = 10;

  /** An exact file still has this share of the tolerance as its play, to close real gaps with. */
  private static final double LEAST = 0.1;

  /**
   * An end runs along its own edge this many times more freely than the edge moves, since that
   * changes no shape. More would take Newton's steps beyond where the edge is nearly straight.
   */
  private static final double RUN = 100;

  /** The most that an amount of 1 turns an edge, or takes of its length, however short it is. */
  private static final double MOST_SHARE = 0.05;

  /** The most by which an amount of 1 changes a radius, as a share of it. */
  private static final double MOST_GROWTH = 0.001;

  /** A path bends by this share of its play: bending alone changes its curvature. */
  private static final double BEND = 0.3;

  private final Edge edge;
  private final Vec middle;
  private final double step;
  private final double turn;
  private final double run;
  private final double bulge;

  Play(Edge edge, Joints joints) {
    this.edge = edge;
    this.middle = edge.at(0.5);
    this.step = Math.max(joints.grain(), LEAST * joints.tolerance());
    this.turn = Math.min(step / edge.extent(), MOST_SHARE);
    this.run = Math.min(RUN * step / edge.length(), MOST_SHARE);
    // The ends of an arc that is nearly whole say little about its centre.
    double sweep = Joints.sweep(edge);
    this.bulge =
        Math.abs(Math.cos(sweep / 4)) > MOST_SHARE
            ? joints.bulgeDoubt(edge) + joints.rounding().angle() * Math.min(1, sweep) / 4
            : 0;
  }

  /** Returns how many amounts {@link #moved} takes. */
  int ways() {
    return edge instanceof Edge.Curved ? END_Y + 1 : bulge > 0 ? BULGE + 1 : RUN_ON + 1;
  }

  Edge moved(double[] amounts) {
    double size = 1 + Math.min(turn, MOST_GROWTH) * amounts[GROW];
    Affine map =
        Affine.shifting(middle.plus(new Vec(amounts[SHIFT_X], amounts[SHIFT_Y]).times(step)))
            .after(Affine.turning(turn * amounts[TURN]))
            .after(Affine.scaling(size, size))
            .after(Affine.shifting(middle.times(-1)));
    return (edge instanceof Edge.Curved path
            ? bent(path, amounts)
            : bulged(((Edge.Exact) edge).segment(), amounts))
        .mapped(map);
  }

  private Edge bulged(Segment segment, double[] amounts) {
    Segment changed =
        bulge > 0
            ? Segment.bulged(
                segment.start(),
                segment.end(),
                Math.tan((segment.sweep() + 2 * bulge * amounts[BULGE]) / 4))
            : segment;
    return new Edge.Exact(changed.part(-run * amounts[RUN_BACK], 1 + run * amounts[RUN_ON]));
  }

  /** Adds Hermite's cubic to a path. An end at which the path halts keeps its halt. */
  private Edge bent(Edge.Curved path, double[] amounts) {
    double span = path.to() - path.from();
    double back = path.haltsAt(0) ? 0 : run * amounts[RUN_BACK];
    double on = path.haltsAt(1) ? 0 : run * amounts[RUN_ON];
    Vec first = path.velocity(0).left().times(BEND * 3 * turn * amounts[BEND_START]);
    Vec last = path.velocity(1).left().times(BEND * 3 * turn * amounts[BEND_END]);
    Vec shift = new Vec(amounts[END_X], amounts[END_Y]).times(BEND * step);
    // An ellipse bulges by running on at both ends, and moving back to where they were.
    double more = bulge * amounts[BULGE] / Math.abs(span);
    Vec lift = path.start().minus(path.at(-more)).towards(path.end().minus(path.at(1 + more)), 0.5);
    Cubic change = Cubic.between(lift, first, lift.plus(shift), last);
    return new Edge.Curved(
        t -> {
          Jet share = t.minus(path.from()).over(span);
          return path.path().apply(t).plus(change.at(share));
        },
        path.from() - (back + more) * span,
        path.to() + (on + more) * span,
        path.cells(),
        path.elliptic());
  }
}
