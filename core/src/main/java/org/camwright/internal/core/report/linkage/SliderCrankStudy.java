package org.camwright.internal.core.report.linkage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.linkage.Bars;
import org.camwright.internal.core.mechanism.linkage.CrankInput;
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
import org.camwright.internal.core.report.UsualSize;
import org.camwright.internal.core.units.Units;

/** Reports a slider-crank. */
public record SliderCrankStudy(
    SliderCrank linkage, CrankInput input, LinkageLimits limits, Optional<Bars> bars)
    implements Mechanism {
  @Override
  public List<Study> study(Setting setting, Progress progress) {
    Units units = setting.units();
    Findings findings = new Findings("linkage");
    double longest = Math.max(linkage.crank(), linkage.coupler());
    UsualSize.LINKAGE
        .doubt(longest, bars.map(Bars::thickness).orElse(OptionalDouble.empty()), units)
        .ifPresent(findings::check);
    findings.check(
        AssemblyChecks.of(linkage.closing(), input, linkage.freeLengths(units), true, units));
    if (findings.failed()) {
      return List.of(Study.unworkable(LinkageStudy.TITLE, findings));
    }
    Kinematics kinematics = linkage.kinematics(input);
    LinkageStudy study =
        new LinkageStudy(kinematics, limits, input, MotionReport.Source.LINKS, findings, setting);
    List<Part> parts =
        bars.map(
                stock -> {
                  LinkParts links = new LinkParts(stock, Optional.empty(), units, findings);
                  return List.of(
                      links.of(PartId.CRANK, stock.link(linkage.crank())),
                      links.of(PartId.COUPLER, stock.link(linkage.coupler())));
                })
            .orElse(List.of());
    Pose crank = new Pose(Vec.ORIGIN, input.nearest(0));
    Pose coupler = Pose.along(crankPin(0), sliderPin(0));
    return List.of(
        study
            .finish(parts, () -> bodies(kinematics.output().motion(), parts), Optional.empty())
            .placing(Map.of(PartId.CRANK, crank, PartId.COUPLER, coupler))
            .measuring(() -> LinkageMeasures.of(crankPin(0), sliderPin(0), input)));
  }

  private Vec crankPin(double angle) {
    return Vec.polar(linkage.crank(), input.nearest(angle));
  }

  private Vec sliderPin(double angle) {
    return new Vec(linkage.slider(input.nearest(angle)).value(), linkage.offset());
  }

  private List<Body> bodies(Cycle output, List<Part> parts) {
    Cycle slider = new Cycle(angle -> output.at(input.nearest(angle)), output.grid());
    return new LinkFigure(
            bars.map(Bars::width).orElse((linkage.crank() + linkage.coupler()) / 25), parts)
        .pivot(Vec.ORIGIN)
        .slider(slider, linkage.offset())
        .bar(PartId.CRANK, angle -> Vec.ORIGIN, this::crankPin)
        .bar(PartId.COUPLER, this::crankPin, this::sliderPin)
        .bodies();
  }
}
