package org.camwright.internal.core.mechanism;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Lazy;
import org.camwright.internal.core.math.Run;
import org.camwright.internal.core.math.Spikes;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Limit;
import org.camwright.internal.core.units.Status;

/**
 * The motion of a follower or an output link, as every mechanism reports it: its stroke, dwells and
 * peak rates.
 */
public final class OutputMotion {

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

    public OptionalDouble onRate(int order) {
      return order == 1 ? velocity : order == 2 ? acceleration : OptionalDouble.empty();
    }
  }

  private final Cycle cycle;
  private final boolean angular;
  private final Setting setting;
  private final Extremum lowest;
  private final Extremum highest;
  private final List<Run> dwells;
  private final Lazy<Cycle.Peak> acceleration;
  private final Lazy<Spikes> spikes = new Lazy<>(this::findSpikes);

  /** Takes an output that is a length, or if {@code angular} an angle in radians. */
  public OutputMotion(Cycle cycle, boolean angular, Setting setting) {
    this.cycle = cycle;
    this.angular = angular;
    this.setting = setting;
    this.acceleration = new Lazy<>(cycle::peakAcceleration);
    this.lowest = cycle.min();
    this.highest = cycle.max();
    // A link that goes right round has no extremes to rest at.
    boolean revolves = angular && new Run(lowest.value(), highest.value()).isWholeTurn();
    this.dwells = revolves ? List.of() : cycle.dwells(setting.dwellBand(), lowest, highest);
  }

  public Cycle cycle() {
    return cycle;
  }

  public boolean isAngular() {
    return angular;
  }

  /** Returns the stroke in the position's own measure: a length, or radians. */
  public double range() {
    return highest.value() - lowest.value();
  }

  /** The height at which an output dwells. */
  public enum Level {
    LOW,
    MIDDLE,
    HIGH
  }

  public Level level(Run dwell) {
    double position = cycle.at(dwell.middle()).value();
    double above = position - lowest.value();
    double below = highest.value() - position;
    boolean between = Math.min(above, below) > setting.dwellBand() * (above + below) + Cycle.STILL;
    return between ? Level.MIDDLE : above < below ? Level.LOW : Level.HIGH;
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
    return shown(range());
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
        cycle.standstills(range()).stream().mapToDouble(Run::length).max().orElse(0));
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

  /** Returns the largest magnitude that is found of a rate against the angle, between its jumps. */
  public Extremum extreme(int order) {
    return order == 2 ? acceleration.get().found() : cycle.peak(order);
  }

  /** Returns an angle at which the acceleration has no bound, though the velocity has no jump. */
  public OptionalDouble spike() {
    Cycle.Peak peak = acceleration.get();
    return peak.soars() ? OptionalDouble.of(peak.found().at()) : OptionalDouble.empty();
  }

  /** Returns every such angle. */
  public Spikes spikes() {
    return spikes.get();
  }

  private Spikes findSpikes() {
    OptionalDouble first = spike();
    return first.isPresent() ? Spikes.of(cycle, first.getAsDouble()) : Spikes.NONE;
  }

  /** Returns the largest magnitude of a rate, in the report's units, or infinity at a spike. */
  public double peak(int order) {
    return order > 1 && spike().isPresent()
        ? Double.POSITIVE_INFINITY
        : extreme(order).value() * Math.pow(setting.rate(), order);
  }

  /**
   * Holds a rate against a limit. An acceleration has no bound at a spike or a jump in velocity.
   */
  public static Criterion rateCriterion(Cycle cycle, int order, double most, Setting setting) {
    double found = order == 2 ? cycle.peakAcceleration().value() : cycle.peak(order).value();
    double peak = found * Math.pow(setting.rate(), order);
    boolean unbounded =
        order == 2 && (Double.isInfinite(found) || !cycle.velocityJumps().isEmpty());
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

  /**
   * Returns the displacement from the lowest position for order 0, or a rate, as reports give it.
   */
  public double shown(int order, double angle) {
    Jet state = cycle.at(angle);
    return order == 0
        ? shown(state.value() - lowest().value())
        : state.derivative(order) * Math.pow(setting.rate(), order);
  }

  /** Returns a position in the job's units, or in degrees. */
  public double shown(double position) {
    return angular ? Math.toDegrees(position) : position;
  }
}
