package org.camwright.internal.core.geometry.outline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A place where a fit's rate changes much, and as suddenly as the fit can show. The truth may jump
 * there.
 *
 * @param from where the change starts, which may be before zero
 * @param size by how much the rate changes from there to its end
 */
record SuddenChange(double place, double from, double to, double size) {
  /** A change in acceleration of less than this share of its peak does not count. */
  private static final double LEAST_SHARE = 0.1;

  /** Nor does any change of less than this many times its standard error. */
  private static final double LEAST_DEVIATIONS = 3;

  /** The degrees of freedom over which a smooth fit spreads a jump, to each side. */
  private static final double SPREAD = 1.6;

  /**
   * A change is sudden if at the ends of its spread it goes at less than this share of its pace.
   */
  private static final double SUDDEN = 0.6;

  /** Bounds the time, for each order of jump. No cam has so many. */
  private static final int MOST = 24;

  /** Returns whether a place is within some times the change's spread of it. */
  boolean isNear(double other, double spreads, double period) {
    double away = Math.IEEEremainder(other - place, period);
    return away >= spreads * (from - place) && away <= spreads * (to - place);
  }

  /** Returns the sudden changes in a derivative, the quickest first. */
  static List<SuddenChange> of(SmoothingSpline fit, int order) {
    Knots knots = fit.knots();
    double[] freedoms = fit.freedoms();
    DoubleUnaryOperator rate = place -> rate(fit, place, order);
    DoubleUnaryOperator pace = place -> Math.abs(rate(fit, place, order + 1));
    double peak =
        knots.spans().mapToDouble(knots::middle).map(rate).map(Math::abs).max().orElseThrow();
    List<SuddenChange> changes = new ArrayList<>();
    for (int span : knots.spans().toArray()) {
      double place =
          pace.applyAsDouble(knots.at(span)) > pace.applyAsDouble(knots.middle(span))
              ? knots.at(span)
              : knots.middle(span);
      double from = reached(knots, freedoms, place, -SPREAD);
      double to = reached(knots, freedoms, place, SPREAD);
      double size = Math.abs(rate.applyAsDouble(to) - rate.applyAsDouble(from));
      if (size
              > Math.max(
                  order == 1 ? 0 : LEAST_SHARE * peak,
                  LEAST_DEVIATIONS * fit.deviation(span, place, order))
          && Math.max(pace.applyAsDouble(from), pace.applyAsDouble(to))
              < SUDDEN * pace.applyAsDouble(place)) {
        changes.add(new SuddenChange(place, from, to, size));
      }
    }
    changes.sort(Comparator.comparingDouble(change -> -pace.applyAsDouble(change.place)));
    List<SuddenChange> apart = new ArrayList<>();
    for (SuddenChange change : changes) {
      if (apart.size() < MOST
          && apart.stream()
              .allMatch(
                  other ->
                      Math.abs(Math.IEEEremainder(change.place - other.place, knots.period()))
                          > other.to - other.from)) {
        apart.add(change);
      }
    }
    return apart;
  }

  private static double rate(SmoothingSpline fit, double place, int order) {
    return fit.readings().rate(fit.spline(), fit.knots().spanOf(place), place, order);
  }

  /** Returns the place that is some degrees of freedom on, or back; at most an eighth of a turn. */
  private static double reached(Knots knots, double[] freedoms, double start, double freedom) {
    int way = freedom > 0 ? 1 : -1;
    double furthest = knots.period() / 8;
    double left = Math.abs(freedom);
    double place = start;
    for (int span = knots.spanOf(start); Math.abs(place - start) < furthest; span += way) {
      double end = knots.at(way > 0 ? span + 1 : span);
      double spent =
          end == place
              ? 0
              : freedoms[Math.floorMod(span, freedoms.length)]
                  * Math.abs(end - place)
                  / knots.width(span);
      if (spent > left) {
        place += (end - place) * left / spent;
        break;
      }
      left -= spent;
      place = end;
    }
    return start + way * Math.min(furthest, Math.abs(place - start));
  }
}
