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
  /** One move. It cuts if any of it is below the top of the stock. */
  public record Travel(Segment segment, boolean rapid, boolean cuts) {}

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
}
