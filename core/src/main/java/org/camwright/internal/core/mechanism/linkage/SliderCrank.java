package org.camwright.internal.core.mechanism.linkage;

import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.units.Units;

/**
 * A slider-crank, whose slider runs on y = offset.
 *
 * @param open whether the slider is on the +x side of the crank
 */
public record SliderCrank(double crank, double coupler, double offset, boolean open) {

  private Jet couplerAngle(double crankAngle) {
    Jet slope = Jet.variable(crankAngle).sin().times(-crank).plus(offset).over(coupler).asin();
    return open ? slope : slope.negate().plus(Math.PI);
  }

  /** Returns the slider's x against the crank's angle. */
  public Jet slider(double crankAngle) {
    return Jet.variable(crankAngle)
        .cos()
        .times(crank)
        .plus(couplerAngle(crankAngle).cos().times(coupler));
  }

  public Optional<Lockup> lockup() {
    return Lockup.of(angle -> coupler - Math.abs(offset - crank * Math.sin(angle)), coupler);
  }

  /** Returns the length at which the coupler stands square to the slide. */
  private double foldingCoupler() {
    return crank + Math.abs(offset);
  }

  /** Returns the shortest coupler that makes a full turn, a little clear of folding. */
  public double shortestCoupler(Units units) {
    return foldingCoupler() + Lockup.margin(foldingCoupler(), units);
  }

  public Kinematics kinematics() {
    Grid grid =
        Grid.turn(
            (int)
                Math.max(
                    360, Math.min(20_000, 40 * Math.sqrt(crank / (coupler - foldingCoupler())))));
    return new Kinematics(
        List.of(
            new Kinematics.Link(Kinematics.Member.SLIDER, new Cycle(this::slider, grid)),
            new Kinematics.Link(Kinematics.Member.COUPLER, new Cycle(this::couplerAngle, grid))),
        Optional.of(angle -> Math.acos((crank * Math.sin(angle) - offset) / coupler)));
  }
}
