package org.camwright.internal.export.drawing;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.math.Vec;

/** One thing on a drawing. */
public sealed interface Mark {
  /** Returns what the function for its kind makes of it. */
  <T> T match(Function<Shape, T> shape, Function<Polyline, T> polyline, Function<Label, T> label);

  /** Gives it to the action for its kind. */
  void visit(Consumer<Shape> shape, Consumer<Polyline> polyline, Consumer<Label> label);

  /**
   * Contours that are stroked alike and filled together, even-odd.
   *
   * @param id its name in an SVG file, or empty
   */
  record Shape(List<Contour> contours, Style style, String id) implements Mark {
    @Override
    public <T> T match(
        Function<Shape, T> shape, Function<Polyline, T> polyline, Function<Label, T> label) {
      return shape.apply(this);
    }

    @Override
    public void visit(Consumer<Shape> shape, Consumer<Polyline> polyline, Consumer<Label> label) {
      shape.accept(this);
    }
  }

  /** Straight lines through many points, as in a plot. */
  record Polyline(List<Vec> points, Style style) implements Mark {
    @Override
    public <T> T match(
        Function<Shape, T> shape, Function<Polyline, T> polyline, Function<Label, T> label) {
      return polyline.apply(this);
    }

    @Override
    public void visit(Consumer<Shape> shape, Consumer<Polyline> polyline, Consumer<Label> label) {
      polyline.accept(this);
    }
  }

  /**
   * A line of text on its baseline.
   *
   * @param align the share of its width that lies before the point: 0, 0.5 or 1
   * @param upright whether it is turned to read upwards
   */
  record Label(String text, Vec at, Font font, double align, boolean upright) implements Mark {
    @Override
    public <T> T match(
        Function<Shape, T> shape, Function<Polyline, T> polyline, Function<Label, T> label) {
      return label.apply(this);
    }

    @Override
    public void visit(Consumer<Shape> shape, Consumer<Polyline> polyline, Consumer<Label> label) {
      label.accept(this);
    }
  }
}
