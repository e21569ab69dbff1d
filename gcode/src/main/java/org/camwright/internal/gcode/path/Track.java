package org.camwright.internal.gcode.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Vec;

/**
 * A closed contour in the direction of cutting, measured by length from its start.
 *
 * <p>With the spindle turning clockwise, climb milling has the waste on the left.
 */
final class Track {
  /**
   * A joint that turns by less than this, in radians, can take a tangent lead. Less would refuse
   * joints of fitted arcs; more would leave a mark.
   */
  private static final double KINK = 1e-4;

  private final List<Segment> segments;
  private final double[] ends;

  /** A start nearer than this to a segment's end is moved there, so that no sliver is made. */
  private final double sliver;

  Track(List<Segment> segments, double sliver) {
    this.segments = segments;
    this.sliver = sliver;
    this.ends = new double[segments.size()];
    for (int i = 0; i < ends.length; i++) {
      ends[i] = startOf(i) + segments.get(i).length();
    }
  }

  private double startOf(int index) {
    return index == 0 ? 0 : ends[index - 1];
  }

  List<Segment> segments() {
    return segments;
  }

  double length() {
    return ends[ends.length - 1];
  }

  /** Returns the distance along the track to its point nearest another. */
  double distanceTo(Vec point) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < segments.size(); i++) {
      double distance = segments.get(i).distance(point);
      if (distance < least) {
        least = distance;
        best = i;
      }
    }
    return startOf(best) + segments.get(best).nearest(point) * segments.get(best).length();
  }

  /**
   * Returns the distance to the point nearest another, and to those just far enough before and
   * after it not to be moved there.
   */
  List<Double> near(Vec point) {
    double nearest = distanceTo(point);
    return DoubleStream.of(0, 2, -2)
        .mapToObj(slivers -> Math.max(0, Math.min(length(), nearest + slivers * sliver)))
        .toList();
  }

  /** Returns the middles of the longest segments, longest first. */
  List<Double> middles(int count) {
    List<Integer> order = new ArrayList<>();
    for (int i = 0; i < ends.length; i++) {
      order.add(i);
    }
    order.sort(Comparator.comparingDouble(i -> -Math.rint(segments.get(i).length() / sliver)));
    List<Double> middles = new ArrayList<>();
    order
        .subList(0, Math.min(count, ends.length))
        .forEach(i -> middles.add((startOf(i) + ends[i]) / 2));
    return middles;
  }

  private int indexAt(double distance) {
    int found = Arrays.binarySearch(ends, distance);
    return Math.min(ends.length - 1, found < 0 ? -found - 1 : found);
  }

  /** Returns the point at a distance along the track, moved square to its left. */
  Vec beside(double distance, double left) {
    int index = indexAt(distance);
    Segment segment = segments.get(index);
    double share = (distance - startOf(index)) / segment.length();
    return segment.at(share).plus(segment.direction(share).left().times(left));
  }

  /**
   * Moves a distance on, the way that the margin's sign says, until it is that far from both ends
   * of its segment, or in the middle of a short one. A controller that offsets the path adds an arc
   * at a corner, and nothing says on which side of a change in Z.
   */
  double offJoints(double distance, double margin) {
    int way = margin > 0 ? 1 : -1;
    for (int index = indexAt(distance); index >= 0 && index < ends.length; index += way) {
      double keep = Math.min(Math.abs(margin), segments.get(index).length() / 2);
      double nearest = Math.max(startOf(index) + keep, Math.min(ends[index] - keep, distance));
      if (way * (nearest - distance) >= 0) {
        return nearest;
      }
    }
    return way > 0 ? length() : 0;
  }

  private double snapped(double distance) {
    int index = indexAt(distance);
    double nearer =
        distance - startOf(index) < ends[index] - distance ? startOf(index) : ends[index];
    return Math.abs(nearer - distance) < sliver ? nearer : distance;
  }

  /** Returns the segments between two distances, which may be none. */
  List<Segment> exactly(double first, double last) {
    List<Segment> parts = new ArrayList<>();
    for (int i = 0; i < ends.length; i++) {
      if (ends[i] > first && startOf(i) < last && first < last) {
        double length = ends[i] - startOf(i);
        boolean whole = startOf(i) >= first && ends[i] <= last;
        parts.add(
            whole
                ? segments.get(i)
                : segments
                    .get(i)
                    .part(
                        Math.max(0, (first - startOf(i)) / length),
                        Math.min(1, (last - startOf(i)) / length)));
      }
    }
    return parts;
  }

  Track startingAt(double distance) {
    double start = snapped(distance);
    List<Segment> turned = new ArrayList<>(exactly(start, length()));
    turned.addAll(exactly(0, start));
    return new Track(turned, sliver);
  }

  Vec start() {
    return segments.get(0).start();
  }

  Vec direction() {
    return segments.get(0).direction(0);
  }

  /** Returns whether the track arrives at its start in the direction in which it leaves. */
  boolean closesSmoothly() {
    return segments.get(segments.size() - 1).direction(1).distance(direction()) < KINK;
  }
}
