package org.camwright.internal.core.fit;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.curve.CurvePoint;
import org.camwright.internal.core.curve.Piece;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Span;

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
  private static final double UNSEEN = 0.04;

  private final List<Piece> run;
  private final double tolerance;

  ArcSpline(List<Piece> run, double tolerance) {
    this.run = run;
    this.tolerance = tolerance;
  }

  List<Segment> fit() {
    List<Segment> segments = new ArrayList<>();
    double from = 0;
    double direction = at(0).normal() + Math.PI / 2;
    double step = Math.min(1, 8.0 / run.get(0).cells());
    while (from < run.size()) {
      double to = furthest(from, direction, step);
      Biarc biarc = biarc(from, direction, to);
      for (int tries = 0; error(biarc, from, to) > tolerance; tries++) {
        if (tries == 200) {
          throw new IllegalStateException(
              "no arcs fit within " + tolerance + " near " + at(from).point());
        }
        to = from + 0.85 * (to - from);
        biarc = biarc(from, direction, to);
      }
      segments.add(biarc.first());
      segments.add(biarc.second());
      step = to - from;
      from = to;
      direction = biarc.endDirection();
    }
    return segments;
  }

  private CurvePoint at(double parameter) {
    int index = Math.min((int) parameter, run.size() - 1);
    return run.get(index).at(parameter - index);
  }

  /** Returns the furthest end that seems to fit, to within a fiftieth. */
  private double furthest(double from, double direction, double guess) {
    double good = 0;
    double bad = Double.POSITIVE_INFINITY;
    double step = guess;
    for (int tries = 0; tries < 60 && bad - good > good / 50; tries++) {
      double to = Math.min(run.size(), from + step);
      if (!seemsToFit(biarc(from, direction, to), from, to)) {
        bad = to - from;
      } else if (to == run.size()) {
        return to;
      } else {
        good = step;
      }
      step = Double.isFinite(bad) ? (good + bad) / 2 : 1.5 * step;
    }
    // A sliver at the end would have to undo the last joint's angle in tiny arcs.
    double rest = run.size() - from;
    return from + (rest < 1.3 * good ? rest / 2 : Math.max(good, Math.ulp(from + 1)));
  }

  private Biarc biarc(double from, double direction, double to) {
    CurvePoint start = at(from);
    CurvePoint end = at(to);
    double chord = end.point().minus(start.point()).angle() - Math.PI / 2;
    // The two ends' angles to the chord add up to k (2 l)² / 6, which is eight times the joint's
    // angle.
    double skew = Angles.signed(start.normal() - chord) + Angles.signed(end.normal() - chord);
    double crossing = to == run.size() ? 0 : Math.max(-0.05, Math.min(0.05, skew / 8));
    return Biarc.between(
        start.point(), direction, end.point(), end.normal() + Math.PI / 2 - crossing);
  }

  private boolean seemsToFit(Biarc biarc, double from, double to) {
    if (!biarc.isGentle() && biarc.first().length() + biarc.second().length() > tolerance / 2) {
      return false;
    }
    for (double node : grid(from, to).nodes()) {
      if (!(biarc.distance(at(node).point()) <= (1 - UNSEEN) * tolerance)) {
        return false;
      }
    }
    return true;
  }

  private double error(Biarc biarc, double from, double to) {
    return Extremes.max(t -> biarc.distance(at(t).point()), grid(from, to)).value();
  }

  /** Returns a grid that resolves both the biarc's error and the curve's own content. */
  private Grid grid(double from, double to) {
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
