package org.camwright.internal.core.report.inspection;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.OutputMotion;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.follower.FollowerRun;
import org.camwright.internal.core.mechanism.inspection.Alignment;
import org.camwright.internal.core.mechanism.inspection.Inspection;
import org.camwright.internal.core.mechanism.inspection.MadeBreadth;
import org.camwright.internal.core.mechanism.inspection.MadeMotion;
import org.camwright.internal.core.mechanism.inspection.Measurement;
import org.camwright.internal.core.mechanism.inspection.Scan;
import org.camwright.internal.core.mechanism.inspection.Survey;
import org.camwright.internal.core.mechanism.inspection.Waves;
import org.camwright.internal.core.part.YokeFrame;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.report.Exhibit;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.MotionReport;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.core.units.Limit;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;

/** Reports a made cam: its results, its checks and its plots. */
public final class InspectionReport {
  private final Inspection inspection;
  private final Optional<MadeBreadth> breadth;
  private final Optional<MadeMotion> motion;
  private final Setting setting;
  private final InspectionWords words;
  private final Findings findings = new Findings("inspection");

  /**
   * Works it out.
   *
   * @param run the follower on the drawn cam, if there is one that runs
   * @param others the same measurement against each other cam of the job
   */
  public InspectionReport(
      Inspection inspection, Optional<FollowerRun> run, List<Measurement> others, Setting setting) {
    this.inspection = inspection;
    this.setting = setting;
    this.words = new InspectionWords(inspection, setting.units());
    this.breadth = MadeBreadth.of(inspection);
    this.motion = run.flatMap(follower -> MadeMotion.of(inspection, follower));
    reportDeviation();
    breadth.ifPresent(this::reportBreadth);
    motion.ifPresent(this::reportMotion);
    add(new ToleranceCheck(inspection, words).check());
    new Hints(inspection, words).checks(others).forEach(this::add);
    run.flatMap(follower -> follower.follower().frame())
        .filter(any -> inspection.measurement().tellsSize())
        .ifPresent(yoke -> breadth.ifPresent(made -> checkYoke(yoke, made)));
  }

  public Inspection inspection() {
    return inspection;
  }

  public Findings findings() {
    return findings;
  }

  /** Returns the plot of the deviation, and then of what it does to the follower or the breadth. */
  public List<Exhibit.Plot> plots() {
    return Stream.concat(
            Stream.of(InspectionPlots.deviation(inspection, words)),
            motion
                .map(InspectionPlots::position)
                .or(() -> breadth.map(InspectionPlots::breadth))
                .stream())
        .toList();
  }

  private void add(Check check) {
    findings.check(check.about(inspection.nominal().part().id()));
  }

  private void reportDeviation() {
    findings.text(
        "conformance", "Conformance", inspection.conformance().name().toLowerCase(Locale.ROOT));
    findings.figure("points", "Points judged", inspection.judged().size(), Quantity.COUNT);
    double coverage =
        inspection.surveys().stream().mapToDouble(Survey::coverage).average().orElseThrow();
    findings.figure(
        "coverage",
        "Share of the cam measured",
        Decimals.down(100 * coverage, 1),
        Quantity.PERCENT);
    if (inspection.measurement() instanceof Scan scan) {
      findings.figure("probe_radius", "Probe's radius", scan.probe(), Quantity.LENGTH);
    }
    findings.headline(
        "min_deviation", "Least deviation", inspection.lowest().error(), Quantity.LENGTH);
    findings.headline(
        "max_deviation", "Greatest deviation", inspection.highest().error(), Quantity.LENGTH);
    double turn = Math.toDegrees(inspection.lie().turn());
    Vec shift = inspection.lie().pose().shift();
    if (inspection.alignment() == Alignment.NONE) {
      findings.tabled("rotation", "Lay turned by", turn, Quantity.ANGLE);
    } else {
      findings.headline("rotation", "Lay turned by", turn, Quantity.ANGLE);
    }
    findings.point(
        "shift",
        "Lay shifted by",
        shift,
        inspection.alignment() == Alignment.BEST ? Result.Role.CHOSEN : Result.Role.PLAIN);
  }

  private void reportBreadth(MadeBreadth made) {
    if (inspection.measurement().tellsSize()) {
      findings.figure("min_breadth", "Least breadth", made.breadth().min(), Quantity.LENGTH);
      findings.figure("max_breadth", "Greatest breadth", made.breadth().max(), Quantity.LENGTH);
    }
    findings.figure(
        "breadth_variation",
        "Breadth varies by",
        made.breadth().max() - made.breadth().min(),
        Quantity.LENGTH);
    findings.headline(
        "max_breadth_error", "Breadth is off by up to", made.error().largest(), Quantity.LENGTH);
  }

  private void reportMotion(MadeMotion made) {
    OutputMotion drawn = made.run().motion();
    boolean swings = drawn.isAngular();
    Quantity position = swings ? Quantity.SMALL_ANGLE : Quantity.LENGTH;
    findings.headline(
        "max_position_error",
        "Follower is off by up to",
        drawn.shown(made.largestError()),
        position);
    made.stroke()
        .ifPresent(
            stroke -> {
              findings.figure("stroke", "Stroke, as made", drawn.shown(stroke), position);
              findings.headline(
                  "stroke_error",
                  "Stroke is off by",
                  drawn.shown(stroke - drawn.range()),
                  position);
            });
    made.waves().ifPresent(waves -> reportRates(waves, swings));
  }

  private void reportRates(Waves waves, boolean swings) {
    Quantity velocity = MotionReport.quantity(1, swings, setting);
    Quantity acceleration = MotionReport.quantity(2, swings, setting);
    double rate = setting.rate();
    findings.figure(
        "highest_order", "Rates, from waves up to order", waves.highestOrder(), Quantity.COUNT);
    findings.figure(
        "max_velocity_error", "Velocity is off by", rounded(waves.velocity() * rate), velocity);
    findings.figure(
        "max_acceleration_error",
        "Acceleration is off by",
        rounded(waves.acceleration() * rate * rate),
        acceleration);
    findings.figure(
        "acceleration_resolution",
        "Scatter could hide",
        rounded(waves.resolution() * rate * rate),
        acceleration);
  }

  /** A rate from measured points has no more than three digits. */
  private static double rounded(double rate) {
    return Double.parseDouble(Decimals.significant(rate, 3));
  }

  private void checkYoke(YokeFrame yoke, MadeBreadth made) {
    double opening = inspection.nominal().cam().breadthRange().nominal() + yoke.clearance();
    double widest = made.breadth().max();
    if (new Limit(opening, true).atMost(widest).fails()) {
      add(
          Check.of(
                  CheckId.BREADTH,
                  Status.WARN,
                  "the made cam is up to "
                      + words.length(widest)
                      + " across, and would bind in the yoke's opening of "
                      + words.length(opening)
                      + ": ease the cam or the yoke by "
                      + setting.units().atLeast(widest - opening))
              .measured(widest, opening));
    }
  }
}
