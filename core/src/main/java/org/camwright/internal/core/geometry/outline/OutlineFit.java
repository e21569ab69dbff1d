package org.camwright.internal.core.geometry.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.UnsoundDesign;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;

/**
 * Fits the points of a closed outline: finds their {@link Gauge}, their {@link Noise} and their
 * {@link Corners}, smooths them against the distance along them, and keeps the true {@link Jumps}
 * in curvature.
 */
final class OutlineFit {
  /**
   * Lengths are measured from anchors this many times the noise apart, since noise lengthens every
   * short step. More would cut across tight bends.
   */
  private static final double ANCHOR_SPACING = 100;

  /** Anchors are at most this share of the size apart, or their chords would cross the cam. */
  private static final double WIDEST_SPACING = 0.25;

  /** Points that enclose less than this share of their size squared lie along a line. */
  private static final double LEAST_AREA = 1e-4;

  /** The fit can disprove a corner only with this many points on each side, up to the next. */
  private static final int FEWEST_BESIDE = 6;

  /** A corner stands if the fit's kink there is this many times its standard error. */
  private static final double SURE_CORNER = 5;

  private final PointFit settings;
  private final List<Vec> points;
  private final double size;
  private final Optional<Gauge> gauge;
  private final double[] weights;
  private final boolean[] telling;

  /** Takes points that are all different, and the larger side of their box. */
  OutlineFit(PointFit settings, List<Vec> points, double size) {
    this.settings = settings;
    this.points = points;
    this.size = size;
    double[] x = points.stream().mapToDouble(Vec::x).toArray();
    double[] y = points.stream().mapToDouble(Vec::y).toArray();
    double[] radii = points.stream().mapToDouble(Vec::length).toArray();
    Optional<Gauge> square =
        Stream.of(x, y)
            .flatMap(column -> Gauge.of(column, settings.step(), settings.units()).stream())
            .min(Comparator.comparingDouble(Gauge::step));
    Optional<Gauge> round = Gauge.of(radii, settings.step(), settings.units());
    boolean polar =
        round.map(Gauge::step).orElse(0.0) > square.map(Gauge::step).orElse(settings.step())
            || (isWhole(radii) && !isWhole(x));
    this.gauge = polar ? round : square;
    this.weights = Gauge.weights(gauge, polar ? List.of(radii) : List.of(x, y));
    this.telling = Noise.telling(List.of(x, y, radii));
  }

  /** Returns whether each number is a whole count of the last digit, as the table's own are. */
  private boolean isWhole(double[] column) {
    return Arrays.stream(column)
        .allMatch(
            value -> Math.abs(Math.IEEEremainder(value / settings.step(), 1)) < Tolerances.WHOLE);
  }

  PointFit.Fitted<Curve> fitted() throws UnsoundDesign {
    Precision precision = Precision.of(settings, gauge, size);
    Noise differences = Noise.ofOutline(points);
    SmoothingSpline fit =
        Fences.kept(
            precision.best(differences.scatter(telling), this::smoothed),
            Fences.ofOutline(points.size()));
    Rivals rivals = new Rivals(fit, points.size());
    return new PointFit.Fitted<>(
        curve(fit.spline()),
        settings.quality(points, fit, gauge, differences, rivals.distance()),
        () -> curves(rivals));
  }

  private SmoothingSpline smoothed(double noise) {
    List<Corners.Corner> corners = Corners.of(points, noise);
    Stations stations = stations(corners, noise);
    SmoothingSpline sharp = Refinement.of(stations.readings, stations.corners, noise);
    List<Corners.Corner> sure =
        IntStream.range(0, corners.size())
            .filter(i -> stands(sharp, stations.corners.get(i)))
            .mapToObj(corners::get)
            .toList();
    if (sure.size() == corners.size()) {
      return Jumps.kept(sharp, 2);
    }
    Stations again = stations(sure, noise);
    return Jumps.kept(Refinement.of(again.readings, again.corners, noise), 2);
  }

  /** Returns whether a fit shows a kink at a corner, or has too few points there to tell. */
  private static boolean stands(SmoothingSpline fit, double corner) {
    Knots knots = fit.knots();
    double[] places = fit.readings().places();
    return Jumps.sureness(fit, knots.spanOf(corner), 1) > SURE_CORNER
        || knots
            .breaks(1)
            .mapToDouble(span -> Math.IEEEremainder(knots.at(span) - corner, knots.period()))
            .anyMatch(
                away ->
                    away != 0
                        && fit.readings()
                                .count(
                                    places, corner + Math.min(0, away), corner + Math.max(0, away))
                            < FEWEST_BESIDE);
  }

  /** The points by their distance along the outline, and the corners' distances. */
  private record Stations(Readings readings, List<Double> corners) {}

  private Stations stations(List<Corners.Corner> corners, double noise) {
    Map<Integer, Vec> cornerAfter = new HashMap<>();
    corners.forEach(corner -> cornerAfter.put(corner.index(), corner.place()));
    double[] along = new double[points.size()];
    Map<Integer, Double> cornersAlong = new HashMap<>();
    double spacing = Math.min(ANCHOR_SPACING * noise, WIDEST_SPACING * size);
    Vec anchor = points.get(0);
    double reached = 0;
    for (int i = 0; i < points.size(); i++) {
      along[i] = reached + arc(anchor, i, cornerAfter);
      Vec next = cornerAfter.getOrDefault(i, points.get(i));
      if (cornerAfter.containsKey(i) || along[i] - reached > spacing) {
        reached = along[i] + next.distance(points.get(i));
        anchor = next;
      }
      if (cornerAfter.containsKey(i)) {
        cornersAlong.put(i, reached);
      }
    }
    double period = reached + arc(anchor, points.size(), cornerAfter);
    return new Stations(
        new Readings(
            IntStream.range(0, points.size())
                .mapToObj(
                    i ->
                        new Readings.Reading(
                            along[i] % period, points.get(i), weights[i], telling[i]))
                .toList(),
            period,
            true),
        corners.stream()
            .map(corner -> cornersAlong.getOrDefault(corner.index(), 0.0) % period)
            .toList());
  }

  /**
   * Returns the length from an anchor to a point. Between neighbours with no corner near, it is
   * that of an arc which bends as the points do, since chords of uneven length fall unevenly short.
   */
  private double arc(Vec anchor, int index, Map<Integer, Vec> cornerAfter) {
    double chord = anchor.distance(point(index));
    if (!anchor.equals(point(index - 1))
        || IntStream.rangeClosed(index - 2, index)
            .anyMatch(i -> cornerAfter.containsKey(Math.floorMod(i, points.size())))) {
      return chord;
    }
    double turn = chord * (curvature(index - 1) + curvature(index)) / 2;
    return chord * (1 + Math.min(1, turn * turn) / 24);
  }

  /** Returns the curvature of the circle through a point and its neighbours. */
  private double curvature(int index) {
    Vec in = point(index).minus(point(index - 1));
    Vec out = point(index + 1).minus(point(index));
    return 2 * in.unit().cross(out.unit()) / Math.max(in.plus(out).length(), Tolerances.SAME_POINT);
  }

  private Vec point(int index) {
    return points.get(Math.floorMod(index, points.size()));
  }

  private Curve curve(Spline spline) throws UnsoundDesign {
    Ring ring = new Ring(new Stroke(spline.edges(), ""), false);
    if (!(ring.area() > LEAST_AREA * size * size)) {
      throw new UnsoundDesign(
          "the points enclose no area. Give x and y, or angle and radius, in order round the whole cam");
    }
    return ring.curve(settings.tolerance(), settings.units());
  }

  /** Returns the rivals, or none if the points leave so much open that one crosses itself. */
  private List<Curve> curves(Rivals splines) {
    List<Curve> rivals = new ArrayList<>();
    for (Spline rival : splines.splines()) {
      try {
        rivals.add(curve(rival));
      } catch (UnsoundDesign e) {
        return List.of();
      }
    }
    return rivals;
  }
}
