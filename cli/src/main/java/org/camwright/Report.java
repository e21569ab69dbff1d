package org.camwright;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.camwright.internal.cli.folder.Change;
import org.camwright.internal.cli.folder.Inputs;
import org.camwright.internal.cli.folder.OutputFolder;
import org.camwright.internal.cli.pipeline.Format;
import org.camwright.internal.cli.pipeline.JobSource;
import org.camwright.internal.cli.pipeline.Outputs;
import org.camwright.internal.cli.pipeline.Pipeline;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.export.data.JsonReport;
import org.camwright.internal.input.text.BadInput;

/** An analysed job. */
public final class Report {
  private final JobSource source;
  private final Analysis analysis;

  Report(JobSource source) {
    this.source = source;
    this.analysis = Pipeline.analyse(source.job(), false, Progress.SILENT);
  }

  /** Returns whether no check fails. Warnings are allowed. */
  public boolean passed() {
    return analysis.passed();
  }

  /**
   * Returns each failed check as its id, a colon, and a message that gives the place and the cure.
   */
  public List<String> failures() {
    return described(Status.FAIL);
  }

  /** Returns each warning, in the same form as a failure. */
  public List<String> warnings() {
    return described(Status.WARN);
  }

  private List<String> described(Status status) {
    return analysis.checks().stream()
        .filter(check -> check.status() == status)
        .map(check -> check.id() + ": " + check.message())
        .toList();
  }

  /**
   * Returns the result under a dotted key such as {@code follower.stroke}, if this job has such a
   * number.
   */
  public OptionalDouble number(String key) {
    return analysis.findings().stream()
        .flatMapToDouble(found -> found.number(key).stream())
        .findFirst();
  }

  /** Returns the whole report, as {@code camwright check --json} prints it. */
  public String json() {
    return JsonReport.write(analysis);
  }

  /**
   * Writes the files into a folder, as {@code camwright build} does, and returns them. If a check
   * fails, they are only the PDF and the JSON. A file that has to be set aside is named in a
   * warning to the {@link System.Logger} "org.camwright".
   *
   * @throws IOException if they cannot be written, in which case none is half written; or if an
   *     input, another job's file or a write-protected file is in the way, in which case nothing is
   *     changed
   */
  public List<Path> write(Path folder) throws IOException {
    try {
      Change change =
          new OutputFolder(folder, source, Inputs.NONE)
              .replace(new Outputs(source.stem(), analysis, false), Format.USUAL);
      for (Change.SetAside kept : change.setAside()) {
        System.getLogger("org.camwright").log(System.Logger.Level.WARNING, kept.describe());
      }
      return change.written();
    } catch (BadInput e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
