package org.camwright.internal.core.geometry.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.UnsoundDesign;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.motion.MotionProgram;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;

/**
 * Smooths measured points to their own precision: the rounding of their digits, or the scatter that
 * they show if that is more, or what the job states.
 *
 * @param step the last digit of the numbers
 * @param stated how far a point may be off, if the job says
 */
public record PointFit(double step, OptionalDouble stated, double tolerance, Units units) {

  private double noise(List<Vec> points, double size) {
    // An error that is spread evenly over ±e has a standard deviation of e / √3.
    if (stated.isPresent()) {
      return stated.getAsDouble() / Math.sqrt(3);
    }
    double rounding = Math.min(step, size / 400) / Math.sqrt(12);
    double scatter = Math.min(Noise.of(points), size / 200);
    return Math.max(
        tolerance / 100,
        scatter > 1.3 * rounding ? scatter * (1.03 + 1.5 / Math.sqrt(points.size())) : rounding);
  }

  /**
   * Returns the curve through a closed run of points, which go round either way. It adds how well
   * it fits.
   */
  public Curve curve(List<Vec> given, Findings findings) throws UnsoundDesign {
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
    // Lengths are measured from anchors well apart, since noise lengthens every short step.
    Vec anchor = points.get(0);
    double reached = 0;
    for (int i = 0; i < points.size(); i++) {
      along[i] = reached + points.get(i).distance(anchor);
      Vec next = cornerAfter.getOrDefault(i, points.get(i));
      if (cornerAfter.containsKey(i) || along[i] - reached > 100 * noise) {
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
    if (!(ring.area() > 1e-4 * size * size)) {
      throw new UnsoundDesign(
          "the points enclose no area. Give x and y, or angle and radius, in order round the whole cam");
    }
    report(
        spline.errors(),
        noise,
        Noise.stray(points, Math.max(noise, tolerance / 10)),
        corners.size(),
        i -> "at " + units.point(points.get(i)),
        Quantity.LENGTH,
        findings);
    return ring.curve(tolerance, units);
  }

  private static List<Vec> distinct(List<Vec> given) throws UnsoundDesign {
    List<Vec> points = new ArrayList<>();
    for (Vec point : given) {
      if (points.isEmpty() || point.distance(points.get(points.size() - 1)) > 1e-9) {
        points.add(point);
      }
    }
    // A repeated last point may have been measured again, and so differ by noise.
    while (points.size() > 3
        && points.get(0).distance(points.get(points.size() - 1))
            < Math.min(
                    points.get(0).distance(points.get(1)),
                    points.get(0).distance(points.get(points.size() - 2)))
                / 5) {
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
    if (gap > 4 * longest && gap > size / 20) {
      throw new UnsoundDesign(
          "the points do not close: there is a gap of "
              + units.length(gap)
              + " from the last, "
              + units.point(last)
              + ", to the first, "
              + units.point(points.get(0))
              + ". Give points all the way round the cam");
    }
    if (length > 30 * size && length > points.size() * size / 20) {
      throw new UnsoundDesign(
          "the points jump back and forth across the cam. Sort them in order round the outline");
    }
  }

  /**
   * Returns the follower's lift, from rows of shaft angle and lift that rise within one turn from
   * zero. It adds how well it fits.
   */
  public MotionProgram lift(List<Vec> rows, boolean angular, Findings findings) {
    DoubleSummaryStatistics range = rows.stream().mapToDouble(Vec::y).summaryStatistics();
    double size = Math.max(6 * (range.getMax() - range.getMin()), 1000 * tolerance);
    // Wrapped round a circle, the table is an outline whose noise and corners can be found as any
    // other's.
    List<Vec> wrapped =
        rows.stream().map(row -> Vec.polar(size / 3 + row.y() - range.getMin(), row.x())).toList();
    double noise = noise(wrapped, size);
    List<Double> corners =
        rows.size() < 12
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
    report(
        spline.errors(),
        noise,
        Noise.stray(wrapped, Math.max(noise, tolerance / 10)),
        corners.size(),
        i -> "at " + Quantity.direction(rows.get(i).x()),
        angular ? Quantity.ANGLE : Quantity.LENGTH,
        findings);
    MotionProgram program = new MotionProgram(spline.stretches(), List.of());
    return angular ? program.then(degrees -> degrees.times(Math.PI / 180)) : program;
  }

  private void report(
      double[] errors,
      double noise,
      OptionalInt stray,
      int corners,
      IntFunction<String> place,
      Quantity quantity,
      Findings findings) {
    int worst = 0;
    double squares = 0;
    for (int i = 0; i < errors.length; i++) {
      worst = errors[i] > errors[worst] ? i : worst;
      squares += errors[i] * errors[i];
    }
    findings.figure("points", "Points read", errors.length, Quantity.COUNT);
    findings.figure("corners", "Corners kept", corners, Quantity.COUNT);
    findings.figure("noise", "Noise allowed for, rms", noise, quantity);
    findings.headline("max_deviation", "Fit's distance from the points", errors[worst], quantity);
    findings.figure(
        "rms_deviation",
        "Fit's distance from the points, rms",
        Math.sqrt(squares / errors.length),
        quantity);
    stray.ifPresent(
        i ->
            findings.check(
                Check.of(
                    "outline-fit",
                    Status.WARN,
                    "the point "
                        + place.apply(i)
                        + " stands out of line with its neighbours, and makes a bump there: check it for a slip, or delete it")));
    double allowed = Math.max(5 * noise, tolerance);
    boolean close = errors[worst] <= allowed;
    findings.check(
        Check.of(
                "outline-fit",
                Status.warnUnless(close),
                "the smooth curve is at most "
                    + Decimals.significant(errors[worst], 2)
                    + " "
                    + quantity.unit(units)
                    + " from the points, "
                    + place.apply(worst)
                    + (close
                        ? ""
                        : ", which is more than their noise explains: check that point, or state the precision"))
            .measured(errors[worst], allowed));
  }
}
