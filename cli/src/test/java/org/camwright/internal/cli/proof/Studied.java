package org.camwright.internal.cli.proof;

import static java.lang.Math.abs;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.camwright.internal.cli.pipeline.JobSource;
import org.camwright.internal.cli.pipeline.Pipeline;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartId;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Exhibit;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.core.report.Sheet;
import org.camwright.internal.core.report.Trace;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;

/** A job's studies before they become files, so that their plots and pictures can be tested too. */
record Studied(Analysis analysis) {
  static Studied of(Toml job) {
    return of(job, Path.of(""));
  }

  /** Takes the folder of the files that the job names. */
  static Studied of(Toml job, Path folder) {
    try {
      TextFile text = TextFile.of("job.toml", job.toString());
      return new Studied(
          Pipeline.design(JobSource.of(text, folder.resolve("job.toml")).job(), Progress.SILENT));
    } catch (BadInput e) {
      throw new AssertionError(e);
    }
  }

  <T extends Result> T result(String key, Class<T> kind) {
    return kind.cast(
        analysis.results().stream()
            .filter(result -> result.key().equals(key))
            .findFirst()
            .orElseThrow(() -> new AssertionError("no " + key + " in " + analysis.checks())));
  }

  Result.Figure figure(String key) {
    return result(key, Result.Figure.class);
  }

  Studied gives(String key, double expected) {
    assertThat(figure(key).value())
        .as(key)
        .isCloseTo(expected, within(1e-5 * abs(expected) + 1e-6));
    return this;
  }

  Studied omits(String key) {
    assertThat(analysis.results()).extracting(Result::key).doesNotContain(key);
    return this;
  }

  /** Holds the first cells of a table's row. */
  Studied lists(String key, int index, String name, double... cells) {
    Result.Row row = result(key, Result.Table.class).rows().get(index);
    assertThat(row.name()).isEqualTo(name);
    for (int i = 0; i < cells.length; i++) {
      assertThat(row.cells().get(i))
          .as("cell %s of %s", i, row)
          .isCloseTo(cells[i], within(1e-5 * abs(cells[i]) + 1e-6));
    }
    return this;
  }

  Said passes(String id) {
    return said(id, Status.PASS);
  }

  Said warns(String id) {
    return said(id, Status.WARN);
  }

  Said fails(String id) {
    return said(id, Status.FAIL);
  }

  Studied lacks(String id) {
    assertThat(analysis.checks()).extracting(Check::id).doesNotContain(id);
    return this;
  }

  private Said said(String id, Status status) {
    return analysis.checks().stream()
        .filter(check -> check.id().equals(id) && check.status() == status)
        .findFirst()
        .map(Said::new)
        .orElseThrow(() -> new AssertionError(id + " is no " + status + ": " + analysis.checks()));
  }

  Part part(PartId id) {
    return analysis.parts().stream().filter(part -> part.id() == id).findFirst().orElseThrow();
  }

  Sheet sheet(int study) {
    return analysis.studies().get(study).sheet().get();
  }

  /** Returns the plot on a study's sheet that has a column of the CSV file. */
  Exhibit.Plot plot(int study, String column) {
    return sheet(study).plots().stream()
        .filter(plot -> plot.traces().stream().anyMatch(trace -> trace.key().equals(column)))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no plot of " + column));
  }

  List<String> columns(int study) {
    return sheet(study).plots().stream()
        .flatMap(plot -> plot.traces().stream())
        .map(Trace::key)
        .filter(key -> !key.isEmpty())
        .toList();
  }

  /**
   * Holds each line of a plot against a function of the angle, off the usual joints of a motion.
   */
  static void assertLines(Exhibit.Plot plot, DoubleUnaryOperator... expected) {
    assertThat(plot.traces()).as(plot.title()).hasSameSizeAs(expected);
    for (int line = 0; line < expected.length; line++) {
      for (int degrees = 7; degrees < 360; degrees += 31) {
        double wanted = expected[line].applyAsDouble(toRadians(degrees));
        assertThat(plot.traces().get(line).value().applyAsDouble(toRadians(degrees)))
            .as("line %s of %s at %s°", line, plot.title(), degrees)
            .isCloseTo(wanted, within(1e-4 * abs(wanted) + 1e-5));
      }
    }
  }
}
