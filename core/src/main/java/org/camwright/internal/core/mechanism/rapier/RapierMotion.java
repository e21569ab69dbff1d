package org.camwright.internal.core.mechanism.rapier;

import java.util.List;
import java.util.OptionalDouble;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Roots;
import org.camwright.internal.core.mechanism.linkage.Transmission;
import org.camwright.internal.core.mechanism.motion.MotionProgram;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Limit;

/** The motion that one four-bar gives the rapier, and how it keeps the limits. */
final class RapierMotion {
  /**
   * The sley keeps this far from the rapier's entry and exit, in degrees. So the entry may be this
   * far from the job's angle.
   */
  static final double SLEY_MARGIN = 5;

  private final RapierDrive drive;
  private final SwingLinkage linkage;
  private final double speed;
  private final MotionProgram lift;
  private final Cycle arm;
  private final Cycle travel;
  private final double entry;

  /** Takes the loom's speed in rad/s. */
  RapierMotion(RapierDrive drive, SwingLinkage linkage, double speed) {
    Loom loom = drive.loom();
    this.drive = drive;
    this.linkage = linkage;
    this.speed = speed;
    this.lift =
        loom.share()
            .then(
                share ->
                    drive.exact()
                        ? linkage.inputAngle(share.times(loom.swing())).minus(linkage.inputStart())
                        : share.times(linkage.inputSwing()));
    Cycle lifted = lift.cycle();
    this.arm = new Cycle(angle -> lifted.at(angle).plus(linkage.inputStart()), lifted.grid());
    this.travel =
        new Cycle(
                angle -> linkage.turned(arm.at(angle)).times(loom.travelPerRadian()), lifted.grid())
            .remembering();
    // The shed begins half the reed before the end of the stroke, wherever the four-bar makes the
    // rapier reach it.
    double edge = loom.stroke() - loom.reedWidth() / 2;
    this.entry = Roots.between(angle -> travel.at(angle).value() - edge, loom.dwell() / 2, Math.PI);
  }

  SwingLinkage linkage() {
    return linkage;
  }

  /** Returns the lift that the cams must give the arm. */
  MotionProgram lift() {
    return lift;
  }

  Cycle arm() {
    return arm;
  }

  Cycle travel() {
    return travel;
  }

  /** Returns the shaft angle at which the rapier enters the shed. */
  double entry() {
    return entry;
  }

  /** Returns the angle about 0 in which the sley may move. */
  double sleyWindow() {
    return Math.max(0, 2 * (entry - Math.toRadians(SLEY_MARGIN)));
  }

  Transmission transmission() {
    return new Transmission(
        angle -> linkage.transmission(arm.at(angle).value()),
        arm.grid(),
        drive.limits().transmission());
  }

  /** Holds the entry against the job's angle, in degrees either way. */
  Criterion timing() {
    return new Limit(SLEY_MARGIN, false)
        .atMost(Math.toDegrees(Math.abs(entry - drive.loom().shedEntry())));
  }

  Criterion pickupVelocity() {
    return drive
        .limits()
        .pickupVelocity()
        .atMost(Math.abs(travel.at(drive.loom().pickup()).d1()) * speed);
  }

  Criterion velocity() {
    return drive.limits().velocity().atMost(travel.peak(1).value() * speed);
  }

  /** Returns the first shaft angle at which the velocity jumps. */
  OptionalDouble blow() {
    return travel.jumps(1, travel.peak(1).value()).stream().mapToDouble(Cycle.Jump::at).findFirst();
  }

  Criterion acceleration() {
    Limit limit = drive.limits().acceleration();
    return blow().isPresent()
        ? Criterion.of(limit.status(false))
        : limit.atMost(travel.peak(2).value() * speed * speed);
  }

  /** Returns the criteria of the limits on rates that the job sets. */
  List<Criterion> bindingRates() {
    RapierDrive.Limits limits = drive.limits();
    return List.of(
        limits.pickupVelocity().binding() ? pickupVelocity() : Criterion.KEPT,
        limits.velocity().binding() ? velocity() : Criterion.KEPT,
        limits.acceleration().binding() ? acceleration() : Criterion.KEPT);
  }
}
