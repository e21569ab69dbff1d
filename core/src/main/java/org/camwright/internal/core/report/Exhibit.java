package org.camwright.internal.core.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Vec;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Run;

/** A diagram on a sheet. */
public sealed interface Exhibit {
  String title();

  /**
   * Lines against the shaft angle, or against another angle that {@code axis} names.
   *
   * @param limits values to draw across the plot
   * @param dwells stretches to shade
   */
  record Plot(
      String title,
      Quantity quantity,
      String axis,
      List<Trace> traces,
      List<Double> limits,
      List<Run> dwells)
      implements Exhibit {
    public static final String SHAFT_ANGLE = "Shaft angle";

    public static Plot of(String title, Quantity quantity, List<Trace> traces) {
      return new Plot(title, quantity, SHAFT_ANGLE, traces, List.of(), List.of());
    }

    /** Returns a plot of one line, whose CSV column is {@code key}. */
    public static Plot of(
        String key, String title, Quantity quantity, DoubleUnaryOperator value, Grid grid) {
      return of(title, quantity, List.of(new Trace(key, title, value, grid)));
    }

    public Plot against(String angleName) {
      return new Plot(title, quantity, angleName, traces, limits, dwells);
    }

    public Plot limited(List<Double> values) {
      return new Plot(title, quantity, axis, traces, values, dwells);
    }

    public Plot shaded(List<Run> runs) {
      return new Plot(title, quantity, axis, traces, limits, runs);
    }

    public Plot with(Trace trace) {
      List<Trace> all = new ArrayList<>(traces);
      all.add(trace);
      return new Plot(title, quantity, axis, all, limits, dwells);
    }
  }

  /** Bars against the shaft angle: what happens when. */
  record Timing(String title, List<Bar> bars) implements Exhibit {}

  /** One row of a timing diagram. */
  record Bar(String label, List<Run> runs) {}

  /**
   * A value over a part's face, in square tiles of side {@code pitch}, with the place that was
   * chosen.
   */
  record Survey(
      String title, Quantity quantity, Contour outline, double pitch, List<Tile> tiles, Vec chosen)
      implements Exhibit {}

  /** One tile of a survey. A place that breaks a limit is not allowed. */
  record Tile(Vec centre, double value, boolean allowed) {}
}
