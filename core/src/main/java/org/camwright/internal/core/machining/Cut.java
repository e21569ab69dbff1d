package org.camwright.internal.core.machining;

import java.util.List;
import java.util.function.Supplier;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.Vec;

/**
 * What a program does, as read from its text, for pictures.
 *
 * @param travel the path of the cutter's centre, seen from above
 * @param walls for each wall of the part, its error all the way round; measured when first asked
 *     for
 */
public record Cut(List<Travel> travel, Supplier<List<List<Deviation>>> walls) {
  /** A rapid, or a move below the top of the stock. */
  public record Travel(Segment segment, boolean rapid) {}

  /**
   * The error at a point of a wall: positive for stock left, negative for a gouge. {@code away}
   * points off the part.
   */
  public record Deviation(Vec point, Vec away, double error) {
    /** Returns the point moved by its magnified error, but no further than {@code most}. */
    public Vec magnified(double factor, double most) {
      return point.plus(away.times(Math.max(-most, Math.min(most, error * factor))));
    }
  }

  /**
   * Returns the error that a picture must have room for: the deepest gouge, or the tolerance if
   * that is more.
   */
  public static double scaleOf(List<List<Deviation>> walls, double tolerance) {
    double largest = tolerance;
    for (int wall = 0; wall < walls.size(); wall++) {
      // Stock on the outline counts too, but not that of a hole which the program leaves out.
      for (Deviation deviation : walls.get(wall)) {
        largest = Math.max(largest, wall == 0 ? Math.abs(deviation.error) : -deviation.error);
      }
    }
    return largest;
  }
}
