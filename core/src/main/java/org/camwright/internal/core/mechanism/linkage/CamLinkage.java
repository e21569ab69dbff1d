package org.camwright.internal.core.mechanism.linkage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.MovingPoint;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Retiming;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.OutputMotion;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.cam.Driven;
import org.camwright.internal.core.mechanism.profile.Profile;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.YokeFrame;
import org.camwright.internal.core.report.Body;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Limit;
import org.camwright.internal.core.units.Units;

/**
 * A linkage whose coupler is a square yoke round a constant-breadth cam.
 *
 * @param at the shaft angle whose state is wanted, in radians
 * @param frame how to make the yoke, if the job asks for it as a part
 */
public record CamLinkage(
    YokeLoop loop,
    OptionalDouble at,
    LinkageLimits wanted,
    Optional<Bars> bars,
    Optional<YokeFrame> frame)
    implements Driven {
  /**
   * The opening's corners may be rounded to this share of its side: even a sharp Reuleaux triangle
   * leaves 0.116.
   */
  private static final double MOST_ROUNDING = 0.1;

  /**
   * The cam locks where the yoke turns as fast as the cam does in it. A search keeps to this share
   * of that.
   */
  private static final double STEEPEST_LAG = 0.9;

  @Override
  public boolean isYoke() {
    return true;
  }

  @Override
  public boolean isAngular() {
    return !(loop instanceof YokeLoop.Slider);
  }

  @Override
  public OutputMotion.Limits limits() {
    return wanted.output();
  }

  @Override
  public List<Criterion> criteria(Cam cam, Setting setting) {
    YokeMotion yoke = new YokeMotion(loop, cam);
    List<Criterion> criteria =
        new ArrayList<>(List.of(new Limit(STEEPEST_LAG, false).atMost(yoke.steepestLag())));
    if (!(loop instanceof YokeLoop.InvertedSlider)) {
      double least = yoke.leastTransmission(isAngular());
      criteria.add(new Limit(Transmission.BRINK, false).atLeast(least));
      criteria.add(
          wanted.transmission().binding() ? wanted.transmission().atLeast(least) : Criterion.KEPT);
    }
    if (limits().velocity().isPresent() || limits().acceleration().isPresent()) {
      criteria.addAll(
          OutputMotion.rateCriteria(output(cam).orElseThrow().remembering(), limits(), setting));
    }
    return criteria;
  }

  @Override
  public Optional<Cycle> output(Cam cam) {
    YokeMotion yoke = new YokeMotion(loop, cam);
    return yoke.retiming().map(retiming -> retiming.of(seen -> loop.output(yoke.pin(seen))));
  }

  @Override
  public Optional<Glance> glance(Cam cam, Setting setting) {
    return new YokeMotion(loop, cam).glance(isAngular(), setting);
  }

  @Override
  public Outcome study(Cam cam, List<Rival> rivals, Setting setting) {
    Findings findings = new Findings("linkage");
    YokeMotion yoke = new YokeMotion(loop, cam);
    Optional<Retiming> retiming = yoke.retiming();
    if (retiming.isEmpty()) {
      findings.check(yoke.lock(cure(yoke, cam, setting.units())));
      return new Outcome(LinkageStudy.unassembled(findings), Optional.empty());
    }
    findings.check(Assembly.HOLDS);
    LinkageStudy study =
        new LinkageStudy(
            kinematics(yoke, retiming.get()),
            wanted,
            at,
            cam.profile().kind() == Profile.Kind.HALF_PROGRAM
                ? OutputMotion.Source.LIFTS
                : OutputMotion.Source.SHAPE,
            findings,
            setting);
    Vec quietSpot = Vec.polar(1, retiming.get().seen(study.output().restAngle()).value());
    Jet support = cam.support().at(quietSpot.angle());
    return new Outcome(
        study.finish(parts(yoke.side(), cam, setting, findings), rivals, Optional.of(this)),
        Optional.of(quietSpot.times(support.value()).plus(quietSpot.left().times(support.d1()))));
  }

  private String cure(YokeMotion yoke, Cam cam, Units units) {
    if (loop instanceof YokeLoop.Rocker rocker) {
      double length =
          Decimals.up(
              Math.hypot(rocker.ground(), yoke.side() / 2 + rocker.coupler()),
              units.decimals() - 2);
      boolean cures =
          new YokeMotion(new YokeLoop.Rocker(rocker.ground(), rocker.coupler(), length), cam)
              .retiming()
              .isPresent();
      return (cures
              ? "a rocker of " + units.atLeast(length)
              : "a longer ground with a rocker to match")
          + ", or a shaft nearer to the cam's centre, gives it room";
    }
    return (loop instanceof YokeLoop.Slider
            ? "a longer coupler, less offset"
            : "a longer ground, a shorter rocker")
        + ", or a shaft nearer to the cam's centre gives it room";
  }

  private Kinematics kinematics(YokeMotion yoke, Retiming retiming) {
    Cycle axis = retiming.of(seen -> loop.yokeAngle(yoke.pin(seen))).remembering();
    Cycle output = retiming.of(seen -> loop.output(yoke.pin(seen))).remembering();
    Kinematics.Link last =
        isAngular()
            ? new Kinematics.Link("rocker", "Rocker", true, output)
            : new Kinematics.Link("slider", "Slider", false, output);
    List<Kinematics.Link> links =
        new ArrayList<>(List.of(last, new Kinematics.Link("coupler", "Yoke", true, axis)));
    Optional<DoubleUnaryOperator> transmission =
        Optional.of(
            angle ->
                (isAngular() ? output.at(angle).value() : Math.PI / 2) - axis.at(angle).value());
    if (loop instanceof YokeLoop.InvertedSlider inverted) {
      links.add(
          new Kinematics.Link(
              "slider",
              "Block on the yoke",
              false,
              retiming.of(
                  seen -> {
                    MovingPoint pin = yoke.pin(seen);
                    return loop.yokeAngle(pin).cos().times(inverted.ground()).minus(pin.x());
                  })));
      transmission = Optional.empty();
    }
    DoubleFunction<Pose> pose =
        angle -> {
          MovingPoint pin = yoke.pin(retiming.seen(angle));
          double direction = loop.yokeAngle(pin).value();
          return new Pose(
              pin.position().minus(new Vec(yoke.side() / 2 + loop.coupler(), 0)).rotated(direction),
              direction);
        };
    return new Kinematics(links, last, transmission, () -> bodies(yoke.side(), pose, output));
  }

  /** Takes the pose of the yoke's middle. */
  private List<Body> bodies(double side, DoubleFunction<Pose> yoke, Cycle output) {
    double width = side / 7;
    Box opening = Box.around(Vec.ORIGIN).grown(side / 2);
    Vec tip =
        new Vec(
            loop instanceof YokeLoop.InvertedSlider inverted
                ? inverted.ground() + side / 2
                : side / 2 + loop.coupler(),
            0);
    LinkFigure figure = new LinkFigure(width).with(Body.pin(side / 60, angle -> Vec.ORIGIN));
    DoubleFunction<Vec> pin = angle -> yoke.apply(angle).apply(tip);
    figure.with(
        new Body(
            "link",
            Body.Role.LINK,
            List.of(
                Body.bar(Math.max(0, tip.x() - side / 2 - width / 2), width)
                    .placed(new Pose(new Vec(side / 2 + width / 2, 0), 0))),
            yoke));
    figure.with(
        new Body(
            "link",
            Body.Role.LINK,
            List.of(Contour.rectangle(opening.grown(width), width), Contour.rectangle(opening, 0)),
            yoke));
    if (loop instanceof YokeLoop.Rocker rocker) {
      figure.pivot(new Vec(rocker.ground(), 0)).bar(angle -> new Vec(rocker.ground(), 0), pin);
    } else if (loop instanceof YokeLoop.InvertedSlider inverted) {
      Vec pivot = new Vec(inverted.ground(), 0);
      DoubleFunction<Vec> block =
          angle -> pivot.plus(Vec.polar(inverted.rocker(), output.at(angle).value()));
      figure
          .pivot(pivot)
          .bar(angle -> pivot, block)
          .block(angle -> new Pose(block.apply(angle), yoke.apply(angle).angle()));
    } else if (loop instanceof YokeLoop.Slider slider) {
      figure.slider(output, slider.offset()).with(Body.pin(width / 4, pin));
    }
    return figure.bodies();
  }

  private List<Part> parts(double side, Cam cam, Setting setting, Findings findings) {
    Units units = setting.units();
    List<Part> parts = new ArrayList<>();
    if (loop instanceof YokeLoop.Rocker rocker) {
      bars.ifPresent(stock -> parts.add(stock.link("rocker", rocker.rocker(), units)));
    }
    Bars.checkWalls(parts, findings, units);
    Optional<Vec> pin =
        loop instanceof YokeLoop.InvertedSlider
            ? Optional.empty()
            : Optional.of(new Vec(side / 2 + loop.coupler(), 0));
    frame.ifPresent(
        yoke ->
            parts.add(
                0,
                yoke.part(
                    Box.around(Vec.ORIGIN).grown((side + yoke.clearance()) / 2),
                    Math.min(YokeFrame.cornerRadius(setting), MOST_ROUNDING * side),
                    pin,
                    side,
                    cam.blank().thickness(),
                    units,
                    findings)));
    return parts;
  }
}
