package org.camwright.internal.export.sheet;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.drawing.Style;

/**
 * The checks on a sheet of one page: the failures, the warnings and then the passes. A failure or a
 * warning whose message finds no room is still named.
 */
final class CheckColumn {
  private static final double GAP = 2;

  /** The lines kept free under a message, for the names of the checks that are left. */
  private static final int SPARE_LINES = 3;

  private CheckColumn() {}

  static void draw(List<Check> all, Drawing page, Box box) {
    List<Check> checks =
        Stream.of(Status.FAIL, Status.WARN, Status.PASS)
            .flatMap(status -> all.stream().filter(check -> check.status() == status))
            .toList();
    double y = box.maxY();
    for (int i = 0; i < checks.size(); i++) {
      Check check = checks.get(i);
      int lines = 1 + Font.BODY.wrapped(check.message(), box.width()).size() + SPARE_LINES;
      if (y - lines * Font.BODY.leading() < box.minY()) {
        page.paragraph(
            rest(checks.subList(i, checks.size())), box.minX(), y, box.width(), Font.SMALL);
        return;
      }
      int colour =
          check.failed() ? Style.RED : check.status() == Status.WARN ? Style.AMBER : Style.GREEN;
      Font heading = new Font(Font.BODY.size(), true, colour);
      y =
          page.paragraph(
              check.status().name() + "  " + check.heading(), box.minX(), y, box.width(), heading);
      y = page.paragraph(check.message(), box.minX(), y, box.width(), Font.BODY) - GAP;
    }
  }

  private static String rest(List<Check> checks) {
    String names =
        checks.stream()
            .filter(check -> check.status() != Status.PASS)
            .map(check -> check.status().name() + " " + check.heading())
            .distinct()
            .collect(Collectors.joining(", "));
    return "The command prints "
        + checks.size()
        + " more"
        + (names.isEmpty() ? "." : ", with " + names + ".");
  }
}
