package org.camwright.internal.core.geometry.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camwright.internal.core.geometry.UnsoundDesign;
import org.camwright.internal.core.geometry.curve.Curvature;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Stretch;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.motion.MotionProgram;
import org.camwright.internal.core.units.Units;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Fits seeded tables of closed forms, and counts how often the stated doubt holds the truth. The
 * property camwright.tables sets how many, and then the figures of docs/smoothing.md are printed.
 */
class FitSweepTest {
  private static final List<Lobe> LOBES = List.of(Lobe.values());
  private static final int[] ROWS = {24, 36, 72, 120, 180, 360, 720, 1440, 3600};
  private static final double[] STEPS = {1e-6, 1e-4, .001, .002, .005, .01, .0127, .02, .0254, .1};
  private static final double[] HEIGHTS = {2, 8, 20, 50};
  private static final double[] SCATTERS = {0, 0, 0, 0.001, 0.003, 0.01};
  private static final int PLACES = 1500;

  /** The error and the doubt of the peak acceleration or the smallest radius, as shares of it. */
  private record Outcome(int rows, double error, double doubt, boolean near, int corners) {}

  /** A lobe as it is measured: with or without scatter on the dwell, at even or uneven angles. */
  private static final class Table {
    final Random random;
    final DoubleUnaryOperator lift;
    final double[] angles;
    final double base;
    final double step;
    final double scatter;
    final boolean exactDwell;
    final PointFit fit;

    Table(int seed) {
      random = new Random(new SplittableRandom(seed).nextLong());
      double height = HEIGHTS[random.nextInt(HEIGHTS.length)];
      lift =
          LOBES
              .get(seed % LOBES.size())
              .lift(
                  height, Math.toRadians(60 + random.nextInt(100)), random.nextDouble(Angles.TURN));
      int rows = ROWS[random.nextInt(ROWS.length)];
      double jitter = random.nextInt(4) == 0 ? 0.8 : 0;
      angles =
          IntStream.range(0, rows)
              .mapToDouble(i -> (i + jitter * random.nextDouble()) * Angles.TURN / rows)
              .toArray();
      base = Math.max(12, 2 * height);
      step = STEPS[random.nextInt(STEPS.length)];
      scatter = SCATTERS[random.nextInt(SCATTERS.length)];
      exactDwell = random.nextBoolean();
      fit = new PointFit(Math.min(step, 0.001), OptionalDouble.empty(), 0.002, Units.MM);
    }

    double read(double value, boolean onDwell) {
      double noisy = value + (onDwell && exactDwell ? 0 : scatter * random.nextGaussian());
      return Math.rint(Math.rint(noisy / step) * step / fit.step()) * fit.step();
    }

    Vec point(double angle, boolean polar) {
      double radius = base + lift.applyAsDouble(angle);
      Vec exact = Vec.polar(radius, angle);
      return polar
          ? Vec.polar(read(radius, radius == base), angle)
          : new Vec(read(exact.x(), false), read(exact.y(), false));
    }
  }

  private static double most(DoubleUnaryOperator f) {
    return IntStream.range(0, PLACES)
        .mapToDouble(i -> Math.abs(f.applyAsDouble(i * Angles.TURN / PLACES)))
        .max()
        .orElseThrow();
  }

  private static <T> Outcome outcome(
      PointFit.Fitted<T> fitted, ToDoubleFunction<T> measure, double truth, double distance) {
    double value = measure.applyAsDouble(fitted.shape());
    return new Outcome(
        fitted.quality().points().size(),
        Math.abs(value / truth - 1),
        fitted.rivals().get().stream()
            .mapToDouble(rival -> Math.abs(measure.applyAsDouble(rival) - value) / truth)
            .max()
            .orElse(Double.POSITIVE_INFINITY),
        distance <= fitted.quality().doubt(),
        fitted.quality().corners());
  }

  private static Outcome lifts(Table table) {
    List<Vec> rows = new ArrayList<>();
    for (double angle : table.angles) {
      double lift = table.lift.applyAsDouble(angle);
      rows.add(new Vec(angle, table.read(lift, lift == 0)));
    }
    PointFit.Fitted<List<Stretch>> fitted = table.fit.lift(rows);
    return outcome(
        fitted,
        lift -> new MotionProgram(lift, List.of()).cycle().peak(2).value(),
        most(angle -> Lobe.rate(table.lift, angle, 2)),
        most(angle -> Stretch.at(fitted.shape(), angle).value() - table.lift.applyAsDouble(angle)));
  }

  private static Outcome outline(Table table) throws UnsoundDesign {
    boolean polar = table.random.nextBoolean();
    PointFit.Fitted<Curve> fitted =
        table.fit.curve(
            Arrays.stream(table.angles).mapToObj(angle -> table.point(angle, polar)).toList());
    DoubleUnaryOperator radius = table.lift.andThen(lift -> lift + table.base);
    DoubleUnaryOperator convexity =
        angle -> {
          double r = radius.applyAsDouble(angle);
          double slope = Lobe.rate(radius, angle, 1);
          return Math.max(0, r * r + 2 * slope * slope - r * Lobe.rate(radius, angle, 2))
              / Math.pow(Math.hypot(r, slope), 3);
        };
    DoubleUnaryOperator distance =
        share -> {
          Vec point =
              fitted.shape().at(share / Angles.TURN * fitted.shape().pieces().size()).point();
          double r = radius.applyAsDouble(point.angle());
          return (point.length() - r) * r / Math.hypot(r, Lobe.rate(radius, point.angle(), 1));
        };
    return outcome(
        fitted,
        curve -> Curvature.smallestConvexRadius(curve).value(),
        1 / most(convexity),
        most(distance));
  }

  private static double percentile(
      List<Outcome> some, ToDoubleFunction<Outcome> figure, double share) {
    return some.stream().mapToDouble(figure).sorted().toArray()[(int) (share * (some.size() - 1))];
  }

  private static double share(List<Outcome> some, Predicate<Outcome> holds) {
    return (double) some.stream().filter(holds).count() / some.size();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theDoubtHoldsTheTruthAndIsNoWiderThanItNeedBe(boolean outlines) throws UnsoundDesign {
    List<Outcome> all = new ArrayList<>();
    for (int seed = 0; seed < Integer.getInteger("camwright.tables", outlines ? 28 : 70); seed++) {
      all.add(outlines ? outline(new Table(seed)) : lifts(new Table(seed)));
    }
    if (Integer.getInteger("camwright.tables") != null) {
      print(outlines, all.stream().filter(one -> one.rows < 100).toList());
      print(outlines, all.stream().filter(one -> one.rows >= 100).toList());
    }
    assertThat(share(all, one -> one.error <= one.doubt)).isGreaterThan(0.92);
    assertThat(share(all, Outcome::near)).isGreaterThan(0.92);
    assertThat(share(all, one -> one.corners > 0)).isLessThan(0.01);
    assertThat(percentile(all, Outcome::error, 0.5)).isLessThan(0.025);
    assertThat(percentile(all, Outcome::doubt, 0.5)).isLessThan(0.12);
  }

  private static void print(boolean outlines, List<Outcome> some) {
    System.out.printf(
        Locale.ROOT,
        "%d %s from %d rows: error %.3f and %.3f, doubt %.3f, held %.3f, distance held %.3f, corners %.4f%n",
        some.size(),
        outlines ? "outlines" : "lifts",
        some.stream().mapToInt(Outcome::rows).min().orElse(0),
        percentile(some, Outcome::error, 0.5),
        percentile(some, Outcome::error, 0.95),
        percentile(some, Outcome::doubt, 0.5),
        share(some, one -> one.error <= one.doubt),
        share(some, Outcome::near),
        share(some, one -> one.corners > 0));
  }
}
