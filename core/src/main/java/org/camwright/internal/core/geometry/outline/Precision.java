package org.camwright.internal.core.geometry.outline;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * How far points may be off: by their rounding, or by the scatter that they show if that is clearly
 * more, or by what the job states.
 *
 * @param rounding the standard deviation that rounding alone gives
 * @param least the noise is never taken as less than this
 * @param most nor scatter as more than this
 */
record Precision(OptionalDouble stated, double rounding, double least, double most) {
  /**
   * In numbers that show no rounding, a last digit counts as at most one part in this many of the
   * size, since numbers so round were typed and are meant exactly.
   */
  private static final double COARSEST_STEP = 400;

  /** Scatter counts as at most one part in this many of the size. More would smooth lobes away. */
  private static final double WIDEST_SCATTER = 200;

  /**
   * The noise is at least the tolerance over this. Following exact points more nearly would add
   * knots that no cutter shows.
   */
  private static final double LEAST_NOISE = 100;

  /**
   * Scatter is believed over rounding when it is this many times as much, which the estimate's own
   * error does not explain.
   */
  private static final double CLEAR_SCATTER = 1.2;

  /** A fit's errors tell the scatter only if it leaves them this many degrees of freedom. */
  private static final double FEWEST_SPARE = 6;

  /** A fit is made again if its errors show a noise that differs by more than this factor. */
  private static final double REVISION = 1.1;

  private static final int MOST_REVISIONS = 5;

  /** If the noise moves by more than this factor in all, its corners and jumps are sought again. */
  private static final double FRESH_START = 1.5;

  /** More points than this cannot all be near some detail, so their scatter is noise. */
  private static final int FEW = 150;

  /**
   * Among few points, the fit for rounding alone wins if it lowers the score by this for each. Less
   * would follow noise.
   */
  private static final double BETTER = 2;

  /** Among fewer points than this, wide scatter cannot be told from shape at all. */
  private static final int VERY_FEW = 40;

  /**
   * It is believed there only up to this share of the most, so that the points are hardly moved.
   */
  private static final double VERY_FEW_SHARE = 0.06;

  static Precision of(PointFit fit, Optional<Gauge> gauge, double size) {
    return new Precision(
        fit.stated(),
        gauge.orElse(new Gauge(Math.min(fit.step(), size / COARSEST_STEP), 0)).deviation(),
        fit.tolerance() / LEAST_NOISE,
        size / WIDEST_SCATTER);
  }

  /** Returns the standard deviation to allow for, given the scatter that the points show. */
  private double noise(double scatter) {
    // An error that is spread evenly over ±e has a standard deviation of e / √3.
    if (stated.isPresent()) {
      return stated.getAsDouble() / Math.sqrt(3);
    }
    return Math.max(
        Math.max(least, rounding),
        scatter > CLEAR_SCATTER * rounding ? Math.min(scatter, most) : 0);
  }

  /**
   * Returns the fit at the noise that suits the points. Few points may show scatter that is only a
   * shape too fine for them. So it is not believed if a fit that allows for rounding alone
   * foretells them clearly better.
   */
  SmoothingSpline best(double scatter, DoubleFunction<SmoothingSpline> atNoise) {
    SmoothingSpline first = atNoise.apply(noise(scatter));
    SmoothingSpline loose = first;
    for (int round = 0; round < MOST_REVISIONS; round++) {
      double shown = shownBy(loose);
      if (Math.abs(Math.log(shown / loose.noise())) < Math.log(REVISION)) {
        break;
      }
      loose =
          Refinement.of(
              SmoothingSpline.of(loose.readings(), loose.knots(), shown, loose.strength()));
    }
    if (Math.abs(Math.log(first.noise() / loose.noise())) > Math.log(FRESH_START)) {
      loose = atNoise.apply(loose.noise());
    }
    if (loose.noise() <= noise(0) || telling(loose).count() > FEW) {
      return loose;
    }
    SmoothingSpline tight = first.noise() == noise(0) ? first : atNoise.apply(noise(0));
    double gain = loose.score(telling(loose)) - tight.score(telling(tight));
    long count = telling(loose).count();
    boolean tooWide = count < VERY_FEW && loose.noise() > most * VERY_FEW_SHARE;
    return tooWide || gain > BETTER * count ? tight : loose;
  }

  private static IntStream telling(SmoothingSpline fit) {
    List<Readings.Reading> all = fit.readings().all();
    return IntStream.range(0, all.size()).filter(i -> all.get(i).telling());
  }

  /**
   * Returns the noise that a fit's own errors show. It is raised by its standard error, since too
   * low a noise goes into the curvature, and one a little high costs little.
   */
  private double shownBy(SmoothingSpline fit) {
    double squares = telling(fit).mapToDouble(fit::error).map(error -> error * error).sum();
    double spare = telling(fit).mapToDouble(fit::slack).sum();
    return spare < FEWEST_SPARE
        ? fit.noise()
        : noise(Math.sqrt(squares / spare) * (1 + 1 / Math.sqrt(2 * spare)));
  }
}
