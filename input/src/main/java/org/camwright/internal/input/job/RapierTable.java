package org.camwright.internal.input.job;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.camwright.internal.core.mechanism.cam.Blank;
import org.camwright.internal.core.mechanism.envelope.Closure;
import org.camwright.internal.core.mechanism.envelope.MotionCam;
import org.camwright.internal.core.mechanism.envelope.Size;
import org.camwright.internal.core.mechanism.follower.Follower;
import org.camwright.internal.core.mechanism.motion.Law;
import org.camwright.internal.core.mechanism.motion.MotionProgram;
import org.camwright.internal.core.mechanism.rapier.Loom;
import org.camwright.internal.core.mechanism.rapier.RapierDrive;
import org.camwright.internal.core.mechanism.rapier.Synthesis;
import org.camwright.internal.core.report.Mechanism;
import org.camwright.internal.core.report.rapier.RapierStudy;
import org.camwright.internal.core.units.Limit;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.input.toml.Range;
import org.camwright.internal.input.toml.Table;

/** Reads [rapier] and [rapier.linkage], and the [cam] and [follower] that drive them. */
final class RapierTable {
  private enum Method {
    EXACT,
    DIRECT
  }

  private RapierTable() {}

  /** Takes the blank of the cams, if the job has them. */
  static Optional<Mechanism> read(Reading reading, Optional<Blank> blank) {
    Table table = reading.table("rapier");
    reading.needSpeed("A rapier drive needs");
    double reedWidth = table.number("reed_width", Range.LENGTH);
    Optional<Law> law = table.choice("law", List.of(Law.values()), Law::label);
    double dwell = table.number("dwell", Range.angle(0, 300), 0);
    double entry = table.number("shed_entry", Range.angle(0, 170));
    if (entry < dwell / 2) {
      table.problem(
          "shed_entry",
          "the rapier is still at rest then. Make it at least half the dwell, "
              + Quantity.degrees(dwell / 2));
    }
    double pickup = table.number("pickup", Range.angle(0, 180), entry);
    double perRadian =
        table.number("gear_ratio", new Range(Quantity.NUMBER, 0.01, 1000))
            * table.number("wheel_diameter", Range.LENGTH)
            / 2;
    boolean exact = table.choice("method", Method.EXACT) == Method.EXACT;
    Table linkage = table.table("linkage");
    Synthesis synthesis =
        new Synthesis(
            linkage.number("ground", Range.LENGTH),
            linkage.number("input", Range.LENGTH),
            radians(linkage, "input_start", Range.DIRECTION),
            radians(linkage, "input_swing", Range.angle(1, 120)),
            radians(linkage, "output_start", Range.DIRECTION));
    RapierDrive.Limits limits =
        new RapierDrive.Limits(
            limit(reading, "pickup_velocity", Quantity.VELOCITY, 10),
            limit(reading, "rapier_velocity", Quantity.VELOCITY, 25),
            limit(reading, "rapier_acceleration", Quantity.ACCELERATION, 600),
            LinkageTable.transmission(reading));
    Optional<Function<MotionProgram, MotionCam>> cams =
        blank.flatMap(given -> cams(reading, given));
    if (blank.isEmpty() && reading.table("machining").has("post")) {
      reading
          .table("machining")
          .problem(
              "", "there is nothing to cut. Add [cam] with type = \"rapier\" and its [follower]");
    }
    return law.map(
        chosen ->
            new RapierStudy(
                new RapierDrive(
                    new Loom(
                        reedWidth,
                        chosen.rise(),
                        Math.toRadians(dwell),
                        Math.toRadians(entry),
                        Math.toRadians(pickup),
                        perRadian),
                    synthesis,
                    exact,
                    limits,
                    cams)));
  }

  private static OptionalDouble radians(Table table, String key, Range range) {
    return table.numberOrAuto(key, range).stream().map(Math::toRadians).findFirst();
  }

  /** Reads a limit in the job's units, whose rule of thumb is in metres. */
  private static Limit limit(Reading reading, String key, Quantity quantity, double inMetres) {
    return Limit.of(
        reading.limits().optional(key, Range.positive(quantity)),
        inMetres / reading.units().metres());
  }

  private static Optional<Function<MotionProgram, MotionCam>> cams(Reading reading, Blank blank) {
    Size size = MotionCamTable.size(reading, "base_radius");
    Optional<Follower> follower = FollowerTable.read(reading, true);
    if (follower.filter(given -> !given.isAngular() || given.isYoke()).isPresent()) {
      reading
          .table("follower")
          .problem(
              "motion",
              "the cams swing an arm. Set type = \"roller\" and motion = \"oscillating\"");
    }
    Closure closure = MotionCamTable.closure(reading, follower, blank, true);
    return follower.map(arm -> lift -> new MotionCam(lift, size, closure, arm, blank, List.of()));
  }
}
