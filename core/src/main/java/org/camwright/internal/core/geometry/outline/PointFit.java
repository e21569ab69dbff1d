package org.camwright.internal.core.geometry.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.UnsoundDesign;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Stretch;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Units;

/**
 * Smooths measured points to their own precision: the rounding of their digits, or the scatter that
 * they show if that is more, or what the job states.
 *
 * <p>It estimates the {@link Noise}, finds the {@link Corners}, and fits a {@link SmoothingSpline}.
 * It promises no distance from the points, but gives each one's in its {@link Quality}. Repeated
 * points are dropped. A run that is open, out of order, without area or crossing itself is refused.
 *
 * @param step the last digit of the numbers
 * @param stated how far a point may be off, if the job says
 */
public record PointFit(double step, OptionalDouble stated, double tolerance, Units units) {

  /**
   * A last digit counts as at most one part in this many of the size, since numbers so round were
   * typed and are meant exactly.
   */
  private static final double COARSEST_STEP = 400;

  /** Scatter counts as at most one part in this many of the size. More would smooth lobes away. */
  private static final double WIDEST_SCATTER = 200;

  /**
   * The noise is at least the tolerance over this. Following exact points more nearly would add
   * knots that no cutter shows.
   */
  private static final double LEAST_NOISE = 100;

  /**
   * Scatter is believed over rounding when it is this many times as much, which the estimate's own
   * error does not explain.
   */
  private static final double CLEAR_SCATTER = 1.3;

  /**
   * Scatter is raised by this factor, and by {@link #SCATTER_CHANCE}. Too low an estimate puts
   * noise into the curvature, while one a little high costs next to nothing.
   */
  private static final double SCATTER_MARGIN = 1.03;

  /** The further share, over the root of the count of points, for the estimate's own error. */
  private static final double SCATTER_CHANCE = 1.5;

  /**
   * Lengths are measured from anchors this many times the noise apart, since noise lengthens every
   * short step. More would cut across tight bends.
   */
  private static final double ANCHOR_SPACING = 100;

  /** Points that enclose less than this share of their size squared lie along a line. */
  private static final double LEAST_AREA = 1e-4;

  /**
   * A last point within one part in this many of a step from the first is the first, measured
   * again.
   */
  private static final double REPEAT = 5;

  /** A run is open if its closing step is this many times its longest other, and is long. */
  private static final double OPEN_STEPS = 4;

  /** A step is long if it is more than one part in this many of the size. */
  private static final double LONG_STEP = 20;

  /**
   * A run of long steps that is this many times its size is out of order. A circle's is π times.
   */
  private static final double LONGEST_RUN = 30;

  /**
   * A table of lifts is wrapped as a cam of this many times its range across, which is about the
   * shape of a real one.
   */
  private static final double WRAPPED_LIFTS = 6;

  /** And of at least this many tolerances, so that a table with no lift has a size. */
  private static final double WRAPPED_TOLERANCES = 1000;

  /**
   * In seeking a stray point, the noise is at least the tolerance over this, so that no slip too
   * small to matter is told.
   */
  private static final double LEAST_STRAY = 10;

  /**
   * How well a spline fits its points.
   *
   * @param points as they were fitted: places, or rows of angle and lift
   * @param errors each point's distance from the spline
   * @param noise the standard deviation that was allowed for
   * @param stray a point that stands out of line with its neighbours
   */
  public record Quality(
      List<Vec> points, List<Double> errors, double noise, OptionalInt stray, int corners) {}

  /** What was fitted, and how well. */
  public record Fitted<T>(T shape, Quality quality) {}

  private double noise(List<Vec> points, double size) {
    // An error that is spread evenly over ±e has a standard deviation of e / √3.
    if (stated.isPresent()) {
      return stated.getAsDouble() / Math.sqrt(3);
    }
    double rounding = Math.min(step, size / COARSEST_STEP) / Math.sqrt(12);
    double scatter = Math.min(Noise.of(points), size / WIDEST_SCATTER);
    return Math.max(
        tolerance / LEAST_NOISE,
        scatter > CLEAR_SCATTER * rounding
            ? scatter * (SCATTER_MARGIN + SCATTER_CHANCE / Math.sqrt(points.size()))
            : rounding);
  }

  /** Returns the curve through a closed run of points, which go round either way. */
  public Fitted<Curve> curve(List<Vec> given) throws UnsoundDesign {
    List<Vec> points = distinct(given);
    Box box = Box.around(points.get(0));
    for (Vec point : points) {
      box = box.with(point);
    }
    double size = Math.max(box.width(), box.height());
    double noise = noise(points, size);
    refuseOpen(points, size);
    List<Corners.Corner> corners = Corners.of(points, noise);
    Map<Integer, Vec> cornerAfter = new HashMap<>();
    corners.forEach(corner -> cornerAfter.put(corner.index(), corner.place()));
    double[] along = new double[points.size()];
    List<Double> cornersAlong = new ArrayList<>();

    Vec anchor = points.get(0);
    double reached = 0;
    for (int i = 0; i < points.size(); i++) {
      along[i] = reached + points.get(i).distance(anchor);
      Vec next = cornerAfter.getOrDefault(i, points.get(i));
      if (cornerAfter.containsKey(i) || along[i] - reached > ANCHOR_SPACING * noise) {
        reached = along[i] + next.distance(points.get(i));
        anchor = next;
      }
      if (cornerAfter.containsKey(i)) {
        cornersAlong.add(reached);
      }
    }
    double period = reached + anchor.distance(points.get(0));
    Arrays.setAll(along, i -> along[i] % period);
    cornersAlong.replaceAll(corner -> corner % period);
    SmoothingSpline spline = new SmoothingSpline(points, along, period, cornersAlong, noise, true);
    Ring ring = new Ring(new Stroke(spline.spline().edges(), ""), false);
    if (!(ring.area() > LEAST_AREA * size * size)) {
      throw new UnsoundDesign(
          "the points enclose no area. Give x and y, or angle and radius, in order round the whole cam");
    }
    return new Fitted<>(
        ring.curve(tolerance, units), quality(points, spline, noise, points, corners.size()));
  }

  private static List<Vec> distinct(List<Vec> given) throws UnsoundDesign {
    List<Vec> points = new ArrayList<>();
    for (Vec point : given) {
      if (points.isEmpty()
          || point.distance(points.get(points.size() - 1)) > Tolerances.SAME_POINT) {
        points.add(point);
      }
    }

    while (points.size() > 3
        && points.get(0).distance(points.get(points.size() - 1))
            < Math.min(
                    points.get(0).distance(points.get(1)),
                    points.get(0).distance(points.get(points.size() - 2)))
                / REPEAT) {
      points.remove(points.size() - 1);
    }
    if (points.size() < 3) {
      throw new UnsoundDesign(
          "there are fewer than three different points. Give points all the way round the cam");
    }
    return points;
  }

  private void refuseOpen(List<Vec> points, double size) throws UnsoundDesign {
    double longest = 0;
    double length = 0;
    for (int i = 1; i < points.size(); i++) {
      longest = Math.max(longest, points.get(i).distance(points.get(i - 1)));
      length += points.get(i).distance(points.get(i - 1));
    }
    Vec last = points.get(points.size() - 1);
    double gap = last.distance(points.get(0));
    if (gap > OPEN_STEPS * longest && gap > size / LONG_STEP) {
      throw new UnsoundDesign(
          "the points do not close: there is a gap of "
              + units.length(gap)
              + " from the last, "
              + units.point(last)
              + ", to the first, "
              + units.point(points.get(0))
              + ". Give points all the way round the cam");
    }
    if (length > LONGEST_RUN * size && length > points.size() * size / LONG_STEP) {
      throw new UnsoundDesign(
          "the points jump back and forth across the cam. Sort them in order round the outline");
    }
  }

  /**
   * Returns the follower's lift, from rows of shaft angle and lift that rise within one turn from
   * zero.
   */
  public Fitted<List<Stretch>> lift(List<Vec> rows) {
    DoubleSummaryStatistics range = rows.stream().mapToDouble(Vec::y).summaryStatistics();
    double size =
        Math.max(WRAPPED_LIFTS * (range.getMax() - range.getMin()), WRAPPED_TOLERANCES * tolerance);
    // Wrapped round a circle, the table is an outline whose noise and corners can be found as any
    // other's.
    List<Vec> wrapped =
        rows.stream().map(row -> Vec.polar(size / 3 + row.y() - range.getMin(), row.x())).toList();
    double noise = noise(wrapped, size);
    List<Double> corners =
        rows.size() < Corners.FEWEST_FOR_FLANKS
            ? List.of()
            : Corners.of(wrapped, noise).stream()
                .map(
                    corner ->
                        corner.place().equals(wrapped.get(corner.index()))
                            ? rows.get(corner.index()).x()
                            : Angles.positive(corner.place().angle()))
                .toList();
    SmoothingSpline spline =
        new SmoothingSpline(
            rows.stream().map(row -> new Vec(row.y(), 0)).toList(),
            rows.stream().mapToDouble(Vec::x).toArray(),
            Angles.TURN,
            corners,
            noise,
            false);
    return new Fitted<>(spline.stretches(), quality(rows, spline, noise, wrapped, corners.size()));
  }

  private Quality quality(
      List<Vec> points, SmoothingSpline spline, double noise, List<Vec> asOutline, int corners) {
    return new Quality(
        points,
        Arrays.stream(spline.errors()).boxed().toList(),
        noise,
        Noise.stray(asOutline, Math.max(noise, tolerance / LEAST_STRAY)),
        corners);
  }
}
