package org.camwright.internal.core.report.compare;

import java.util.List;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.report.VariantVerdict;

/**
 * A job or one of its variants, as it has been analysed.
 *
 * @param verdict has the checks of its studies, and whether the job's cutter can make its parts
 */
public record Design(VariantVerdict verdict, List<Study> studies) {
  String label() {
    return VariantReport.AS_TYPED.label(verdict);
  }

  List<Result.Figure> figures() {
    return studies.stream()
        .flatMap(study -> study.findings().results().stream())
        .filter(Result.Figure.class::isInstance)
        .map(Result.Figure.class::cast)
        .toList();
  }
}
