package org.camwright.internal.core.report.cam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Integrals;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Span;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.report.Exhibit;
import org.camwright.internal.core.units.Quantity;

/** The plots of a cam's own shape. */
final class ShapePlots {
  private static final String NORMAL = "Direction of the normal on the cam";

  /** A piece shorter than this share of the outline is a corner, and is left out of the plot. */
  private static final double SHORTEST = 1e-8;

  private ShapePlots() {}

  static List<Exhibit> of(Cam cam, boolean hollow, boolean constantBreadth) {
    List<Exhibit> plots = new ArrayList<>();
    Curve outline = cam.outline();
    if (hollow || outline.pieces().stream().anyMatch(piece -> piece instanceof Piece.Straight)) {
      plots.add(curvatureAlong(outline));
    } else {
      Cycle support = cam.support();
      OptionalDouble least = cam.blank().minRadius();
      plots.add(
          Exhibit.Plot.of(
                  "",
                  "Radius of curvature",
                  Quantity.LENGTH,
                  normal -> {
                    Jet here = support.at(normal);
                    return here.value() + here.d2();
                  },
                  support.grid())
              .against(NORMAL)
              .limited(List.of(least.orElse(0))));
    }
    if (!constantBreadth && cam.profile().isGivenByShape()) {
      Cycle breadth = cam.breadth();
      plots.add(
          Exhibit.Plot.of(
                  "",
                  "Breadth",
                  Quantity.LENGTH,
                  normal -> breadth.at(normal).value(),
                  breadth.grid())
              .against(NORMAL));
    }
    return plots;
  }

  /** The radius has a pole at each end of a hollow, so such a cam shows its curvature instead. */
  private static Exhibit.Plot curvatureAlong(Curve outline) {
    int count = outline.pieces().size();
    double[] starts = new double[count + 1];
    for (int i = 0; i < count; i++) {
      Piece piece = outline.pieces().get(i);
      starts[i + 1] =
          starts[i]
              + Integrals.of(
                  share -> Math.abs(piece.at(share).speed()), Grid.uniform(0, 1, piece.cells()));
    }
    List<Span> spans = new ArrayList<>();
    List<Piece> shown = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (starts[i + 1] - starts[i] > SHORTEST * starts[count]) {
        spans.add(
            new Span(
                Angles.TURN * starts[i] / starts[count],
                Angles.TURN * starts[i + 1] / starts[count],
                outline.pieces().get(i).cells()));
        shown.add(outline.pieces().get(i));
      }
    }
    double[] ends = spans.stream().mapToDouble(Span::to).toArray();
    DoubleUnaryOperator curvature =
        way -> {
          int found = Arrays.binarySearch(ends, way);
          int index = Math.min(ends.length - 1, found < 0 ? -found - 1 : found);
          Span span = spans.get(index);
          return 1
              / shown
                  .get(index)
                  .at(Math.max(0, Math.min(1, (way - span.from()) / span.width())))
                  .radius();
        };
    return Exhibit.Plot.of(
            "", "Curvature, negative in a hollow", Quantity.CURVATURE, curvature, new Grid(spans))
        .against("Way round the outline, anticlockwise")
        .limited(List.of(0.0));
  }
}
