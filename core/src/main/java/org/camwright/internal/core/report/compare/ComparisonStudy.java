package org.camwright.internal.core.report.compare;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Sheet;
import org.camwright.internal.core.report.SideBySide;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.units.Units;

/**
 * Sets a job beside its variants. It knows no mechanism: results and lines are matched by their
 * keys and quantities. It has no part, and none of its checks can fail.
 */
public final class ComparisonStudy {
  /** What its results start with. */
  static final String KEY = "compare";

  private ComparisonStudy() {}

  /** Takes the job's own design first. */
  public static Study of(List<Design> designs, Units units) {
    Findings findings = new Findings(KEY);
    List<Design> variants = designs.subList(1, designs.size());
    variants.forEach(variant -> report(variant, findings));
    ComparedFigures figures = new ComparedFigures(designs);
    figures.tabulate(findings.under("peaks"), units);
    return new Study("Comparison", findings, List.of(), () -> sheet(designs, figures))
        .comparing(variants.stream().map(Design::verdict).toList());
  }

  /** Returns what a variant's results and columns start with. */
  static String key(int number) {
    return "variant_" + number;
  }

  private static void report(Design variant, Findings findings) {
    findings.include(VariantReport.AS_TYPED.texts(variant.verdict()));
    Findings own = findings.under(key(variant.verdict().number()));
    variant
        .figures()
        .forEach(
            figure -> own.tabled(figure.key(), figure.label(), figure.value(), figure.quantity()));
    findings.check(VariantReport.AS_TYPED.check(variant.verdict()));
  }

  private static Sheet sheet(List<Design> designs, ComparedFigures figures) {
    List<List<Sheet>> sheets = new ArrayList<>();
    designs.forEach(
        design -> sheets.add(design.studies().stream().map(study -> study.sheet().get()).toList()));
    List<String> labels = designs.stream().map(Design::label).toList();
    ComparedLines lines = new ComparedLines(labels, sheets);
    return new Sheet(List.of(), List.of(), lines.plots())
        .tabling(lines.columns())
        .shown(new Sheet.Showing(Sheet.range(sheets.get(0)), false))
        .comparing(new SideBySide(labels, figures.all(), ComparedOutlines.of(designs, sheets)));
  }
}
