package org.camwright.internal.core.mechanism.linkage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Exhibit;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Limit;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;

/** The transmission angle over a turn, in radians, and its limit in degrees. */
public record Transmission(DoubleUnaryOperator angle, Grid grid, Limit limit) {
  /** No search goes nearer than this to a dead point, in degrees, whatever the limits allow. */
  public static final double BRINK = 10;

  /** Holds the angle that is nearest to 0° or 180° against the limit. */
  public Criterion criterion() {
    return limit.atLeast(90 - Extremes.largest(at -> degrees(at) - 90, grid).value());
  }

  private double degrees(double at) {
    return Math.toDegrees(angle.applyAsDouble(at));
  }

  /** Adds the range and the check. */
  public void report(Findings findings, String cure) {
    Extremum least = Extremes.min(this::degrees, grid);
    Extremum most = Extremes.max(this::degrees, grid);
    findings.headline(
        "min_transmission_angle", "Transmission angle from", least.value(), Quantity.ANGLE);
    findings.headline(
        "max_transmission_angle", "Transmission angle to", most.value(), Quantity.ANGLE);
    boolean low = least.value() < 180 - most.value();
    Extremum worst = low ? least : most;
    Status status = criterion().status();
    findings.check(
        Check.of(
                "transmission-angle",
                status,
                "the transmission angle reaches "
                    + Quantity.degrees(worst.value())
                    + " at "
                    + Quantity.direction(worst.at())
                    + ", against a range of "
                    + Quantity.degrees(limit.value())
                    + " to "
                    + Quantity.degrees(180 - limit.value())
                    + (status == Status.PASS ? "" : ": " + cure))
            .measured(worst.value(), low ? limit.value() : 180 - limit.value())
            .at(worst.at()));
  }

  public Exhibit.Plot plot() {
    return Exhibit.Plot.of(
            "transmission_angle", "Transmission angle", Quantity.ANGLE, this::degrees, grid)
        .limited(List.of(limit.value(), 180 - limit.value()));
  }
}
