package org.camwright.internal.core.mechanism.inspection;

import org.camwright.internal.core.math.Vec;

/**
 * What one point or one reading shows.
 *
 * @param error along the normal; positive is too much material
 * @param round how far round the measurement it was taken, from 0 to 1, by which gaps are told: a
 *     point's station, or a reading's share of the turn
 * @param given the point as it was measured, or the reading's angle and value
 */
public record Deviation(Place place, double error, double round, Vec given) {
  /** Returns the point of the made surface. */
  public Vec surface() {
    return place.point().plus(place.normal().times(error));
  }

  public boolean works() {
    return place.wall().role().works();
  }
}
