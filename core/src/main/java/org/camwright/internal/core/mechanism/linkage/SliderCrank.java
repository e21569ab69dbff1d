package org.camwright.internal.core.mechanism.linkage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.OutputMotion;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Mechanism;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.units.Units;

/**
 * A slider-crank, whose slider runs on y = offset.
 *
 * @param open whether the slider is on the +x side of the crank
 * @param at the crank angle whose state is wanted, in radians
 */
public record SliderCrank(
    double crank,
    double coupler,
    double offset,
    boolean open,
    OptionalDouble at,
    LinkageLimits limits,
    Optional<Bars> bars)
    implements Mechanism {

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

  @Override
  public List<Study> study(Setting setting, Progress progress) {
    Units units = setting.units();
    Findings findings = new Findings("linkage");
    double shortest = crank + Math.abs(offset);
    findings.check(
        Assembly.of(
            angle -> coupler - Math.abs(offset - crank * Math.sin(angle)),
            coupler,
            "a coupler of "
                + units.atLeast(shortest + Assembly.margin(shortest, units))
                + " or more makes a full turn",
            units));
    if (findings.failed()) {
      return List.of(LinkageStudy.unassembled(findings));
    }
    Grid grid =
        Grid.turn(
            (int) Math.max(360, Math.min(20_000, 40 * Math.sqrt(crank / (coupler - shortest)))));
    Kinematics.Link slider =
        new Kinematics.Link("slider", "Slider", false, new Cycle(this::slider, grid));
    DoubleFunction<Vec> pin = angle -> Vec.polar(crank, angle);
    Kinematics kinematics =
        new Kinematics(
            List.of(
                slider,
                new Kinematics.Link(
                    "coupler", "Coupler", true, new Cycle(this::couplerAngle, grid))),
            slider,
            Optional.of(angle -> Math.acos((crank * Math.sin(angle) - offset) / coupler)),
            () ->
                new LinkFigure(bars.map(Bars::width).orElse((crank + coupler) / 25))
                    .pivot(Vec.ORIGIN)
                    .slider(slider.motion(), offset)
                    .bar(angle -> Vec.ORIGIN, pin)
                    .bar(pin, angle -> new Vec(slider(angle).value(), offset))
                    .bodies());
    LinkageStudy study =
        new LinkageStudy(kinematics, limits, at, OutputMotion.Source.LINKS, findings, setting);
    List<Part> parts =
        bars.map(
                stock ->
                    List.of(
                        stock.link("crank", crank, units), stock.link("coupler", coupler, units)))
            .orElse(List.of());
    Bars.checkWalls(parts, findings, units);
    return List.of(study.finish(parts, List.of(), Optional.empty()));
  }
}
