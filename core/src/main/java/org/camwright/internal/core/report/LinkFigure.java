package org.camwright.internal.core.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Vec;

/** Gathers the bodies of a linkage's picture. */
public final class LinkFigure {
  private final List<Body> bodies = new ArrayList<>();
  private final double width;

  /** Takes the width to draw the bars. */
  public LinkFigure(double width) {
    this.width = width;
  }

  public LinkFigure pivot(Vec at) {
    bodies.add(Body.pivot(at, 0.6 * width));
    bodies.add(Body.pin(width / 4, angle -> at));
    return this;
  }

  /** Adds a bar between two moving points, with a pin at the second. */
  public LinkFigure bar(DoubleFunction<Vec> from, DoubleFunction<Vec> to) {
    bodies.add(
        new Body(
            Body.Role.LINK,
            List.of(Contour.bar(from.apply(0).distance(to.apply(0)), width)),
            pose(from, to)));
    bodies.add(Body.pin(width / 4, to));
    return this;
  }

  /**
   * Returns the pose of a body whose origin is at one point, and whose +x axis passes through
   * another.
   */
  public static DoubleFunction<Pose> pose(DoubleFunction<Vec> from, DoubleFunction<Vec> to) {
    return angle -> Pose.along(from.apply(angle), to.apply(angle));
  }

  /** Adds a block that slides with a pose. */
  public LinkFigure block(DoubleFunction<Pose> pose) {
    return with(
        new Body(
            Body.Role.FOLLOWER,
            List.of(Contour.rectangle(new Box(-1.6 * width, -width, 1.6 * width, width), 0)),
            pose));
  }

  /** Adds a block on a level rail, which spans its travel. */
  public LinkFigure slider(Cycle x, double y) {
    Box rail =
        new Box(
            x.min().value() - 2 * width, y - 1.5 * width, x.max().value() + 2 * width, y - width);
    return with(Body.still(Body.Role.GROUND, List.of(Contour.rectangle(rail, 0))))
        .block(angle -> new Pose(new Vec(x.at(angle).value(), y), 0));
  }

  public LinkFigure with(Body body) {
    bodies.add(body);
    return this;
  }

  public List<Body> bodies() {
    return bodies;
  }
}
