package org.camwright.internal.input.job;

import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.cam.Blank;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.cam.Variant;
import org.camwright.internal.core.mechanism.profile.Profile;
import org.camwright.internal.core.report.DrivenStudy;
import org.camwright.internal.core.report.Mechanism;
import org.camwright.internal.core.report.cam.ShapedCamStudy;
import org.camwright.internal.core.report.follower.RidingStudy;
import org.camwright.internal.input.toml.Field;
import org.camwright.internal.input.toml.Range;
import org.camwright.internal.input.toml.Table;

/** Tells from a job's tables which mechanism it describes, and hands it to that one's reader. */
final class Mechanisms {
  private enum CamType {
    SUPPORT,
    REULEAUX,
    MOTION,
    OUTLINE,
    RAPIER
  }

  private Mechanisms() {}

  /**
   * Returns the mechanism, or nothing if a fault was noted. Parts that are milled need a thickness.
   */
  static Optional<Mechanism> read(Reading reading, boolean milled) {
    Table cam = reading.table("cam");
    if (!cam.isPresent()) {
      if (reading.root().has("rapier")) {
        return RapierTable.read(reading, Optional.empty());
      }
      if (reading.root().has("linkage")) {
        return new LinkageTable(reading, milled).crankDriven();
      }
      reading.table("linkage");
      reading.table("rapier");
      reading
          .root()
          .need(
              "cam",
              "A job needs a [cam], a [linkage] or a [rapier] table; \"camwright new\" writes a starter");
      return giveUp(reading);
    }
    Optional<CamType> type = cam.choice("type", CamType.class);
    Blank blank = BlankTable.read(reading, milled);
    if (type.isEmpty()) {
      cam.abandon();
      FollowerTable.read(reading, false);
      return giveUp(reading);
    }
    return switch (type.get()) {
      case SUPPORT ->
          cam.isAuto("support", Field.Kind.TEXT, Range.LENGTH)
              ? SearchTable.profile(reading, blank, driven(reading, milled))
              : shaped(reading, ProfileTable.support(reading, cam), blank, milled);
      case REULEAUX -> shaped(reading, ProfileTable.reuleaux(reading, cam), blank, milled);
      case MOTION -> MotionCamTable.read(reading, blank, milled);
      case OUTLINE -> OutlineTable.read(reading, blank, milled);
      case RAPIER -> RapierTable.read(reading, Optional.of(blank));
    };
  }

  private static Optional<Mechanism> giveUp(Reading reading) {
    reading.root().abandon();
    reading.limits().abandon();
    return Optional.empty();
  }

  /** Puts a profile on its shaft, and reads what it drives. */
  static Optional<Mechanism> shaped(
      Reading reading, Optional<Profile> profile, Blank blank, boolean milled) {
    Optional<DrivenStudy> driven = driven(reading, milled);
    if (reading.table("cam").isAuto("shaft", Field.Kind.POINT, Range.OFFSET)) {
      return SearchTable.shaft(reading, profile, blank, driven);
    }
    Vec shaft = reading.table("cam").point("shaft").orElse(Vec.ORIGIN);
    List<Variant> variants =
        driven.isPresent() ? ProfileTable.variants(reading, profile, blank) : List.of();
    return profile
        .filter(any -> reading.isSound())
        .map(shape -> new ShapedCamStudy(new Cam(shape, shaft, blank), driven, variants));
  }

  /** Reads what a cam of given shape drives: a linkage, a follower, or nothing. */
  static Optional<DrivenStudy> driven(Reading reading, boolean milled) {
    if (!reading.table("linkage").isPresent()) {
      return FollowerTable.read(reading, false).map(RidingStudy::new);
    }
    if (reading.table("follower").isPresent()) {
      reading
          .table("follower")
          .problem("", "the cam already drives a linkage. Keep either [linkage] or [follower]");
      reading.table("follower").abandon();
    }
    return new LinkageTable(reading, milled).camDriven();
  }
}
