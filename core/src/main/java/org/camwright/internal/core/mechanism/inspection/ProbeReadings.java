package org.camwright.internal.core.mechanism.inspection;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.camwright.internal.core.geometry.curve.Curvature;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.CurvePoint;
import org.camwright.internal.core.geometry.curve.Sweep;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Lazy;
import org.camwright.internal.core.math.Run;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Groove;

/**
 * What a probe reads on a cam's wall: the distance from the shaft to its point, its ball's centre
 * or its anvil, along a ray.
 *
 * <p>An anvil reads the support function. A point or a ball is moved along the ray by its distance
 * from the wall, again and again (sphere tracing: Hart, 1996). No step can pass the wall, so it
 * stops at the first touch, on the exact curve, even where the wall overhangs or a ball bridges a
 * hollow.
 */
public final class ProbeReadings {
  /** Enough for a flank within half a degree of the ray. A steeper one gets no reading. */
  private static final int MOST_STEPS = 3000;

  /** A ball's or an anvil's misses are sought at least this often in a turn. */
  private static final int CELLS = 360;

  private final Curve wall;
  private final Probe probe;
  private final DoubleUnaryOperator start;
  private final Lazy<Cycle> support;

  /** +1 if the probe comes from outside the curve, and -1 if from inside. */
  private final int side;

  private ProbeReadings(Curve wall, Probe probe, int side, DoubleUnaryOperator start) {
    this.wall = wall;
    this.probe = probe;
    this.side = side;
    this.start = start;
    this.support = new Lazy<>(() -> Sweep.support(wall));
  }

  /** Takes a wall round the shaft that is measured from outside. */
  public static ProbeReadings outside(Curve wall, Probe probe) {
    double clear = 2 * (wall.reach().value() + probe.radius());
    return new ProbeReadings(wall, probe, 1, angle -> clear);
  }

  /** Returns those of a groove's inner and outer wall, for a probe that enters it. */
  public static List<ProbeReadings> of(Groove groove, Probe probe) {
    ProbeReadings middle = outside(groove.inner(), new Probe(Probe.Tip.BALL, groove.width() / 2));
    DoubleUnaryOperator start = angle -> middle.at(angle, 0);
    return List.of(
        new ProbeReadings(groove.inner(), probe, 1, start),
        new ProbeReadings(groove.outer(), probe, -1, start));
  }

  /**
   * Returns the reading on the ray at an angle, or NaN if there is none.
   *
   * @param stock how far the surface stands proud of the exact wall, along its normal
   */
  public double at(double angle, double stock) {
    if (probe.tip() == Probe.Tip.FLAT) {
      return support.get().at(angle).value() + stock;
    }
    double reading = start.applyAsDouble(angle);
    for (int step = 0; step < MOST_STEPS && reading > 0; step++) {
      double gap =
          side * wall.nearest(Vec.polar(reading, angle)).distance() - probe.radius() - stock;
      if (Math.abs(gap) < Tolerances.SAME_POINT) {
        return reading;
      }
      reading -= side * gap;
    }
    return Double.NaN;
  }

  /**
   * Returns the stretches of a wall that the probe cannot touch from outside, by their directions
   * from the shaft. One that it misses by less than a tolerance is left out.
   */
  public List<Run> unreached(double tolerance) {
    if (probe.tip() == Probe.Tip.POINT || Curvature.smallestHollowRadius(wall).isEmpty()) {
      return List.of();
    }
    Sweep rays = new Sweep(wall, here -> here.point().angle(), here -> here.point().length());
    DoubleUnaryOperator miss = angle -> miss(rays.touch(angle).point());
    return Run.above(
            angle -> miss.applyAsDouble(angle) - Tolerances.SLIGHT,
            rays.grid().with(Grid.turn(CELLS)))
        .stream()
        .filter(
            run -> Extremes.max(miss, Grid.uniform(run.from(), run.to(), 16)).value() > tolerance)
        .toList();
  }

  /** Returns how deep the probe would be in the cam elsewhere, if it touched at a point. */
  private double miss(CurvePoint here) {
    return probe.tip() == Probe.Tip.FLAT
        ? support.get().at(here.normal()).value() - here.point().dot(here.outward())
        : probe.radius() - wall.nearest(here.offset(probe.radius()).point()).distance();
  }
}
