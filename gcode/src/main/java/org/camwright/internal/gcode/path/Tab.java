package org.camwright.internal.gcode.path;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Vec;

/**
 * A straight corridor from the outline out into the stock, which the cutter's centre keeps out of
 * below the tab's top. Since it is fixed in the plane, and not measured along a lap, the material
 * in it is as wide round a corner or in a hollow as on a straight, whichever laps pass it.
 *
 * @param middle where the finishing lap crosses the corridor's centre line
 * @param across the unit direction in which laps cross it
 * @param out the unit direction of its centre line, away from the part
 * @param span its width: the tab's and the cutter's together
 */
record Tab(Vec middle, Vec across, Vec out, double span) {
  /**
   * A lap must be out of the corridor within this many spans of where it crosses the centre line,
   * which allows a right-angled corner. More would leave a long stretch of the wall uncut.
   */
  private static final double FURTHEST = 0.75;

  /** Steps to a span in following a lap, so that it cannot leave and come back unseen. */
  private static final int STEPS = 16;

  /** Enough to find the corridor's side to a millionth of a span. */
  private static final int HALVINGS = 16;

  /** The distances along a lap between which it is in the corridor. */
  record Crossing(double from, double to) {}

  /** Returns where a lap crosses, or nothing if it starts in the corridor or runs along it. */
  Optional<Crossing> crossing(Lap lap) {
    double at = lap.track().distanceTo(middle);
    OptionalDouble from = exit(lap, at, -1);
    OptionalDouble to = exit(lap, at, 1);
    return from.isPresent() && to.isPresent()
        ? Optional.of(new Crossing(from.getAsDouble(), to.getAsDouble()))
        : Optional.empty();
  }

  private OptionalDouble exit(Lap lap, double start, int way) {
    DoublePredicate isOut = at -> way * lap.centre(at).minus(middle).dot(across) >= span / 2;
    double inside = start;
    double outside = start;
    while (!isOut.test(outside)) {
      inside = outside;
      outside += way * span / STEPS;
      if (outside <= 0 || outside >= lap.track().length()) {
        return OptionalDouble.empty();
      }
    }
    for (int i = 0; i < HALVINGS; i++) {
      double half = (inside + outside) / 2;
      if (isOut.test(half)) {
        outside = half;
      } else {
        inside = half;
      }
    }
    return Math.abs(outside - start) > 2 * FURTHEST * span
            || lap.centre(outside).distance(lap.centre(start)) > FURTHEST * span
        ? OptionalDouble.empty()
        : OptionalDouble.of(outside);
  }

  /** Returns the corridor's centre line, to a length. */
  Segment centreLine(double length) {
    return new Segment.Line(middle, middle.plus(out.times(length)));
  }
}
