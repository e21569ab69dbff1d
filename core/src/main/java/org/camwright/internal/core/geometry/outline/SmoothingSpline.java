package org.camwright.internal.core.geometry.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Stretch;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;

/**
 * A periodic quintic spline through noisy points, with as few knots as their noise allows. It
 * starts with a handful, fits by least squares, and splits each span whose points are further off
 * than noise explains (Dierckx's scheme). Few knots are what keep noise out of the curvature. A
 * corner is a knot taken five times.
 *
 * <p>The scheme is from Dierckx, <i>Curve and Surface Fitting with Splines</i> (1993), without his
 * smoothing factor. It ends when each span's rms error is within what the noise explains, or the
 * span cannot be split, or at {@link #MOST_KNOTS}. So it promises no distance from the points: it
 * gives {@link #errors}, for the caller to judge. Away from corners it has four continuous
 * derivatives. A span with no point in it is bridged by the penalties alone.
 */
final class SmoothingSpline {
  /** The least odd degree whose jerk is continuous. */
  private static final int DEGREE = 5;

  /** Bounds the time for points whose noise is stated too low. */
  private static final int MOST_KNOTS = 5000;

  /** With more knots than this for each point, the points are sparse. */
  private static final double SPARSE = 0.6;

  /**
   * Slight penalties on the third and second differences, which decide only what the points leave
   * open.
   */
  private static final double[] THIRD = {-1, 3, -3, 1};

  private static final double[] SECOND = {1, -2, 1};

  /**
   * The penalties' weights, against 1 for a point. More would pull the curve off its points, and
   * less leave an empty span to rounding. The second only settles what the third cannot.
   */
  private static final double THIRD_WEIGHT = 1e-8;

  /** See {@link #THIRD_WEIGHT}. */
  private static final double SECOND_WEIGHT = 1e-11;

  /** The knots to start with: a prime, which few cams' lobes divide. */
  private static final int FIRST_KNOTS = 7;

  /**
   * They start this share of a span along, away from the round angles at which points and corners
   * lie.
   */
  private static final double FIRST_OFFSET = 0.41;

  /** Fewer points than this would have no more knots than the spline starts with. */
  private static final int FEWEST_TO_INTERPOLATE = 8;

  /**
   * The step for the tangent, as a share of the span. It errs by about that share, and by rounding
   * over it.
   */
  private static final double DIFFERENCE = Tolerances.SLIGHT;

  /**
   * A point slides by at most one part in this many of its span. Further, the tangent no longer
   * leads to its foot.
   */
  private static final double SLIDE_PARTS = 20;

  /**
   * A point that has slid up to this share of the period behind its span's knot is not taken a
   * whole period on.
   */
  private static final double BEHIND = 0.01;

  /**
   * A span fits if its rms error is within this many times the noise, which is itself an estimate,
   * and a margin for chance. Less would put noise into the curvature.
   */
  private static final double ALLOWED = 1.1;

  /**
   * That margin, over the root of the count of its points: some two and a half deviations of an
   * rms.
   */
  private static final double CHANCE = 1.7;

  /**
   * A bad span spoils its neighbours too, so those that are this many times better than the worst
   * wait for the next round. Less takes more rounds, and more leaves needless knots.
   */
  private static final double WORST_RATIO = 4;

  /**
   * A span narrower than this, in radians, gives no stretch of motion. It is ten times {@link
   * Tolerances#SAME_ANGLE}, so that a grid keeps both ends of each that is given.
   */
  private static final double SHORTEST_STRETCH = 1e-8;

  private final List<Vec> points;
  private final double[] parameters;
  private final double period;
  private final boolean sliding;
  private final double[] errors;
  private final int[] spans;
  private double[] knots;
  private double[] x = {};
  private double[] y = {};

  /**
   * Fits the points.
   *
   * @param parameters rising, within one period from zero
   * @param sliding whether a point may slide along the spline, so that only its distance counts
   */
  SmoothingSpline(
      List<Vec> points,
      double[] parameters,
      double period,
      List<Double> corners,
      double noise,
      boolean sliding) {
    this.points = points;
    this.parameters = parameters.clone();
    this.period = period;
    this.sliding = sliding;
    this.errors = new double[points.size()];
    this.spans = new int[points.size()];
    List<Double> first = new ArrayList<>();
    corners.forEach(corner -> first.addAll(Collections.nCopies(DEGREE, corner)));
    for (int i = 0; i < FIRST_KNOTS && corners.size() < 2; i++) {
      first.add(period * (i + FIRST_OFFSET) / FIRST_KNOTS);
    }
    this.knots = first.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    do {
      for (int round = 0; round < (sliding ? 2 : 1); round++) {
        fit();
        measure();
      }
    } while (knots.length < MOST_KNOTS && split(noise));
    if (knots.length > SPARSE * points.size()
        && points.size() >= FEWEST_TO_INTERPOLATE
        && corners.isEmpty()) {
      interpolate(parameters);
    }
  }

  /**
   * Points so far apart that nearly each needs a knot have no noise to average out, and are best
   * passed through with a knot at each.
   */
  private void interpolate(double[] given) {
    System.arraycopy(given, 0, parameters, 0, given.length);
    knots = Arrays.stream(given).sorted().distinct().toArray();
    fit();
    measure();
  }

  private double knot(int index) {
    return knots[Math.floorMod(index, knots.length)] + period * Math.floorDiv(index, knots.length);
  }

  /** Returns the last knot at or before a parameter, which is -1 before the first. */
  private int spanOf(double parameter) {
    int low = -1;
    for (int high = knots.length; high - low > 1; ) {
      int middle = (low + high) >> 1;
      if (knots[middle] <= parameter) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * Gives the six basis functions that are not zero on a span, by the recurrence of Cox and de
   * Boor.
   */
  private void basis(double[] local, double t, double[] values) {
    values[0] = 1;
    for (int level = 1; level <= DEGREE; level++) {
      double carried = 0;
      for (int i = 0; i < level; i++) {
        double low = local[DEGREE - level + i];
        double high = local[DEGREE + i];
        double part = values[i] / (high - low);
        values[i] = carried + (high - t) * part;
        carried = (t - low) * part;
      }
      values[level] = carried;
    }
  }

  /** Gives the ten knots that bear on a span. */
  private void localKnots(int span, double[] local) {
    for (int i = 0; i < local.length; i++) {
      local[i] = knot(span - DEGREE + 1 + i);
    }
  }

  private void fit() {
    int count = knots.length;
    CyclicBand system = new CyclicBand(count, DEGREE);
    x = new double[count];
    y = new double[count];
    double[] local = new double[2 * DEGREE];
    double[] values = new double[DEGREE + 1];
    Vec base = points.get(0);
    for (int i = 0; i < points.size(); i++) {
      spans[i] = spanOf(parameters[i]);
      if (i == 0 || spans[i] != spans[i - 1]) {
        localKnots(spans[i], local);
      }
      basis(local, parameters[i], values);
      system.add(spans[i] - DEGREE, values, 1);
      for (int k = 0; k <= DEGREE; k++) {
        x[Math.floorMod(spans[i] - DEGREE + k, count)] +=
            values[k] * (points.get(i).x() - base.x());
        y[Math.floorMod(spans[i] - DEGREE + k, count)] +=
            values[k] * (points.get(i).y() - base.y());
      }
    }
    for (int i = 0; i < count; i++) {
      if (!isCorner(i + 1)) {
        system.add(i, SECOND, SECOND_WEIGHT);
      }
      if (!isCorner(i + 1) && !isCorner(i + 2)) {
        system.add(i, THIRD, THIRD_WEIGHT);
      }
    }
    system.solve(x, y);
  }

  /** Returns whether the spline passes through a control point, as it does at a corner. */
  private boolean isCorner(int control) {
    return knot(control + 1) == knot(control + DEGREE);
  }

  private Vec value(int span, double[] local, double t, double[] values) {
    basis(local, t, values);
    double sumX = 0;
    double sumY = 0;
    for (int k = 0; k <= DEGREE; k++) {
      sumX += values[k] * x[Math.floorMod(span - DEGREE + k, x.length)];
      sumY += values[k] * y[Math.floorMod(span - DEGREE + k, x.length)];
    }
    return new Vec(sumX, sumY).plus(points.get(0));
  }

  /** Notes each point's error, and if it may slide, slides it to its foot. */
  private void measure() {
    double[] local = new double[2 * DEGREE];
    double[] values = new double[DEGREE + 1];
    for (int i = 0; i < points.size(); i++) {
      if (i == 0 || spans[i] != spans[i - 1]) {
        localKnots(spans[i], local);
      }
      Vec here = value(spans[i], local, parameters[i], values);
      Vec off = points.get(i).minus(here);
      errors[i] = off.length();
      if (sliding && parameters[i] != knot(spans[i])) {
        double width = local[DEGREE] - local[DEGREE - 1];
        Vec velocity =
            value(spans[i], local, parameters[i] + DIFFERENCE * width, values)
                .minus(here)
                .times(1 / DIFFERENCE / width);
        double slide = off.dot(velocity) / velocity.dot(velocity);
        if (Math.abs(slide) < width / SLIDE_PARTS) {
          errors[i] = Math.abs(velocity.unit().cross(off));
          parameters[i] += slide - period * Math.floor((parameters[i] + slide) / period);
        }
      }
    }
  }

  /** Splits the spans that fit worst, and returns whether there were any. */
  private boolean split(double noise) {
    int count = knots.length;
    List<List<Double>> within = new ArrayList<>();
    double[] squares = new double[count];
    for (int span = 0; span < count; span++) {
      within.add(new ArrayList<>());
    }
    for (int i = 0; i < points.size(); i++) {
      int span = Math.floorMod(spans[i], count);
      double into = parameters[i] - knots[span];
      within.get(span).add(into - period * Math.floor(into / period + BEHIND));
      squares[span] += errors[i] * errors[i];
    }
    double[] misfits = new double[count];
    for (int span = 0; span < count; span++) {
      int held = within.get(span).size();
      misfits[span] =
          held < 2
              ? 0
              : Math.sqrt(squares[span] / held) / (noise * (ALLOWED + CHANCE / Math.sqrt(held)));
    }

    double least = Math.max(1, Arrays.stream(misfits).max().orElse(0) / WORST_RATIO);
    DoubleStream.Builder more = DoubleStream.builder();
    for (int span = 0; span < count; span++) {
      List<Double> held = within.get(span);
      held.sort(null);
      double middle =
          misfits[span] > least
              ? (held.get((held.size() - 1) / 2) + held.get((held.size() + 1) / 2)) / 2
              : 0;
      if (middle > Tolerances.NEGLIGIBLE * period
          && middle < knot(span + 1) - knots[span] - Tolerances.NEGLIGIBLE * period) {
        more.add((knots[span] + middle) % period);
      }
    }
    double[] all = DoubleStream.concat(Arrays.stream(knots), more.build()).sorted().toArray();
    knots = all;
    return all.length > count;
  }

  /** Returns each point's distance from the spline. */
  double[] errors() {
    return errors;
  }

  /** Returns the spline as an ordinary one, whose spans cover one period from the first knot. */
  BSpline spline() {
    double[] all = new double[knots.length + 2 * DEGREE + 1];
    for (int i = 0; i < all.length; i++) {
      all[i] = knot(i - DEGREE);
    }
    List<Vec> controls = new ArrayList<>();
    for (int i = -DEGREE; i < knots.length; i++) {
      controls.add(
          new Vec(x[Math.floorMod(i, x.length)], y[Math.floorMod(i, x.length)])
              .plus(points.get(0)));
    }
    return new BSpline(DEGREE, all, controls);
  }

  /** Returns the spline's x against the parameter, from zero to the period. */
  List<Stretch> stretches() {
    BSpline spline = spline();
    List<Stretch> stretches = new ArrayList<>();
    for (int span = -1; span < knots.length; span++) {
      int index = Math.floorMod(span, knots.length) + DEGREE;
      double shift = span < 0 ? period : 0;
      double from = Math.max(0, knot(span));
      double to = Math.min(period, knot(span + 1));
      if (to - from > SHORTEST_STRETCH) {
        stretches.add(
            new Stretch(from, to, t -> spline.at(index, Jet.variable(t + shift)).x(), false));
      }
    }
    return stretches;
  }
}
