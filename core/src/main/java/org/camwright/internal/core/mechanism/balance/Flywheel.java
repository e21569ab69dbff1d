package org.camwright.internal.core.mechanism.balance;

import java.util.List;
import java.util.OptionalDouble;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Plate;
import org.camwright.internal.core.units.Units;

/**
 * An idler, sized as a plain disc with a bore, from which its pinion's own inertia is to be taken
 * off.
 *
 * @param inertia in kg·m²
 * @param pitchRadius of the pinion that drives it
 */
public record Flywheel(
    double inertia, double pitchRadius, double radius, double mass, Plate plate) {
  static Flywheel of(double inertia, double ratio, Dynamics.Balance balance, Units units) {
    Dynamics.Gears gears = balance.gears().orElseThrow();
    double metre = units.metres();
    double perArea = balance.density() * gears.flywheelThickness() * metre * metre * metre;
    double radius =
        Math.pow(
            2 * inertia / (Math.PI * perArea * metre * metre) + Math.pow(balance.bore() / 2, 4),
            0.25);
    return new Flywheel(
        inertia,
        ratio * gears.radius(),
        radius,
        perArea * Math.PI * (radius * radius - balance.bore() * balance.bore() / 4),
        new Plate(
            Curve.circle(Vec.ORIGIN, radius),
            List.of(new Hole.Round("bore", Vec.ORIGIN, balance.bore())),
            OptionalDouble.of(gears.flywheelThickness())));
  }
}
