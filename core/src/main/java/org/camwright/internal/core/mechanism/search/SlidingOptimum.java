package org.camwright.internal.core.mechanism.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.camwright.internal.core.geometry.curve.Sweep;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Roots;
import org.camwright.internal.core.math.Span;
import org.camwright.internal.core.mechanism.OutputMotion;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.cam.Blank;
import org.camwright.internal.core.mechanism.profile.FourierSeries;

/**
 * The best symmetric profile under a sliding face, as a linear program. The face stands at half the
 * breadth less g(t) = Σ gₙ cos nt, over odd n, where g₁ is the shaft's x. The radius of curvature,
 * the walls, the rates and the band of a dwell are all linear in the gₙ. Lengths here are shares of
 * half the breadth.
 *
 * <p>The goal is made ever harder by bisection. At each step the program gives the longest stroke,
 * which must be long enough; a circle always keeps its constraints, so the simplex has a sure
 * start. Every limit is kept with room for the rounding of the answer.
 */
final class SlidingOptimum {
  /**
   * The bisection's steps. They find a dwell to a thousandth of a degree, and an acceleration to
   * about five digits.
   */
  private static final int HALVINGS = 18;

  /** A profile, and its shaft's x. */
  record Shape(FourierSeries series, double shaft) {}

  private final ProfileSearch search;
  private final Setting setting;
  private final OutputMotion.Limits limits;
  private final double half;

  /** The variables are the gₙ, and then the top of the stroke. */
  private final int top;

  /** What rounding can do to the shaft, and to the sum of the harmonics. */
  private final double shaftRounding;

  private final double rounding;

  SlidingOptimum(ProfileSearch search, Setting setting) {
    this.search = search;
    this.setting = setting;
    this.limits = search.search().driven().limits();
    this.half = search.breadth() / 2;
    this.top = (search.highestOrder() + 1) / 2;
    this.shaftRounding = Math.pow(10, -setting.units().decimals()) / half;

    this.rounding = top * Math.pow(10, -ProfileSearch.DECIMALS) / half + 2 * CurveProgram.BREACH;
  }

  /** Returns the best shape, or nothing if none keeps the limits. */
  Optional<Shape> best(Progress progress) {
    double leastDwell = Math.toRadians(limits.minDwell().orElse(0));
    // The radius of curvature holds g + g'' within 1, so g'' stays within 2.
    DoubleFunction<List<CurveProgram.Constraint>> demand =
        search.search().goal() == Goal.DWELL
            ? share -> resting(share * Math.PI)
            : share ->
                Stream.concat(
                        resting(leastDwell).stream(),
                        Stream.of(
                            new CurveProgram.Constraint(
                                t -> wave(2, 1, t), t -> 2 * (1 - share), span(Math.PI))))
                    .toList();
    long steps = 1L << HALVINGS;
    Map<Long, Optional<double[]>> known = new HashMap<>();
    LongFunction<Optional<double[]>> solved =
        step -> {
          progress.reached(Progress.Task.PROFILE, known.size() / (HALVINGS + 1.0));
          return known.computeIfAbsent(
              step, any -> longestStroke(demand.apply((double) step / steps)));
        };
    return solved
        .apply(0)
        .flatMap(
            any ->
                solved.apply(Roots.lastHolding(step -> solved.apply(step).isPresent(), 0, steps)))
        .map(this::rounded);
  }

  /** Returns the profile with the longest stroke under a demand, if that is long enough. */
  private Optional<double[]> longestStroke(List<CurveProgram.Constraint> demand) {
    List<CurveProgram.Constraint> constraints = limits();
    constraints.addAll(demand);
    return CurveProgram.maximise(with(new double[top + 1], 1), constraints)
        .filter(
            x ->
                Extremes.max(
                            t -> MathArrays.linearCombination(wave(0, 1, t), x),
                            new Grid(List.of(span(Math.PI))))
                        .value()
                    >= leastTop());
  }

  private double leastTop() {
    return Math.max(limits.minStroke().orElse(0), Trial.LEAST_STROKE * setting.tolerance())
            / 2
            / half
        + rounding;
  }

  /** That g never passes the top, and stays within the band below it for a dwell about t = 0. */
  private List<CurveProgram.Constraint> resting(double dwell) {

    double ripple = 2 * rounding + shaftRounding * (1 - Math.cos(dwell / 2));
    double band = dwell == 0 ? 0 : Math.max(0, 2 * setting.dwellBand() - ripple / leastTop());
    return List.of(
        new CurveProgram.Constraint(t -> with(wave(0, 1, t), -1), t -> 0, span(Math.PI)),
        new CurveProgram.Constraint(t -> with(wave(0, -1, t), 1 - band), t -> 0, span(dwell / 2)));
  }

  /**
   * The radius of curvature is 1 - g - g''. A hole lies a wall inside a convex cam if its support
   * does, in every direction.
   */
  private List<CurveProgram.Constraint> limits() {
    Blank blank = search.blank();
    double bent = rounding * search.highestOrder() * search.highestOrder();
    List<Cycle> holes = blank.holes().stream().map(hole -> Sweep.support(hole.curve())).toList();
    DoubleUnaryOperator needed =
        t ->
            holes.stream()
                .mapToDouble(hole -> hole.at(t).value() + blank.minWall().value())
                .max()
                .orElse(setting.tolerance());
    List<CurveProgram.Constraint> constraints = new ArrayList<>();
    constraints.add(
        new CurveProgram.Constraint(
            t -> MathArrays.ebeAdd(wave(0, 1, t), wave(2, 1, t)),
            t -> Math.max(0, 1 - blank.minRadius().orElse(0) / half - bent),
            span(Math.PI)));
    constraints.add(
        new CurveProgram.Constraint(
            t -> wave(0, 1, t),
            t -> 1 - needed.applyAsDouble(t) / half - shaftRounding - rounding,
            span(Angles.TURN)));
    for (int order : new int[] {1, 2}) {
      limits
          .onRate(order)
          .ifPresent(
              most ->
                  constraints.add(
                      new CurveProgram.Constraint(
                          t -> wave(order, 1, t),
                          t -> most / Math.pow(setting.rate(), order) / half - shaftRounding - bent,
                          span(Angles.TURN))));
    }

    return constraints;
  }

  /** Returns a span from 0 with sixteen cells to a wave of the highest order. */
  private Span span(double to) {
    return new Span(
        0, to, 4 * Math.max(1, (int) Math.ceil(4 * search.highestOrder() * to / Angles.TURN)));
  }

  /** Returns the row that gives a derivative of g, times a sign. */
  private double[] wave(int order, double sign, double t) {
    double[] row = new double[top + 1];
    for (int i = 0; i < top; i++) {
      row[i] = sign * Math.pow(2 * i + 1, order) * Math.cos((2 * i + 1) * t + order * Math.PI / 2);
    }
    return row;
  }

  /** Returns a row with a factor for the top of the stroke. */
  private double[] with(double[] row, double factor) {
    row[top] = factor;
    return row;
  }

  /** The shaft is rounded outward, which can only lengthen the stroke. */
  private Shape rounded(double[] x) {
    double scale = Math.pow(10, ProfileSearch.DECIMALS);
    List<FourierSeries.Harmonic> terms =
        IntStream.range(1, top)
            .mapToObj(
                i ->
                    new FourierSeries.Harmonic(
                        2 * i + 1, Math.rint(-x[i] * half * scale) / scale, 0))
            .toList();
    return new Shape(
        new FourierSeries(half, terms), Decimals.up(x[0] * half, setting.units().decimals()));
  }
}
