package org.camwright.internal.cli.studio.form;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.camwright.internal.core.report.Alteration;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.report.VariantVerdict;
import org.camwright.internal.core.report.compare.VariantReport;

/**
 * Words a job's variants for the page: each number with its unit, and each check by its title. It
 * reports each variant again in those words, and gives that in place of what the comparison said.
 */
public final class VariantWording {
  private static final VariantReport PAGE =
      new VariantReport(VariantWording::withUnit, VariantWording::title);

  private final Map<String, String> labels = new HashMap<>();
  private final Map<String, Result> results = new HashMap<>();
  private final Map<Check, Check> checks = new HashMap<>();

  public VariantWording(List<Study> studies) {
    for (Study study : studies) {
      for (VariantVerdict variant : study.variants()) {
        labels.put(VariantReport.AS_TYPED.label(variant), PAGE.label(variant));
        checks.put(VariantReport.AS_TYPED.check(variant), PAGE.check(variant));
        PAGE.texts(variant).results().forEach(text -> results.put(text.key(), text));
      }
    }
  }

  /** Returns a variant's name, changes or list of checks anew, and any other result as it is. */
  public Result of(Result result) {
    return results.getOrDefault(result.key(), result);
  }

  /** Words the label of a row or a line, which may be a variant's. */
  public String name(String label) {
    return Wording.ofChanges(labels.getOrDefault(label, label));
  }

  /** Words a check's message. */
  public String of(Check check) {
    return Wording.of(checks.getOrDefault(check, check).message());
  }

  private static String title(Check check) {
    String heading = check.heading().replace('-', ' ');
    return heading.substring(0, 1).toUpperCase(Locale.ROOT) + heading.substring(1);
  }

  private static String withUnit(Alteration.Change change) {
    String unit = change.unit();
    return change.words() + (unit.isEmpty() || unit.equals("°") ? unit : " " + unit);
  }
}
