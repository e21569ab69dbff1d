package org.camwright.internal.core.mechanism.follower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.OutputMotion;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.YokeFrame;
import org.camwright.internal.core.report.Body;
import org.camwright.internal.core.report.Findings;

/** The follower's shapes: for the picture of the mechanism, and for a yoke that is to be made. */
final class FollowerFigure {
  private FollowerFigure() {}

  static List<Body> bodies(Follower follower, Cam cam, OutputMotion motion, Return back) {
    double reach = cam.reach().value();
    double breadth = back instanceof Return.Yoke yoke ? yoke.breadth() : 0;
    Mount mount = follower.mount();
    List<Body> bodies = new ArrayList<>();
    if (mount.pivot().isPresent()) {
      bodies.add(Body.pivot(mount.pivot().get(), reach / 16));
    } else {
      Pose top = mount.pose(motion.highest().value());
      double from = 0.25 * reach + mount.rollerRadius();
      bodies.add(
          Body.still(
              "guide",
              Body.Role.GROUND,
              List.of(
                  block(from, 0.07 * reach, from + 0.4 * reach, 0.18 * reach).placed(top),
                  block(from, -0.18 * reach, from + 0.4 * reach, -0.07 * reach).placed(top))));
    }
    add(
        bodies,
        mount,
        motion.cycle(),
        reach,
        breadth,
        motion.highest().value() - motion.lowest().value());
    if (back instanceof Return.Conjugate second) {
      add(bodies, second.mount(), second.position(), reach, 0, 0);
    }
    mount.pivot().ifPresent(pivot -> bodies.add(Body.pin(reach / 20, angle -> pivot)));
    bodies.add(Body.pin(reach / 50, angle -> Vec.ORIGIN));
    return bodies;
  }

  private static void add(
      List<Body> bodies, Mount mount, Cycle position, double reach, double breadth, double stroke) {
    DoubleFunction<Pose> pose = angle -> mount.pose(position.at(angle).value());
    double bar = reach / 8;
    double stem = 0.75 * reach + stroke + mount.rollerRadius();
    List<List<Contour>> shapes = new ArrayList<>();
    Vec tip = mount instanceof Mount.SwingingPoint arm ? new Vec(arm.armLength(), 0) : Vec.ORIGIN;
    if (mount instanceof Mount.SlidingPoint) {
      shapes.add(
          List.of(
              Contour.through(
                  List.of(
                      Vec.ORIGIN,
                      new Vec(bar, -bar / 2),
                      new Vec(stem, -bar / 2),
                      new Vec(stem, bar / 2),
                      new Vec(bar, bar / 2)),
                  true)));
    } else if (mount instanceof Mount.SwingingPoint) {
      shapes.add(
          List.of(
              Contour.through(List.of(new Vec(0, -0.7 * bar), tip, new Vec(0, 0.7 * bar)), true)));
    } else if (mount instanceof Mount.SlidingFace face) {
      shapes.add(List.of(block(bar, -bar / 2, stem, bar / 2)));
      Box opening =
          new Box(
              -breadth,
              -1.1 * reach - face.side() * face.offset(),
              0,
              1.1 * reach - face.side() * face.offset());
      shapes.add(
          breadth > 0
              ? frame(opening, bar)
              : List.of(block(0, opening.minY(), bar, opening.maxY())));
    } else if (mount instanceof Mount.SwingingFace face) {
      double y = face.side() * face.faceOffset();
      double far = -face.pivotDistance() - reach / 2;
      shapes.add(
          List.of(block(-bar / 2, Math.min(y - breadth, 0) - bar, bar / 2, Math.max(y, 0) + bar)));
      shapes.add(
          List.of(
              block(
                  far,
                  Math.min(y, y + face.side() * bar),
                  bar / 2,
                  Math.max(y, y + face.side() * bar))));
      if (breadth > 0) {
        shapes.add(List.of(block(far, y - breadth - bar, bar / 2, y - breadth)));
      }
    }
    if (mount.rollerRadius() > 0) {
      shapes.add(List.of(Contour.circle(tip, mount.rollerRadius())));
    }
    shapes.forEach(shape -> bodies.add(new Body("follower", Body.Role.FOLLOWER, shape, pose)));
    if (mount.rollerRadius() > 0) {
      bodies.add(Body.pin(mount.rollerRadius() / 4, angle -> pose.apply(angle).apply(tip)));
    }
  }

  private static Contour block(double minX, double minY, double maxX, double maxY) {
    return Contour.rectangle(new Box(minX, minY, maxX, maxY), 0);
  }

  private static List<Contour> frame(Box opening, double wall) {
    return List.of(Contour.rectangle(opening.grown(wall), wall), Contour.rectangle(opening, 0));
  }

  static Part yokePart(
      YokeFrame frame, FollowerRun run, double breadth, Setting setting, Findings findings) {
    return frame.part(
        opening(frame, run, setting),
        YokeFrame.cornerRadius(setting),
        run.follower().mount().pivot().map(any -> Vec.ORIGIN),
        breadth,
        run.cam().blank().thickness(),
        setting.units(),
        findings);
  }

  /** Returns a yoke's opening: about its middle if it slides, and about its pivot if it swings. */
  static Box opening(YokeFrame frame, FollowerRun run, Setting setting) {
    double breadth = run.back() instanceof Return.Yoke yoke ? yoke.breadth() : 0;
    double half = (breadth + frame.clearance()) / 2;
    double room =
        Decimals.up(
            run.cam().reach().value() + YokeFrame.cornerRadius(setting),
            setting.units().decimals() - 3);
    if (run.follower().mount() instanceof Mount.SwingingFace face) {
      double tilt =
          Math.max(
              Math.abs(run.motion().lowest().value()), Math.abs(run.motion().highest().value()));
      double middle = face.faceOffset() - breadth / 2;
      return new Box(
          -face.pivotDistance() - room,
          middle - half,
          room - face.pivotDistance() * Math.cos(tilt),
          middle + half);
    }
    return new Box(-half, -room, half, room);
  }
}
