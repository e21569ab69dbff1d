package org.camwright.internal.core.geometry.outline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;

/**
 * Finds the true corners in a closed run of points: where it turns far more at one point, or at two
 * neighbours, than on either side and than noise could make it.
 */
final class Corners {
  /** In radians: a turn that is a corner whatever its neighbours do, and one that never is. */
  private static final double ALWAYS = Math.toRadians(40);

  private static final double NEVER = Math.toRadians(2);

  /** A corner at a point of the run, or between that point and the next. */
  record Corner(int index, Vec place) {}

  private final List<Vec> points;
  private final List<Integer> kept = new ArrayList<>();
  private final double noise;

  private Corners(List<Vec> points, double noise) {
    this.points = points;
    this.noise = noise;
    // Points much closer together than a hundred times the noise say nothing about direction.
    for (int i = 0; i < points.size(); i++) {
      if (kept.isEmpty()
          || (points.get(i).distance(point(-1)) > 150 * noise
              && (2 * i < points.size() || points.get(i).distance(points.get(0)) > 75 * noise))) {
        kept.add(i);
      }
    }
  }

  static List<Corner> of(List<Vec> points, double noise) {
    Corners finder = new Corners(points, noise);
    return finder.kept.size() < 3 ? List.of() : finder.find();
  }

  private Vec point(int index) {
    return points.get(kept.get(Math.floorMod(index, kept.size())));
  }

  private double turn(int index) {
    return Angles.signed(
        point(index + 1).minus(point(index)).angle()
            - point(index).minus(point(index - 1)).angle());
  }

  /** Returns the length over which a point's turn is spread. */
  private double spread(int index) {
    return (point(index).distance(point(index - 1)) + point(index).distance(point(index + 1))) / 2;
  }

  /** Returns the turn at a point, less what the bend at another would give there. */
  private double excess(int index, int like) {
    return turn(index) - turn(like) * Math.min(4, spread(index) / spread(like));
  }

  private List<Corner> find() {
    int count = kept.size();
    List<Corner> corners = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double turn = Math.abs(turn(i));
      boolean greatest = turn > Math.abs(turn(i - 1)) && turn >= Math.abs(turn(i + 1));
      int first = Math.abs(excess(i - 1, i - 2)) > Math.abs(excess(i + 1, i + 2)) ? i - 1 : i;
      double beside =
          Math.max(
              Math.abs(turn(first - 1) * spread(first) / spread(first - 1)),
              Math.abs(turn(first + 2) * spread(first + 1) / spread(first + 2)));
      double both = Math.abs(turn(first) + turn(first + 1));
      if (count >= 12 && greatest && both > 8 * beside + NEVER + 12 * noise / spread(i)) {
        corners.add(located(first, i));
      } else if (turn > ALWAYS) {
        corners.add(new Corner(kept.get(i), point(i)));
      }
    }
    // A corner between two points is found from the one that turns more; the other must not count
    // again.
    List<Corner> between =
        corners.stream()
            .filter(corner -> corner.place.distance(points.get(corner.index)) > 0)
            .toList();
    corners.removeIf(
        corner ->
            !between.contains(corner)
                && between.stream()
                    .anyMatch(
                        other ->
                            other.index == corner.index
                                || (other.index + 1) % points.size() == corner.index));
    corners.sort(Comparator.comparingInt(Corner::index));
    return corners;
  }

  /**
   * Returns the corner between two kept points, where the arcs through the three on each side
   * cross.
   */
  private Corner located(int first, int sharper) {
    Vec place = point(sharper);
    for (int round = 0; round < 6; round++) {
      Segment.Line in = tangentNear(place, point(first - 2), point(first - 1), point(first));
      Segment.Line out = tangentNear(place, point(first + 3), point(first + 2), point(first + 1));
      place =
          in.at(
              out.start().minus(in.start()).cross(out.direction(0))
                  / in.direction(0).cross(out.direction(0)));
    }
    double gap = point(first).distance(point(first + 1));
    int from = kept.get(Math.floorMod(first, kept.size()));
    int span = Math.floorMod(kept.get(Math.floorMod(first + 1, kept.size())) - from, points.size());
    if (!(place.distance(point(first)) + place.distance(point(first + 1)) < 4 * gap)) {
      return new Corner(kept.get(sharper), point(sharper));
    }
    int nearest = from;
    for (int i = 1; i <= span; i++) {
      nearest =
          points.get((from + i) % points.size()).distance(place)
                  < points.get(nearest).distance(place)
              ? (from + i) % points.size()
              : nearest;
    }
    if (points.get(nearest).distance(place) < 5 * noise) {
      return new Corner(nearest, points.get(nearest));
    }
    // The nearest point is on one flank or the other; the corner comes after it if that is the
    // first.
    Vec towards = points.get(nearest).minus(place).unit();
    boolean before =
        towards.dot(point(first - 1).minus(place).unit())
            > towards.dot(point(first + 2).minus(place).unit());
    return new Corner(Math.floorMod(nearest - (before ? 0 : 1), points.size()), place);
  }

  /** Returns a unit length of the tangent, near a place, of the circle through three points. */
  private static Segment.Line tangentNear(Vec place, Vec far, Vec middle, Vec near) {
    Segment arc =
        Segment.bulged(
            far,
            near,
            Math.tan(Angles.signed(near.minus(middle).angle() - middle.minus(far).angle()) / 2));
    if (arc instanceof Segment.Arc circle) {
      Vec out = place.minus(circle.centre()).unit();
      Vec touch = circle.centre().plus(out.times(circle.radius()));
      return new Segment.Line(touch, touch.plus(out.left()));
    }
    return new Segment.Line(near, near.plus(arc.direction(0)));
  }
}
