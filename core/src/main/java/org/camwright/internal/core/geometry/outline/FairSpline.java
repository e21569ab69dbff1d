package org.camwright.internal.core.geometry.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.camwright.internal.core.math.Vec;

/**
 * A quintic spline with few knots that keeps to a run of rounded spans within their rounding.
 *
 * <p>It is fitted by least squares, against length, to the ends and middles of the spans. A stretch
 * between two knots is halved while it lies further from them than rounding explains. It may be
 * open, which {@link SmoothingSpline} may not, and its noise is known beforehand and bounded.
 */
final class FairSpline {
  private static final int DEGREE = 5;

  /** A closed spline starts with this many stretches: more than one basis function covers. */
  private static final int FIRST_STRETCHES = 6;

  /**
   * A stretch keeps this many samples, which is a span and a half. Fewer would follow the waves.
   */
  private static final int FEWEST_SAMPLES = 3;

  /**
   * The distance in grains, as a root mean square, that rounding explains. That of one coordinate
   * is 0.58. Less would follow the waves, and more would flatten a nose.
   */
  private static final double USUAL = 0.65;

  /** A stretch with a sample further off, in grains, is halved: over a cell's half diagonal. */
  private static final double WORST = 1.7;

  /** A spline that is still further off than this many grains is not the one that was drawn. */
  private static final double ALLOWED = 2.5;

  /** Over this many samples, a path's steps add up as much squared error as each has itself. */
  private static final double DRIFT = 30;

  /**
   * Twice the knots are taken if they leave less than this share of the squared distance. Following
   * the waves leaves half or more.
   */
  private static final double BETTER = 0.25;

  /** A span of fewer grains than this is measured by its chords, since its waves lengthen it. */
  private static final double SHORT = 100;

  /** A fit, with each sample's distance from it in grains. Its breaks are numbers of samples. */
  private record Trial(List<Integer> breaks, BSpline spline, List<Double> offs) {
    double squares() {
      return offs.stream().mapToDouble(off -> off * off).sum();
    }
  }

  private final boolean closed;
  private final Joints joints;
  private final List<Vec> points = new ArrayList<>();
  private final List<Vec> normals = new ArrayList<>();

  /** The length up to each sample, and to the end. */
  private final double[] lengths;

  private FairSpline(List<Edge> spans, boolean closed, Joints joints) {
    this.joints = joints;
    this.closed = closed;
    this.lengths = new double[2 * spans.size() + 1];
    for (int i = 0; i < lengths.length; i++) {
      Edge span = spans.get(Math.min(i / 2, spans.size() - 1));
      double share = i + 1 == lengths.length ? 1 : i % 2 / 2.0;
      points.add(span.at(share));
      normals.add(span.end().minus(span.start()).unit().left());
      if (share < 1) {
        lengths[i + 1] =
            lengths[i]
                + (span.length() < SHORT * joints.grain()
                    ? span.at(share).distance(span.at(share + 0.5))
                    : span instanceof Edge.Curved path
                        ? path.length(share, share + 0.5)
                        : span.length() / 2);
      }
    }
    spread(spans);
  }

  /**
   * Spreads each gap that is wider than rounding over the whole run, as a surveyor does a
   * traverse's misclosure. Left where it is, it would be fitted as a bend.
   */
  private void spread(List<Edge> spans) {
    Vec[] sums = new Vec[spans.size() + 1];
    sums[0] = Vec.ORIGIN;
    for (int i = 1; i < sums.length; i++) {
      Vec gap = spans.get(i % spans.size()).start().minus(spans.get(i - 1).end());
      boolean wide = gap.length() > joints.grain() && (closed || i < spans.size());
      sums[i] = wide ? sums[i - 1].plus(gap) : sums[i - 1];
    }
    for (int i = 0; i < points.size(); i++) {
      Vec share = sums[spans.size()].times(i / (points.size() - 1.0));
      points.set(i, points.get(i).minus(sums[Math.min(i / 2, spans.size() - 1)]).plus(share));
    }
  }

  /** Returns the spline's edges, or none if it would need about as many knots as the run has. */
  static List<Edge> along(List<Edge> spans, boolean closed, Joints joints) {
    FairSpline fit = new FairSpline(spans, closed, joints);
    int first = closed ? FIRST_STRETCHES : 1;
    if (2 * spans.size() < first * FEWEST_SAMPLES) {
      return List.of();
    }
    Trial trial =
        fit.trial(
            IntStream.rangeClosed(0, first).mapToObj(i -> i * 2 * spans.size() / first).toList());
    for (Optional<Trial> next = fit.finer(trial); next.isPresent(); next = fit.finer(trial)) {
      trial = next.get();
    }
    return isClose(trial) ? trial.spline.edges() : List.of();
  }

  private static boolean isClose(Trial trial) {
    return trial.offs.stream().allMatch(off -> off <= ALLOWED);
  }

  private Optional<Trial> finer(Trial trial) {
    List<Integer> some = halved(trial.breaks, (from, to) -> isOff(trial, from, to));
    if (some.size() > trial.breaks.size()) {
      return Optional.of(trial(some));
    }
    // A stretch that is too short to halve may be held off by its neighbours.
    List<Integer> all = halved(trial.breaks, (from, to) -> true);
    return all.size() == trial.breaks.size()
        ? Optional.empty()
        : Optional.of(trial(all))
            .filter(next -> !isClose(trial) || next.squares() < BETTER * trial.squares());
  }

  private static boolean isOff(Trial trial, int from, int to) {
    // The mean of a few samples scatters, and is allowed for.
    double usual = USUAL * (1 + 1 / Math.sqrt(to - from));
    List<Double> offs = trial.offs.subList(from, to);
    return offs.stream().anyMatch(off -> off > WORST)
        || offs.stream().mapToDouble(off -> off * off).sum() > usual * usual * (to - from);
  }

  private static List<Integer> halved(List<Integer> breaks, BiPredicate<Integer, Integer> which) {
    List<Integer> finer = new ArrayList<>(List.of(0));
    for (int i = 1; i < breaks.size(); i++) {
      int from = breaks.get(i - 1);
      int to = breaks.get(i);
      if (to - from >= 2 * FEWEST_SAMPLES && which.test(from, to)) {
        finer.add((from + to) / 2);
      }
      finer.add(to);
    }
    return finer;
  }

  private Trial trial(List<Integer> breaks) {
    double[] knots = knots(breaks);
    List<Vec> controls = controls(breaks, knots);
    double[] offs = new double[points.size()];
    for (int i = 0; i + 1 < breaks.size(); i++) {
      int samples = breaks.get(i + 1) - breaks.get(i);
      double grain =
          joints.grain() * (joints.rounding().isPath() ? Math.sqrt(1 + samples / DRIFT) : 1);
      for (int sample = breaks.get(i); sample <= breaks.get(i + 1); sample++) {
        offs[sample] = distance(knots, controls, i, sample) / grain;
      }
    }
    return new Trial(
        breaks, new BSpline(DEGREE, knots, controls), Arrays.stream(offs).boxed().toList());
  }

  /** Beyond its ends, an open spline's knots stand still and a closed one's come round again. */
  private double[] knots(List<Integer> breaks) {
    int count = breaks.size() - 1;
    return IntStream.rangeClosed(-DEGREE, count + DEGREE)
        .mapToDouble(
            i ->
                closed
                    ? lengths[breaks.get(Math.floorMod(i, count))]
                        + Math.floorDiv(i, count) * lengths[lengths.length - 1]
                    : lengths[breaks.get(Math.max(0, Math.min(count, i)))])
        .toArray();
  }

  private List<Vec> controls(List<Integer> breaks, double[] knots) {
    int count = breaks.size() - 1;
    int size = closed ? count : count + DEGREE;
    CyclicBand band = new CyclicBand(size, DEGREE);
    double[] x = new double[size];
    double[] y = new double[size];
    for (int i = 0; i < count; i++) {
      int end = breaks.get(i + 1) + (i + 1 == count && !closed ? 1 : 0);
      for (int sample = breaks.get(i); sample < end; sample++) {
        double[] basis = basis(knots, i + DEGREE, lengths[sample]);
        band.add(i, basis, 1);
        for (int j = 0; j <= DEGREE; j++) {
          x[(i + j) % size] += basis[j] * points.get(sample).x();
          y[(i + j) % size] += basis[j] * points.get(sample).y();
        }
      }
    }
    band.solve(x, y);
    return IntStream.range(0, count + DEGREE)
        .mapToObj(i -> new Vec(x[i % size], y[i % size]))
        .toList();
  }

  private double distance(double[] knots, List<Vec> controls, int stretch, int sample) {
    double[] basis = basis(knots, stretch + DEGREE, lengths[sample]);
    Vec off = points.get(sample).times(-1);
    for (int j = 0; j <= DEGREE; j++) {
      off = off.plus(controls.get(stretch + j).times(basis[j]));
    }
    return Math.abs(off.dot(normals.get(sample)));
  }

  /** Returns the basis functions that are not zero on a span, by Cox and de Boor's recurrence. */
  private static double[] basis(double[] knots, int span, double at) {
    double[] values = new double[DEGREE + 1];
    values[0] = 1;
    for (int level = 1; level <= DEGREE; level++) {
      for (int j = level - 1; j >= 0; j--) {
        double low = knots[span + 1 + j - level];
        double rising = values[j] * (at - low) / (knots[span + 1 + j] - low);
        values[j + 1] += rising;
        values[j] -= rising;
      }
    }
    return values;
  }
}
