package org.camwright.internal.core.geometry.outline;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The knots of a periodic quintic spline, and its basis. Indices go on round the period. The span
 * that starts at knot i is borne by the control points from i - 5 to i.
 *
 * <p>A knot that is taken 6 - k times lets the k-th derivative jump, and is called a break. The
 * recurrences are those of de Boor, <i>A Practical Guide to Splines</i>.
 */
final class Knots {
  /** The least odd degree whose jerk is continuous. */
  static final int DEGREE = 5;

  private final double[] places;
  private final double period;

  /** Takes the knots in any order, and from any period. */
  Knots(DoubleStream places, double period) {
    this.places = places.map(place -> wrapped(place, period)).sorted().toArray();
    this.period = period;
  }

  /** Returns the same place within one period from zero. */
  static double wrapped(double place, double period) {
    double within = place - period * Math.floor(place / period);
    return within < period ? within : 0;
  }

  /** Returns the knots that let a derivative jump at a place. */
  static DoubleStream jump(double place, int order) {
    return DoubleStream.generate(() -> place).limit(DEGREE + 1 - order);
  }

  int size() {
    return places.length;
  }

  double period() {
    return period;
  }

  double at(int index) {
    return index >= 0 && index < places.length
        ? places[index]
        : places[Math.floorMod(index, places.length)]
            + period * Math.floorDiv(index, places.length);
  }

  double width(int span) {
    return at(span + 1) - at(span);
  }

  double middle(int span) {
    return (at(span) + at(span + 1)) / 2;
  }

  /** Returns the spans that have a width, in order. */
  IntStream spans() {
    return IntStream.range(0, size()).filter(span -> width(span) > 0);
  }

  /** Returns the last knot of each break at which a derivative, or a lower one, may jump. */
  IntStream breaks(int order) {
    return spans().filter(span -> at(span - DEGREE + order) == at(span));
  }

  /** Returns the span that ends where another starts. */
  int before(int span) {
    int before = span - 1;
    while (width(before) == 0) {
      before--;
    }
    return before;
  }

  Knots with(DoubleStream more) {
    return new Knots(DoubleStream.concat(Arrays.stream(places), more), period);
  }

  /** Returns these without those from one place to another, less than a period on. */
  Knots without(double from, double to) {
    return new Knots(
        Arrays.stream(places).filter(place -> wrapped(place - from, period) > to - from), period);
  }

  /** Returns the last knot at or before a place. */
  int spanOf(double place) {
    int turns = (int) Math.floor(place / period);
    int low = (turns - 1) * size() - 1;
    for (int high = (turns + 2) * size(); high - low > 1; ) {
      int middle = (low + high) >> 1;
      if (at(middle) <= place) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns what each of a span's six control points adds to a derivative at a place. */
  double[] basis(int span, double place, int order) {
    double[] values = new double[DEGREE + 1];
    values[0] = 1;
    for (int level = 1; level <= DEGREE; level++) {
      boolean differences = level > DEGREE - order;
      double carried = 0;
      for (int i = 0; i < level; i++) {
        double low = at(span + 1 - level + i);
        double high = at(span + 1 + i);
        double part = values[i] / (high - low);
        values[i] = carried + (differences ? -level : high - place) * part;
        carried = (differences ? level : place - low) * part;
      }
      values[level] = carried;
    }
    return values;
  }
}
