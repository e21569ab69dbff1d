package org.camwright.internal.cli.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.camwright.internal.cli.pipeline.JobSource;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.report.search.ProgressLine;
import org.camwright.internal.input.text.BadInput;

/** Where a command's words go. */
record Terminal(PrintWriter out, PrintWriter err) {
  private static final long SECOND = 1_000_000_000;

  /** Reads a job, and shows what was assumed in reading it. */
  JobSource read(Path job) throws BadInput {
    JobSource source = JobSource.read(job);
    source.notices().forEach(err::println);
    return source;
  }

  /** Returns a listener that tells of a search once a second, and so not at all of a quick one. */
  Progress progress() {
    long[] next = {System.nanoTime() + SECOND};
    return (task, share) -> {
      if (System.nanoTime() - next[0] > 0) {
        next[0] = System.nanoTime() + SECOND;
        err.println(ProgressLine.of(task, share));
        err.flush();
      }
    };
  }
}
