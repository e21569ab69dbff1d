package org.camwright.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.cli.pipeline.JobSource;
import org.camwright.internal.cli.pipeline.Pipeline;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;

/** A job file, taken all the way to its measured programs. */
final class MachinedJob {
  private MachinedJob() {}

  /** Returns the three-lobe cam, 50 mm broad and 6 mm thick, with those machining keys. */
  static JobText threeLobe(Object... machining) {
    return new JobText("mm")
        .set("cam", "type", "support", "support", "25 + 2*cos(3*t)", "thickness", 6)
        .set("machining", "post", "linuxcnc", "feed", 400)
        .set("machining", machining);
  }

  static JobText milled(double cutter, Object... machining) {
    return threeLobe("tool_diameter", cutter, "spindle", 8000).set("machining", machining);
  }

  /** Returns a random job, with the first of a few seeds whose design passes, if one does. */
  static JobText random(RandomJobs.Kind kind, long seed) {
    JobText job = RandomJobs.machined(kind, seed);
    for (int i = 1; i < 5 && !job.design().map(Analysis::passed).orElse(false); i++) {
      job = RandomJobs.machined(kind, seed + i);
    }
    return job;
  }

  /** Returns nothing if the job is refused. */
  static Optional<Analysis> tried(JobText job) {
    try {
      JobSource source = JobSource.of(TextFile.of("job.toml", job.toString()), Path.of("job.toml"));
      return Optional.of(Pipeline.analyse(source.job(), false, Progress.SILENT));
    } catch (BadInput e) {
      return Optional.empty();
    }
  }

  static Analysis of(JobText job) {
    return tried(job).orElseThrow(() -> new AssertionError("refused:\n" + job));
  }

  /** Returns the warnings and failures of the machining alone. */
  static List<Check> doubts(Analysis analysis) {
    return analysis.machined().stream()
        .flatMap(part -> part.findings().checks().stream())
        .filter(check -> check.status() != Status.PASS)
        .toList();
  }
}
