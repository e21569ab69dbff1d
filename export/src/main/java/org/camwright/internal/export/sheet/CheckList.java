package org.camwright.internal.export.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.drawing.Style;

/** The list of a job's checks, with the worst first. */
final class CheckList {
  private CheckList() {}

  static void draw(List<Check> checks, Flow flow) {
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
}
