package org.camwright.internal.export.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.cam.CamShape;
import org.camwright.internal.core.mechanism.cam.Undercut;
import org.camwright.internal.core.mechanism.inspection.Probe;
import org.camwright.internal.core.mechanism.inspection.ProbeReadings;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Units;

/** What a probe reads on a cam at every fifth degree, with its limits if there is a tolerance. */
final class InspectionTable {
  private static final int STEP = 5;
  private static final int ROWS = 360 / STEP;

  /** The numbers of tables side by side that share the rows evenly, from the most. */
  private static final List<Integer> GROUPS = List.of(12, 9, 8, 6, 4, 3, 2, 1);

  private final Part part;
  private final Job job;
  private final Units units;
  private final OptionalDouble tolerance;
  private final Probe probe;

  private InspectionTable(Part part, Job job) {
    this.part = part;
    this.job = job;
    this.units = job.units();
    this.tolerance = job.paperwork().profileTolerance();
    this.probe =
        part.groove().filter(groove -> !job.probe().enters(groove.width())).isPresent()
            ? Probe.POINTED
            : job.probe();
  }

  /** Takes the cam that the part is. */
  static void draw(Part part, Cam cam, Job job, Flow flow) {
    new InspectionTable(part, job).draw(cam, flow);
  }

  private void draw(Cam cam, Flow flow) {
    String title = "Inspection: " + part.title().toLowerCase(Locale.ROOT);
    List<Curve> walls =
        part.groove()
            .map(groove -> List.of(groove.inner(), groove.outer()))
            .orElse(List.of(part.outline()));
    InspectionNotes words = new InspectionNotes(probe, tolerance, units);
    boolean sound = walls.stream().allMatch(Undercut::isAbsentFrom);
    List<String> notes = new ArrayList<>();
    List<TextTable> tables = List.of();
    if (!sound || walls.get(0).nearest(Vec.ORIGIN).distance() > -Tolerances.SLIGHT) {
      notes.add(
          "There is no table of radii, since the outline is undercut or the shaft centre is not inside it.");
    } else {
      List<ProbeReadings> readings =
          part.groove()
              .map(groove -> ProbeReadings.of(groove, probe))
              .orElseGet(() -> List.of(ProbeReadings.outside(part.outline(), probe)));
      notes.add(words.method(job.probe()));
      words.unreached(readings.get(0).unreached(job.setting().tolerance())).ifPresent(notes::add);
      tables = tables(readings, words, flow.width());
    }
    if (sound
        && part.groove().isEmpty()
        && CamShape.of(cam, job.setting().tolerance()).hasConstantBreadth()) {
      notes.add(words.micrometer(cam.breadthRange()));
    }
    flow.section(
        title,
        notes.stream().mapToDouble(flow::noteHeight).sum()
            + tables.stream().mapToDouble(TextTable::height).max().orElse(0));
    notes.forEach(flow::note);
    TextTable.flow(tables, flow);
  }

  private List<TextTable> tables(List<ProbeReadings> walls, InspectionNotes words, double width) {
    List<String> headings = new ArrayList<>(List.of("Angle (°)"));
    for (String wall :
        walls.size() > 1
            ? List.of("Inner", "Outer")
            : List.of(probe.tip() == Probe.Tip.POINT ? "Radius" : "Reading")) {
      for (String name : tolerance.isPresent() ? List.of(wall, "Least", "Most") : List.of(wall)) {
        headings.add(TextTable.withUnit(name, Quantity.LENGTH, units));
      }
    }
    List<List<String>> rows = new ArrayList<>();
    for (int degrees = 0; degrees < 360; degrees += STEP) {
      List<String> row = new ArrayList<>(List.of(String.valueOf(degrees)));
      for (ProbeReadings wall : walls) {
        readings(wall, Math.toRadians(degrees)).mapToObj(words::figure).forEach(row::add);
      }
      rows.add(row);
    }
    TextTable whole = TextTable.close("", headings, rows);
    int groups =
        GROUPS.stream()
            .filter(count -> count * (whole.width() + Flow.GUTTER) - Flow.GUTTER <= width)
            .findFirst()
            .orElse(1);
    return whole.inParts(ROWS / groups);
  }

  /** Returns the exact reading, and then its least and its most if there is a tolerance. */
  private DoubleStream readings(ProbeReadings wall, double angle) {
    return DoubleStream.concat(
        DoubleStream.of(wall.at(angle, 0)),
        tolerance.stream()
            .flatMap(band -> DoubleStream.of(wall.at(angle, -band / 2), wall.at(angle, band / 2)))
            .sorted());
  }
}
