package org.camwright.internal.core.geometry.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.curve.CurvePoint;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Span;
import org.camwright.internal.core.math.Vec;

/**
 * Fits a run of smooth pieces with as few biarcs as it can, each as long as the tolerance allows.
 *
 * <p>Between the run's ends the arcs meet on the curve, but not in the curve's own direction. Where
 * the curvature changes at a rate k, the best tangent-continuous arcs of length l cross the curve
 * at their joints at an angle of k l² / 12. That leaves an error of k l³ / 125, against k l³ / 40
 * for arcs that touch it there, and so needs about a third fewer arcs.
 */
final class ArcSpline {
  /** Samples a biarc: six to each of the four lobes of its error. */
  private static final int SAMPLES = 24;

  /** Samples alone may miss this share of a lobe's height. */
  private static final double UNSEEN = 0.03;

  /** Where a biarc's own joint is tried. Each further place saves few arcs, and costs time. */
  private static final double[] JOINTS = {0.5, 0.44, 0.56};

  /**
   * Joints are angled for arcs whose error is k l³ over this. Aiming at the ideal 125 leaves no
   * slack, and takes more arcs.
   */
  private static final double AIM = 75;

  /** A biarc from the current start, and the parameter at its end. */
  private record Reach(Biarc biarc, double to) {}

  private final List<Piece> run;
  private final double tolerance;
  private double from;
  private double direction;

  ArcSpline(List<Piece> run, double tolerance) {
    this.run = run;
    this.tolerance = tolerance;
    this.direction = at(0).normal() + Math.PI / 2;
  }

  List<Segment> fit() {
    List<Segment> segments = new ArrayList<>();
    double step = Math.min(1, 8.0 / run.get(0).cells());
    while (from < run.size()) {
      Reach reach = measured(furthest(step));
      segments.add(reach.biarc.first());
      segments.add(reach.biarc.second());
      step = reach.to - from;
      from = reach.to;
      direction = reach.biarc.endDirection();
    }
    return segments;
  }

  private CurvePoint at(double parameter) {
    int index = Math.min((int) parameter, run.size() - 1);
    return run.get(index).at(parameter - index);
  }

  /** Returns the furthest end that seems to fit, to within a fortieth. */
  private double furthest(double guess) {
    double good = 0;
    double bad = Double.POSITIVE_INFINITY;
    double step = guess;
    for (int tries = 0; tries < 60 && bad - good > good / 40; tries++) {
      double to = Math.min(run.size(), from + step);
      if (seemingFit(to).isEmpty()) {
        bad = to - from;
      } else if (to == run.size()) {
        return to;
      } else {
        good = step;
      }
      step = Double.isFinite(bad) ? (good + bad) / 2 : 1.3 * step;
    }
    // A sliver at the end would have to undo the last joint's angle in tiny arcs.
    double rest = run.size() - from;
    return from + (rest < 1.3 * good ? rest / 2 : Math.max(good, Math.ulp(from + 1)));
  }

  /**
   * Returns a biarc whose true error is within the tolerance, drawn back from an end if need be.
   */
  private Reach measured(double hoped) {
    double to = hoped;
    for (int tries = 0; tries < 200 && to > from; tries++, to = from + 0.9 * (to - from)) {
      Optional<Biarc> biarc = seemingFit(to);
      if (biarc.isPresent()
          && Extremes.max(t -> biarc.get().distance(at(t).point()), grid(to)).value()
              <= tolerance) {
        return new Reach(biarc.get(), to);
      }
    }
    throw new IllegalStateException(
        "no arcs fit within " + tolerance + " near " + at(from).point());
  }

  /** Returns a biarc to an end that is within the tolerance at every sample. */
  private Optional<Biarc> seemingFit(double to) {
    Vec start = at(from).point();
    CurvePoint end = at(to);
    double arriving =
        end.normal()
            + Math.PI / 2
            - (to == run.size() ? 0 : crossing(end, start.distance(end.point())));
    double[] nodes = grid(to).nodes();
    List<Vec> samples = new ArrayList<>();
    for (double joint : JOINTS) {
      Biarc biarc = Biarc.between(start, direction, end.point(), arriving, joint);
      boolean fits =
          biarc.isGentle() || biarc.first().length() + biarc.second().length() < tolerance / 2;
      for (int i = 0; fits && i < nodes.length; i++) {
        if (i == samples.size()) {
          samples.add(at(nodes[i]).point());
        }
        fits = biarc.distance(samples.get(i)) <= (1 - UNSEEN) * tolerance;
      }
      if (fits) {
        return Optional.of(biarc);
      }
    }
    return Optional.empty();
  }

  /** Returns the angle at which the arcs should cross the curve at the end of a chord. */
  private double crossing(CurvePoint end, double chord) {
    double rate =
        (end.turnRate() - end.turn() / end.speed() * end.speedRate()) / (end.speed() * end.speed());
    double length = Math.min(0.65 * chord, Math.cbrt(AIM * tolerance / Math.abs(rate)));
    double angle = rate * length * length / 12;
    return Double.isNaN(angle) ? 0 : Math.max(-0.02, Math.min(0.02, angle));
  }

  /** Returns a grid that resolves both the biarc's error and the curve's own content. */
  private Grid grid(double to) {
    List<Span> spans = new ArrayList<>();
    for (int index = (int) from; index < to; index++) {
      double start = Math.max(from, index);
      double end = Math.min(to, index + 1);
      double density = Math.max(run.get(index).cells(), SAMPLES / (to - from));
      spans.add(new Span(start, end, Math.max(2, (int) Math.ceil(density * (end - start)))));
    }
    return new Grid(spans);
  }
}
