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
 *
 * <p>The run is first thinned until noise cannot much turn a chord. A point is then a corner if it
 * turns by {@link #ALWAYS}, or if it and a neighbour turn by far more than the bend on their flanks
 * explains. The second kind is placed where the circles through three points of each flank cross,
 * since a measured point seldom lies on the corner itself.
 *
 * <p>It is a rule of thumb of our own, and guarantees only that each turn above {@link #ALWAYS}
 * that thinning did not make gives a corner there or beside it. A shallow corner within three
 * points of another may be missed, and is then smoothed over; the fit's distance from the points
 * shows that. A fillet that falls between two points is taken for a corner. With fewer than {@link
 * #FEWEST_FOR_FLANKS} points only the first rule holds, and with fewer than three there are no
 * corners.
 */
final class Corners {
  /** In radians: a turn that is a corner whatever its neighbours do, and one that never is. */
  private static final double ALWAYS = Math.toRadians(40);

  private static final double NEVER = Math.toRadians(2);

  /**
   * The points that are kept lie this many times the noise apart, so that noise turns the run by
   * about a degree at each. More would merge corners that are near each other. The last may be half
   * as near to the first.
   */
  private static final double SPACING = 150;

  /** A sharp turn is looked at again between points this many times the noise apart. */
  private static final double FINE = 30;

  /** A corner keeps this share of its turn there. A round nose keeps about a fifth, or a half. */
  private static final double FINE_SHARE = 0.75;

  /** With fewer points, a flank cannot be told from the next corner. */
  private static final int FEWEST_FOR_FLANKS = 12;

  /**
   * A corner turns this many times as much as its sharper flank. Less would take a cam's nose for a
   * corner, and more would miss one between tight arcs.
   */
  private static final double CONTRAST = 8;

  /**
   * And by this many times the noise over the spacing: some six deviations of the turn that noise
   * gives two neighbours.
   */
  private static final double NOISE_MARGIN = 12;

  /**
   * A bend is carried over to at most this many times its own length, so that a very short chord
   * does not magnify its noise.
   */
  private static final double MOST_SPREAD_RATIO = 4;

  /** The flanks' tangents are crossed this many times. Each doubles the digits of the place. */
  private static final int NEWTON_STEPS = 6;

  /**
   * If the way through the crossing is this many times the gap between its two points, the flanks
   * are all but parallel, and the sharper point stands for the corner.
   */
  private static final double FURTHEST_DETOUR = 4;

  /** A point within this many times the noise of the crossing is the corner itself. */
  private static final double ON_CORNER = 5;

  /** A corner at a point of the run, or between that point and the next. */
  record Corner(int index, Vec place) {}

  private final List<Vec> points;
  private final List<Integer> kept = new ArrayList<>();
  private final double noise;

  private Corners(List<Vec> points, double noise) {
    this.points = points;
    this.noise = noise;

    for (int i = 0; i < points.size(); i++) {
      if (kept.isEmpty()
          || (points.get(i).distance(point(-1)) > SPACING * noise
              && (2 * i < points.size()
                  || points.get(i).distance(points.get(0)) > SPACING / 2 * noise))) {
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
    return turn(index) - turn(like) * Math.min(MOST_SPREAD_RATIO, spread(index) / spread(like));
  }

  /**
   * Returns whether a kept point's turn is still there at a finer scale, and is not a round nose
   * that the thinning has cut across.
   */
  private boolean isSharp(int index) {
    Vec here = point(index);
    int at = kept.get(Math.floorMod(index, kept.size()));
    return Math.abs(
            Angles.signed(near(at, 1).minus(here).angle() - here.minus(near(at, -1)).angle()))
        > Math.abs(turn(index)) * FINE_SHARE;
  }

  /** Returns the nearest point, one way round, that noise cannot much turn the chord to. */
  private Vec near(int from, int way) {
    Vec other = points.get(from);
    for (int i = 1; i < points.size() && other.distance(points.get(from)) <= FINE * noise; i++) {
      other = points.get(Math.floorMod(from + way * i, points.size()));
    }
    return other;
  }

  private List<Corner> find() {
    int count = kept.size();
    List<Corner> corners = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double turn = Math.abs(turn(i));
      boolean greatest = turn > Math.abs(turn(i - 1)) && turn >= Math.abs(turn(i + 1));
      int first = Math.abs(excess(i - 1, i - 2)) > Math.abs(excess(i + 1, i + 2)) ? i - 1 : i;
      double flankTurn =
          Math.max(
              Math.abs(turn(first - 1) * spread(first) / spread(first - 1)),
              Math.abs(turn(first + 2) * spread(first + 1) / spread(first + 2)));
      double both = Math.abs(turn(first) + turn(first + 1));
      if (count >= FEWEST_FOR_FLANKS
          && greatest
          && both > CONTRAST * flankTurn + NEVER + NOISE_MARGIN * noise / spread(i)) {
        corners.add(located(first, i));
      } else if (turn > ALWAYS && isSharp(i)) {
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
    for (int round = 0; round < NEWTON_STEPS; round++) {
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
    if (!(place.distance(point(first)) + place.distance(point(first + 1))
        < FURTHEST_DETOUR * gap)) {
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
    if (points.get(nearest).distance(place) < ON_CORNER * noise) {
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
    return arc.match(
        line -> new Segment.Line(near, near.plus(line.direction(0))),
        circle -> {
          Vec out = place.minus(circle.centre()).unit();
          Vec touch = circle.centre().plus(out.times(circle.radius()));
          return new Segment.Line(touch, touch.plus(out.left()));
        });
  }
}
