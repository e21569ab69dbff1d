package org.camwright.internal.export.solid;

import java.util.function.Function;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Vec;

/** What one face of a wall stands on: a line, an arc or a spline. */
public sealed interface Side permits Side.Exact, Spline {
  Vec start();

  Vec end();

  /** Returns what the function for its kind makes of it. */
  <T> T match(
      Function<Segment.Line, T> line, Function<Segment.Arc, T> arc, Function<Spline, T> spline);

  /** A line or an arc. */
  record Exact(Segment segment) implements Side {
    @Override
    public Vec start() {
      return segment.start();
    }

    @Override
    public Vec end() {
      return segment.end();
    }

    @Override
    public <T> T match(
        Function<Segment.Line, T> line, Function<Segment.Arc, T> arc, Function<Spline, T> spline) {
      return segment.match(line, arc);
    }
  }
}
