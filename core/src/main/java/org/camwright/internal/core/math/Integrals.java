package org.camwright.internal.core.math;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Integrals by the three-point Gauss-Legendre rule in each cell of a grid, exact to degree five.
 *
 * <p>The error falls with the sixth power of the cell, and is not estimated. No node lies on a
 * cell's end, so the integrand may jump between spans.
 */
public final class Integrals {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(3, 0, 1);

  /** Takes the integrand's argument at one node, and the weight of its value there. */
  @FunctionalInterface
  public interface Node {
    void add(double at, double weight);
  }

  private Integrals() {}

  public static double of(DoubleUnaryOperator f, Grid grid) {
    double[] sum = {0};
    visit(grid, (at, weight) -> sum[0] += weight * f.applyAsDouble(at));
    return sum[0];
  }

  /** Visits every node, for several integrals that share one costly evaluation. */
  public static void visit(Grid grid, Node node) {
    for (Span span : grid.spans()) {
      double cell = span.width() / span.cells();
      for (int i = 0; i < span.cells(); i++) {
        for (int k = 0; k < RULE.getNumberOfPoints(); k++) {
          node.add(span.from() + (i + RULE.getPoint(k)) * cell, RULE.getWeight(k) * cell);
        }
      }
    }
  }
}
