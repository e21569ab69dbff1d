package org.camwright.internal.core.report.linkage;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.balance.Balancing;
import org.camwright.internal.core.mechanism.balance.Dynamics;
import org.camwright.internal.core.mechanism.linkage.Bars;
import org.camwright.internal.core.mechanism.linkage.CrankInput;
import org.camwright.internal.core.mechanism.linkage.FourBar;
import org.camwright.internal.core.mechanism.linkage.LinkageLimits;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartId;
import org.camwright.internal.core.report.Body;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.LinkFigure;
import org.camwright.internal.core.report.Mechanism;
import org.camwright.internal.core.report.MotionReport;
import org.camwright.internal.core.report.Sheet;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.report.UsualSize;
import org.camwright.internal.core.report.balance.BalanceStudy;
import org.camwright.internal.core.units.Units;

/**
 * Reports a four-bar that is driven by its crank, with all that a job asks of it.
 *
 * @param dynamics the masses, which only a crank that makes whole turns may have
 */
public record FourBarStudy(
    FourBar linkage,
    Optional<Vec> couplerPoint,
    CrankInput input,
    LinkageLimits limits,
    Optional<Bars> bars,
    Optional<Dynamics> dynamics)
    implements Mechanism {
  @Override
  public List<Study> study(Setting setting, Progress progress) {
    Units units = setting.units();
    Findings findings = new Findings("linkage");
    double longest =
        Math.max(
            Math.max(linkage.ground(), linkage.crank()),
            Math.max(linkage.coupler(), linkage.rocker()));
    UsualSize.LINKAGE
        .doubt(longest, bars.map(Bars::thickness).orElse(OptionalDouble.empty()), units)
        .ifPresent(findings::check);
    findings.text(
        "grashof",
        "Grashof class",
        linkage.grashof().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    findings.check(
        AssemblyChecks.of(
            linkage.closing(), input, linkage.freeLengths(units), dynamics.isEmpty(), units));
    if (findings.failed()) {
      return List.of(Study.unworkable(LinkageStudy.TITLE, findings));
    }
    LinkageStudy study =
        new LinkageStudy(
            linkage.kinematics(couplerPoint, input),
            limits,
            input,
            MotionReport.Source.LINKS,
            findings,
            setting);
    Optional<Balancing> balancing =
        dynamics.map(given -> new Balancing(linkage, given, bars, setting));
    OptionalDouble whole = balancing.map(Balancing::couplerLength).orElse(OptionalDouble.empty());
    List<Part> parts =
        bars.map(
                stock -> {
                  LinkParts links = new LinkParts(stock, dynamics, units, findings);
                  return List.of(
                      links.of(PartId.CRANK, stock.link(linkage.crank())),
                      links.of(PartId.COUPLER, stock.link(linkage.coupler(), whole)),
                      links.of(PartId.ROCKER, stock.link(linkage.rocker())));
                })
            .orElse(List.of());
    double size = linkage.ground() + linkage.crank() + linkage.coupler() + linkage.rocker();
    List<Study> studies =
        new ArrayList<>(
            List.of(
                study
                    .finish(
                        parts,
                        () -> bodies(bars.map(Bars::width).orElse(size / 60), parts),
                        Optional.empty())
                    .measuring(() -> LinkageMeasures.of(linkage, couplerPoint, input, units))
                    .placing(places())));
    balancing.ifPresent(found -> studies.add(new BalanceStudy(linkage, found, units).finish()));
    return studies;
  }

  /**
   * An input that rocks is pictured at the nearer end of its range while the angle is outside it.
   */
  private FourBar.State state(double angle) {
    return linkage.at(input.nearest(angle));
  }

  private Map<PartId, Pose> places() {
    Vec a = state(0).a().position();
    Vec b = state(0).b().position();
    return Map.of(
        PartId.CRANK, Pose.along(Vec.ORIGIN, a),
        PartId.COUPLER, Pose.along(a, b),
        PartId.ROCKER, Pose.along(linkage.rockerPivot(), b));
  }

  private List<Body> bodies(double width, List<Part> parts) {
    DoubleFunction<Vec> a = angle -> state(angle).a().position();
    DoubleFunction<Vec> b = angle -> state(angle).b().position();
    LinkFigure figure = new LinkFigure(width, parts).pivot(Vec.ORIGIN).pivot(linkage.rockerPivot());
    couplerPoint.ifPresent(
        point -> {
          figure.with(
              new Body(
                  Body.Role.LINK,
                  List.of(
                      Contour.through(
                          List.of(Vec.ORIGIN, new Vec(linkage.coupler(), 0), point), true)),
                  LinkFigure.pose(a, b)));
          figure.with(
              Body.still(
                  Body.Role.TRACE,
                  List.of(
                      Contour.through(
                          input
                              .range()
                              .map(range -> range.evenly(180))
                              .orElse(Sheet.evenly(180))
                              .stream()
                              .map(angle -> linkage.place(point, angle).position())
                              .toList(),
                          input.range().isEmpty()))));
          figure.with(
              Body.pin(width / 4, angle -> linkage.place(point, input.nearest(angle)).position()));
        });
    return figure
        .bar(PartId.CRANK, angle -> Vec.ORIGIN, a)
        .bar(PartId.ROCKER, angle -> linkage.rockerPivot(), b)
        .bar(PartId.COUPLER, a, b)
        .joints(a, b, linkage.rockerPivot())
        .bodies();
  }
}
