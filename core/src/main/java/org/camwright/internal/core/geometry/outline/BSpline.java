package org.camwright.internal.core.geometry.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.camwright.internal.core.geometry.MovingPoint;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Vec;

/**
 * A B-spline, rational if its weights differ. It has {@code degree + 1} more knots than control
 * points.
 *
 * <p>It is evaluated by de Boor's recurrence on jets, so its derivatives are exact (de Boor, <i>A
 * Practical Guide to Splines</i>). A repeated knot gives no edge, and a span that is exactly a line
 * or an arc is given as one. The knots must not fall, and the weights must be positive.
 */
public final class BSpline {
  /**
   * Cells for each span and degree. A span's curvature has at most about twice its degree in
   * extremes.
   */
  private static final int CELLS = 4;

  private final int degree;
  private final double[] knots;
  private final List<Vec> controls;
  private final double[] weights;

  /** Takes no weights for a plain spline. The arrays are kept, and must not be changed. */
  public BSpline(int degree, double[] knots, List<Vec> controls, double... weights) {
    this.degree = degree;
    this.knots = knots;
    this.controls = controls;
    this.weights = weights;
  }

  /** Returns the Bézier curve on these control points. */
  public static Edge bezier(List<Vec> controls) {
    double[] knots = new double[2 * controls.size()];
    Arrays.fill(knots, controls.size(), knots.length, 1);
    return new BSpline(controls.size() - 1, knots, controls).edges().get(0);
  }

  /** Returns one edge for each span. */
  public List<Edge> edges() {
    List<Edge> edges = new ArrayList<>();
    for (int span = degree; span < controls.size(); span++) {
      if (knots[span + 1] > knots[span]) {
        edges.add(edge(span).simplified());
      }
    }
    return edges;
  }

  /** The usual span is a plain cubic, whose coefficients are far quicker than the recurrence. */
  private Edge.Curved edge(int span) {
    double from = knots[span];
    double to = knots[span + 1];
    boolean rational =
        weights.length > 0
            && Arrays.stream(weights, span - degree, span)
                .anyMatch(other -> other != weights[span]);
    if (degree > 3 || rational) {
      return new Edge.Curved(t -> at(span, t), from, to, CELLS * degree);
    }
    MovingPoint start = at(span, new Jet(from, to - from, 0, 0));
    MovingPoint end = at(span, new Jet(to, to - from, 0, 0));
    Cubic cubic =
        Cubic.between(start.position(), start.derivative(1), end.position(), end.derivative(1));
    return new Edge.Curved(cubic::at, 0, 1, CELLS * degree);
  }

  /** Returns the span's polynomial at a parameter, by de Boor's recurrence. */
  MovingPoint at(int span, Jet t) {
    int rows = weights.length == 0 ? 2 : 3;
    Jet[][] work = new Jet[rows][degree + 1];
    for (int i = 0; i <= degree; i++) {
      Vec control = controls.get(span - degree + i);
      double weight = rows == 2 ? 1 : weights[span - degree + i];
      for (int row = 0; row < rows; row++) {
        work[row][i] = Jet.constant(weight * (row == 0 ? control.x() : row == 1 ? control.y() : 1));
      }
    }
    for (int level = 1; level <= degree; level++) {
      for (int i = degree; i >= level; i--) {
        double low = knots[span - degree + i];
        Jet share = t.minus(low).over(knots[span + 1 + i - level] - low);
        for (Jet[] row : work) {
          row[i] = row[i - 1].plus(row[i].minus(row[i - 1]).times(share));
        }
      }
    }
    return rows == 2
        ? new MovingPoint(work[0][degree], work[1][degree])
        : new MovingPoint(
            work[0][degree].over(work[2][degree]), work[1][degree].over(work[2][degree]));
  }
}
