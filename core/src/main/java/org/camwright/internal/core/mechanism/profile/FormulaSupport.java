package org.camwright.internal.core.mechanism.profile;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.geometry.UnsoundDesign;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Span;
import org.camwright.internal.core.units.Quantity;

/**
 * Makes a support function of a formula: checks that it closes and is smooth, and finds a grid that
 * resolves it.
 */
public final class FormulaSupport {
  /** Radians of the fastest wave in one cell: sixteen cells a wave. */
  private static final double CELL_PHASE = 0.4;

  private static final int COARSEST = 180;
  private static final int DEEPEST = 20;
  private static final int MOST_CELLS = 100_000;

  private final Expression formula;
  private final List<Span> spans = new ArrayList<>();
  private int cells;

  private FormulaSupport(Expression formula) {
    this.formula = formula;
  }

  /** Returns the support function, or says why the formula is none. */
  public static Cycle of(Expression formula) throws UnsoundDesign {
    FormulaSupport support = new FormulaSupport(formula);
    double start = support.pace(0);
    for (int i = 0; i < COARSEST; i++) {
      double end = support.pace(Angles.TURN * (i + 1) / COARSEST);
      support.divide(Angles.TURN * i / COARSEST, start, Angles.TURN * (i + 1) / COARSEST, end, 0);
      start = end;
    }
    Jet first = formula.at(0);
    Jet last = formula.at(Angles.TURN);
    double slack = 1e-9 * (Math.abs(first.value()) + Math.abs(first.d1()) + Math.abs(first.d2()));
    if (Math.abs(first.value() - last.value()) > slack
        || Math.abs(first.d1() - last.d1()) > slack) {
      throw new UnsoundDesign(
          "the curve does not close after one turn: the value and slope are "
              + state(first)
              + " at t = 0, but "
              + state(last)
              + " at t = 2 pi. Use whole multiples of t, in radians, as in cos(3*t) or cos(1.5*t)^2, and write pi, not a rounded figure");
    }
    double finest = Angles.TURN;
    for (Span span : support.spans) {
      finest = Math.min(finest, span.width() / span.cells());
    }
    int even = (int) Math.rint(Math.min(Integer.MAX_VALUE, Angles.TURN / finest));
    return new Cycle(
        formula::at, even <= 4 * support.cells ? Grid.turn(even) : new Grid(support.spans));
  }

  private static String state(Jet jet) {
    return Decimals.trimmed(jet.value(), 8) + " and " + Decimals.trimmed(jet.d1(), 8);
  }

  private double pace(double angle) throws UnsoundDesign {
    Expression.Paced paced = formula.paced(angle);
    if (!paced.jet().isFinite() || Math.abs(paced.jet().value()) > 1e7) {
      throw new UnsoundDesign(
          "the formula has no usable value or slope at t = "
              + place(angle)
              + ". Look for a division by zero, or the root or logarithm of a number that is not positive");
    }
    return paced.pace();
  }

  private void divide(double from, double fromPace, double to, double toPace, int depth)
      throws UnsoundDesign {
    if ((to - from) * Math.max(fromPace, toPace) <= CELL_PHASE) {
      add(from, to);
    } else if (depth == DEEPEST) {
      throw new UnsoundDesign(
          "the formula has a kink or a pole at t = "
              + place(from)
              + ". A support function must be smooth; for corners use type = \"reuleaux\" or an outline");
    } else {
      double half = (from + to) / 2;
      double halfPace = pace(half);
      divide(from, fromPace, half, halfPace, depth + 1);
      divide(half, halfPace, to, toPace, depth + 1);
    }
  }

  private void add(double from, double to) throws UnsoundDesign {
    if (++cells > MOST_CELLS) {
      throw new UnsoundDesign(
          "the formula varies too fast to be checked. Keep to waves of fewer than 4000 a turn, with t in radians");
    }
    Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
    if (last != null && Math.abs(last.width() / last.cells() / (to - from) - 1) < 0.01) {
      spans.set(spans.size() - 1, new Span(last.from(), to, last.cells() + 1));
    } else {
      spans.add(new Span(from, to, 1));
    }
  }

  private static String place(double angle) {
    return Decimals.trimmed(angle, 4) + " (" + Quantity.degrees(Math.toDegrees(angle)) + ")";
  }
}
