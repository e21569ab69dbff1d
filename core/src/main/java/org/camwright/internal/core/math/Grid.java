package org.camwright.internal.core.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Where to look at a function: spans end to end, which meet wherever it may jump or kink. A cell
 * must be short enough to hold at most one extreme, so whoever knows the function's content makes
 * its grid.
 */
public record Grid(List<Span> spans) {

  /**
   * A mapped span gets at most this many times its cells. Where the map all but halts, its finest
   * cell would otherwise ask for any number.
   */
  private static final double MOST_REFINEMENT = 8;

  public Grid {
    spans = List.copyOf(spans);
  }

  public static Grid uniform(double from, double to, int cells) {
    return new Grid(List.of(new Span(from, to, cells)));
  }

  /** Returns a grid over one turn, for a function that is smooth all the way round. */
  public static Grid turn(int cells) {
    return uniform(0, Angles.TURN, cells);
  }

  /**
   * Returns a grid over one turn that is split at the breaks, given as angles in any order.
   *
   * @param cellsPerTurn the least density
   * @param cellsPerSpan the least count between two breaks, however near they are
   */
  public static Grid turn(Collection<Double> breaks, int cellsPerTurn, int cellsPerSpan) {
    double[] ends = new double[breaks.size() + 1];
    int count = 0;
    for (double angle : breaks) {
      ends[count++] = Angles.positive(angle);
    }
    ends[count] = Angles.TURN;
    Arrays.sort(ends);
    List<Span> spans = new ArrayList<>();
    double from = 0;
    for (double to : ends) {
      if (to - from > Tolerances.SAME_ANGLE) {
        int cells = (int) Math.ceil((to - from) / Angles.TURN * cellsPerTurn);
        spans.add(new Span(from, to, Math.max(cellsPerSpan, cells)));
        from = to;
      }
    }
    return new Grid(spans);
  }

  /** Returns a grid over one turn with the breaks of both, and everywhere the greater density. */
  public Grid with(Grid other) {
    List<Span> merged = new ArrayList<>();
    double from = 0;
    int i = 0;
    int j = 0;
    while (i < spans.size() && j < other.spans.size()) {
      Span a = spans.get(i);
      Span b = other.spans.get(j);
      double to = Math.min(a.to(), b.to());
      if (to - from > Tolerances.SAME_ANGLE) {
        double density = Math.max(a.cells() / a.width(), b.cells() / b.width());
        merged.add(
            new Span(
                from, to, Math.max(2, (int) Math.ceil(density * (to - from) - Tolerances.WHOLE))));
        from = to;
      }
      if (a.to() <= b.to()) {
        i++;
      } else {
        j++;
      }
    }
    return new Grid(merged);
  }

  /**
   * Carries a grid over one turn to another angle that goes once round with it, in either
   * direction. The map must be continuous and one to one.
   */
  public Grid mapped(DoubleUnaryOperator map) {
    List<Span> images = new ArrayList<>();
    for (Span span : spans) {
      double start = map.applyAsDouble(span.from());
      double reached = start;
      double finest = Angles.TURN;
      for (int i = 1; i <= span.cells(); i++) {
        double step =
            Angles.signed(
                map.applyAsDouble(i == span.cells() ? span.to() : span.node(i)) - reached);
        finest = Math.min(finest, Math.abs(step));
        reached += step;
      }
      double from = Angles.positive(Math.min(start, reached));
      double width = Math.abs(reached - start);
      double cell = Math.max(finest, width / (MOST_REFINEMENT * span.cells()));
      addImage(images, from, Math.min(from + width, Angles.TURN), cell);
      addImage(images, 0, from + width - Angles.TURN, cell);
    }
    images.sort(Comparator.comparingDouble(Span::from));
    return new Grid(images);
  }

  private static void addImage(List<Span> images, double from, double to, double cell) {
    if (to - from > Tolerances.SAME_ANGLE) {
      images.add(
          new Span(from, to, Math.max(2, (int) Math.ceil((to - from) / cell - Tolerances.WHOLE))));
    }
  }

  /** Returns every node in order, with both sides of each break. */
  public double[] nodes() {
    int count = 0;
    for (Span span : spans) {
      count += span.cells() + 1;
    }
    double[] nodes = new double[count];
    int next = 0;
    for (Span span : spans) {
      for (int i = 0; i <= span.cells(); i++) {
        nodes[next++] = span.node(i);
      }
    }
    return nodes;
  }

  /** Returns the part of a grid over one turn that a run covers. */
  public Grid within(Run run) {
    List<Span> parts = new ArrayList<>();
    for (int lap = 0; lap < 2; lap++) {
      for (Span span : spans) {
        double from = Math.max(span.from(), run.from() - lap * Angles.TURN);
        addImage(
            parts,
            from,
            Math.min(span.to(), run.to() - lap * Angles.TURN),
            span.width() / span.cells());
      }
    }
    return new Grid(parts);
  }
}
