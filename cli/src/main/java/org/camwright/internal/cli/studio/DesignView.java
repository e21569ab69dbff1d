package org.camwright.internal.cli.studio;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.machining.Cut;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Run;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartShape;
import org.camwright.internal.core.report.Body;
import org.camwright.internal.core.report.Exhibit;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.core.report.Sheet;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.report.Trace;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.export.data.Json;
import org.camwright.internal.export.data.JsonReport;
import org.camwright.internal.export.data.MotionTable;
import org.camwright.internal.export.drawing.Ticks;
import org.camwright.internal.export.format.SvgWriter;
import org.camwright.internal.export.sheet.ErrorPicture;
import org.camwright.internal.export.sheet.Facts;
import org.camwright.internal.export.sheet.TextTable;

/**
 * A design as the page draws it: paths with y negated, poses and values for each whole degree, and
 * texts ready to show.
 */
final class DesignView {
  private static final List<Integer> TURN = IntStream.range(0, 360).boxed().toList();
  private static final int DIGITS = 5;

  private final Json json;
  private final Analysis analysis;
  private final Units units;

  DesignView(Json json, Analysis analysis) {
    this.json = json;
    this.analysis = analysis;
    this.units = analysis.job().units();
  }

  void verdict() {
    json.key("passed").value(analysis.passed());
    json.key("checks").objects(analysis.checks(), check -> JsonReport.check(json, check));
  }

  /**
   * Writes the whole view, with the plots of one study alone: that of the title, or else the one
   * that has the motion.
   */
  void design(String shownTitle, Optional<Draft> draft) {
    List<Integer> angles = draft.map(sight -> List.of(sight.degrees())).orElse(TURN);
    draft.ifPresent(sight -> json.key("draft").value(sight.degrees()));
    List<Study> studies = analysis.studies();
    List<Sheet> sheets = studies.stream().map(study -> study.sheet().get()).toList();
    int shown =
        IntStream.range(0, studies.size())
            .filter(i -> studies.get(i).title().equals(shownTitle))
            .findFirst()
            .orElse(
                IntStream.range(0, studies.size())
                    .filter(i -> !sheets.get(i).positions().isEmpty())
                    .findFirst()
                    .orElse(0));
    json.key("name")
        .value(analysis.job().name())
        .key("units")
        .value(units.symbol())
        .key("decimals")
        .value(units.decimals())
        .key("machined")
        .value(analysis.job().machining().isPresent());
    verdict();
    json.key("headlines")
        .array(
            () ->
                facts(
                    analysis.results().stream()
                        .filter(
                            result ->
                                result instanceof Result.Figure figure
                                    && figure.rank() == Result.Rank.HEADLINE)
                        .toList()));
    analysis.results().stream()
        .filter(result -> result.key().equals("profile.shaft"))
        .forEach(result -> json.key("shaft").value(((Result.Point) result).point()));
    json.key("studies")
        .array(() -> studies.forEach(study -> json.value(study.title())))
        .key("shown")
        .value(studies.get(shown).title());
    List<Result> results = studies.get(shown).findings().results();
    json.key("facts").array(() -> facts(results));
    json.key("tables")
        .objects(
            results.stream()
                .flatMap(
                    result ->
                        result instanceof Result.Table table
                            ? Stream.of(TextTable.of(table, units))
                            : Stream.<TextTable>empty())
                .toList(),
            this::table);
    List<Exhibit.Plot> plots = sheets.get(shown).plots();
    json.key("plots")
        .objects(
            IntStream.range(0, plots.size()).boxed().toList(),
            index -> {
              if (draft.isEmpty() || draft.get().shows(index)) {
                plot(plots.get(index), angles);
              }
            });
    for (Exhibit exhibit : sheets.stream().flatMap(sheet -> sheet.exhibits().stream()).toList()) {
      if (exhibit instanceof Exhibit.Survey survey) {
        json.key("survey").object(() -> survey(survey));
      }
      if (exhibit instanceof Exhibit.Timing timing
          && sheets.get(shown).exhibits().contains(timing)) {
        json.key("timing")
            .objects(
                timing.bars(),
                bar -> runs(json.key("label").value(bar.label()).key("runs"), bar.runs()));
      }
    }
    List<Body> bodies = Sheet.bodies(sheets);
    box("bounds", Body.bounds(bodies, Sheet.evenly(18)));
    json.key("bodies").objects(bodies, body -> body(body, angles));
  }

  /** Writes the mechanism at shaft angle 0 alone. */
  void still() {
    List<Body> bodies =
        Sheet.bodies(analysis.studies().stream().map(study -> study.sheet().get()).toList());
    box("bounds", Body.bounds(bodies, List.of(0.0)));
    json.key("bodies").objects(bodies, body -> body(body, List.of(0)));
  }

  private void facts(List<Result> results) {
    Facts.of(results, units)
        .forEach(fact -> json.array(() -> json.value(fact.label()).value(fact.value())));
  }

  private void table(TextTable table) {
    json.key("title")
        .value(table.title())
        .key("headings")
        .array(() -> table.headings().forEach(json::value));
    json.key("rows")
        .array(() -> table.rows().forEach(row -> json.array(() -> row.forEach(json::value))));
  }

  /** Writes a box as an SVG viewBox. */
  private void box(String key, Box box) {
    json.key(key)
        .array(
            () -> json.value(box.minX()).value(-box.maxY()).value(box.width()).value(box.height()));
  }

  private String path(List<Contour> contours) {
    return SvgWriter.path(contours, units.decimals() + 1);
  }

  private void body(Body body, List<Integer> angles) {
    json.key("role")
        .value(body.role().name().toLowerCase(Locale.ROOT))
        .key("path")
        .value(path(body.shapes()));
    json.key("faults")
        .array(() -> body.part().map(analysis::faults).orElse(List.of()).forEach(json::value));
    json.key("poses")
        .array(
            () -> {
              for (int degrees : body.role() == Body.Role.GROUND ? List.of(0) : angles) {
                Pose pose = body.pose().apply(Math.toRadians(degrees));
                json.value(pose.shift().x(), DIGITS)
                    .value(pose.shift().y(), DIGITS)
                    .value(Math.toDegrees(pose.angle()), DIGITS);
              }
            });
  }

  private static void runs(Json json, List<Run> runs) {
    json.array(
        () ->
            runs.forEach(
                run ->
                    json.array(
                        () ->
                            json.value(Math.toDegrees(run.from()), DIGITS)
                                .value(Math.toDegrees(run.to()), DIGITS))));
  }

  private void plot(Exhibit.Plot plot, List<Integer> angles) {
    List<List<Vec>> lines = plot.traces().stream().map(Trace::points).toList();
    Ticks ticks = Ticks.of(plot, lines, 4);
    boolean timed = plot.axis().equals(Exhibit.Plot.SHAFT_ANGLE);
    json.key("title")
        .value(plot.title())
        .key("unit")
        .value(plot.quantity().unit(units))
        .key("axis")
        .value(plot.axis());
    json.key("ticks")
        .array(
            () ->
                LongStream.rangeClosed(ticks.first(), ticks.last())
                    .forEach(tick -> json.value(ticks.label(tick))));
    json.key("limits").array(() -> plot.limits().forEach(json::value));
    runs(json.key("dwells"), plot.dwells());
    json.key("traces")
        .objects(
            IntStream.range(0, lines.size()).boxed().toList(),
            index -> {
              Trace trace = plot.traces().get(index);
              json.key("label")
                  .value(trace.label())
                  .key("points")
                  .array(
                      () ->
                          lines
                              .get(index)
                              .forEach(
                                  point -> json.value(point.x(), DIGITS).value(point.y(), DIGITS)));
              json.key("readings")
                  .array(
                      () -> {
                        for (int degrees : timed ? angles : List.<Integer>of()) {
                          double value = MotionTable.atDegree(trace.value(), degrees);
                          json.value(
                              Double.isFinite(value) ? plot.quantity().figure(value, units) : "");
                        }
                      });
            });
  }

  private void survey(Exhibit.Survey survey) {
    double highest = survey.highest();
    box("bounds", survey.outline().bounds());
    json.key("title")
        .value(survey.title())
        .key("outline")
        .value(path(List.of(survey.outline())))
        .key("pitch")
        .value(survey.pitch())
        .key("chosen")
        .value(survey.chosen())
        .key("highest")
        .value(survey.quantity().show(highest, units));
    json.key("tiles")
        .objects(
            survey.tiles(),
            tile ->
                json.key("at")
                    .value(tile.centre())
                    .key("share")
                    .value(Math.min(1, tile.value() / highest), 3)
                    .key("allowed")
                    .value(tile.allowed())
                    .key("text")
                    .value(survey.quantity().show(tile.value(), units)));
  }

  /** Writes the verdict with the G-code's checks, and each program's path and error. */
  void machining() {
    verdict();
    json.key("programs")
        .objects(
            analysis.machined().stream().filter(part -> part.program().isPresent()).toList(),
            machined -> {
              Machining machining = analysis.job().machining().orElseThrow();
              Cut cut = machined.program().orElseThrow().cut();
              Part part = machined.part();
              ErrorPicture error =
                  ErrorPicture.of(
                      cut, part.outline().bounds(), analysis.job().setting().tolerance());
              box("bounds", machining.stock(part, units));
              json.key("title")
                  .value(part.title())
                  .key("radius")
                  .value(machining.radius())
                  .key("shape")
                  .value(path(PartShape.sketch(part)));
              json.key("feeds")
                  .value(path(cut.contours(false)))
                  .key("rapids")
                  .value(path(cut.contours(true)));
              json.key("caption")
                  .value(
                      "Error magnified "
                          + Decimals.trimmed(error.factor(), 0)
                          + " times; the band is the tolerance, ±"
                          + Quantity.LENGTH.show(analysis.job().setting().tolerance(), units));
              json.key("error")
                  .value(lines(error.measured()))
                  .key("band")
                  .value(lines(error.tolerance()));
              json.key("facts").array(() -> facts(machined.findings().results()));
            });
  }

  private String lines(List<List<Vec>> lines) {
    return path(lines.stream().map(points -> Contour.through(points, true)).toList());
  }
}
