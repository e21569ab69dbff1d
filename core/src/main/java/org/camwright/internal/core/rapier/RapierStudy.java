package org.camwright.internal.core.rapier;

import java.util.List;
import org.camwright.internal.core.job.Limit;
import org.camwright.internal.core.job.Setting;
import org.camwright.internal.core.job.Units;
import org.camwright.internal.core.linkage.Transmission;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Roots;
import org.camwright.internal.core.math.Run;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Quantity;
import org.camwright.internal.core.report.Status;
import org.camwright.internal.core.report.Study;

/** The motion that the rapier gets, its timing against the sley, and its limits. */
final class RapierStudy {
  static final String TITLE = "Rapier drive";

  /** The sley keeps this far from the rapier's entry and exit. */
  private static final double SLEY_MARGIN = Math.toRadians(5);

  private final RapierDrive drive;
  private final Loom loom;
  private final SwingLinkage linkage;
  private final Cycle arm;
  private final Cycle travel;
  private final Findings findings;
  private final Setting setting;
  private final Transmission transmission;
  private final double entry;
  private double highestRate = Double.POSITIVE_INFINITY;

  RapierStudy(
      RapierDrive drive, SwingLinkage linkage, Cycle lift, Findings findings, Setting setting) {
    this.drive = drive;
    this.loom = drive.loom();
    this.linkage = linkage;
    this.findings = findings;
    this.setting = setting;
    this.arm = new Cycle(angle -> lift.at(angle).plus(linkage.inputStart()), lift.grid());
    this.travel =
        new Cycle(
            angle -> linkage.turned(arm.at(angle)).times(loom.travelPerRadian()), lift.grid());
    this.transmission =
        new Transmission(
            angle -> linkage.transmission(arm.at(angle).value()),
            lift.grid(),
            drive.limits().transmission());
    // The shed begins half the reed before the end of the stroke, wherever the four-bar makes the
    // rapier reach it.
    double edge = loom.stroke() - loom.reedWidth() / 2;
    this.entry = Roots.between(angle -> travel.at(angle).value() - edge, loom.dwell() / 2, Math.PI);
  }

  Study finish() {
    Cycle share = loom.share().cycle();
    double stroke = loom.stroke();
    Cycle wanted = new Cycle(angle -> share.at(angle).times(stroke), share.grid());
    findings.headline("coupler", "Coupler", linkage.coupler(), Quantity.LENGTH);
    findings.headline("output", "Output link", linkage.output(), Quantity.LENGTH);
    findings.figure(
        "input_start", "Arm at rest", Math.toDegrees(linkage.inputStart()), Quantity.ANGLE);
    findings.figure(
        "input_swing", "Arm's swing", Math.toDegrees(linkage.inputSwing()), Quantity.ANGLE);
    findings.figure(
        "output_start",
        "Output link at rest",
        Angles.degrees(linkage.outputAngle(Jet.constant(linkage.inputStart())).value()),
        Quantity.ANGLE);
    transmission.report(
        findings,
        "set output_start to \"auto\", or lessen the segment's swing with a larger gear_ratio");
    findings.figure(
        "travel_at_entry",
        "Travel at the shed_entry angle",
        travel.at(loom.shedEntry()).value(),
        Quantity.LENGTH);
    findings.figure(
        "max_error",
        "Furthest from the wanted law",
        Extremes.largest(angle -> RapierSheet.difference(travel, wanted, 0, angle), travel.grid())
            .value(),
        Quantity.LENGTH);
    findings.figure(
        "shed_entry", "Rapier enters the shed at", Math.toDegrees(entry), Quantity.ANGLE);
    findings.figure(
        "shed_exit", "Rapier leaves the shed at", 360 - Math.toDegrees(entry), Quantity.ANGLE);
    double window = Math.max(0, 2 * (entry - SLEY_MARGIN));
    findings.figure(
        "sley_window", "Window left for the sley", Math.toDegrees(window), Quantity.ANGLE);
    rates();
    SettingTable.report(linkage, loom, arm.at(entry).value(), findings);
    List<Run> sley =
        window > 0
            ? List.of(new Run(Angles.TURN - window / 2, Angles.TURN + window / 2))
            : List.of();
    return new Study(
        TITLE,
        findings,
        List.of(),
        () ->
            new RapierSheet(drive, linkage, arm, travel, wanted, setting)
                .draw(transmission, new Run(entry, Angles.TURN - entry), sley));
  }

  private void rates() {
    double rate = setting.rate();
    Extremum velocity = travel.peak(1);
    Extremum forwards = Extremes.max(angle -> travel.at(angle).d2(), travel.grid());
    Extremum backwards = Extremes.min(angle -> travel.at(angle).d2(), travel.grid());
    double atPickup = Math.abs(travel.at(loom.pickup()).d1());
    findings.figure("max_velocity", "Peak velocity", velocity.value() * rate, Quantity.VELOCITY);
    findings.figure(
        "max_acceleration",
        "Greatest acceleration",
        forwards.value() * rate * rate,
        Quantity.ACCELERATION);
    findings.figure(
        "min_acceleration",
        "Least acceleration",
        backwards.value() * rate * rate,
        Quantity.ACCELERATION);
    findings.figure(
        "pickup_velocity", "Velocity at weft pick-up", atPickup * rate, Quantity.VELOCITY);
    judge(
        "pickup-velocity",
        "velocity at weft pick-up",
        new Extremum(loom.pickup(), atPickup),
        1,
        drive.limits().pickupVelocity());
    judge("rapier-velocity", "velocity", velocity, 1, drive.limits().velocity());
    List<Cycle.Jump> blows = travel.jumps(1, velocity.value());
    if (blows.isEmpty()) {
      judge(
          "rapier-acceleration", "acceleration", travel.peak(2), 2, drive.limits().acceleration());
      findings.headline(
          "max_rpm",
          "Highest speed within the limits",
          highestRate * 60 / Angles.TURN,
          Quantity.RPM);
    } else {
      findings.check(
          Check.of(
                  "rapier-acceleration",
                  drive.limits().acceleration().status(false),
                  "the rapier's velocity jumps at "
                      + Quantity.direction(blows.get(0).at())
                      + ", so its acceleration has no bound at any speed: use a smoother law")
              .at(blows.get(0).at()));
    }
  }

  /** Judges a rate that is given for each radian of the shaft. */
  private void judge(String id, String what, Extremum perRadian, int order, Limit limit) {
    double actual = perRadian.value() * Math.pow(setting.rate(), order);
    double allowedRate = Math.pow(limit.value() / perRadian.value(), 1.0 / order);
    highestRate = Math.min(highestRate, allowedRate);
    Quantity quantity = order == 1 ? Quantity.METRES_PER_SECOND : Quantity.METRES_PER_SECOND_2;
    Units units = setting.units();
    Status status = limit.asMost(actual);
    findings.check(
        Check.of(
                id,
                status,
                "the rapier's "
                    + what
                    + " is "
                    + quantity.show(actual * units.metres(), units)
                    + " at "
                    + Quantity.direction(perRadian.at())
                    + ", against a limit of "
                    + quantity.show(limit.value() * units.metres(), units)
                    + (status == Status.PASS
                        ? ""
                        : Quantity.rpmAtMost(allowedRate)
                            .map(rpm -> ": " + rpm + " or less keeps within it")
                            .orElse("")))
            .measured(actual, limit.value())
            .at(perRadian.at()));
  }
}
