package org.camwright.internal.core.report.follower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.OutputMotion;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.follower.Follower;
import org.camwright.internal.core.mechanism.follower.FollowerRun;
import org.camwright.internal.core.mechanism.follower.Guide;
import org.camwright.internal.core.mechanism.follower.Mount;
import org.camwright.internal.core.mechanism.follower.Restraint;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.YokeFrame;
import org.camwright.internal.core.report.Body;

/** The follower's shapes, for the picture of the mechanism. */
final class FollowerFigure {
  private FollowerFigure() {}

  static List<Body> bodies(Follower follower, Cam cam, OutputMotion motion, Restraint restraint) {
    double reach = cam.reach().value();
    double breadth = restraint.breadth();
    Mount mount = follower.mount();
    List<Body> bodies = new ArrayList<>();
    if (mount.pivot().isPresent()) {
      bodies.add(Body.pivot(mount.pivot().get(), reach / 16));
    } else {
      Pose top = mount.pose(motion.highest().value());
      double from = 0.25 * reach + mount.rollerRadius();
      bodies.add(
          Body.still(
              Body.Role.GROUND,
              List.of(
                  block(from, 0.07 * reach, from + 0.4 * reach, 0.18 * reach).placed(top),
                  block(from, -0.18 * reach, from + 0.4 * reach, -0.07 * reach).placed(top))));
    }
    add(bodies, mount, motion.cycle(), reach, breadth, motion.range());
    if (restraint instanceof Restraint.Conjugate second) {
      add(bodies, second.mount(), second.position(), reach, 0, 0);
    }
    mount.pivot().ifPresent(pivot -> bodies.add(Body.pin(reach / 20, angle -> pivot)));
    bodies.add(Body.pin(reach / 50, angle -> Vec.ORIGIN));
    return bodies;
  }

  /** Returns a yoke as it is cut, on its pivot, or in the guides of its stems. */
  static List<Body> asCut(Part yoke, FollowerRun run) {
    double reach = run.cam().reach().value();
    YokeFrame frame = run.follower().frame().orElseThrow();
    YokeFrame.Opening opening = run.opening(frame);
    List<Body> bodies = new ArrayList<>();
    bodies.add(Body.of(yoke, Body.Role.FOLLOWER, run::yokePose));
    run.follower()
        .mount()
        .pivot()
        .ifPresent(
            pivot -> {
              bodies.add(Body.pivot(pivot, reach / 16));
              bodies.add(Body.pin(frame.pin() / 2, angle -> pivot));
            });
    frame
        .stem(opening)
        .filter(stem -> !run.follower().isAngular())
        .ifPresent(
            stem -> {
              double root = frame.outside(opening).maxX() + stem.fillet(opening);
              double spare = stem.length() - stem.fillet(opening) - run.motion().range();
              double length =
                  run.follower()
                      .guide()
                      .map(Guide::length)
                      .orElse(Math.max(reach / 10, Math.min(spare, 0.4 * reach)));
              double out =
                  run.follower()
                      .guide()
                      .map(guide -> opening.breadth() / 2 + guide.overhang())
                      .orElse(root + run.motion().range());
              double right = run.yokePose(run.motion().lowest().at()).shift().x() + out;
              double left = run.yokePose(run.motion().highest().at()).shift().x() - out - length;
              for (double from : stem.bothSides() ? List.of(right, left) : List.of(right)) {
                double above = opening.axis() + stem.width() / 2;
                double below = opening.axis() - stem.width() / 2;
                bodies.add(
                    Body.still(
                        Body.Role.GROUND,
                        List.of(
                            block(from, above, from + length, above + reach / 9),
                            block(from, below - reach / 9, from + length, below))));
              }
            });
    bodies.add(Body.pin(reach / 50, angle -> Vec.ORIGIN));
    return bodies;
  }

  private static void add(
      List<Body> bodies, Mount mount, Cycle position, double reach, double breadth, double stroke) {
    DoubleFunction<Pose> pose = angle -> mount.pose(position.at(angle).value());
    double bar = reach / 8;
    double stem = 0.75 * reach + stroke + mount.rollerRadius();
    List<List<Contour>> shapes =
        new ArrayList<>(mount.accept(new Shapes(reach, breadth, bar, stem)));
    Vec tip = mount instanceof Mount.SwingingPoint arm ? new Vec(arm.armLength(), 0) : Vec.ORIGIN;
    if (mount.rollerRadius() > 0) {
      shapes.add(List.of(Contour.circle(tip, mount.rollerRadius())));
    }
    shapes.forEach(shape -> bodies.add(new Body(Body.Role.FOLLOWER, shape, pose)));
    if (mount.rollerRadius() > 0) {
      bodies.add(Body.pin(mount.rollerRadius() / 4, angle -> pose.apply(angle).apply(tip)));
    }
  }

  /** Each kind's shapes, in its own frame. A breadth of zero stands for no second face. */
  private record Shapes(double reach, double breadth, double bar, double stem)
      implements Mount.Visitor<List<List<Contour>>> {
    @Override
    public List<List<Contour>> of(Mount.SlidingPoint mount) {
      return List.of(
          List.of(
              Contour.through(
                  List.of(
                      Vec.ORIGIN,
                      new Vec(bar, -bar / 2),
                      new Vec(stem, -bar / 2),
                      new Vec(stem, bar / 2),
                      new Vec(bar, bar / 2)),
                  true)));
    }

    @Override
    public List<List<Contour>> of(Mount.SwingingPoint arm) {
      return List.of(
          List.of(
              Contour.through(
                  List.of(
                      new Vec(0, -0.7 * bar), new Vec(arm.armLength(), 0), new Vec(0, 0.7 * bar)),
                  true)));
    }

    @Override
    public List<List<Contour>> of(Mount.SlidingFace face) {
      Box opening =
          new Box(
              -breadth,
              -1.1 * reach - face.side() * face.offset(),
              0,
              1.1 * reach - face.side() * face.offset());
      return List.of(
          List.of(block(bar, -bar / 2, stem, bar / 2)),
          breadth > 0
              ? frame(opening, bar)
              : List.of(block(0, opening.minY(), bar, opening.maxY())));
    }

    @Override
    public List<List<Contour>> of(Mount.SwingingFace face) {
      double y = face.side() * face.faceOffset();
      double far = -face.pivotDistance() - reach / 2;
      List<List<Contour>> shapes = new ArrayList<>();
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
      return shapes;
    }
  }

  private static Contour block(double minX, double minY, double maxX, double maxY) {
    return Contour.rectangle(new Box(minX, minY, maxX, maxY), 0);
  }

  private static List<Contour> frame(Box opening, double wall) {
    return List.of(Contour.rectangle(opening.grown(wall), wall), Contour.rectangle(opening, 0));
  }
}
