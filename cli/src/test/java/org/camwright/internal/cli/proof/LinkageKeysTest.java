package org.camwright.internal.cli.proof;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** [linkage] and its links. */
class LinkageKeysTest extends JobProof {
  private static final double AT = toRadians(50);

  /** In a square yoke, this eccentric is a crank of 2, and its radius of 10 adds to the coupler. */
  private static final Toml CAM =
      ECCENTRIC.with("cam", "rotation = 'ccw'").with("drive", "rad_per_s = 100");

  private static final Toml SLIDER =
      Toml.MM
          .with("linkage", "type = 'slider-crank'; crank = 10; coupler = 40; offset = 5; at = 50")
          .with("drive", "rad_per_s = 100");

  /** A link: its mass, its centre in the link's own axes, and its inertia about that. */
  private record Link(double mass, Xy centre, double inertia) {}

  private static void assertState(
      Outcome outcome, String name, String level, DoubleUnaryOperator position) {
    double value = position.applyAsDouble(AT);
    outcome
        .gives("linkage.at." + name + "_" + level, level.equals("angle") ? toDegrees(value) : value)
        .gives(
            "linkage.at." + name + "_velocity",
            Bars.SPEED * Numerics.rate(position).applyAsDouble(AT))
        .gives(
            "linkage.at." + name + "_acceleration",
            pow(Bars.SPEED, 2) * Numerics.secondRate(position).applyAsDouble(AT));
  }

  @Test
  @Proves({
    "linkage.type",
    "linkage.ground",
    "linkage.crank",
    "linkage.coupler",
    "linkage.rocker",
    "linkage.at"
  })
  void aFourBarClosesWhereTwoCirclesMeet() {
    Outcome linkage =
        build(Bars.JOB.with("linkage", "at = 50"), "csv")
            .gives("linkage.at.input_angle", 50)
            .gives("linkage.grashof", "crank-rocker")
            .plots("rocker_angle_deg", at -> toDegrees(Bars.rocker(at)))
            .plots("coupler_angle_deg", at -> toDegrees(Bars.coupler(at)))
            .gives("linkage.at.transmission_angle", toDegrees(Bars.rocker(AT) - Bars.coupler(AT)));
    assertState(linkage, "rocker", "angle", Bars::rocker);
    assertState(linkage, "coupler", "angle", Bars::coupler);
    // At the dead points, crank and coupler lie in one line.
    Xy stretched = Xy.ORIGIN.apex(90, Bars.PIVOT, 70, 1);
    Xy folded = Xy.ORIGIN.apex(30, Bars.PIVOT, 70, 1);
    double slow = PI + folded.angle() - stretched.angle();
    linkage
        .gives(
            "linkage.stroke",
            toDegrees(folded.minus(Bars.PIVOT).angle() - stretched.minus(Bars.PIVOT).angle()))
        .gives("linkage.dead_point_low", toDegrees(stretched.angle()))
        .gives("linkage.dead_point_high", 180 + toDegrees(folded.angle()))
        .gives("linkage.time_ratio", slow / (2 * PI - slow), 1e-3);
  }

  @Test
  @Proves("linkage.branch")
  void theCrossedBranchIsTheCirclesOtherMeeting() {
    Outcome crossed = check(Bars.JOB.with("linkage", "branch = 'crossed'; at = 50"));
    assertState(
        crossed,
        "rocker",
        "angle",
        at -> 2 * PI + Bars.a(at).apex(60, Bars.PIVOT, 70, -1).minus(Bars.PIVOT).angle());
    assertState(
        check(SLIDER.with("linkage", "branch = 'crossed'")),
        "slider",
        "position",
        at -> 10 * cos(at) - sqrt(1600 - pow(10 * sin(at) - 5, 2)));
  }

  @Test
  @Proves("linkage.coupler_point")
  void theCouplerPointRidesOnTheCouplerFromTheCrankPin() {
    DoubleFunction<Xy> point = at -> Bars.a(at).plus(new Xy(25, 15).turned(Bars.coupler(at)));
    Outcome linkage =
        build(Bars.JOB.with("linkage", "coupler_point = [25, 15]; at = 50"), "csv")
            .plots("point_x_position_mm", at -> point.apply(at).x())
            .plots("point_y_position_mm", at -> point.apply(at).y());
    assertState(linkage, "point_x", "position", at -> point.apply(at).x());
    assertState(linkage, "point_y", "position", at -> point.apply(at).y());
  }

  @Test
  @Proves({"linkage.offset", "linkage.crank", "linkage.coupler"})
  void aSliderRunsOnItsOffsetLine() {
    Outcome linkage = check(SLIDER).gives("linkage.stroke", sqrt(2500 - 25) - sqrt(900 - 25));
    assertState(
        linkage, "slider", "position", at -> 10 * cos(at) + sqrt(1600 - pow(10 * sin(at) - 5, 2)));
  }

  @Test
  @Proves({"linkage.ground", "linkage.coupler", "linkage.rocker"})
  void anEccentricInASquareYokeDrivesAFourBar() {
    Xy pivot = new Xy(40, 0);
    Outcome linkage =
        check(
            CAM.with(
                "linkage",
                "type = 'cam-four-bar'; ground = 40; coupler = 25; rocker = 20; at = 50"));
    assertState(
        linkage,
        "rocker",
        "angle",
        at -> Xy.polar(2, at).apex(35, pivot, 20, 1).minus(pivot).angle());
  }

  @Test
  @Proves({"linkage.coupler", "linkage.offset"})
  void anEccentricInASquareYokeDrivesASlider() {
    Outcome linkage =
        check(CAM.with("linkage", "type = 'cam-slider-crank'; coupler = 25; offset = 5; at = 50"));
    assertState(
        linkage, "slider", "position", at -> 2 * cos(at) + sqrt(35 * 35 - pow(2 * sin(at) - 5, 2)));
  }

  /** The yoke's axis runs from the eccentric's centre, and touches the circle of the block. */
  @Test
  @Proves({"linkage.ground", "linkage.rocker"})
  void anEccentricInASquareYokeDrivesAnInvertedSlider() {
    DoubleFunction<Xy> toPivot = at -> new Xy(40, 0).minus(Xy.polar(2, at));
    Outcome linkage =
        check(
            CAM.with("linkage", "type = 'cam-inverted-slider'; ground = 40; rocker = 15; at = 50"));
    assertState(
        linkage,
        "coupler",
        "angle",
        at -> toPivot.apply(at).angle() + asin(15 / toPivot.apply(at).length()));
  }

  @Test
  @Proves({"linkage.bar_width", "linkage.pin_diameter"})
  void linksAreRoundEndedBarsWithAPinAtEachEnd() {
    Outcome links = build(Bars.JOB.with("linkage", "bar_width = 12; pin_diameter = 5"), "dxf");
    Map.of("crank", 30, "coupler", 60, "rocker", 70)
        .forEach(
            (link, length) ->
                links
                    .drawing(link)
                    .spans("PROFILE", -6, -6, length + 6, 6)
                    .hasHoles(5, Xy.ORIGIN, new Xy(length, 0)));
    build(Bars.JOB.with("linkage", "bar_width = 12"), "dxf")
        .drawing("crank")
        .hasHoles(6, Xy.ORIGIN, new Xy(30, 0));
  }

  @Test
  @Proves({"linkage.bar_width", "linkage.bar_thickness", "linkage.density"})
  void barsWeighTheirVolumeFromPinToPin() {
    Toml job = Bars.JOB.with("linkage", "bar_width = 12; bar_thickness = 5; density = 2700");
    assertLoads(job, 0.001, 0, 0, bar(30, 0.001), bar(60, 0.001), bar(70, 0.001));
    assertLoads(job.inInches(), 0.0254, 0, 0, bar(30, 0.0254), bar(60, 0.0254), bar(70, 0.0254));
  }

  private static Link bar(double length, double metres) {
    double mass = 2700 * length * 12 * 5 * pow(metres, 3);
    return new Link(
        mass, new Xy(length / 2, 0), mass * (length * length + 12 * 12) * metres * metres / 12);
  }

  /** At a steady speed the crank's inertia takes no torque: {@link BalanceKeysTest} shows it. */
  @Test
  @Proves({
    "linkage.links.crank.mass",
    "linkage.links.crank.centre",
    "linkage.links.coupler.mass",
    "linkage.links.coupler.centre",
    "linkage.links.coupler.inertia",
    "linkage.links.rocker.mass",
    "linkage.links.rocker.centre",
    "linkage.links.rocker.inertia",
    "linkage.gravity",
    "linkage.resisting_torque"
  })
  void theTorqueFeedsTheLinksEnergyAndTheLoad() {
    Toml job =
        Bars.JOB
            .with("linkage", "gravity = true; resisting_torque = 2")
            .with("linkage.links.crank", "mass = 0.2; centre = [12, 4]; inertia = 0.00002")
            .with("linkage.links.coupler", "mass = 0.3; centre = [25, -6]; inertia = 0.00015")
            .with("linkage.links.rocker", "mass = 0.25; centre = [40, 8]; inertia = 0.0001");
    assertLoads(
        job,
        0.001,
        9.80665,
        2,
        new Link(0.2, new Xy(12, 4), 0.00002),
        new Link(0.3, new Xy(25, -6), 0.00015),
        new Link(0.25, new Xy(40, 8), 0.0001));
  }

  /** Holds the torque against the rate of work, and the shaking against that of the momentum. */
  private void assertLoads(
      Toml job, double metres, double gravity, double resisting, Link... links) {
    List<DoubleFunction<Xy>> joints = List.of(at -> Xy.ORIGIN, Bars::a, at -> Bars.PIVOT);
    List<DoubleUnaryOperator> angles = List.of(at -> at, Bars::coupler, Bars::rocker);
    double[] torque = new double[360];
    Xy[] shaking = new Xy[360];
    Arrays.fill(shaking, Xy.ORIGIN);
    for (int i = 0; i < 3; i++) {
      Link link = links[i];
      DoubleFunction<Xy> joint = joints.get(i);
      DoubleUnaryOperator angle = angles.get(i);
      DoubleUnaryOperator x =
          at -> metres * joint.apply(at).plus(link.centre.turned(angle.applyAsDouble(at))).x();
      DoubleUnaryOperator y =
          at -> metres * joint.apply(at).plus(link.centre.turned(angle.applyAsDouble(at))).y();
      for (int degree = 0; degree < 360; degree++) {
        double at = toRadians(degree);
        Xy travel = new Xy(Numerics.rate(x).applyAsDouble(at), Numerics.rate(y).applyAsDouble(at));
        Xy force =
            new Xy(
                    Numerics.secondRate(x).applyAsDouble(at),
                    Numerics.secondRate(y).applyAsDouble(at))
                .times(link.mass * pow(Bars.SPEED, 2));
        double couple =
            link.inertia * pow(Bars.SPEED, 2) * Numerics.secondRate(angle).applyAsDouble(at);
        torque[degree] +=
            force.dot(travel)
                + couple * Numerics.rate(angle).applyAsDouble(at)
                + link.mass * gravity * travel.y();
        shaking[degree] = shaking[degree].plus(force);
      }
    }
    build(job, "csv")
        .plots(
            "unbalanced_torque_Nm",
            at ->
                torque[(int) Math.round(toDegrees(at))]
                    + resisting * abs(Numerics.rate(Bars::rocker).applyAsDouble(at)))
        .plots(
            "unbalanced_shaking_force_N", at -> shaking[(int) Math.round(toDegrees(at))].length());
  }
}
