package org.camwright.internal.core.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A stretch of a turn, in radians. It starts in [0, 2π) and may end past 2π. */
public record Run(double from, double to) {
  /**
   * A run that lacks less than this of a turn, in radians, is the whole turn: its ends are roots
   * that were found.
   */
  private static final double ALL_BUT = 1e-6;

  public double length() {
    return to - from;
  }

  public boolean isWholeTurn() {
    return length() > Angles.TURN - ALL_BUT;
  }

  public double middle() {
    return Angles.positive((from + to) / 2);
  }

  /** Returns whether a direction lies on the run, or within a margin of its ends. */
  public boolean holds(double angle, double margin) {
    return Angles.positive(angle - from + margin) <= length() + 2 * margin;
  }

  /**
   * Returns the stretches of a turn on which a periodic function is above zero, in order. Each end
   * is a root. A stretch that holds no node is missed, and NaN counts as not above.
   *
   * @param also arguments to look at beside the grid's, such as a peak that may only just reach
   *     zero
   */
  public static List<Run> above(DoubleUnaryOperator f, Grid grid, double... also) {
    double[] gridNodes = grid.nodes();
    double[] nodes = Arrays.copyOf(gridNodes, gridNodes.length + also.length);
    System.arraycopy(also, 0, nodes, gridNodes.length, also.length);
    Arrays.sort(nodes);
    List<Run> runs = new ArrayList<>();
    boolean inside = f.applyAsDouble(nodes[0]) > 0;
    double from = 0;
    for (int i = 1; i < nodes.length; i++) {
      if ((f.applyAsDouble(nodes[i]) > 0) != inside) {
        double edge = Roots.between(f, nodes[i - 1], nodes[i]);
        if (inside) {
          runs.add(new Run(from, edge));
        }
        from = edge;
        inside = !inside;
      }
    }
    if (inside) {
      boolean wraps = !runs.isEmpty() && runs.get(0).from == 0;
      runs.add(new Run(from, Angles.TURN + (wraps ? runs.remove(0).to : 0)));
    }
    return runs;
  }
}
