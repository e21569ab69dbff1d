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

  /**
   * The points are too far apart if the true shape may lie off the fit by this many times their
   * noise. Close points leave a third of that.
   */
  private static final double OPEN_DEVIATIONS = 20;

  /** And by this many times the tolerance, which is itself far finer than a cam is made. */
  private static final double OPEN_TOLERANCES = 10;

  /** Returns the curve through a closed run of points. */
  public Curve curve(List<Vec> points) throws UnsoundDesign {
    return fitted(points).shape();
  }

  /** Returns the same curve with its rivals. */
  PointFit.Fitted<Curve> fitted(List<Vec> points) throws UnsoundDesign {
    PointFit.Fitted<Curve> fitted = fit.curve(points);
    report(fitted.quality(), fit.units()::point, Quantity.LENGTH);
    return fitted;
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
    return new MotionProgram(
        program(fitted.shape(), angular).stretches(),
        List.of(),
        fitted.rivals().get().stream().map(rival -> program(rival, angular)).toList(),
        DwellDoubt.scatter(fitted.quality()) * (angular ? Math.PI / 180 : 1));
  }

  private static MotionProgram program(List<Stretch> lift, boolean angular) {
    MotionProgram program = new MotionProgram(lift, List.of());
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
    findings.figure(
        "jumps", "Jumps kept in acceleration or curvature", quality.jumps(), Quantity.COUNT);
    if (quality.step() > 0) {
      findings.figure("step", "Step that the numbers were read to", quality.step(), quantity);
    }
    findings.figure("noise", "Noise allowed for, rms", quality.noise(), quantity);
    findings.headline("max_deviation", "Fit's distance from the points", worst, quantity);
    findings.figure(
        "rms_deviation",
        "Fit's distance from the points, rms",
        Math.sqrt(squares / errors.size()),
        quantity);
    findings.figure(
        "max_doubt", "Fit's distance from the true shape, at most", quality.doubt(), quantity);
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
    findings.check(judged(quality, place, quantity));
  }

  private Check judged(PointFit.Quality quality, Function<Vec, String> place, Quantity quantity) {
    double worst = Collections.max(quality.errors());
    double allowed = Math.max(DEVIATIONS * quality.noise(), fit.tolerance());
    boolean close = worst <= allowed;
    boolean dense =
        quality.doubt()
            <= Math.max(OPEN_DEVIATIONS * quality.noise(), OPEN_TOLERANCES * fit.tolerance());
    String unit = " " + quantity.unit(fit.units());
    return Check.of(
            CheckId.OUTLINE_FIT,
            Status.warnUnless(close && dense),
            "the smooth curve is at most "
                + Decimals.significant(worst, 2)
                + unit
                + " from the points, at "
                + place.apply(quality.points().get(quality.errors().indexOf(worst)))
                + (close
                    ? ""
                    : ", which is more than their noise explains: check that point, or state the precision")
                + ". Between them it may be "
                + Decimals.significant(quality.doubt(), 2)
                + unit
                + " from the true shape"
                + (quality.corners() > 0 ? ", if its corners are real" : "")
                + (dense
                    ? ""
                    : ": give more points near "
                        + place.apply(quality.points().get(quality.doubtful()))))
        .measured(worst, allowed);
  }
}
