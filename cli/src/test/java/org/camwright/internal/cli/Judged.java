package org.camwright.internal.cli;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.camwright.internal.cli.pipeline.JobSource;
import org.camwright.internal.cli.pipeline.Pipeline;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;

/** What a job's analysis says, for assertions. */
public record Judged(Analysis analysis, String job) {
  public static Judged of(JobText job) {
    return new Judged(
        job.design().orElseThrow(() -> new AssertionError("refused:\n" + job)), job.toString());
  }

  /** Takes a job in millimetres, without its first two lines. */
  public static Judged of(String tables) {
    String job = "format = 1\nunits = 'mm'\n" + tables;
    try {
      return new Judged(
          Pipeline.fitted(
              Pipeline.design(
                  JobSource.of(TextFile.of("job.toml", job), Path.of("job.toml")).job(),
                  Progress.SILENT)),
          job);
    } catch (BadInput e) {
      throw new AssertionError(e);
    }
  }

  public OptionalDouble result(String key) {
    return analysis.findings().stream()
        .flatMapToDouble(found -> found.number(key).stream())
        .findFirst();
  }

  public double number(String key) {
    return result(key).orElseThrow(() -> new AssertionError("no " + key + " for\n" + this));
  }

  /** Returns the worst check with an id. */
  public Check check(String id) {
    return analysis.checks().stream()
        .filter(check -> check.id().equals(id))
        .max(Comparator.comparing(Check::status))
        .orElseThrow(() -> new AssertionError("no check " + id + " for\n" + this));
  }

  /** Returns the ids of the checks that warn or fail. */
  public Set<String> doubts() {
    return ids(check -> check.status() != Status.PASS);
  }

  public Set<String> failures() {
    return ids(Check::failed);
  }

  private Set<String> ids(Predicate<Check> wanted) {
    return analysis.checks().stream()
        .filter(wanted)
        .map(Check::id)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @Override
  public String toString() {
    return job
        + analysis.checks().stream()
            .filter(check -> check.status() != Status.PASS)
            .map(
                check ->
                    "# " + check.status() + " " + check.heading() + ": " + check.message() + "\n")
            .collect(Collectors.joining());
  }
}
