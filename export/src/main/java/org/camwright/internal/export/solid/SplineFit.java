package org.camwright.internal.export.solid;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.math.Vec;

/**
 * Fits one spline to trails that lie end to end. It passes through the ends of every trail, and a
 * trail that it does not follow is halved, until it is within the given distance of every probe.
 *
 * <p>The error of a cubic falls with the fourth power of its span, so few rounds are needed. At a
 * corner it falls with the first power, and the knots crowd in on it. A trail shorter than the
 * distance is never halved, so the fit ends.
 */
final class SplineFit {
  /**
   * A span is at most this many times as long as its neighbour. More would let a short span's slope
   * throw a long one about, above all in a program that draws its own spline through the points.
   */
  private static final double GRADING = 3;

  private SplineFit() {}

  /**
   * Takes the slopes at the two ends.
   *
   * @param longest the greatest length of a span
   */
  static Spline of(List<Trail> trails, Vec first, Vec last, double distance, double longest) {
    List<Trail> spans = trails;
    while (true) {
      Spline spline = through(spans, first, last);
      List<Trail> finer = new ArrayList<>();
      for (int i = 0; i < spans.size(); i++) {
        Trail span = spans.get(i);
        double neighbour =
            Math.min(
                spans.get(Math.max(0, i - 1)).length(),
                spans.get(Math.min(spans.size() - 1, i + 1)).length());
        boolean kept =
            !(span.length() > distance)
                || (span.length() <= Math.min(longest, GRADING * neighbour)
                    && span.isFollowed(spline, i, distance));
        finer.addAll(kept ? List.of(span) : span.halves());
      }
      if (finer.size() == spans.size()) {
        return spline;
      }
      spans = finer;
    }
  }

  private static Spline through(List<Trail> spans, Vec first, Vec last) {
    double[] knots = new double[spans.size() + 1];
    List<Vec> points = new ArrayList<>(List.of(spans.get(0).start()));
    for (int i = 0; i < spans.size(); i++) {
      knots[i + 1] = knots[i] + spans.get(i).width();
      points.add(spans.get(i).end());
    }
    return Spline.through(knots, points, first, last);
  }
}
