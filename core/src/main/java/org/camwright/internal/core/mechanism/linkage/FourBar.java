package org.camwright.internal.core.mechanism.linkage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.geometry.MovingPoint;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Units;

/**
 * A four-bar: crank A0-A, coupler A-B, rocker B0-B.
 *
 * @param open whether B is above the ground line at crank angle 0
 */
public record FourBar(double ground, double crank, double coupler, double rocker, boolean open) {

  /** The joints and the angles of the links, against the crank's angle. */
  public record State(Jet crank, Jet coupler, Jet rocker, MovingPoint a, MovingPoint b) {}

  public Vec rockerPivot() {
    return new Vec(ground, 0);
  }

  /**
   * Solves the triangle A-B-B0. B stays on one side of the diagonal from A to B0, which is what
   * keeps the branch. The angles are continuous over the turn.
   */
  public State at(double crankAngle) {
    Jet input = Jet.variable(crankAngle);
    MovingPoint a = MovingPoint.polar(crank, input);
    MovingPoint diagonal = MovingPoint.fixed(rockerPivot()).minus(a);
    // If the crank is longer than the ground, the diagonal goes round with it, and starts out
    // pointing along -x.
    boolean revolves = crank > ground;
    Jet direction =
        revolves
            ? diagonal
                .rotated(input.negate().plus(Math.PI))
                .angle()
                .plus(input)
                .plus(open ? Math.PI : -Math.PI)
            : diagonal.angle();
    double side = open == revolves ? -1 : 1;
    Jet couplerAngle =
        direction.plus(Triangle.angle(diagonal.length(), coupler, rocker).times(side));
    Jet rockerAngle =
        direction.plus(
            Triangle.angle(diagonal.length(), rocker, coupler).negate().plus(Math.PI).times(side));
    return new State(
        input, couplerAngle, rockerAngle, a, a.plus(MovingPoint.polar(coupler, couplerAngle)));
  }

  private double diagonal(double crankAngle) {
    return Vec.polar(crank, crankAngle).distance(rockerPivot());
  }

  /** Returns a grid that is fine enough for how near the linkage comes to folding. */
  public Grid grid() {
    double margin =
        Math.min(
            Triangle.margin(ground + crank, coupler, rocker),
            Triangle.margin(Math.abs(ground - crank), coupler, rocker));
    double sharpness =
        Math.max(
            Math.sqrt(crank / Math.max(margin, Double.MIN_NORMAL)),
            crank / Math.abs(ground - crank));
    return Grid.turn((int) Math.max(360, Math.min(20_000, 40 * sharpness)));
  }

  public Optional<Lockup> lockup() {
    return Lockup.of(angle -> Triangle.margin(diagonal(angle), coupler, rocker), ground + crank);
  }

  /**
   * Returns the longest crank that makes a full turn with the other links, a little short of
   * folding flat; or nothing if a shorter crank is no cure.
   */
  public OptionalDouble longestCrank(Units units) {
    double longest =
        Math.min(coupler + rocker - ground, ground - Math.abs(coupler - rocker))
            - Lockup.margin(ground + crank, units);
    return longest > 0 && crank < ground ? OptionalDouble.of(longest) : OptionalDouble.empty();
  }

  /** The classes of four-bar, by which links can make a full turn. */
  public enum Grashof {
    CRANK_ROCKER,
    DOUBLE_CRANK,
    DOUBLE_ROCKER,
    ROCKER_CRANK,
    TRIPLE_ROCKER,
    CHANGE_POINT
  }

  public Grashof grashof() {
    double[] lengths = {ground, crank, coupler, rocker};
    Arrays.sort(lengths);
    double excess = lengths[0] + lengths[3] - lengths[1] - lengths[2];
    if (Math.abs(excess) <= Lockup.FLAT * lengths[3]) {
      return Grashof.CHANGE_POINT;
    }
    return excess > 0
        ? Grashof.TRIPLE_ROCKER
        : lengths[0] == crank
            ? Grashof.CRANK_ROCKER
            : lengths[0] == ground
                ? Grashof.DOUBLE_CRANK
                : lengths[0] == coupler ? Grashof.DOUBLE_ROCKER : Grashof.ROCKER_CRANK;
  }

  /** Takes a point of the coupler, along and across A-B from A, whose path is wanted. */
  public Kinematics kinematics(Optional<Vec> couplerPoint) {
    Grid grid = grid();
    List<Kinematics.Link> links = new ArrayList<>();
    links.add(
        new Kinematics.Link(Kinematics.Member.ROCKER, new Cycle(angle -> at(angle).rocker, grid)));
    links.add(
        new Kinematics.Link(
            Kinematics.Member.COUPLER, new Cycle(angle -> at(angle).coupler, grid)));
    couplerPoint.ifPresent(
        point -> {
          links.add(
              new Kinematics.Link(
                  Kinematics.Member.POINT_X, new Cycle(angle -> place(point, angle).x(), grid)));
          links.add(
              new Kinematics.Link(
                  Kinematics.Member.POINT_Y, new Cycle(angle -> place(point, angle).y(), grid)));
        });
    return new Kinematics(
        links, Optional.of(angle -> Triangle.angleOpposite(diagonal(angle), coupler, rocker)));
  }

  /** Returns where a point of the coupler is. */
  public MovingPoint place(Vec onCoupler, double crankAngle) {
    State state = at(crankAngle);
    return state.a.plus(MovingPoint.fixed(onCoupler).rotated(state.coupler));
  }
}
