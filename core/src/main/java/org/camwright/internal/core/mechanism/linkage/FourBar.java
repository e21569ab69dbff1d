package org.camwright.internal.core.mechanism.linkage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.MovingPoint;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.report.Body;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Sheet;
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
        Math.max(Math.sqrt(crank / Math.max(margin, 1e-300)), crank / Math.abs(ground - crank));
    return Grid.turn((int) Math.max(360, Math.min(20_000, 40 * sharpness)));
  }

  Check assembly(Units units) {
    double longest = Math.min(coupler + rocker - ground, ground - Math.abs(coupler - rocker));
    double cured = longest - Assembly.margin(ground + crank, units);
    String cure =
        cured > 0 && crank < ground
            ? "a crank of " + units.atMost(cured) + " or less makes a full turn"
            : "make the crank or the ground the shortest link, and the shortest and the longest together shorter than the other two";
    return Assembly.of(
        angle -> Triangle.margin(diagonal(angle), coupler, rocker), ground + crank, cure, units);
  }

  /** Returns the class by Grashof's rule. */
  public String grashof() {
    double[] lengths = {ground, crank, coupler, rocker};
    Arrays.sort(lengths);
    double excess = lengths[0] + lengths[3] - lengths[1] - lengths[2];
    if (Math.abs(excess) <= 1e-9 * lengths[3]) {
      return "change-point";
    }
    return excess > 0
        ? "triple-rocker"
        : lengths[0] == crank
            ? "crank-rocker"
            : lengths[0] == ground
                ? "double-crank"
                : lengths[0] == coupler ? "double-rocker" : "rocker-crank";
  }

  /** Takes a point of the coupler, along and across A-B from A, whose path is wanted. */
  Kinematics kinematics(Optional<Vec> couplerPoint, double barWidth) {
    Grid grid = grid();
    Kinematics.Link output =
        new Kinematics.Link("rocker", "Rocker", true, new Cycle(angle -> at(angle).rocker, grid));
    List<Kinematics.Link> links =
        new ArrayList<>(
            List.of(
                output,
                new Kinematics.Link(
                    "coupler", "Coupler", true, new Cycle(angle -> at(angle).coupler, grid))));
    couplerPoint.ifPresent(
        point -> {
          links.add(
              new Kinematics.Link(
                  "point_x",
                  "Coupler point's x",
                  false,
                  new Cycle(angle -> place(point, angle).x(), grid)));
          links.add(
              new Kinematics.Link(
                  "point_y",
                  "Coupler point's y",
                  false,
                  new Cycle(angle -> place(point, angle).y(), grid)));
        });
    return new Kinematics(
        links,
        output,
        Optional.of(angle -> Triangle.angleOpposite(diagonal(angle), coupler, rocker)),
        () -> bodies(couplerPoint, barWidth));
  }

  private MovingPoint place(Vec onCoupler, double crankAngle) {
    State state = at(crankAngle);
    return state.a.plus(MovingPoint.fixed(onCoupler).rotated(state.coupler));
  }

  private List<Body> bodies(Optional<Vec> couplerPoint, double width) {
    DoubleFunction<Vec> a = angle -> at(angle).a.position();
    DoubleFunction<Vec> b = angle -> at(angle).b.position();
    LinkFigure figure = new LinkFigure(width).pivot(Vec.ORIGIN).pivot(rockerPivot());
    couplerPoint.ifPresent(
        point -> {
          figure.with(
              new Body(
                  "link",
                  Body.Role.LINK,
                  List.of(Contour.through(List.of(Vec.ORIGIN, new Vec(coupler, 0), point), true)),
                  LinkFigure.pose(a, b)));
          figure.with(
              Body.still(
                  "path",
                  Body.Role.TRACE,
                  List.of(
                      Contour.through(
                          Sheet.evenly(180).stream()
                              .map(angle -> place(point, angle).position())
                              .toList(),
                          true))));
          figure.with(Body.pin(width / 4, angle -> place(point, angle).position()));
        });
    return figure.bar(angle -> Vec.ORIGIN, a).bar(angle -> rockerPivot(), b).bar(a, b).bodies();
  }
}
