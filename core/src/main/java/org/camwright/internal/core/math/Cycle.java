package org.camwright.internal.core.math;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/**
 * A quantity that repeats every turn, with its derivatives against the angle: a follower's travel
 * against the shaft angle, or a profile's support against the direction.
 *
 * @param law gives the quantity for angles in [0, 2π)
 * @param grid covers one turn, and is split wherever a derivative may jump
 */
public record Cycle(DoubleFunction<Jet> law, Grid grid) {
  /** A slope below this share of the range, a radian, is rounding. */
  public static final double STILL = Tolerances.NEGLIGIBLE;

  /**
   * A step below this share of its derivative's peak is no jump. Less would report the rounding of
   * typed end conditions, and more would hide a real knock.
   */
  private static final double LEAST_JUMP = 1e-4;

  /**
   * The shares of a span at which it must be still. They are uneven, so that a symmetric law cannot
   * have its turning points at all of them.
   */
  private static final double[] PROBES = {0.37, 0.05, 0.71, 0.95};

  /**
   * A second derivative that falls to half within this many radians, on both sides, has no bound.
   * Less would come near the precision to which a peak is found, and more would take a short,
   * nearly straight arc of a cam for a point of no curvature.
   */
  private static final double SPIKE = 1e-5;

  /** Bounds the memory of a cycle that lives through a search, or through many edits. */
  private static final int MOST_REMEMBERED = 100_000;

  /** A step in one derivative at an angle: the value after it less the value before. */
  public record Jump(double at, double size) {}

  /**
   * The largest magnitude of the second derivative, which may have no bound.
   *
   * @param found what the search came to, whose value is only rounding if it {@code soars}
   */
  public record Peak(Extremum found, boolean soars) {
    /** Returns the magnitude, or infinity if it has no bound. */
    public double value() {
      return soars ? Double.POSITIVE_INFINITY : found.value();
    }
  }

  /** Returns the quantity at any angle, in radians. */
  public Jet at(double angle) {
    return law.apply(Angles.positive(angle));
  }

  /** Returns the quantity at an angle that itself varies, against that angle's own variable. */
  public Jet at(Jet angle) {
    return at(angle.value()).after(angle);
  }

  public Extremum max() {
    return Extremes.max(angle -> at(angle).value(), grid);
  }

  public Extremum min() {
    return Extremes.min(angle -> at(angle).value(), grid);
  }

  /** Returns the largest magnitude of a derivative, of order 1 to 3, between its jumps. */
  public Extremum peak(int order) {
    return Extremes.largest(angle -> at(angle).derivative(order), grid);
  }

  /** Returns the peak of the second derivative between its jumps, and whether it has a bound. */
  public Peak peakAcceleration() {
    return peakAcceleration(grid);
  }

  /** Returns the same over a part of the grid. */
  public Peak peakAcceleration(Grid part) {
    Extremum found = Extremes.largest(angle -> at(angle).d2(), part);
    return new Peak(found, soarsAt(found.at()));
  }

  /**
   * Returns the runs in which the quantity is within {@code band}, a share of its range, of an
   * extreme, or of a level at which it stands still.
   */
  public List<Run> dwells(double band, Extremum min, Extremum max) {
    double width = band * (max.value() - min.value());
    if (width <= Tolerances.ROUNDING * band * Math.max(1, Math.abs(max.value()))) {
      return List.of(new Run(0, Angles.TURN));
    }
    List<Run> runs =
        new ArrayList<>(
            Run.above(angle -> at(angle).value() - (max.value() - width), grid, max.at()));
    runs.addAll(Run.above(angle -> min.value() + width - at(angle).value(), grid, min.at()));
    for (Run rest : standstills(max.value() - min.value())) {
      if (runs.stream().noneMatch(run -> run.holds(rest.middle(), 0))) {
        double level = at(rest.middle()).value();
        Run.above(angle -> width - Math.abs(at(angle).value() - level), grid, rest.middle())
            .stream()
            .filter(run -> run.holds(rest.middle(), 0))
            .forEach(runs::add);
      }
    }
    runs.sort(Comparator.comparingDouble(Run::from));
    return runs;
  }

  /**
   * Returns the runs in which a quantity of that range does not move at all. Each is made of whole
   * spans of the grid.
   */
  public List<Run> standstills(double range) {
    double still = STILL * Math.max(range, Double.MIN_NORMAL);
    List<Run> runs = new ArrayList<>();
    double from = Double.NaN;
    for (Span span : grid.spans()) {
      boolean rests =
          DoubleStream.of(PROBES)
              .allMatch(share -> Math.abs(at(span.from() + share * span.width()).d1()) <= still);
      if (!rests && !Double.isNaN(from)) {
        runs.add(new Run(from, span.from()));
      }
      from = !rests ? Double.NaN : Double.isNaN(from) ? span.from() : from;
    }
    if (!Double.isNaN(from)) {
      boolean wraps = !runs.isEmpty() && runs.get(0).from() == grid.spans().get(0).from();
      runs.add(new Run(from, Angles.TURN + (wraps ? runs.remove(0).to() : 0)));
    }
    return runs;
  }

  /**
   * Returns the steps in a derivative, of order 1 to 3, that exceed a ten-thousandth of its peak.
   */
  public List<Jump> jumps(int order, double peak) {
    double least = Math.max(LEAST_JUMP * peak, Tolerances.NEGLIGIBLE);
    List<Jump> jumps = new ArrayList<>();
    Span before = grid.spans().get(grid.spans().size() - 1);
    for (Span span : grid.spans()) {
      double size =
          at(span.node(0)).derivative(order) - at(before.node(before.cells())).derivative(order);
      if (Math.abs(size) > least) {
        jumps.add(new Jump(span.from(), size));
      }
      before = span;
    }
    return jumps;
  }

  /**
   * Returns whether the second derivative grows without bound towards an angle, as that of a flat
   * face does at a point of no curvature. What {@link #peak} finds there is then only rounding.
   */
  public boolean soarsAt(double angle) {
    Jet before = at(angle - SPIKE);
    Jet after = at(angle + SPIKE);
    double beside = Math.max(Math.abs(before.d2()), Math.abs(after.d2()));
    return Math.abs(at(angle).d2()) > 2 * beside && beside * SPIKE > Tolerances.NEGLIGIBLE;
  }

  /**
   * Returns whether a step in the first derivative is only the steep rise about such an angle, cut
   * by the end of a span.
   */
  public boolean isSoaring(Jump step) {
    double across = at(step.at() + SPIKE).d1() - at(step.at() - SPIKE).d1();
    return soarsAt(step.at()) && 2 * Math.abs(step.size()) < Math.abs(across);
  }

  /** Returns the steps in the first derivative. */
  public List<Jump> velocityJumps() {
    return jumps(1, peak(1).value());
  }

  /**
   * Returns the same cycle, which works out each angle once. Searches for extremes, dwells and
   * peaks all visit the same nodes.
   */
  public Cycle remembering() {
    Map<Double, Jet> known = new ConcurrentHashMap<>();
    return new Cycle(
        angle ->
            known.size() < MOST_REMEMBERED || known.containsKey(angle)
                ? known.computeIfAbsent(angle, law::apply)
                : law.apply(angle),
        grid);
  }
}
