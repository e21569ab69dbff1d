package org.camwright.internal.cli.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.machining.Cut;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;

/** The few lines that the terminal shows of an analysis. */
final class Summary {
  private static final int WIDTH = 100;

  private Summary() {}

  static String verdict(Analysis analysis) {
    return verdict(analysis, "PASS");
  }

  /** Takes the word for an analysis in which no check fails. */
  static String verdict(Analysis analysis, String unfailed) {
    long warnings =
        analysis.checks().stream().filter(check -> check.status() == Status.WARN).count();
    long failures = analysis.checks().stream().filter(Check::failed).count();
    String outcome =
        failures > 0 ? "FAIL, " + counted(failures, "check fails", "checks fail") : unfailed;
    return analysis.job().name()
        + ": "
        + outcome
        + (warnings > 0 ? ", " + counted(warnings, "warning", "warnings") : "");
  }

  static String counted(long count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  static void print(Analysis analysis, PrintWriter out) {
    Units units = analysis.job().units();
    out.println(verdict(analysis));
    figures(analysis, out);
    List<Cut.Totals> cuts =
        analysis.machined().stream()
            .flatMap(part -> part.program().stream())
            .map(program -> program.cut().totals())
            .toList();
    if (!cuts.isEmpty()) {
      double gouge = cuts.stream().mapToDouble(Cut.Totals::gouge).max().orElseThrow();
      double stockLeft = cuts.stream().mapToDouble(Cut.Totals::stockLeft).max().orElseThrow();
      wrapped(
          out,
          "G-code, as measured: gouge "
              + Quantity.LENGTH.show(gouge, units)
              + "; stock left "
              + Quantity.LENGTH.show(stockLeft, units)
              + "; time "
              + clock(cuts.stream().mapToDouble(Cut.Totals::time).sum()));
    }
    checks(analysis.checks(), false, out);
  }

  /** Prints a line of each study's chief results. */
  static void figures(Analysis analysis, PrintWriter out) {
    Units units = analysis.job().units();
    for (Study study : analysis.studies()) {
      List<String> figures =
          study.findings().results().stream()
              .flatMap(
                  result ->
                      headline(result, units)
                          .map(value -> study.afterTitle(result.label()) + " " + value)
                          .stream())
              .toList();
      if (!figures.isEmpty()) {
        wrapped(out, study.title() + ": " + String.join("; ", figures));
      }
      for (Result result : study.findings().results()) {
        if (result instanceof Result.Text text) {
          text(text, out);
        }
      }
    }
  }

  /** A formula keeps to one line, however long, so that it pastes between quotes. */
  private static void text(Result.Text text, PrintWriter out) {
    if (text.form() == Result.Form.NOTE) {
      wrapped(out, text.label() + ": " + text.text());
    } else if (text.form() == Result.Form.FORMULA) {
      wrapped(out, text.label() + ":");
      out.println("      " + text.text());
    }
  }

  /** Returns a result's value, if it is one of the few that are shown. */
  private static Optional<String> headline(Result result, Units units) {
    return result.match(
        figure ->
            figure.rank() == Result.Rank.HEADLINE
                ? Optional.of(figure.quantity().show(figure.value(), units))
                : Optional.empty(),
        text -> Optional.empty(),
        point ->
            point.role() == Result.Role.CHOSEN
                ? Optional.of(units.point(point.point()))
                : Optional.empty(),
        table -> Optional.empty());
  }

  static String clock(double seconds) {
    long whole = Math.round(seconds);
    return whole < 60 ? whole + " s" : whole / 60 + " min " + whole % 60 + " s";
  }

  /**
   * Prints the failures, then the warnings, and if asked the passes. What several parts share is
   * said once.
   */
  static void checks(List<Check> checks, boolean passes, PrintWriter out) {
    for (Status status :
        passes
            ? List.of(Status.FAIL, Status.WARN, Status.PASS)
            : List.of(Status.FAIL, Status.WARN)) {
      Map<String, List<Check>> alike = new LinkedHashMap<>();
      checks.stream()
          .filter(check -> check.status() == status)
          .forEach(
              check ->
                  alike
                      .computeIfAbsent(check.id() + check.message(), key -> new ArrayList<>())
                      .add(check));
      for (List<Check> same : alike.values()) {
        Check first = same.get(0);
        wrapped(
            out,
            (status == Status.FAIL ? "FAIL" : status.word())
                + " "
                + (same.size() == 1 ? first.heading() : first.id() + " (" + same.size() + " parts)")
                + ": "
                + first.message());
      }
    }
  }

  /** Names the checks that warn, without their messages. */
  static void warnings(List<Check> checks, PrintWriter out) {
    List<String> names =
        checks.stream()
            .filter(check -> check.status() == Status.WARN)
            .map(Check::heading)
            .distinct()
            .toList();
    if (!names.isEmpty()) {
      wrapped(out, "Warnings: " + String.join(", ", names));
    }
  }

  /**
   * Lists files by name. No line ends within a name, or within the lead, which may hold a folder.
   */
  static void files(PrintWriter out, String lead, List<Path> files) {
    List<String> pieces = new ArrayList<>(List.of(lead));
    files.forEach(file -> pieces.add(String.valueOf(file.getFileName())));
    wrapped(out, pieces);
  }

  static void wrapped(PrintWriter out, String text) {
    wrapped(out, List.of(text.split(" ", -1)));
  }

  private static void wrapped(PrintWriter out, List<String> pieces) {
    StringBuilder line = new StringBuilder(" ");
    for (String piece : pieces) {
      if (line.length() + 1 + piece.length() > WIDTH && line.length() > 8) {
        out.println(line);
        line = new StringBuilder("     ");
      }
      line.append(' ').append(piece);
    }
    out.println(line);
  }
}
