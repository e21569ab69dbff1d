package org.camwright.internal.input.job;

import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.FlawedDesign;
import org.camwright.internal.core.mechanism.cam.Blank;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.cam.Variant;
import org.camwright.internal.core.mechanism.envelope.BreadthProfile;
import org.camwright.internal.core.mechanism.envelope.Closure;
import org.camwright.internal.core.mechanism.envelope.MotionCam;
import org.camwright.internal.core.mechanism.envelope.Size;
import org.camwright.internal.core.mechanism.follower.Follower;
import org.camwright.internal.core.mechanism.follower.Mount;
import org.camwright.internal.core.mechanism.motion.MotionProgram;
import org.camwright.internal.core.mechanism.profile.Profile;
import org.camwright.internal.core.report.DrivenStudy;
import org.camwright.internal.core.report.FlawWords;
import org.camwright.internal.core.report.Mechanism;
import org.camwright.internal.core.report.cam.ShapedCamStudy;
import org.camwright.internal.core.report.envelope.MotionCamStudy;
import org.camwright.internal.core.report.follower.RidingStudy;
import org.camwright.internal.input.toml.Field;
import org.camwright.internal.input.toml.Range;
import org.camwright.internal.input.toml.Table;

/** Reads a [cam] whose shape follows from its follower's motion. */
final class MotionCamTable {
  private MotionCamTable() {}

  static Optional<Mechanism> read(Reading reading, Blank blank, boolean milled) {
    Table cam = reading.table("cam");
    boolean constantBreadth = cam.has("breadth");
    if (constantBreadth && reading.root().has("linkage")) {
      return inSquareYoke(reading, blank, milled);
    }
    Size size = size(reading, constantBreadth ? "breadth" : "base_radius");
    Optional<Follower> follower = FollowerTable.read(reading, !constantBreadth);
    if (constantBreadth && !reading.table("follower").isPresent()) {
      follower = Optional.of(Follower.plain(new Mount.SlidingFace(0, 1), true));
    }
    Closure closure = closure(reading, follower, blank, false);
    Optional<MotionProgram> program =
        ProgramTable.read(
            reading, follower.filter(Follower::isAngular).isPresent(), constantBreadth);
    List<Variant> variants = ProfileTable.variants(reading, Optional.empty(), blank);
    if (constantBreadth) {
      checkBreadth(reading, follower, closure);
    }
    if (program.isEmpty() || follower.isEmpty() || !reading.isSound()) {
      return Optional.empty();
    }
    if (!constantBreadth) {
      return Optional.of(
          new MotionCamStudy(
              new MotionCam(program.get(), size, closure, follower.get(), blank, variants)));
    }
    try {
      if (follower.get().mount() instanceof Mount.SwingingFace fork) {
        Profile profile =
            BreadthProfile.forFork(
                program.get(), size.value().orElseThrow(), fork, blank.rotation());
        return Optional.of(
            new ShapedCamStudy(
                new Cam(profile, Vec.ORIGIN, blank), follower.map(RidingStudy::new), variants));
      }
    } catch (FlawedDesign e) {
      cam.problem("breadth", FlawWords.of(e, reading.units()));
      return Optional.empty();
    }
    MotionProgram whole = program.get().withOppositeHalf();
    double stroke = whole.cycle().max().value() - whole.cycle().min().value();
    if (stroke >= size.value().orElse(Double.NaN)) {
      cam.problem("breadth", "must be more than the stroke of " + reading.units().length(stroke));
    }
    return Optional.of(
        new MotionCamStudy(new MotionCam(whole, size, closure, follower.get(), blank, variants)));
  }

  /**
   * Reads a constant-breadth cam that drives a linkage. Its program is what a sliding yoke would do
   * on it.
   */
  private static Optional<Mechanism> inSquareYoke(Reading reading, Blank blank, boolean milled) {
    double breadth = reading.table("cam").number("breadth", ProfileTable.breadth(reading));
    Optional<DrivenStudy> driven = Mechanisms.driven(reading, milled);
    Optional<Profile> profile =
        ProgramTable.read(reading, false, true)
            .map(half -> BreadthProfile.forYoke(half, breadth, blank.rotation()));
    List<Variant> variants = ProfileTable.variants(reading, profile, blank);
    return profile.map(
        shape -> new ShapedCamStudy(new Cam(shape, Vec.ORIGIN, blank), driven, variants));
  }

  /** Reads the cam's size from that key. The shaft of such a cam is where the program puts it. */
  static Size size(Reading reading, String key) {
    Table cam = reading.table("cam");
    if (cam.has("shaft") && cam.point("shaft").filter(shaft -> shaft.length() > 0).isPresent()) {
      cam.problem(
          "shaft", "this cam is built about its shaft, which cannot be moved. Remove the key");
    }
    return new Size(cam.numberOrAuto(key, ProfileTable.breadth(reading)), key.equals("breadth"));
  }

  private static void checkBreadth(Reading reading, Optional<Follower> follower, Closure closure) {
    Table cam = reading.table("cam");
    if (cam.has("base_radius")) {
      cam.isAuto("base_radius", Field.Kind.NUMBER, Range.LENGTH);
      cam.problem("base_radius", "the breadth already fixes the size. Keep one of the two");
    }
    if (!(closure instanceof Closure.Single)
        || follower.filter(given -> given.mount() instanceof Mount.Point).isPresent()) {
      cam.problem(
          "breadth",
          "a constant-breadth cam is one cam under a yoke or a flat face. Use one of those, or give base_radius and a whole turn of motion");
    } else if (follower.filter(Follower::isAngular).isPresent()
        && cam.isAuto("breadth", Field.Kind.NUMBER, Range.LENGTH)) {
      cam.problem("breadth", "an oscillating fork is made for one breadth. Give it as a number");
    }
  }

  static Closure closure(
      Reading reading, Optional<Follower> follower, Blank blank, boolean pairByDefault) {
    Table cam = reading.table("cam");
    Table groove = cam.table("groove");
    boolean conjugate = cam.flag("conjugate", pairByDefault && !groove.isPresent());
    Closure closure = new Closure.Single();
    if (conjugate) {
      if (follower.filter(Follower::isYoke).isPresent()) {
        cam.problem(
            "conjugate",
            "a yoke has both faces on one cam. Use a roller or a flat follower for a pair");
      }
      closure =
          new Closure.Conjugate(
              cam.optional("conjugate_base_radius", ProfileTable.breadth(reading)),
              cam.number("clearance", Range.LENGTH_OR_ZERO, 0));
    }
    if (groove.isPresent()) {
      double roller = follower.map(given -> given.mount().rollerRadius()).orElse(Double.NaN);
      double depth = groove.number("depth", Range.LENGTH);
      cam.need("thickness", "A groove needs the plate's thickness. Add thickness = <number>");
      if (depth >= blank.thickness().orElse(Double.NaN)) {
        groove.problem(
            "depth", "must be less than the cam's thickness, or the middle would fall out");
      }
      if (conjugate || roller == 0) {
        groove.problem(
            "",
            "a groove takes one roller. Set the follower's type to \"roller\", and leave out conjugate");
      }
      closure =
          new Closure.Grooved(
              depth,
              groove.number("rim", Range.LENGTH, roller),
              groove.number("clearance", Range.LENGTH_OR_ZERO, reading.units().pick(0.05, 0.002)));
    }
    return closure;
  }
}
