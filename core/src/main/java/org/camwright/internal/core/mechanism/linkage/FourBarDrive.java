package org.camwright.internal.core.mechanism.linkage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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
 * A four-bar driven by its crank, with all that a job asks of it.
 *
 * @param at the crank angle whose state is wanted, in radians
 */
public record FourBarDrive(
    FourBar linkage,
    Optional<Vec> couplerPoint,
    OptionalDouble at,
    LinkageLimits limits,
    Optional<Bars> bars,
    Optional<Dynamics> dynamics)
    implements Mechanism {

  @Override
  public List<Study> study(Setting setting, Progress progress) {
    Units units = setting.units();
    Findings findings = new Findings("linkage");
    findings.text("grashof", "Grashof class", linkage.grashof());
    findings.check(linkage.assembly(units));
    if (findings.failed()) {
      return List.of(LinkageStudy.unassembled(findings));
    }
    double size = linkage.ground() + linkage.crank() + linkage.coupler() + linkage.rocker();
    LinkageStudy study =
        new LinkageStudy(
            linkage.kinematics(couplerPoint, bars.map(Bars::width).orElse(size / 60)),
            limits,
            at,
            OutputMotion.Source.LINKS,
            findings,
            setting);
    Optional<BalanceStudy> balance =
        dynamics.map(given -> new BalanceStudy(linkage, given, bars, setting));
    List<Part> parts = new ArrayList<>();
    bars.ifPresent(
        stock -> {
          OptionalDouble whole =
              balance.map(BalanceStudy::couplerLength).orElse(OptionalDouble.empty());
          parts.add(stock.link("crank", linkage.crank(), units));
          parts.add(
              whole.isPresent()
                  ? stock.lengthened("coupler", linkage.coupler(), whole.getAsDouble(), units)
                  : stock.link("coupler", linkage.coupler(), units));
          parts.add(stock.link("rocker", linkage.rocker(), units));
        });
    Bars.checkWalls(parts, findings, units);
    List<Study> studies =
        new ArrayList<>(List.of(study.finish(parts, List.of(), Optional.empty())));
    balance.ifPresent(found -> studies.add(found.finish(parts)));
    return studies;
  }
}
