package org.camwright.internal.core.report;

import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.cam.Rotation;

/**
 * A dimension on the assembly drawing, which shows the mechanism at shaft angle 0. Places are on
 * the ground, from the shaft, and directions are in radians.
 */
public sealed interface Measure {
  /** Does one thing for each kind. */
  interface Visitor {
    void of(Distance distance);

    void of(Diameter diameter);

    void of(Angle angle);

    void of(Turning turning);

    void of(Remark remark);
  }

  void accept(Visitor visitor);

  /** The way in which a distance is taken. */
  enum Along {
    X,
    Y,
    /** Along the line through its two points. */
    LINE
  }

  /** A distance between two points. One of zero is not drawn. */
  record Distance(String label, Vec from, Vec to, Along along) implements Measure {
    public double value() {
      return switch (along) {
        case X -> Math.abs(to.x() - from.x());
        case Y -> Math.abs(to.y() - from.y());
        case LINE -> from.distance(to);
      };
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.of(this);
    }
  }

  /** Returns the length of a link between its joints. */
  static Distance link(String label, Vec from, Vec to) {
    boolean level = Math.abs(to.y() - from.y()) < Tolerances.SAME_POINT;
    return new Distance(label, from, to, level ? Along.X : Along.LINE);
  }

  /** A circle, such as a roller or a gear's pitch circle. */
  record Diameter(String label, Vec centre, double radius) implements Measure {
    @Override
    public void accept(Visitor visitor) {
      visitor.of(this);
    }
  }

  /**
   * An angle at a vertex, from one direction through a sweep, which is anticlockwise if positive.
   *
   * @param radius at which its arc is drawn
   */
  record Angle(String label, Vec vertex, double from, double sweep, double radius)
      implements Measure {
    @Override
    public void accept(Visitor visitor) {
      visitor.of(this);
    }
  }

  /**
   * The way the shaft turns, shown on a circle about it.
   *
   * @param at the arrow's direction from the shaft, where it can be taken for no other part's
   */
  record Turning(Rotation rotation, double radius, double at) implements Measure {
    /** Puts the arrow on the side away from any follower. */
    public Turning(Rotation rotation, double radius) {
      this(rotation, radius, 0.75 * Math.PI);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.of(this);
    }
  }

  /** A sentence under the drawing, for what no dimension shows. */
  record Remark(String text) implements Measure {
    @Override
    public void accept(Visitor visitor) {
      visitor.of(this);
    }
  }
}
