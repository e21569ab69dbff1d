package org.camwright.internal.core.geometry;

import org.camwright.internal.core.math.Vec;

/** An upright rectangle that bounds a shape. */
public record Box(double minX, double minY, double maxX, double maxY) {
  public static Box around(Vec point) {
    return new Box(point.x(), point.y(), point.x(), point.y());
  }

  public Box with(Vec point) {
    return with(around(point));
  }

  public Box with(Box b) {
    return new Box(
        Math.min(minX, b.minX),
        Math.min(minY, b.minY),
        Math.max(maxX, b.maxX),
        Math.max(maxY, b.maxY));
  }

  public Box grown(double margin) {
    return new Box(minX - margin, minY - margin, maxX + margin, maxY + margin);
  }

  public double width() {
    return maxX - minX;
  }

  public double height() {
    return maxY - minY;
  }

  public Vec centre() {
    return new Vec((minX + maxX) / 2, (minY + maxY) / 2);
  }

  /** Returns the distance to a point, which is zero inside. */
  public double distance(Vec point) {
    double dx = Math.max(0, Math.max(minX - point.x(), point.x() - maxX));
    double dy = Math.max(0, Math.max(minY - point.y(), point.y() - maxY));
    return Math.sqrt(dx * dx + dy * dy);
  }
}
