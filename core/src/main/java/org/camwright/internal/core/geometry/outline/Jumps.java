package org.camwright.internal.core.geometry.outline;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.camwright.internal.core.math.Vec;

/**
 * Finds where the readings show a true jump: in a lift's velocity or acceleration, or in an
 * outline's curvature. A smooth fit would ring there, and overstate the peak.
 *
 * <p>Each {@link SuddenChange} is tried. The jump is kept only if it is far beyond its own error,
 * and the fit with it foretells each reading from the others better. So a jump that the readings
 * are too coarse to prove is smoothed over, and a change that is quicker than they can show may be
 * taken for one.
 */
final class Jumps {
  /**
   * A jump is at least this many times its standard error. That is so many because a jump in jerk,
   * which most laws have, passes for a small one in acceleration.
   */
  private static final double SURE = 12;

  /** A change that is spread over fewer readings than this could hide any quick bend. */
  private static final int FEWEST_WITHIN = 4;

  /** A jump there must be this many times as sure, and one in velocity that many times again. */
  private static final double COARSE_PENALTY = 2.5;

  /** The score must fall by this much, which pays for the choice of the place. */
  private static final double BETTER = 2;

  /** A jump must make up this share of the change. Less is a kink in the jerk. */
  private static final double LEAST_KEPT = 0.5;

  /** Readings between one break and the next: enough for a cubic. */
  private static final int FEWEST_BETWEEN = 4;

  /**
   * A smooth fit rings, and so overstates the roughness, over this many times a change's spread.
   */
  private static final double RINGING = 5;

  /**
   * The place is sought with this share of the least roughness there, so that none hides a miss.
   */
  private static final double CALM = 0.01;

  /** Steps of Newton's method for the place. Each doubles its digits. */
  private static final int NEWTON_STEPS = 3;

  /** And further steps, once the roughness beside the jump is known. */
  private static final int LAST_STEPS = 2;

  /** A jump that the readings allow is this many times its error, and worsens the score by less. */
  private static final double ALLOWED = 3;

  /** The quickest changes are tried first, so after this many misses in a row the rest are left. */
  private static final int MOST_MISSES = 5;

  /** Fewer readings than this prove no jump, since every bend is sudden to them. */
  private static final int FEWEST = 30;

  private Jumps() {}

  /** Returns the fit with a break at each jump in a derivative that its readings prove. */
  static SmoothingSpline kept(SmoothingSpline smooth, int order) {
    return smooth.readings().all().size() < FEWEST
        ? smooth
        : broken(smooth, order, true).orElse(smooth);
  }

  /** Returns the fit with each further jump in the second derivative that its readings allow. */
  static Optional<SmoothingSpline> allowed(SmoothingSpline fit) {
    return broken(fit, 2, false);
  }

  private static Optional<SmoothingSpline> broken(
      SmoothingSpline smooth, int order, boolean proof) {
    Optional<SmoothingSpline> found = Optional.empty();
    int misses = 0;
    for (SuddenChange change : SuddenChange.of(smooth, order)) {
      Optional<SmoothingSpline> trial = tried(found.orElse(smooth), change, order, proof);
      found = trial.isPresent() ? trial : found;
      misses = trial.isPresent() ? 0 : misses + 1;
      if (misses == MOST_MISSES) {
        break;
      }
    }
    return found.map(Refinement::of);
  }

  /** Returns a derivative's jump at the start of a span, over its standard error. */
  static double sureness(SmoothingSpline fit, int span, int order) {
    double place = fit.knots().at(span);
    return fit.spline().jump(span, order).length()
        / Math.hypot(
            fit.deviation(span, place, order),
            fit.deviation(fit.knots().before(span), place, order));
  }

  private static Optional<SmoothingSpline> tried(
      SmoothingSpline fit, SuddenChange change, int order, boolean proof) {
    if (isCrowded(fit, change)) {
      return Optional.empty();
    }
    Readings readings = fit.readings();
    Knots cleared = fit.knots().without(change.from(), change.to());
    DoubleUnaryOperator strength = calmed(fit, change);
    OptionalDouble found = OptionalDouble.of(change.place());
    for (int step = 0; step < NEWTON_STEPS && found.isPresent(); step++) {
      found = nearer(fit, cleared, strength, found.getAsDouble(), change, order);
    }
    if (found.isEmpty()) {
      return Optional.empty();
    }
    // Too calm a fit puts the place a little off, so the last steps take the roughness that shows.
    double place = found.getAsDouble();
    Knots broken = cleared.with(Knots.jump(place, order));
    SmoothingSpline trial = SmoothingSpline.of(readings, broken, fit.noise(), strength).settled();
    strength = trial.strength();
    for (int step = 0; step < LAST_STEPS; step++) {
      place = nearer(fit, cleared, strength, place, change, order).orElse(place);
    }
    broken = cleared.with(Knots.jump(place, order));
    trial = SmoothingSpline.of(readings, broken, fit.noise(), strength).settled();
    int span = broken.spanOf(Knots.wrapped(place, broken.period()));
    boolean coarse = readings.count(readings.places(), change.from(), change.to()) < FEWEST_WITHIN;
    double sure = coarse ? SURE * Math.pow(COARSE_PENALTY, 3 - order) : SURE;
    return sureness(trial, span, order) > (proof ? sure : ALLOWED)
            && trial.spline().jump(span, order).length() > LEAST_KEPT * change.size()
            && score(trial) < score(fit) + (proof ? -BETTER : ALLOWED)
        ? Optional.of(trial)
        : Optional.empty();
  }

  /**
   * Returns a place that is nearer to a jump, by Newton's method: with the next lower derivative
   * free as well, its own jump says how far off the place is. Returns nothing if there is no jump.
   */
  private static OptionalDouble nearer(
      SmoothingSpline fit,
      Knots cleared,
      DoubleUnaryOperator strength,
      double place,
      SuddenChange change,
      int order) {
    Knots loose = cleared.with(Knots.jump(place, order - 1));
    Spline spline = SmoothingSpline.of(fit.readings(), loose, fit.noise(), strength).spline();
    int span = loose.spanOf(Knots.wrapped(place, loose.period()));
    Vec jump = spline.jump(span, order);
    double shifted = place - spline.jump(span, order - 1).dot(jump) / jump.dot(jump);
    return jump.length() > LEAST_KEPT * change.size()
        ? OptionalDouble.of(
            Math.max((place + change.from()) / 2, Math.min((place + change.to()) / 2, shifted)))
        : OptionalDouble.empty();
  }

  /** Returns a fit's roughness, with that which a change stirs up taken out. */
  private static DoubleUnaryOperator calmed(SmoothingSpline fit, SuddenChange change) {
    Knots knots = fit.knots();
    DoubleUnaryOperator strength = fit.strength();
    DoublePredicate ringing = place -> change.isNear(place, RINGING, knots.period());
    double calm =
        knots.spans().mapToDouble(knots::middle).filter(ringing).map(strength).min().orElse(0);
    return place ->
        change.isNear(place, RINGING / 2, knots.period())
            ? CALM * calm
            : strength.applyAsDouble(place);
  }

  /** Returns whether too few readings lie between a change and a break that the fit has. */
  private static boolean isCrowded(SmoothingSpline fit, SuddenChange change) {
    Knots knots = fit.knots();
    double[] places = fit.readings().places();
    return knots
        .breaks(2)
        .mapToDouble(
            span ->
                change.place()
                    + Math.IEEEremainder(knots.at(span) - change.place(), knots.period()))
        .anyMatch(
            other ->
                fit.readings()
                        .count(places, Math.min(other, change.to()), Math.max(other, change.from()))
                    < FEWEST_BETWEEN);
  }

  private static double score(SmoothingSpline fit) {
    return fit.score(IntStream.range(0, fit.readings().all().size()));
  }
}
