package org.camwright.internal.core.geometry.outline;

import java.util.List;
import java.util.stream.Stream;
import org.camwright.internal.core.math.Vec;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * A scan, parted where it passes its own start.
 *
 * <p>The scan must leave its first point, go round, and come back near it; and all that follows
 * must lie along the first lap. Otherwise it is left whole, so a narrow neck is never cut off.
 *
 * @param lap the points of the first time round
 * @param overrun those that go over it again
 */
public record Laps(List<Vec> lap, List<Vec> overrun) {
  /** A second lap keeps within this share of the size from the first, beside the chords' sag. */
  private static final double NEAR = 0.01;

  /** A chord sags by at most this share of its length, as it does over 60° of arc. */
  private static final double SAG = 0.14;

  /** A lap's direction is taken over one part in this many of it, which outweighs its noise. */
  private static final int EARLY = 20;

  public static Laps of(List<Vec> points) {
    Vec start = points.get(0);
    double size = points.stream().mapToDouble(start::distance).max().orElse(0);
    Laps whole = new Laps(points, List.of());
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    double longest = 0;
    boolean away = false;
    for (int i = 0; i + 1 < points.size(); i++) {
      Vec from = points.get(i);
      Vec to = points.get(i + 1);
      double length = from.distance(to);
      longest = Math.max(longest, length);
      away |= from.distance(start) > size / 2;
      double share = length == 0 ? 0 : start.minus(from).dot(to.minus(from)) / (length * length);
      double distance = from.towards(to, Math.max(0, Math.min(1, share))).distance(start);
      if (away && distance < NEAR * size + SAG * length) {
        if (distance < least) {
          least = distance;
          nearest = share < 1 ? i : i + 1;
        }
      } else if (nearest >= 0) {
        break;
      }
    }
    if (nearest < 2 || nearest + 1 >= points.size()) {
      return whole;
    }
    Laps parted =
        new Laps(points.subList(0, nearest + 1), points.subList(nearest + 1, points.size()));
    return parted.goesOn() && parted.overrunFollows(NEAR * size + SAG * longest) ? parted : whole;
  }

  /**
   * Returns whether the overrun leaves the start as the lap did, and is not still on its way there.
   */
  private boolean goesOn() {
    int steps = Math.min(overrun.size(), 1 + lap.size() / EARLY);
    Vec start = lap.get(0);
    return overrun.get(steps - 1).minus(start).dot(lap.get(steps).minus(start)) > 0;
  }

  private boolean overrunFollows(double allowed) {
    GeometryFactory factory = new GeometryFactory();
    IndexedFacetDistance first =
        new IndexedFacetDistance(
            factory.createLineString(
                Stream.concat(lap.stream(), Stream.of(lap.get(0)))
                    .map(Laps::coordinate)
                    .toArray(Coordinate[]::new)));
    return overrun.stream()
        .allMatch(point -> first.distance(factory.createPoint(coordinate(point))) <= allowed);
  }

  private static Coordinate coordinate(Vec point) {
    return new Coordinate(point.x(), point.y());
  }
}
