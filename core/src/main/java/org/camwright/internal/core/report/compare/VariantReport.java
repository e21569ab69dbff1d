package org.camwright.internal.core.report.compare;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.camwright.internal.core.report.Alteration;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.VariantVerdict;
import org.camwright.internal.core.units.Status;

/**
 * Says what a variant is and how it fares. The sentences are the same for every reader, who chooses
 * the words for a change and for a check.
 */
public record VariantReport(
    Function<Alteration.Change, String> change, Function<Check, String> heading) {
  /** In the words of the job file, with each check by its id. */
  public static final VariantReport AS_TYPED =
      new VariantReport(Alteration.Change::words, Check::heading);

  /** More failures of one variant are named, but not quoted. */
  private static final int MOST_QUOTED = 2;

  /** Returns what tables and legends call it, so that nobody picks one that fails unawares. */
  public String label(VariantVerdict variant) {
    return variant.alteration().name(change) + (variant.fails() ? " (fails)" : "");
  }

  /** Returns the variant's results that are texts. */
  public Findings texts(VariantVerdict variant) {
    Findings findings =
        new Findings(ComparisonStudy.KEY).under(ComparisonStudy.key(variant.number()));
    String title = "Variant " + variant.number();
    Alteration alteration = variant.alteration();
    findings.text("name", title, alteration.name(change));
    findings.text("changes", title + ", changes", Alteration.listed(alteration.changes(), change));
    findings.text("verdict", title + ", verdict", variant.fails() ? "fail" : "pass");
    if (variant.fails()) {
      findings.text("failures", title + ", fails", headings(variant.with(Status.FAIL)));
    }
    List<Check> warnings = variant.with(Status.WARN);
    if (!warnings.isEmpty()) {
      findings.text("warnings", title + ", warns of", headings(warnings));
    }
    return findings;
  }

  /** Returns the job's check of the variant, which cannot fail. */
  public Check check(VariantVerdict variant) {
    String subject = "the variant \"" + variant.alteration().name(change) + "\" ";
    List<Check> failures = variant.with(Status.FAIL);
    List<Check> warnings = variant.with(Status.WARN);
    return failures.isEmpty()
        ? Check.of(
            CheckId.COMPARE,
            Status.PASS,
            subject
                + "passes its own checks"
                + (warnings.isEmpty() ? "" : ", but warns of " + headings(warnings)))
        : Check.of(
            CheckId.COMPARE,
            Status.WARN,
            subject
                + "fails "
                + headings(failures)
                + ", and cannot be built as it is. This does not bear on the job's own parts. "
                + failures.stream()
                    .limit(MOST_QUOTED)
                    .map(check -> "Its " + check.quoted(heading.apply(check)))
                    .collect(Collectors.joining(". ")));
  }

  private String headings(List<Check> checks) {
    return checks.stream().map(heading).distinct().collect(Collectors.joining(", "));
  }
}
