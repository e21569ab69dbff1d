package org.camwright.internal.core.mechanism.profile;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Span;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.mechanism.Flaw;
import org.camwright.internal.core.mechanism.FlawedDesign;

/**
 * Makes a support function of a formula: checks that it closes and is smooth, and finds a grid that
 * resolves it.
 */
public final class FormulaSupport {
  /** Radians of the fastest wave in one cell: sixteen cells a wave. */
  private static final double CELL_PHASE = 0.4;

  /** The ends meet if they agree to this share: pi typed to nine digits does not. */
  private static final double CLOSED = Tolerances.NEGLIGIBLE;

  /** A value past this is a pole. */
  private static final double LARGEST = 1e7;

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
  public static Cycle of(Expression formula) throws FlawedDesign {
    FormulaSupport support = new FormulaSupport(formula);
    double start = support.pace(0);
    for (int i = 0; i < COARSEST; i++) {
      double end = support.pace(Angles.TURN * (i + 1) / COARSEST);
      support.divide(Angles.TURN * i / COARSEST, start, Angles.TURN * (i + 1) / COARSEST, end, 0);
      start = end;
    }
    Jet first = formula.at(0);
    Jet last = formula.at(Angles.TURN);
    double slack = CLOSED * (Math.abs(first.value()) + Math.abs(first.d1()) + Math.abs(first.d2()));
    if (Math.abs(first.value() - last.value()) > slack
        || Math.abs(first.d1() - last.d1()) > slack) {
      throw new FlawedDesign(new Flaw.OpenFormula(first, last));
    }
    double finest = Angles.TURN;
    for (Span span : support.spans) {
      finest = Math.min(finest, span.width() / span.cells());
    }
    int even = (int) Math.rint(Math.min(Integer.MAX_VALUE, Angles.TURN / finest));
    return new Cycle(
        formula::at, even <= 4 * support.cells ? Grid.turn(even) : new Grid(support.spans));
  }

  private double pace(double angle) throws FlawedDesign {
    Expression.Paced paced = formula.paced(angle);
    if (!paced.jet().isFinite() || Math.abs(paced.jet().value()) > LARGEST) {
      throw new FlawedDesign(new Flaw.UnusableFormula(Flaw.UnusableFormula.Cause.NO_VALUE, angle));
    }
    return paced.pace();
  }

  private void divide(double from, double fromPace, double to, double toPace, int depth)
      throws FlawedDesign {
    if ((to - from) * Math.max(fromPace, toPace) <= CELL_PHASE) {
      add(from, to);
    } else if (depth == DEEPEST) {
      throw new FlawedDesign(new Flaw.UnusableFormula(Flaw.UnusableFormula.Cause.KINK, from));
    } else {
      double half = (from + to) / 2;
      double halfPace = pace(half);
      divide(from, fromPace, half, halfPace, depth + 1);
      divide(half, halfPace, to, toPace, depth + 1);
    }
  }

  private void add(double from, double to) throws FlawedDesign {
    if (++cells > MOST_CELLS) {
      throw new FlawedDesign(new Flaw.UnusableFormula(Flaw.UnusableFormula.Cause.TOO_FAST, from));
    }
    Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
    if (last != null && Math.abs(last.width() / last.cells() / (to - from) - 1) < 0.01) {
      spans.set(spans.size() - 1, new Span(last.from(), to, last.cells() + 1));
    } else {
      spans.add(new Span(from, to, 1));
    }
  }
}
