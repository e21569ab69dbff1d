package org.camwright.internal.core.mechanism.search;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.camwright.internal.core.mechanism.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Improves on a start by CMA-ES, and keeps the best trial that it meets. Dwell has narrow ridges,
 * and cliffs where two rests merge, so a method that needs slopes would not do.
 */
final class Climb {
  private final MersenneTwister random;
  private final Function<double[], Trial> judge;
  private final Progress progress;
  private final Progress.Task task;
  private final int budget;
  private int spent;
  private @Nullable Trial best;
  private double[] bestVariables = {};

  /** Takes the number of trials that all climbs together will make, for telling progress. */
  Climb(
      long seed,
      Function<double[], Trial> judge,
      int budget,
      Progress.Task task,
      Progress progress) {
    this.random = new MersenneTwister(seed);
    this.judge = judge;
    this.budget = budget;
    this.task = task;
    this.progress = progress;
  }

  Trial attempt(double... variables) {
    Trial trial = judge.apply(variables);
    if (best == null || trial.beats(best)) {
      best = trial;
      bestVariables = variables.clone();
    }
    progress.reached(task, Math.min(1, (double) ++spent / budget));
    return trial;
  }

  /** Climbs from a start, with first steps of about {@code stride}, for about that many trials. */
  void from(double[] start, double stride, int trials) {
    int population = 8 + 2 * start.length;
    double[] strides = new double[start.length];
    Arrays.fill(strides, stride);
    new CMAESOptimizer(trials / population, 0, true, 0, 0, random, false, null)
        .optimize(
            MaxEval.unlimited(),
            GoalType.MINIMIZE,
            new InitialGuess(start),
            SimpleBounds.unbounded(start.length),
            new CMAESOptimizer.Sigma(strides),
            new CMAESOptimizer.PopulationSize(population),
            new ObjectiveFunction(variables -> attempt(variables).cost()));
  }

  Trial best() {
    return Objects.requireNonNull(best);
  }

  double[] bestVariables() {
    return bestVariables.clone();
  }
}
