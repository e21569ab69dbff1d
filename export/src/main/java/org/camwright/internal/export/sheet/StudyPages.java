package org.camwright.internal.export.sheet;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.report.Body;
import org.camwright.internal.core.report.Exhibit;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.core.report.Sheet;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.export.data.MotionTable;

/** The pages of a study: its mechanism, its results, its diagrams and its motion by angle. */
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
    List<TextTable> tables = new ArrayList<>(TextTable.among(results, units));
    List<Runnable> diagrams = new ArrayList<>();
    for (Exhibit exhibit : sheet.exhibits()) {
      exhibit.visit(
          plot -> diagrams.add(() -> Plots.plot(plot, units, flow)),
          timing -> diagrams.add(() -> Plots.timing(timing, flow)),
          survey -> diagrams.add(() -> Pictures.survey(survey, units, flow)),
          reference -> tables.add(TextTable.of(reference.table(), units)));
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
    diagrams.forEach(Runnable::run);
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
}
