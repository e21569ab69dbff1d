package org.camwright.internal.input.inspection;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.follower.FollowerRun;
import org.camwright.internal.core.mechanism.inspection.Dial;
import org.camwright.internal.core.mechanism.inspection.Gauge;
import org.camwright.internal.core.mechanism.inspection.Measurement;
import org.camwright.internal.core.mechanism.inspection.Nominal;
import org.camwright.internal.core.mechanism.inspection.Scan;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.input.outline.Sketch;
import org.camwright.internal.input.table.PointTable;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.Problem;
import org.camwright.internal.input.text.RawFile;

/**
 * A table of points, or of a dial's readings. Unlike an outline's, its rows need not close, go all
 * round or be in order. Its lengths are in the job's unit unless it names another.
 */
public final class MeasuredFile {
  /** No measuring machine reaches further, in the job's unit. Far past it, squares overflow. */
  private static final double FURTHEST = 1e7;

  /** The reader of tables names keys as its cures, but those are for the job's own outline. */
  private static final String NO_KEYS =
      ". No key of the job applies to a measurement, so settle this in the file: keep one table, with headings such as "
          + "\"x (mm)\" and \"y (mm)\", or \"cam angle\" and \"lift (mm)\"";

  private final String name;
  private final PointTable table;
  private final Units units;
  private final OptionalDouble probe;

  private MeasuredFile(String name, PointTable table, Units units, OptionalDouble probe) {
    this.name = name;
    this.table = table;
    this.units = units;
    this.probe = probe;
  }

  /** Takes the radius of the ball, if the user gives one. */
  public static MeasuredFile read(Path path, Units units, OptionalDouble probe) throws BadInput {
    PointTable table = table(path);
    if (!table.rows().stream().allMatch(row -> row.length() < FURTHEST)) {
      throw new BadInput(
          path.toString(),
          0,
          "a number is past the limit of "
              + Decimals.trimmed(FURTHEST, 0)
              + ". Remove the rows that are no measurements");
    }
    return new MeasuredFile(path.toString(), table, units, probe);
  }

  private static PointTable table(Path path) throws BadInput {
    try {
      return PointTable.read(RawFile.read(path, Sketch.MOST_MEGABYTES), Optional.empty());
    } catch (BadInput e) {
      Problem fault = e.problems().get(0);
      throw fault.kind() == Problem.Kind.UNSETTLED
          ? new BadInput(fault.file(), fault.line(), fault.message() + NO_KEYS)
          : e;
    }
  }

  /** Returns what was done in reading it. What was guessed warns. */
  public List<Check> notes() {
    return table.notes().all().stream()
        .map(
            note ->
                Check.of(
                    CheckId.MEASUREMENT,
                    note.status(),
                    note.words() + (note.status() == Status.WARN ? NO_KEYS : "")))
        .toList();
  }

  /** Takes the job's follower as it rides on that cam, if there is one. */
  public Measurement against(Nominal nominal, Optional<FollowerRun> run) throws BadInput {
    double scale = table.unit().map(unit -> units.fromMillimetres(unit.millimetres())).orElse(1.0);
    return switch (table.kind()) {
      case XY -> scan(nominal, row -> row.times(scale));
      case POLAR -> scan(nominal, row -> Vec.polar(scale * row.y(), row.x()));
      case LIFT -> dial(nominal, gauge(nominal, run), scale);
    };
  }

  private Scan scan(Nominal nominal, UnaryOperator<Vec> point) {
    return Scan.of(nominal, table.rows().stream().map(point).toList(), probe.orElse(0));
  }

  private Gauge gauge(Nominal nominal, Optional<FollowerRun> run) throws BadInput {
    if (probe.isPresent()) {
      return Gauge.ball(nominal.cam(), probe.getAsDouble())
          .orElseThrow(
              () ->
                  fault(
                      "a dial that points at the shaft cannot stay on this cam, which does not enclose it. Measure x and y instead"));
    }
    return run.map(follower -> Gauge.of(follower, nominal.part().id()))
        .orElseThrow(
            () ->
                fault(
                    "these are a dial's readings, and the job has no follower that runs. Give the radius of the dial's ball as --probe-radius, or 0 for a point"));
  }

  private Dial dial(Nominal nominal, Gauge gauge, double scale) throws BadInput {
    boolean swings = gauge.mount().isAngular();
    if (swings && !table.swing() && table.unit().isPresent()) {
      throw fault(
          "the lifts are lengths, but the job's follower swings. Give its swing in degrees; or, for a dial straight on the cam, give its ball's radius as --probe-radius");
    }
    if (!swings && table.swing()) {
      throw fault(
          "the lifts are angles, but "
              + (probe.isPresent()
                  ? "--probe-radius stands for a dial that slides. Leave it out"
                  : "the job's follower slides. Give them as lengths"));
    }
    return Dial.of(
        nominal,
        gauge,
        table.rows().stream()
            .map(row -> new Vec(row.x(), swings ? Math.toRadians(row.y()) : scale * row.y()))
            .toList());
  }

  private BadInput fault(String message) {
    return new BadInput(name, 0, message);
  }
}
