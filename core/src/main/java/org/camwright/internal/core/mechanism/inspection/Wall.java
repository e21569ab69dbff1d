package org.camwright.internal.core.mechanism.inspection;

import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.CurvePoint;
import org.camwright.internal.core.geometry.curve.Foot;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;

/**
 * An exact surface of a part, with a scale along it. A station is a share of the way round, from 0
 * to 1. It follows the length, but a corner has a little room too, so that the places at which a
 * ball rolls round one keep their order.
 */
public final class Wall {
  /** What a surface is to the cam. */
  public enum Role {
    /** A disc cam's edge, or a groove's inner wall. */
    CAM(1),
    /** A groove's outer wall. */
    OUTER(-1),
    /** A hole, which is not judged. */
    HOLE(-1),
    /** The edge of a groove's plate, which is not judged. */
    RIM(1);

    /** Is 1 if the material is inside the curve, and -1 if it is outside. */
    private final int side;

    Role(int side) {
      this.side = side;
    }

    public boolean works() {
      return this == CAM || this == OUTER;
    }
  }

  /** A corner counts as an arc of this share of the width. More would make gaps of corners. */
  private static final double CORNER_RADIUS = 0.005;

  /** The scale is linear within this share of a cell of the curve's grid. */
  private static final int STEPS_A_CELL = 4;

  private final Curve curve;
  private final Role role;

  /** For each piece, the length up to each of its steps. */
  private final double[][] lengths;

  private final double whole;

  Wall(Curve curve, Role role) {
    this.curve = curve;
    this.role = role;
    this.lengths = new double[curve.pieces().size()][];
    double radius = CORNER_RADIUS * curve.bounds().width();
    double reached = 0;
    for (int index = 0; index < lengths.length; index++) {
      Piece piece = curve.pieces().get(index);
      int steps = STEPS_A_CELL * piece.cells();
      lengths[index] = new double[steps + 1];
      lengths[index][0] = reached;
      for (int step = 1; step <= steps; step++) {
        CurvePoint middle = piece.at((step - 0.5) / steps);
        reached += (Math.abs(middle.speed()) + radius * Math.abs(middle.turn())) / steps;
        lengths[index][step] = reached;
      }
    }
    this.whole = reached;
  }

  public Curve curve() {
    return curve;
  }

  public Role role() {
    return role;
  }

  /** Returns the place at a parameter of the curve. */
  public Place at(double parameter) {
    CurvePoint here = curve.at(parameter);
    int piece = (int) Math.floor(parameter);
    double[] steps = lengths[Math.floorMod(piece, lengths.length)];
    double along = (parameter - piece) * (steps.length - 1);
    int step = Math.min(steps.length - 2, (int) along);
    double length = steps[step] + (along - step) * (steps[step + 1] - steps[step]);
    return new Place(this, length / whole % 1, here.point(), here.outward().times(role.side));
  }

  /** Returns the deviation that a ball shows whose centre is at a point, on the drawing. */
  Deviation under(Vec centre, double radius, Vec given) {
    Foot foot = curve.nearest(centre);
    Place place = at(roundCorner(foot, centre));
    return new Deviation(place, role.side * foot.distance() - radius, place.station(), given);
  }

  /** Returns the place that something touches at a point, with that normal off the material. */
  Place touched(Vec point, Vec normal) {
    Vec off = point.plus(normal.times(Tolerances.SLIGHT * whole));
    return at(roundCorner(curve.nearest(off), off));
  }

  /** Returns a foot's parameter, which at a corner is the one whose normal leads to the point. */
  private double roundCorner(Foot foot, Vec point) {
    double end = Math.rint(foot.parameter());
    if (Math.abs(foot.parameter() - end) < Tolerances.SLIGHT && foot.distance() != 0) {
      for (int index : new int[] {(int) end - 1, (int) end}) {
        if (curve.pieces().get(Math.floorMod(index, lengths.length)) instanceof Piece.Round round
            && round.isCorner()) {
          double normal = point.minus(foot.point()).times(foot.distance()).angle();
          double past = Angles.signed(normal - round.startNormal() - round.sweep() / 2);
          return index + Math.max(0, Math.min(1, 0.5 + past / round.sweep()));
        }
      }
    }
    return foot.parameter();
  }
}
