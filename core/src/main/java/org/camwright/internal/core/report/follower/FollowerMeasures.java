package org.camwright.internal.core.report.follower;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.follower.FollowerRun;
import org.camwright.internal.core.mechanism.follower.Mount;
import org.camwright.internal.core.mechanism.follower.Restraint;
import org.camwright.internal.core.part.YokeFrame;
import org.camwright.internal.core.report.Measure;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Units;

/** The dimensions by which a follower is set against its cam. */
final class FollowerMeasures implements Mount.Visitor<List<Measure>> {
  private final FollowerRun run;
  private final Units units;
  private final double position;

  /** The other roller's or face's position, if there is a conjugate cam. */
  private final OptionalDouble second;

  private FollowerMeasures(FollowerRun run, Units units) {
    this.run = run;
    this.units = units;
    this.position = run.position().at(0).value();
    this.second =
        run.restraint() instanceof Restraint.Conjugate pair
            ? OptionalDouble.of(pair.position().at(0).value())
            : OptionalDouble.empty();
  }

  static List<Measure> of(FollowerRun run, Units units) {
    return run.follower().mount().accept(new FollowerMeasures(run, units));
  }

  @Override
  public List<Measure> of(Mount.SlidingPoint mount) {
    List<Measure> measures = sliding(mount, mount.isKnife() ? "Knife edge" : "Roller's centre");
    roller(mount, measures);
    return measures;
  }

  @Override
  public List<Measure> of(Mount.SlidingFace mount) {
    List<Measure> measures = sliding(mount, "Face");
    opening(new Pose(new Vec(position, 0), 0), measures);
    return measures;
  }

  private List<Measure> sliding(Mount.Sliding mount, String tip) {
    Vec first = mount.pose(position).shift();
    List<Measure> measures = new ArrayList<>();
    measures.add(new Measure.Distance(tip, Vec.ORIGIN, first, Measure.Along.X));
    measures.add(new Measure.Distance("Offset", Vec.ORIGIN, first, Measure.Along.Y));
    second.ifPresent(
        other ->
            measures.add(Measure.link("Spacing", mount.mirrored().pose(other).shift(), first)));
    measures.add(
        new Measure.Remark(
            (mount.offset() == 0 ? "The follower's axis passes through the shaft. " : "")
                + "The "
                + tip.toLowerCase(Locale.ROOT)
                + " travels from "
                + units.length(run.motion().lowest().value())
                + " to "
                + units.length(run.motion().highest().value())
                + " along the axis."));
    return measures;
  }

  @Override
  public List<Measure> of(Mount.SwingingPoint mount) {
    Vec pivot = new Vec(mount.pivotDistance(), 0);
    List<Measure> measures = swinging(pivot, "Arm", mount.armLength());
    measures.add(
        Measure.link(
            second.isPresent() ? "Each arm" : "Arm",
            pivot,
            mount.centre(Jet.constant(position)).position()));
    roller(mount, measures);
    return measures;
  }

  @Override
  public List<Measure> of(Mount.SwingingFace mount) {
    Vec pivot = new Vec(mount.pivotDistance(), 0);
    List<Measure> measures = swinging(pivot, "Face", mount.pivotDistance() - run.reach() / 2);
    Pose pose = mount.pose(position);
    Vec foot = pose.apply(new Vec(0, mount.faceOffset()));
    measures.add(new Measure.Distance("Face's offset", pivot, foot, Measure.Along.LINE));
    if (mount.faceOffset() == 0) {
      measures.add(new Measure.Remark("The face's plane passes through the pivot."));
    }
    Vec farEnd = new Vec(-mount.pivotDistance() - 0.9 * run.reach(), mount.faceOffset());
    opening(new Pose(pose.apply(farEnd), pose.angle() + Math.PI / 2), measures);
    return measures;
  }

  /** Angles are taken at the pivot, from the line to the shaft. */
  private List<Measure> swinging(Vec pivot, String member, double length) {
    List<Measure> measures = new ArrayList<>();
    measures.add(Measure.link("Pivot", Vec.ORIGIN, pivot));
    measures.add(new Measure.Angle(member + " at", pivot, Math.PI, -position, 0.4 * length));
    second.ifPresent(
        other ->
            measures.add(
                new Measure.Angle(
                    member + "s apart",
                    pivot,
                    Math.PI - position,
                    position + other,
                    0.6 * length)));
    measures.add(
        new Measure.Remark(
            "The "
                + member.toLowerCase(Locale.ROOT)
                + " swings from "
                + Quantity.degrees(Math.toDegrees(run.motion().lowest().value()))
                + " to "
                + Quantity.degrees(Math.toDegrees(run.motion().highest().value()))
                + ", clockwise from the line of the pivot and the shaft."));
    return measures;
  }

  private void roller(Mount.Point mount, List<Measure> measures) {
    if (!mount.isKnife()) {
      measures.add(
          new Measure.Diameter(
              second.isPresent() ? "Each roller" : "Roller",
              mount.centre(Jet.constant(position)).position(),
              mount.rollerRadius()));
    }
  }

  /** Takes a pose on a yoke's first face, whose x axis points away from the second. */
  private void opening(Pose face, List<Measure> measures) {
    if (run.restraint().kind() == Restraint.Kind.YOKE) {
      double clearance = run.follower().frame().map(YokeFrame::clearance).orElse(0.0);
      measures.add(
          Measure.link(
              "Opening",
              face.apply(new Vec(clearance / 2, 0)),
              face.apply(new Vec(-run.restraint().breadth() - clearance / 2, 0))));
      if (clearance > 0) {
        measures.add(new Measure.Remark("The face is dimensioned as it touches the cam."));
      }
    }
  }
}
