package org.camwright.internal.core.machining;

import java.util.List;
import java.util.function.Function;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Vec;

/** The material that a part is cut from, in the part's coordinates. It is as thick as the part. */
public sealed interface Stock {
  Box bounds();

  /** Returns its edge, anticlockwise. */
  Contour edge();

  /** Returns the distance from a point to its edge, which is negative inside it. */
  double distance(Vec point);

  /** Returns what the function for its kind makes of it. */
  <T> T match(Function<Rectangle, T> plate, Function<Bar, T> bar);

  /** A rectangular plate. */
  record Rectangle(Box bounds) implements Stock {
    @Override
    public Contour edge() {
      return Contour.through(
          List.of(
              new Vec(bounds.minX(), bounds.minY()),
              new Vec(bounds.maxX(), bounds.minY()),
              new Vec(bounds.maxX(), bounds.maxY()),
              new Vec(bounds.minX(), bounds.maxY())),
          true);
    }

    @Override
    public double distance(Vec point) {
      Vec off = point.minus(bounds.centre());
      double within =
          Math.max(Math.abs(off.x()) - bounds.width() / 2, Math.abs(off.y()) - bounds.height() / 2);
      return within < 0 ? within : bounds.distance(point);
    }

    @Override
    public <T> T match(Function<Rectangle, T> plate, Function<Bar, T> bar) {
      return plate.apply(this);
    }
  }

  /** A slice of round bar. */
  record Bar(Vec centre, double diameter) implements Stock {
    @Override
    public Box bounds() {
      return Box.around(centre).grown(diameter / 2);
    }

    @Override
    public Contour edge() {
      return new Contour(
          List.of(
              new Segment.Arc(centre, diameter / 2, 0, Math.PI),
              new Segment.Arc(centre, diameter / 2, Math.PI, Math.PI)),
          true);
    }

    @Override
    public double distance(Vec point) {
      return point.distance(centre) - diameter / 2;
    }

    @Override
    public <T> T match(Function<Rectangle, T> plate, Function<Bar, T> bar) {
      return bar.apply(this);
    }
  }
}
