package org.camwright.internal.core.report.linkage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.linkage.Bars;
import org.camwright.internal.core.mechanism.linkage.Kinematics;
import org.camwright.internal.core.mechanism.linkage.LinkageLimits;
import org.camwright.internal.core.mechanism.linkage.SliderCrank;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartId;
import org.camwright.internal.core.report.Body;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.LinkFigure;
import org.camwright.internal.core.report.Mechanism;
import org.camwright.internal.core.report.MotionReport;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.units.Units;

/**
 * Reports a slider-crank.
 *
 * @param at the crank angle whose state is wanted, in radians
 */
public record SliderCrankStudy(
    SliderCrank linkage, OptionalDouble at, LinkageLimits limits, Optional<Bars> bars)
    implements Mechanism {
  @Override
  public List<Study> study(Setting setting, Progress progress) {
    Units units = setting.units();
    Findings findings = new Findings("linkage");
    findings.check(
        linkage
            .lockup()
            .map(
                lockup ->
                    AssemblyChecks.of(
                        lockup,
                        "a coupler of "
                            + units.atLeast(linkage.shortestCoupler(units))
                            + " or more makes a full turn",
                        units))
            .orElse(AssemblyChecks.HOLDS));
    if (findings.failed()) {
      return List.of(Study.unworkable(LinkageStudy.TITLE, findings));
    }
    Kinematics kinematics = linkage.kinematics();
    LinkageStudy study =
        new LinkageStudy(kinematics, limits, at, MotionReport.Source.LINKS, findings, setting);
    List<Part> parts =
        bars.map(
                stock -> {
                  LinkParts links = new LinkParts(stock, Optional.empty(), units, findings);
                  return List.of(
                      links.of(PartId.CRANK, stock.link(linkage.crank())),
                      links.of(PartId.COUPLER, stock.link(linkage.coupler())));
                })
            .orElse(List.of());
    Pose coupler =
        Pose.along(
            new Vec(linkage.crank(), 0), new Vec(linkage.slider(0).value(), linkage.offset()));
    return List.of(
        study
            .finish(parts, () -> bodies(kinematics.output().motion(), parts), Optional.empty())
            .placing(Map.of(PartId.CRANK, Pose.REST, PartId.COUPLER, coupler))
            .measuring(() -> LinkageMeasures.of(linkage)));
  }

  private List<Body> bodies(Cycle slider, List<Part> parts) {
    DoubleFunction<Vec> pin = angle -> Vec.polar(linkage.crank(), angle);
    return new LinkFigure(
            bars.map(Bars::width).orElse((linkage.crank() + linkage.coupler()) / 25), parts)
        .pivot(Vec.ORIGIN)
        .slider(slider, linkage.offset())
        .bar(PartId.CRANK, angle -> Vec.ORIGIN, pin)
        .bar(PartId.COUPLER, pin, angle -> new Vec(linkage.slider(angle).value(), linkage.offset()))
        .bodies();
  }
}
