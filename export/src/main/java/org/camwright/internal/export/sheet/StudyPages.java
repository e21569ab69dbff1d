package org.camwright.internal.export.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Sweep;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.cam.Undercut;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.report.Body;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Exhibit;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.core.report.Sheet;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.export.data.MotionTable;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.drawing.Style;

/** The pages of the checks, of each study, and of each cam's inspection table. */
final class StudyPages {
  private static final int COLUMNS_A_TABLE = 10;

  /** A longer value, such as a formula, gets lines of its own. */
  private static final int LONGEST_VALUE = 45;

  private final Flow flow;
  private final Units units;

  StudyPages(Flow flow, Units units) {
    this.flow = flow;
    this.units = units;
  }

  void checks(List<Check> checks) {
    flow.section("Checks", 40);
    List<Check> ordered = new ArrayList<>(checks);
    ordered.sort(Comparator.comparing(Check::status).reversed());
    double indent = 18;
    for (Check check : ordered) {
      indent = Math.max(indent, 18 + Font.BODY.width(check.heading()));
    }
    for (Check check : ordered) {
      Box strip =
          flow.strip(
              Font.BODY.wrapped(check.message(), flow.width() - indent).size() * Font.BODY.leading()
                  + 1.2);
      int colour =
          check.failed() ? Style.RED : check.status() == Status.WARN ? Style.AMBER : Style.GREEN;
      double top = strip.maxY() - 0.6;
      flow.page().text(check.status().name(), strip.minX(), top - 2.8, new Font(2.8, true, colour));
      flow.page().text(check.heading(), strip.minX() + 13, top - 2.8, Font.BODY);
      flow.page()
          .paragraph(check.message(), strip.minX() + indent, top, flow.width() - indent, Font.BODY);
      flow.page().line(strip.minX(), strip.minY(), strip.maxX(), strip.minY(), Style.RULE);
    }
    flow.gap();
  }

  /** Takes all the job's bodies, since a follower is drawn on its cam. */
  void study(Study study, Sheet sheet, List<Body> bodies) {
    List<Result> results = study.findings().results();
    if (results.isEmpty() && sheet.exhibits().isEmpty()) {
      return;
    }
    flow.section(study.title(), sheet.positions().isEmpty() ? 40 : Double.POSITIVE_INFINITY);
    if (!sheet.positions().isEmpty()) {
      Pictures.mechanism(bodies, sheet.positions(), units, flow);
    }
    List<Facts.Fact> facts = Facts.of(results, units);
    Facts.flow(
        facts.stream().filter(fact -> fact.value().length() <= LONGEST_VALUE).toList(), flow);
    facts.stream()
        .filter(fact -> fact.value().length() > LONGEST_VALUE)
        .forEach(fact -> flow.note(fact.label() + ": " + fact.value()));
    List<TextTable> tables = new ArrayList<>();
    for (Result result : results) {
      if (result instanceof Result.Table table) {
        tables.add(TextTable.of(table, units));
      }
    }
    for (Exhibit exhibit : sheet.exhibits()) {
      if (exhibit instanceof Exhibit.Reference reference) {
        tables.add(TextTable.of(reference.table(), units));
      }
    }
    boolean roomNow =
        sheet.plots().size() < 4 || tables.stream().allMatch(table -> table.height() < flow.room());
    if (roomNow) {
      TextTable.flow(tables, flow);
    }
    // A motion's first plots are read together, so they start on one page.
    if (sheet.plots().size() >= 4) {
      flow.need(4 * Plots.HEIGHT + 12);
    }
    for (Exhibit exhibit : sheet.exhibits()) {
      if (exhibit instanceof Exhibit.Plot plot) {
        Plots.plot(plot, units, flow);
      } else if (exhibit instanceof Exhibit.Timing timing) {
        Plots.timing(timing, flow);
      } else if (exhibit instanceof Exhibit.Survey survey) {
        Pictures.survey(survey, units, flow);
      }
    }
    if (!roomNow) {
      TextTable.flow(tables, flow);
    }
    byAngle(MotionTable.of(List.of(sheet)));
  }

  private void byAngle(MotionTable motion) {
    int count = motion.columns().size();
    int parts = (count + COLUMNS_A_TABLE - 1) / COLUMNS_A_TABLE;
    List<TextTable> tables = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      List<String> headings = new ArrayList<>(List.of("Shaft (°)"));
      List<List<String>> rows = new ArrayList<>();
      for (int degrees = 0; degrees < 360; degrees += 10) {
        rows.add(new ArrayList<>(List.of(String.valueOf(degrees))));
      }
      for (int column = part * count / parts; column < (part + 1) * count / parts; column++) {
        Result.Column about = motion.columns().get(column);
        headings.add(TextTable.withUnit(about.label(), about.quantity(), units));
        double[] values = new double[rows.size()];
        for (int row = 0; row < values.length; row++) {
          values[row] = motion.at(column, 10 * row);
        }
        List<String> cells = TextTable.aligned(values, about.quantity(), units);
        for (int row = 0; row < values.length; row++) {
          rows.get(row).add(cells.get(row));
        }
      }
      tables.add(new TextTable("By shaft angle", headings, rows, false));
    }
    TextTable.flow(tables, flow);
  }

  void inspection(Part part) {
    flow.section("Inspection: " + part.title().toLowerCase(Locale.ROOT), 75);
    List<Curve> walls =
        part.groove()
            .map(groove -> List.of(groove.inner(), groove.outer()))
            .orElse(List.of(part.outline()));
    if (walls.get(0).nearest(Vec.ORIGIN).distance() > -1e-6
        || !walls.stream().allMatch(Undercut::isAbsentFrom)) {
      flow.note(
          "There is no table of radii, since the outline is undercut or the shaft centre is not inside it.");
      return;
    }
    flow.note(
        "The distance from the shaft centre to the surface, along a ray at each angle, anticlockwise from the 0° line as seen from the front. Measure with a pointed probe on the ray: a ball or a flat reads more on a slope.");
    List<Sweep> rays =
        walls.stream()
            .map(
                wall ->
                    new Sweep(wall, here -> here.point().angle(), here -> here.point().length()))
            .toList();
    List<String> headings = new ArrayList<>(List.of("Angle (°)"));
    (walls.size() == 1 ? List.of("Radius") : List.of("Inner", "Outer"))
        .forEach(name -> headings.add(TextTable.withUnit(name, Quantity.LENGTH, units)));
    int groups = walls.size() == 1 ? 6 : 4;
    List<TextTable> tables = new ArrayList<>();
    for (int group = 0; group < groups; group++) {
      List<List<String>> rows = new ArrayList<>();
      for (int degrees = group * 360 / groups; degrees < (group + 1) * 360 / groups; degrees += 5) {
        List<String> row = new ArrayList<>(List.of(String.valueOf(degrees)));
        for (Sweep ray : rays) {
          row.add(
              Decimals.fixed(
                  ray.touch(Math.toRadians(degrees)).point().point().length(), units.decimals()));
        }
        rows.add(row);
      }
      tables.add(new TextTable("", headings, rows, false));
    }
    TextTable.flow(tables, flow);
  }
}
