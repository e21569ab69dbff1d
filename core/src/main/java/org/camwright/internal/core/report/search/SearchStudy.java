package org.camwright.internal.core.report.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.fit.ArcFit;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.cam.Variant;
import org.camwright.internal.core.mechanism.profile.FourierSeries;
import org.camwright.internal.core.mechanism.search.Goal;
import org.camwright.internal.core.mechanism.search.ProfileSearch;
import org.camwright.internal.core.mechanism.search.Search;
import org.camwright.internal.core.mechanism.search.ShaftSearch;
import org.camwright.internal.core.mechanism.search.Trial;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.report.DrivenStudy;
import org.camwright.internal.core.report.Exhibit;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Mechanism;
import org.camwright.internal.core.report.MotionReport;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.core.report.Sheet;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.report.cam.ShapedCamStudy;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;

/**
 * Reports the cam that a search found, and the search itself.
 *
 * @param reading what was assumed and measured in reading the cam's outline
 */
public record SearchStudy(
    Finder finder, Goal goal, DrivenStudy output, List<Variant> variants, Findings reading)
    implements Mechanism {
  /** Runs a search, and adds what only that kind reports. */
  @FunctionalInterface
  public interface Finder {
    Search.Found find(Setting setting, Progress progress, Findings findings);
  }

  public static SearchStudy of(ShaftSearch search, DrivenStudy output, List<Variant> variants) {
    return new SearchStudy(
        (setting, progress, findings) -> search.find(setting, progress),
        search.search().goal(),
        output,
        variants,
        new Findings("outline"));
  }

  public static SearchStudy of(ProfileSearch search, DrivenStudy output, List<Variant> variants) {
    Finder finder =
        (setting, progress, findings) -> {
          ProfileSearch.Found found = search.find(setting, progress);
          report(found.series(), findings);
          return found.placed();
        };
    return new SearchStudy(
        finder, search.search().goal(), output, variants, new Findings("outline"));
  }

  @Override
  public SearchStudy readAs(Findings other) {
    return new SearchStudy(finder, goal, output, variants, other);
  }

  @Override
  public List<Study> study(Setting setting, Progress progress) {
    Findings findings = new Findings("search");
    Search.Found found = finder.find(setting, progress, findings);
    Cam cam = found.best().cam();
    String sought =
        switch (goal) {
          case DWELL -> "the longest dwell";
          case ACCELERATION -> "the lowest peak acceleration";
        };
    findings.text("goal", "Searched for", sought);
    findings.point("shaft", "Shaft chosen at", cam.shaft(), Result.Role.CHOSEN);
    boolean within = found.best().status() != Status.FAIL;
    boolean boundless =
        within
            && goal == Goal.ACCELERATION
            && output
                .driven()
                .output(cam)
                .filter(motion -> motion.peakAcceleration().soars())
                .isPresent();
    findings.check(
        boundless
            ? Check.of(
                CheckId.SEARCH,
                Status.WARN,
                "the acceleration has no bound wherever the shaft is, so the shaft at "
                    + setting.units().point(cam.shaft())
                    + " only keeps the limits: make the cam rounder at its point of no curvature")
            : Check.of(
                CheckId.SEARCH,
                Status.failUnless(within),
                within
                    ? "the search found "
                        + sought
                        + (goal == Goal.DWELL ? " (" + MotionReport.band(setting) + ")" : "")
                        + " within the limits, with the shaft at "
                        + setting.units().point(cam.shaft())
                    : "nothing that was tried keeps all the limits, and the nearest miss is shown: see the other checks, and ease a limit or enlarge the cam"));
    List<Study> studies =
        new ArrayList<>(
            new ShapedCamStudy(cam, Optional.of(output), variants, reading)
                .study(setting, Progress.SILENT));
    studies.add(
        new Study(
            "Search",
            findings,
            List.of(),
            () ->
                new Sheet(List.of(), List.of(), List.of(map(cam, found.survey().get(), setting)))));
    return studies;
  }

  private static Exhibit map(Cam cam, List<Trial> survey, Setting setting) {
    Curve outline = cam.profile().curve();
    List<Exhibit.Tile> tiles =
        survey.stream()
            .filter(trial -> !Double.isNaN(trial.dwell()))
            .map(trial -> new Exhibit.Tile(trial.cam().shaft(), trial.dwell(), trial.allowed()))
            .toList();
    Box face = outline.bounds();
    return new Exhibit.Survey(
        "Longest dwell, " + MotionReport.band(setting) + ", by where the shaft is",
        Quantity.ANGLE,
        ArcFit.of(outline, face.width() / 5000),
        Search.pitch(face),
        tiles,
        cam.shaft());
  }

  private static void report(FourierSeries series, Findings findings) {
    findings.text("support", "Support function found", formula(series));
    findings.table(
        "harmonics",
        "Harmonics found",
        List.of(
            new Result.Column("order", "Order", Quantity.COUNT),
            new Result.Column("cosine", "Cosine", Quantity.LENGTH),
            new Result.Column("sine", "Sine", Quantity.LENGTH)),
        series.harmonics().stream()
            .map(term -> Result.Row.of("", term.order(), term.cosine(), term.sine()))
            .toList());
  }

  private static String formula(FourierSeries series) {
    StringBuilder formula =
        new StringBuilder(Decimals.trimmed(series.mean(), ProfileSearch.DECIMALS));
    for (FourierSeries.Harmonic term : series.harmonics()) {
      formula
          .append(term(term.cosine(), "cos", term.order()))
          .append(term(term.sine(), "sin", term.order()));
    }
    return formula.toString();
  }

  private static String term(double size, String function, int order) {
    return size == 0
        ? ""
        : (size < 0 ? " - " : " + ")
            + Decimals.trimmed(Math.abs(size), ProfileSearch.DECIMALS)
            + "*"
            + function
            + "("
            + order
            + "*t)";
  }
}
