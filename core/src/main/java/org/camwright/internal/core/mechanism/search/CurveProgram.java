package org.camwright.internal.core.mechanism.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.util.MathArrays;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Span;
import org.camwright.internal.core.math.Tolerances;

/**
 * A linear program whose constraints each hold over a whole range of an angle. It is solved by the
 * exchange method: Commons Math's simplex solves it at a few angles, the worst breach of each
 * constraint is added to those, and so on until there is none.
 *
 * <p>A solution keeps every constraint to within {@link #BREACH}. There is none if the constraints
 * contradict each other, or if the simplex or the exchange does not settle.
 */
final class CurveProgram {
  /** How far a solution may breach a constraint. A tenth as much takes about two more rounds. */
  static final double BREACH = 2e-7;

  private static final int MOST_ROUNDS = 60;
  private static final int MOST_PIVOTS = 5000;

  /** That {@code row · x ≤ bound} at every angle of a span, whose cells resolve the difference. */
  record Constraint(DoubleFunction<double[]> row, DoubleUnaryOperator bound, Span angles) {
    LinearConstraint at(double angle) {
      return new LinearConstraint(row.apply(angle), Relationship.LEQ, bound.applyAsDouble(angle));
    }
  }

  private CurveProgram() {}

  /** Returns the variables, of any sign, that make {@code gain · x} greatest. */
  static Optional<double[]> maximise(double[] gain, List<Constraint> constraints) {
    List<LinearConstraint> held = new ArrayList<>();
    for (Constraint constraint : constraints) {
      for (int node = 0; node <= constraint.angles.cells(); node += 4) {
        held.add(constraint.at(constraint.angles.node(node)));
      }
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Optional<double[]> found = simplex(gain, held);
      if (found.isEmpty()) {
        return found;
      }
      int before = held.size();
      for (Constraint constraint : constraints) {
        Extremum worst =
            Extremes.max(
                angle ->
                    MathArrays.linearCombination(constraint.row.apply(angle), found.get())
                        - constraint.bound.applyAsDouble(angle),
                new Grid(List.of(constraint.angles)));
        if (worst.value() > BREACH) {
          held.add(constraint.at(worst.at()));
        }
      }
      if (held.size() == before) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static Optional<double[]> simplex(double[] gain, List<LinearConstraint> held) {
    try {
      return Optional.of(
          new SimplexSolver(Tolerances.NEGLIGIBLE, 10, Tolerances.ROUNDING)
              .optimize(
                  new MaxIter(MOST_PIVOTS),
                  new LinearObjectiveFunction(gain, 0),
                  new LinearConstraintSet(held),
                  GoalType.MAXIMIZE)
              .getPoint());
    } catch (MathIllegalStateException e) {

      return Optional.empty();
    }
  }
}
