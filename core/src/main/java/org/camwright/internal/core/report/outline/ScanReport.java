package org.camwright.internal.core.report.outline;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camwright.internal.core.geometry.UnsoundDesign;
import org.camwright.internal.core.geometry.curve.Curvature;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Section;
import org.camwright.internal.core.geometry.outline.BallPath;
import org.camwright.internal.core.geometry.outline.Laps;
import org.camwright.internal.core.geometry.outline.PointFit;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.profile.OutlineProfile;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;

/** Makes a surface of a measuring machine's scan, and reports what the scan cannot show. */
public record ScanReport(FitReport fit, Units units, double tolerance, Findings findings) {
  /** A second lap may be this many times further from the fit than the first. More is a drift. */
  private static final double DRIFT = 2;

  /**
   * Between its points a fit may be off by this share of their spacing, which is no drift either.
   */
  private static final double BETWEEN = 0.002;

  /** Each lap is held against the fit at about this many points. More only takes longer. */
  private static final int SAMPLE = 500;

  /**
   * A ball's path cannot bend more tightly than the ball, but its fit may, down to this share. Less
   * would hide a wrong radius.
   */
  private static final double TIGHTEST_BEND = 0.6;

  /**
   * A hollow in the path of less than this share of the ball's radius, beside the points' spacing,
   * may be the rounded corner that a ball makes when it touches two sides.
   */
  private static final double WEDGED = 0.25;

  /** Takes the radius of the ball if the points are its centres, or else 0. */
  public OutlineProfile surface(List<Vec> points, double ball, String title) throws UnsoundDesign {
    Laps laps = Laps.of(points);
    PointFit.Fitted<Curve> fitted = fit.fitted(laps.lap());
    Curve path = fitted.shape();
    if (laps.overrun().size() > 1) {
      overrun(laps, path);
    }
    Curve surface = ball == 0 ? path : touched(path, ball, spacing(laps, path));
    List<Curve> rivals =
        fitted.rivals().get().stream()
            .map(rival -> ball == 0 ? rival : new BallPath(rival, ball).surface())
            .toList();
    return new OutlineProfile(
        surface, List.of(), title, Optional.of(rivals), DwellDoubt.scatter(fitted.quality()));
  }

  private void overrun(Laps laps, Curve path) {
    double apart = furthest(laps.overrun(), path);
    boolean repeats =
        apart <= DRIFT * furthest(laps.lap(), path) + tolerance + BETWEEN * spacing(laps, path);
    findings.check(
        Check.of(
            CheckId.OUTLINE,
            Status.warnUnless(repeats),
            "the last "
                + laps.overrun().size()
                + " points run on past the start, and were left out"
                + (repeats
                    ? ""
                    : ". They are up to "
                        + units.length(apart)
                        + " from the first lap: check that the part did not move")));
  }

  private static double spacing(Laps laps, Curve path) {
    return Section.of(path).perimeter() / laps.lap().size();
  }

  private static double furthest(List<Vec> points, Curve path) {
    return IntStream.iterate(0, i -> i < points.size(), i -> i + 1 + points.size() / SAMPLE)
        .mapToDouble(i -> Math.abs(path.nearest(points.get(i)).distance()))
        .max()
        .orElse(0);
  }

  private Curve touched(Curve path, double ball, double spacing) throws UnsoundDesign {
    Extremum bend = Curvature.smallestConvexRadius(path);
    Vec tightest = path.at(bend.at()).point();
    if (bend.value() < TIGHTEST_BEND * ball) {
      throw new UnsoundDesign(
          "the points turn with a radius of curvature of "
              + units.length(bend.value())
              + " at "
              + units.point(tightest)
              + ", which the centre of a ball of radius "
              + units.length(ball)
              + " cannot. Check that probe_radius is not the diameter, and leave it out if the machine has allowed for the ball. At a sharp edge, measure more points");
    }
    if (bend.value() < ball) {
      warn(
          "the cam has an edge near "
              + units.point(tightest)
              + " that is too sharp for the ball to measure, and was taken as a corner");
    }
    Curvature.smallestHollowRadius(path)
        .filter(hollow -> hollow.value() < WEDGED * ball + spacing)
        .ifPresent(
            hollow ->
                warn(
                    "the hollow at "
                        + units.point(path.at(hollow.at()).offset(-ball).point())
                        + " may be too tight for the ball to reach its bottom, and the cam deeper there than it was read: measure it with a smaller ball and closer points"));
    return new BallPath(path, ball).surface();
  }

  private void warn(String message) {
    findings.check(Check.of(CheckId.OUTLINE, Status.WARN, message));
  }
}
