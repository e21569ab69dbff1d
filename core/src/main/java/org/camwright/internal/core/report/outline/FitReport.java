package org.camwright.internal.core.report.outline;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.camwright.internal.core.geometry.UnsoundDesign;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.outline.PointFit;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Stretch;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.motion.MotionProgram;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;

/** Fits points, and reports how well the fit keeps to them. */
public record FitReport(PointFit fit, Findings findings) {
  /** A point this many standard deviations from the fit is further off than noise explains. */
  private static final double DEVIATIONS = 5;

  /** Returns the curve through a closed run of points. */
  public Curve curve(List<Vec> points) throws UnsoundDesign {
    PointFit.Fitted<Curve> fitted = fit.curve(points);
    report(fitted.quality(), fit.units()::point, Quantity.LENGTH);
    return fitted.shape();
  }

  /**
   * Returns the follower's lift, from rows of shaft angle and lift. An angular lift is given in
   * degrees.
   */
  public MotionProgram lift(List<Vec> rows, boolean angular) {
    PointFit.Fitted<List<Stretch>> fitted = fit.lift(rows);
    report(
        fitted.quality(),
        row -> Quantity.direction(row.x()),
        angular ? Quantity.ANGLE : Quantity.LENGTH);
    MotionProgram program = new MotionProgram(fitted.shape(), List.of());
    return angular ? program.then(degrees -> degrees.times(Math.PI / 180)) : program;
  }

  private void report(PointFit.Quality quality, Function<Vec, String> place, Quantity quantity) {
    List<Double> errors = quality.errors();
    double worst = Collections.max(errors);
    double squares = 0;
    for (double error : errors) {
      squares += error * error;
    }
    findings.figure("points", "Points read", errors.size(), Quantity.COUNT);
    findings.figure("corners", "Corners kept", quality.corners(), Quantity.COUNT);
    findings.figure("noise", "Noise allowed for, rms", quality.noise(), quantity);
    findings.headline("max_deviation", "Fit's distance from the points", worst, quantity);
    findings.figure(
        "rms_deviation",
        "Fit's distance from the points, rms",
        Math.sqrt(squares / errors.size()),
        quantity);
    quality
        .stray()
        .ifPresent(
            i ->
                findings.check(
                    Check.of(
                        CheckId.OUTLINE_FIT,
                        Status.WARN,
                        "the point at "
                            + place.apply(quality.points().get(i))
                            + " stands out of line with its neighbours, and makes a bump there: check it for a slip, or delete it")));
    double allowed = Math.max(DEVIATIONS * quality.noise(), fit.tolerance());
    boolean close = worst <= allowed;
    findings.check(
        Check.of(
                CheckId.OUTLINE_FIT,
                Status.warnUnless(close),
                "the smooth curve is at most "
                    + Decimals.significant(worst, 2)
                    + " "
                    + quantity.unit(fit.units())
                    + " from the points, at "
                    + place.apply(quality.points().get(errors.indexOf(worst)))
                    + (close
                        ? ""
                        : ", which is more than their noise explains: check that point, or state the precision"))
            .measured(worst, allowed));
  }
}
