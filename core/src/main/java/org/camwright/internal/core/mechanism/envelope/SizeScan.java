package org.camwright.internal.core.mechanism.envelope;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.DoubleFunction;
import java.util.function.LongPredicate;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Roots;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;

/**
 * Finds the smallest size of a family of layouts that meets some needs. Sizes are whole steps of
 * the last decimal that a workshop states, so the answer holds when it is typed in.
 *
 * <p>It takes the first need that a size does not meet, goes up to where that one is met, and
 * starts again. So it finds a window between two rules however narrow that is. A window of one
 * rule, as an arm has for its pressure angle, is found from the dip that it makes between trial
 * sizes.
 */
final class SizeScan {
  /** The range of sizes that is tried, in millimetres. */
  private static final double SMALLEST = 0.5;

  private static final double LARGEST = 10_000;

  /**
   * Each trial size is this much larger than the last. Smaller steps find fainter dips, and take
   * longer.
   */
  private static final double STEP = 1.04;

  /**
   * The shortfall of a size at which the follower cannot be put on the cam: more than any
   * criterion's.
   */
  private static final double UNREACHABLE = 2;

  /** Shortfalls that differ by less than this are equal but for rounding. */
  private static final double EQUAL = Tolerances.NEGLIGIBLE;

  /** A rule, with the worst status and the greatest excess that will do. */
  record Need(SizeRule rule, Status status, double excess) {
    static Need kept(SizeRule rule) {
      return new Need(rule, Status.PASS, 0);
    }

    static Need notFailed(SizeRule rule) {
      return new Need(rule, Status.WARN, 1);
    }

    /** Returns the need to do no worse by a rule than a layout does. */
    static Need asWellAs(Layout layout, SizeRule rule) {
      return new Need(rule, layout.judge(rule).status(), layout.judge(rule).excess() + EQUAL);
    }

    double shortfall(Layout layout) {
      Criterion found = layout.judge(rule);
      return found.status().compareTo(status) <= 0 && found.excess() <= excess ? 0 : found.excess();
    }
  }

  private final DoubleFunction<Optional<Layout>> family;
  private final Map<Long, Optional<Layout>> known = new HashMap<>();
  private final double stepsPerUnit;
  private final long floor;
  private final long ceiling;

  SizeScan(DoubleFunction<Optional<Layout>> family, Units units) {
    this.family = family;
    this.stepsPerUnit = Math.pow(10, units.decimals());
    this.floor = steps(units.fromMillimetres(SMALLEST));
    this.ceiling = steps(units.fromMillimetres(LARGEST));
  }

  private long steps(double size) {
    return (long) Math.ceil(size * stepsPerUnit);
  }

  private static long after(long steps) {
    return (long) Math.ceil(steps * STEP);
  }

  private Optional<Layout> at(long steps) {
    return known.computeIfAbsent(steps, key -> family.apply(key / stepsPerUnit));
  }

  /** Returns the layouts at all trial sizes, the smallest first. */
  Stream<Layout> all() {
    return LongStream.iterate(floor, steps -> steps < ceiling, SizeScan::after)
        .mapToObj(this::at)
        .flatMap(Optional::stream);
  }

  /** Returns the smallest layout, from a size up, that meets all the needs. */
  Optional<Layout> smallest(List<Need> needs, double from) {
    long size = Math.max(floor, steps(from));
    for (int i = 0; i < needs.size(); ) {
      OptionalLong met = firstMeeting(needs.get(i), size);
      if (met.isEmpty()) {
        return Optional.empty();
      }
      i = met.getAsLong() == size ? i + 1 : 0;
      size = met.getAsLong();
    }
    return at(size);
  }

  private OptionalLong firstMeeting(Need need, long from) {
    LongToDoubleFunction shortfall = steps -> at(steps).map(need::shortfall).orElse(UNREACHABLE);
    LongPredicate meets = steps -> shortfall.applyAsDouble(steps) == 0;
    long earlier = from;
    long last = from;
    for (long size = from; size < ceiling; earlier = last, last = size, size = after(size)) {
      if (meets.test(size)) {
        return OptionalLong.of(Roots.lastHolding(meets, size, last));
      }
      double middle = shortfall.applyAsDouble(last) + EQUAL;
      if (middle < shortfall.applyAsDouble(size)
          && (earlier == last || middle < shortfall.applyAsDouble(earlier))) {
        Extremum dip =
            Extremes.min(
                steps -> shortfall.applyAsDouble(Math.round(steps)),
                Grid.uniform((double) earlier, (double) size, 4));
        if (dip.value() == 0) {
          return OptionalLong.of(Roots.lastHolding(meets, Math.round(dip.at()), earlier));
        }
      }
    }
    return OptionalLong.empty();
  }
}
