package org.camwright.internal.core.report.inspection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.mechanism.OutputMotion;
import org.camwright.internal.core.mechanism.inspection.Deviation;
import org.camwright.internal.core.mechanism.inspection.Inspection;
import org.camwright.internal.core.mechanism.inspection.MadeBreadth;
import org.camwright.internal.core.mechanism.inspection.MadeMotion;
import org.camwright.internal.core.mechanism.inspection.Sampled;
import org.camwright.internal.core.mechanism.inspection.Survey;
import org.camwright.internal.core.report.Exhibit;
import org.camwright.internal.core.report.Trace;
import org.camwright.internal.core.units.Quantity;

/** The plots of a made cam. Each line breaks off where nothing was measured. */
final class InspectionPlots {
  /** A line runs on this far into a gap, in radians, so that a point by itself can be seen. */
  private static final double STUB = Math.toRadians(0.6);

  /** A stub ends a hair nearer to zero, so that an extreme is marked at its point. */
  private static final double LESSER = 1 - Tolerances.SLIGHT;

  private InspectionPlots() {}

  static Exhibit.Plot deviation(Inspection inspection, InspectionWords words) {
    List<Trace> traces =
        inspection.surveys().stream()
            .filter(survey -> !survey.points().isEmpty())
            .map(survey -> trace(survey, words))
            .toList();
    return Exhibit.Plot.of(
            inspection.strays().isEmpty() ? "Deviation" : "Deviation, without the strays",
            Quantity.LENGTH,
            traces)
        .against(words.isDial() ? Exhibit.Plot.SHAFT_ANGLE : "Direction on the cam")
        .limited(
            inspection.band().stream()
                .flatMap(band -> DoubleStream.of(-band / 2, band / 2))
                .boxed()
                .toList());
  }

  private static Trace trace(Survey survey, InspectionWords words) {
    NavigableMap<Double, Double> line = new TreeMap<>();
    survey
        .points()
        .forEach(
            point ->
                line.merge(
                    words.angle(point),
                    point.error(),
                    (a, b) -> Math.abs(a) > Math.abs(b) ? a : b));
    for (Survey.Gap gap : survey.gaps()) {
      Deviation from = words.ends(gap).get(0);
      Deviation to = words.ends(gap).get(1);
      line.putIfAbsent(Angles.positive(words.angle(from) + STUB), LESSER * from.error());
      line.putIfAbsent(Angles.positive(words.angle(from) + 2 * STUB), Double.NaN);
      line.putIfAbsent(Angles.positive(words.angle(to) - STUB), LESSER * to.error());
    }
    Grid grid = Grid.turn(line.keySet(), 1, 1);
    Map.Entry<Double, Double> first = line.firstEntry();
    Map.Entry<Double, Double> last = line.lastEntry();
    line.put(first.getKey() + Angles.TURN, first.getValue());
    line.put(last.getKey() - Angles.TURN, last.getValue());
    return new Trace(
        "", "on " + words.wall(survey.wall()), angle -> along(line, Angles.positive(angle)), grid);
  }

  private static double along(NavigableMap<Double, Double> line, double angle) {
    Map.Entry<Double, Double> from = line.floorEntry(angle);
    Map.Entry<Double, Double> to = line.higherEntry(angle);
    return from.getValue()
        + (to.getValue() - from.getValue())
            * (angle - from.getKey())
            / (to.getKey() - from.getKey());
  }

  static Exhibit.Plot position(MadeMotion made) {
    OutputMotion drawn = made.run().motion();
    boolean yoke = made.run().follower().isYoke();
    List<Trace> traces = new ArrayList<>();
    traces.add(trace(yoke ? "on the yoke's first face" : "on the inner wall", made.error(), drawn));
    made.farError()
        .ifPresent(
            far -> traces.add(trace(yoke ? "on its far face" : "on the outer wall", far, drawn)));
    return Exhibit.Plot.of(
        "Error of the follower's position",
        drawn.isAngular() ? Quantity.SMALL_ANGLE : Quantity.LENGTH,
        traces);
  }

  private static Trace trace(String label, Sampled error, OutputMotion drawn) {
    return new Trace("", label, angle -> drawn.shown(error.at(angle)), error.grid());
  }

  static Exhibit.Plot breadth(MadeBreadth made) {
    return Exhibit.Plot.of(
            "", "Error of the breadth", Quantity.LENGTH, made.error()::at, made.error().grid())
        .against("Direction across the cam");
  }
}
