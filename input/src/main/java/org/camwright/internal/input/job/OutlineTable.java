package org.camwright.internal.input.job;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.geometry.UnsoundDesign;
import org.camwright.internal.core.geometry.outline.PointFit;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.cam.Blank;
import org.camwright.internal.core.mechanism.cam.Variant;
import org.camwright.internal.core.mechanism.envelope.Closure;
import org.camwright.internal.core.mechanism.envelope.MotionCam;
import org.camwright.internal.core.mechanism.envelope.Size;
import org.camwright.internal.core.mechanism.follower.Follower;
import org.camwright.internal.core.mechanism.profile.OutlineProfile;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Mechanism;
import org.camwright.internal.core.report.envelope.MotionCamStudy;
import org.camwright.internal.core.report.outline.FitReport;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.input.declaration.OutlineFile;
import org.camwright.internal.input.keys.CamKeys;
import org.camwright.internal.input.outline.FileUnit;
import org.camwright.internal.input.table.PointTable;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.Problem;
import org.camwright.internal.input.text.RawFile;
import org.camwright.internal.input.text.TextFile;
import org.camwright.internal.input.toml.Table;

/** Reads a [cam] whose outline is in another file. */
final class OutlineTable {
  private final Reading reading;
  private final Table cam;
  private final Units units;
  private final Findings findings = new Findings("outline");

  private OutlineTable(Reading reading) {
    this.reading = reading;
    this.cam = reading.cam();
    this.units = reading.units();
  }

  static Optional<Mechanism> read(Reading reading, Blank blank) {
    OutlineTable table = new OutlineTable(reading);

    Optional<String> name = table.cam.given(CamKeys.FILE);
    try {
      if (name.isPresent()) {
        return table.mechanism(name.get(), blank).map(found -> found.readAs(table.findings));
      }
    } catch (BadInput e) {
      table.cam.problem(CamKeys.FILE, e.problems().get(0));
    } catch (UnsoundDesign e) {
      table.cam.problem(CamKeys.FILE, new Problem(name.orElse(""), 0, "", e.reason()));
    }
    table.cam.abandon();
    Mechanisms.shaped(reading, Optional.empty(), blank);
    return Optional.empty();
  }

  private Optional<Mechanism> mechanism(String given, Blank blank) throws BadInput, UnsoundDesign {
    FileScale scales = new FileScale(cam.given(CamKeys.FILE_UNITS), units, findings);
    RawFile file = reading.files().fetch(given);
    String description =
        "Outline from "
            + TextFile.quoted(given.substring(given.replace('\\', '/').lastIndexOf('/') + 1));
    if (DrawingCam.isDrawing(file)) {
      return Mechanisms.shaped(
          reading,
          new DrawingCam(reading, scales, findings).profile(file, given, description),
          blank);
    }
    reading.document().learn(OutlineFile.TABLE);
    PointTable table = PointTable.read(file, cam.given(CamKeys.COLUMNS));
    if (!table.assumed().isEmpty()) {
      findings.check(Check.of(CheckId.OUTLINE, Status.WARN, table.assumed()));
    }
    if (table.kind() == PointTable.Kind.LIFT) {
      reading.document().learn(OutlineFile.LIFTS);
      return lifted(table, scales, blank);
    }
    double scale = scales.of(millimetres(table), "");
    PointFit fit = fit(table.step() * scale);
    List<Vec> points =
        table.rows().stream()
            .map(
                row ->
                    (table.kind() == PointTable.Kind.XY ? row : Vec.polar(row.y(), row.x()))
                        .times(scale))
            .toList();
    return Mechanisms.shaped(
        reading,
        reading.isSound()
            ? Optional.of(
                new OutlineProfile(
                    new FitReport(fit, findings).curve(points),
                    List.of(),
                    description + ", smoothed"))
            : Optional.empty(),
        blank);
  }

  private static OptionalDouble millimetres(PointTable table) {
    return table.unit().stream().mapToDouble(FileUnit::millimetres).findFirst();
  }

  private PointFit fit(double step) {
    return new PointFit(step, cam.optional(CamKeys.PRECISION), reading.tolerance(), units);
  }

  /** A table of lifts is a motion program, from which the cam is made as from any other. */
  private Optional<Mechanism> lifted(PointTable table, FileScale scales, Blank blank) {
    Size size = MotionCamTable.size(reading, CamKeys.BASE_RADIUS);
    Optional<Follower> follower = FollowerTable.read(reading);
    Closure closure = MotionCamTable.closure(reading, follower, blank);
    boolean angular = follower.filter(Follower::isAngular).isPresent();
    if (angular && table.unit().isPresent()) {
      cam.problem(
          CamKeys.FILE,
          "the table's lifts are lengths, but an oscillating follower's lift is in degrees. Give its swing, or make the follower translate");
    }
    if (follower.isPresent() && !angular && table.swing()) {
      cam.problem(
          CamKeys.FILE,
          "the table's lifts are angles, but a translating follower's lift is a length. Give its travel, or make the follower oscillate");
    }
    double scale = angular ? 1 : scales.of(millimetres(table), "");
    PointFit fit = fit(table.step() * scale);
    List<Variant> variants = ProfileTable.variants(reading, Optional.empty(), blank);
    if (follower.isEmpty() || !reading.isSound()) {
      return Optional.empty();
    }
    // The base circle is where the follower is lowest, wherever the gauge was zeroed.
    double lowest = table.rows().stream().mapToDouble(Vec::y).min().orElse(0);
    double zero =
        Math.abs(lowest) * scale > 10 * Math.max(table.step() * scale, reading.tolerance())
            ? lowest
            : 0;
    findings.figure(
        "lift_zero",
        "Lift taken as the base circle",
        zero * scale,
        angular ? Quantity.ANGLE : Quantity.LENGTH);
    MotionCam design =
        new MotionCam(
            new FitReport(fit, findings)
                .lift(
                    table.rows().stream()
                        .map(row -> new Vec(row.x(), (row.y() - zero) * scale))
                        .toList(),
                    angular),
            size,
            closure,
            follower.get(),
            blank,
            variants);
    return Optional.of(new MotionCamStudy(design));
  }
}
