package org.camwright.internal.core.mechanism.follower;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.OutputMotion;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.cam.CamShape;
import org.camwright.internal.core.mechanism.cam.Driven;
import org.camwright.internal.core.mechanism.cam.Rotation;
import org.camwright.internal.core.mechanism.cam.ShapeCures;
import org.camwright.internal.core.part.YokeFrame;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Limit;
import org.camwright.internal.core.units.Units;

/**
 * A follower with all that a job says of it.
 *
 * @param isYoke whether it has a second face, opposite the first
 * @param pressureAngle the limit, in degrees
 * @param frame how to make the yoke, if the job asks for it as a part
 */
public record Follower(
    Mount mount,
    boolean isYoke,
    Optional<Guide> guide,
    Optional<Loading> loading,
    Limit pressureAngle,
    OutputMotion.Limits limits,
    Optional<YokeFrame> frame)
    implements Driven {
  /** A search keeps the follower on the cam up to this multiple of the shaft's speed. */
  private static final double OVERSPEED = 1.05;

  /** Returns a follower with no guide and no load, under the rules of thumb. */
  public static Follower plain(Mount mount, boolean yoke) {
    return new Follower(
        mount,
        yoke,
        Optional.empty(),
        Optional.empty(),
        pressureLimit(OptionalDouble.empty(), mount.isAngular()),
        OutputMotion.Limits.NONE,
        Optional.empty());
  }

  public static Limit pressureLimit(OptionalDouble stated, boolean oscillating) {
    return Limit.of(stated, oscillating ? 35 : 30);
  }

  @Override
  public boolean isAngular() {
    return mount.isAngular();
  }

  @Override
  public List<Criterion> criteria(Cam cam, Setting setting) {
    FollowerRun run = run(cam, output(cam).orElseThrow(), setting);
    boolean canJam = guide.isPresent() || mount instanceof Mount.Point || isAngular();
    if (canJam && !run.jamCriterion().holds()) {
      return List.of(run.jamCriterion(), run.efficiencyCriterion());
    }
    List<Criterion> criteria =
        new ArrayList<>(OutputMotion.rateCriteria(run.position(), limits, setting));
    criteria.addAll(
        List.of(run.efficiencyCriterion(), run.pivotCriterion(), run.liftoffCriterion()));
    criteria.addAll(
        Stream.of(
                run.stressCriterion(),
                pressureAngle.binding() ? run.pressureCriterion() : Criterion.KEPT)
            .filter(Criterion::fails)
            .toList());
    run.forces()
        .flatMap(Forces::liftoff)
        .ifPresent(
            liftoff ->
                criteria.add(
                    new Limit(OVERSPEED * setting.rate(), false).atLeast(liftoff.speed())));
    if (frame.isPresent() && mount instanceof Mount.SwingingFace) {
      criteria.add(
          frame
              .get()
              .pinWall(
                  FollowerFigure.opening(frame.get(), run, setting),
                  YokeFrame.cornerRadius(setting),
                  Vec.ORIGIN,
                  setting.units()));
    }
    return criteria;
  }

  private FollowerRun run(Cam cam, Cycle position, Setting setting) {
    return new FollowerRun(
        this,
        cam,
        position.remembering(),
        isYoke ? Return.yoke(cam.breadthRange().nominal()) : new Return.Spring(),
        setting);
  }

  @Override
  public Optional<Cycle> output(Cam cam) {
    return Ride.of(mount, cam);
  }

  /** A cam that would strike the pivot is no candidate, though the follower could ride on it. */
  @Override
  public Optional<Glance> glance(Cam cam, Setting setting) {
    return mount.pivot().filter(pivot -> pivot.length() <= cam.reach().value()).isPresent()
        ? Optional.empty()
        : Driven.super.glance(cam, setting);
  }

  /**
   * Returns where on the cam the follower rests in its longest low dwell, where a cutter's mark
   * does least harm.
   */
  public Vec quietSpot(OutputMotion motion, Rotation rotation) {
    double angle = motion.restAngle();
    return Contact.of(mount, motion.cycle().at(angle), rotation)
        .point()
        .rotated(rotation.sign() * angle);
  }

  @Override
  public Outcome study(Cam cam, List<Rival> rivals, Setting setting) {
    Optional<Cycle> position = output(cam);
    if (position.isEmpty()) {
      return new Outcome(
          FollowerStudy.unassembled(
              "the follower cannot stay on the cam for a whole turn. "
                  + reachOf(cam, setting.units())),
          Optional.empty());
    }
    FollowerStudy study =
        new FollowerStudy(
            run(cam, position.get(), setting),
            new ShapeCures(CamShape.of(cam, setting.tolerance()), setting.units()),
            setting);
    return new Outcome(
        study.finish(List.of(), rivals), Optional.of(quietSpot(study.motion(), cam.rotation())));
  }

  private String reachOf(Cam cam, Units units) {
    String range =
        "The cam's edge is "
            + units.length(-cam.outline().nearest(Vec.ORIGIN).distance())
            + " to "
            + units.length(cam.reach().value())
            + " from the shaft";
    return range + ", and " + advice(units);
  }

  /** Returns what the follower can reach and which keys change that, for a message. */
  public String advice(Units units) {
    double roller = mount.rollerRadius();
    if (mount instanceof Mount.SwingingPoint arm) {
      return "the arm reaches from "
          + units.length(Math.max(0, Math.abs(arm.pivotDistance() - arm.armLength()) - roller))
          + " to "
          + units.length(arm.pivotDistance() + arm.armLength() - roller)
          + ": change pivot_distance or arm_length";
    }
    if (mount instanceof Mount.SwingingFace face) {
      return "the face reaches to "
          + units.length(face.pivotDistance() + face.faceOffset())
          + " at most, and locks well before that: lengthen pivot_distance";
    }
    double offset = mount instanceof Mount.SlidingPoint slide ? Math.abs(slide.offset()) : 0;
    return "it must stay more than "
        + units.length(Math.max(0, offset - roller))
        + " from it: "
        + (offset > roller ? "reduce offset" : "move the shaft into the cam");
  }
}
