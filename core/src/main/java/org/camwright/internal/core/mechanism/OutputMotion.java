package org.camwright.internal.core.mechanism;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Run;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Exhibit;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.core.report.Trace;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Limit;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;

/**
 * The motion of a follower or an output link, as every mechanism reports it: stroke, dwells, peak
 * rates, jumps, and their plots.
 */
public final class OutputMotion {
  private static final List<String> KEYS =
      List.of("displacement", "velocity", "acceleration", "jerk");
  private static final List<String> LABELS =
      List.of("Displacement", "Velocity", "Acceleration", "Jerk");

  /** What a job asks of an output, in the report's units. Each is binding if it is there. */
  public record Limits(
      OptionalDouble minStroke,
      OptionalDouble minDwell,
      OptionalDouble velocity,
      OptionalDouble acceleration) {
    public static final Limits NONE =
        new Limits(
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty());

    OptionalDouble onRate(int order) {
      return order == 1 ? velocity : order == 2 ? acceleration : OptionalDouble.empty();
    }
  }

  /** What fixes an output's motion, and so what a job can change about it. */
  public enum Source {
    /** A motion program, whose dwells are typed. */
    PROGRAM,
    /** A table of lifts, or a program that a linkage then distorts. */
    LIFTS,
    /** A cam's shape, and the place of its shaft. */
    SHAPE,
    /** The lengths of a crank-driven linkage. */
    LINKS
  }

  private final Cycle cycle;
  private final boolean angular;
  private final Setting setting;
  private final Extremum lowest;
  private final Extremum highest;
  private final List<Run> dwells;

  /** Takes an output that is a length, or if {@code angular} an angle in radians. */
  public OutputMotion(Cycle cycle, boolean angular, Setting setting) {
    this.cycle = cycle;
    this.angular = angular;
    this.setting = setting;
    this.lowest = cycle.min();
    this.highest = cycle.max();
    // A link that goes right round has no extremes to rest at.
    boolean revolves = angular && highest.value() - lowest.value() > Angles.TURN - 1e-6;
    this.dwells = revolves ? List.of() : cycle.dwells(setting.dwellBand(), lowest, highest);
  }

  public Cycle cycle() {
    return cycle;
  }

  public Extremum lowest() {
    return lowest;
  }

  public Extremum highest() {
    return highest;
  }

  public List<Run> dwells() {
    return dwells;
  }

  /** Returns the stroke in the job's units, or in degrees. */
  public double stroke() {
    return shown(highest.value() - lowest.value());
  }

  /** Returns the longest dwell in degrees. */
  public double dwell() {
    double longest = 0;
    for (Run run : dwells) {
      longest = Math.max(longest, run.length());
    }
    return Math.toDegrees(longest);
  }

  /** Returns the longest time for which the output does not move at all, in degrees. */
  public double standstill() {
    return Math.toDegrees(
        cycle.standstills(highest.value() - lowest.value()).stream()
            .mapToDouble(Run::length)
            .max()
            .orElse(0));
  }

  /**
   * Returns the shaft angle in the middle of the longest dwell, the low one if there is little to
   * choose.
   */
  public double restAngle() {
    double middle = (lowest.value() + highest.value()) / 2;
    return dwells.stream()
        .max(
            Comparator.comparingDouble(
                run -> run.length() * (cycle.at(run.middle()).value() < middle ? 2 : 1)))
        .map(Run::middle)
        .orElse(0.0);
  }

  /** Returns the largest magnitude of a rate, in the report's units. */
  public double peak(int order) {
    return cycle.peak(order).value() * Math.pow(setting.rate(), order);
  }

  /** Holds a rate against a limit. An acceleration has no bound where the velocity jumps. */
  private static Criterion rateCriterion(Cycle cycle, int order, double most, Setting setting) {
    double peak = cycle.peak(order).value() * Math.pow(setting.rate(), order);
    boolean unbounded = order == 2 && !cycle.jumps(1, cycle.peak(1).value()).isEmpty();
    return new Criterion(peak, most, unbounded ? Status.FAIL : new Limit(most, true).asMost(peak));
  }

  /** Returns the criteria of the job's limits on velocity and acceleration. */
  public static List<Criterion> rateCriteria(Cycle cycle, Limits limits, Setting setting) {
    List<Criterion> criteria = new ArrayList<>();
    for (int order : new int[] {1, 2}) {
      limits
          .onRate(order)
          .ifPresent(most -> criteria.add(rateCriterion(cycle, order, most, setting)));
    }
    return criteria;
  }

  /** Returns the criteria of all the job's limits on this output. */
  public List<Criterion> criteria(Limits limits) {
    List<Criterion> criteria = rateCriteria(cycle, limits, setting);
    limits.minStroke.ifPresent(least -> criteria.add(new Limit(least, true).atLeast(stroke())));
    limits.minDwell.ifPresent(least -> criteria.add(new Limit(least, true).atLeast(dwell())));
    return criteria;
  }

  private double shown(double position) {
    return angular ? Math.toDegrees(position) : position;
  }

  /** Returns the quantity of a position, for order 0, or of its rates. */
  public static Quantity quantity(int order, boolean angular, Setting setting) {
    boolean timed = setting.speed().isPresent();
    return switch (order) {
      case 0 -> angular ? Quantity.ANGLE : Quantity.LENGTH;
      case 1 ->
          angular
              ? (timed ? Quantity.ANGULAR_VELOCITY : Quantity.ANGLE_PER_RADIAN)
              : (timed ? Quantity.VELOCITY : Quantity.LENGTH_PER_RADIAN);
      case 2 ->
          angular
              ? (timed ? Quantity.ANGULAR_ACCELERATION : Quantity.ANGLE_PER_RADIAN_2)
              : (timed ? Quantity.ACCELERATION : Quantity.LENGTH_PER_RADIAN_2);
      default ->
          angular
              ? (timed ? Quantity.ANGULAR_JERK : Quantity.ANGLE_PER_RADIAN_3)
              : (timed ? Quantity.JERK : Quantity.LENGTH_PER_RADIAN_3);
    };
  }

  private Quantity quantity(int order) {
    return quantity(order, angular, setting);
  }

  /** Adds the results, the checks for jumps, and a check for each limit. */
  public void report(Findings findings, Limits limits, Source source) {
    findings.headline("stroke", angular ? "Swing" : "Stroke", stroke(), quantity(0));
    String band = "within " + Decimals.trimmed(100 * setting.dwellBand(), 4) + " % of the stroke";
    if (source == Source.PROGRAM) {
      findings.headline("programmed_dwell", "Longest dwell", standstill(), Quantity.ANGLE);
      findings.figure("dwell", "Longest dwell, " + band, dwell(), Quantity.ANGLE);
    } else {
      findings.headline("dwell", "Longest dwell", dwell(), Quantity.ANGLE);
    }
    limits.minStroke.ifPresent(
        least ->
            findings.check(
                atLeast(
                    "stroke",
                    "the stroke",
                    stroke(),
                    least,
                    quantity(0),
                    switch (source) {
                      case PROGRAM, LIFTS -> "a larger lift lengthens it";
                      case SHAPE -> "a shaft further from the cam's centre lengthens it";
                      case LINKS -> "a longer crank lengthens it";
                    })));
    limits.minDwell.ifPresent(
        least ->
            findings.check(
                atLeast(
                    "dwell",
                    "the dwell, " + band + ",",
                    dwell(),
                    least,
                    Quantity.ANGLE,
                    switch (source) {
                      case PROGRAM, LIFTS -> "lengthen the dwell in the cam's motion";
                      case SHAPE -> "let shaft = \"auto\" search for a longer one";
                      case LINKS -> "a crank cannot rest, so drive the linkage by a cam";
                    })));
    for (int order = 1; order <= 3; order++) {
      reportRate(findings, order, limits.onRate(order));
    }
    List<Result.Row> rows = new ArrayList<>();
    for (Run run : dwells) {
      double position = cycle.at(run.middle()).value();
      double above = position - lowest.value();
      double below = highest.value() - position;
      boolean between =
          Math.min(above, below) > setting.dwellBand() * (above + below) + Cycle.STILL;
      rows.add(
          Result.Row.of(
              between ? "middle" : above < below ? "low" : "high",
              Angles.degrees(run.from()),
              Angles.degrees(run.to()),
              Math.toDegrees(run.length())));
    }
    findings.table(
        "dwells",
        "Dwells, " + band,
        List.of(
            new Result.Column("from", "From", Quantity.ANGLE),
            new Result.Column("to", "To", Quantity.ANGLE),
            new Result.Column("length", "Length", Quantity.ANGLE)),
        rows);
  }

  private void reportRate(Findings findings, int order, OptionalDouble limit) {
    String name = KEYS.get(order);
    Extremum peak = cycle.peak(order);
    double scale = Math.pow(setting.rate(), order);
    boolean unbounded =
        findings.checks().stream()
            .anyMatch(check -> check.id().endsWith("-jump") && check.status() != Status.PASS);
    if (setting.speed().isPresent()) {
      findings.figure(
          "max_" + name,
          "Peak " + name + (unbounded ? ", between jumps" : ""),
          peak.value() * scale,
          quantity(order));
    }
    if (limit.isPresent()) {
      double most = limit.getAsDouble();
      Status status = rateCriterion(cycle, order, most, setting).status();
      double speed = setting.rate() * Math.pow(most / (peak.value() * scale), 1.0 / order);
      String cure =
          status == Status.PASS
              ? ""
              : unbounded
                  ? ", and without bound where the velocity jumps: use a smoother law or profile"
                  : Quantity.rpmAtMost(speed)
                      .map(rpm -> ": " + rpm + " or less keeps within it")
                      .orElse("");
      findings.check(
          Check.of(
                  name,
                  status,
                  "the "
                      + name
                      + " reaches "
                      + show(peak.value() * scale, order)
                      + " at "
                      + Quantity.direction(peak.at())
                      + ", against a limit of "
                      + show(most, order)
                      + cure)
              .measured(peak.value() * scale, most)
              .at(peak.at()));
    }
    if (order < 3) {
      findings.check(jumpCheck(order, cycle.jumps(order, peak.value()), scale));
    }
  }

  private Check jumpCheck(int order, List<Cycle.Jump> jumps, double scale) {
    String name = KEYS.get(order);
    if (jumps.isEmpty()) {
      return Check.of(name + "-jump", Status.PASS, "the " + name + " has no jump");
    }
    Cycle.Jump largest = jumps.get(0);
    List<String> places = new ArrayList<>();
    for (Cycle.Jump jump : jumps) {
      largest = Math.abs(jump.size()) > Math.abs(largest.size()) * (1 + 1e-6) ? jump : largest;
      if (places.size() <= 8) {
        places.add(places.size() == 8 ? "..." : Quantity.direction(jump.at()));
      }
    }
    double size = Math.abs(largest.size()) * scale;
    return Check.of(
            name + "-jump",
            Status.WARN,
            "the "
                + name
                + " jumps by up to "
                + show(size, order)
                + " at "
                + String.join(", ", places)
                + (order == 1 ? ", which is a blow" : ", which excites vibration")
                + ": a smooth profile, or a law such as cycloidal, removes it")
        .measured(size, 0)
        .at(largest.at());
  }

  private Check atLeast(
      String id, String subject, double actual, double least, Quantity quantity, String cure) {
    Status status = new Limit(least, true).asLeast(actual);
    return Check.of(
            id,
            status,
            subject
                + " is "
                + quantity.show(actual, setting.units())
                + ", against a least of "
                + quantity.show(least, setting.units())
                + (status == Status.PASS ? "" : ": " + cure))
        .measured(actual, least);
  }

  private String show(double value, int order) {
    return quantity(order).show(value, setting.units());
  }

  /** Returns the line of the displacement from the lowest position, for order 0, or of a rate. */
  public Trace trace(String key, String label, int order) {
    double scale = Math.pow(setting.rate(), order);
    return new Trace(
        key,
        label,
        angle ->
            order == 0
                ? shown(cycle.at(angle).value() - lowest.value())
                : cycle.at(angle).derivative(order) * scale,
        cycle.grid());
  }

  /**
   * Returns the plots of displacement, velocity, acceleration and jerk. The label names this
   * motion's line.
   */
  public List<Exhibit.Plot> plots(String label, Limits limits) {
    List<Exhibit.Plot> plots = new ArrayList<>();
    for (int order = 0; order <= 3; order++) {
      OptionalDouble limit = limits.onRate(order);
      plots.add(
          Exhibit.Plot.of(
                  LABELS.get(order), quantity(order), List.of(trace(KEYS.get(order), label, order)))
              .shaded(dwells)
              .limited(
                  limit.isPresent()
                      ? List.of(-limit.getAsDouble(), limit.getAsDouble())
                      : List.of()));
    }
    return plots;
  }
}
