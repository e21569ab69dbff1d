package org.camwright.internal.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.camwright.internal.cli.folder.Change;
import org.camwright.internal.cli.folder.Inputs;
import org.camwright.internal.cli.folder.OutputFolder;
import org.camwright.internal.cli.pipeline.Format;
import org.camwright.internal.cli.pipeline.JobSource;
import org.camwright.internal.cli.pipeline.Outputs;
import org.camwright.internal.cli.pipeline.Pipeline;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.input.text.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "build", description = "Checks each job, then writes its files.")
final class BuildCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "JOB",
      arity = "1..*",
      description = "Job files. Several are built side by side.")
  List<Path> jobs = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder to write into (default: out).")
  Path folder = Path.of("out");

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "FORMAT",
      description = "Writes only these, of dxf, svg, pdf, nc, csv, json and png.")
  List<Format> only = new ArrayList<>();

  @Option(
      names = "--force",
      description = "Writes machine files even if a check fails, marked NOT FOR MANUFACTURE.")
  boolean force;

  BuildCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws BadInput, IOException, InterruptedException {
    if (jobs.size() == 1) {
      return build(jobs.get(0), Inputs.NONE, terminal, false);
    }
    Inputs inputs = Inputs.ofBatch(jobs);
    return new Batch(jobs, terminal).run((job, own) -> build(job, inputs, own, true));
  }

  /**
   * Builds one job. In a batch, only its verdict, its failures and what became of old files are
   * told.
   */
  private int build(Path job, Inputs batch, Terminal to, boolean brief)
      throws BadInput, IOException {
    JobSource source = to.read(job);
    Analysis analysis = Pipeline.analyse(source.job(), force, to.progress());
    PrintWriter out = to.out();
    if (brief) {
      out.println(Summary.verdict(analysis));
      Summary.checks(analysis.checks().stream().filter(Check::failed).toList(), false, out);
    } else {
      Summary.print(analysis, out);
    }
    Change change =
        new OutputFolder(folder, source, batch)
            .replace(
                new Outputs(source.stem(), analysis, force),
                only.isEmpty() ? Format.USUAL : EnumSet.copyOf(only));
    if (!brief) {
      String marked = analysis.passed() ? "" : ", marked NOT FOR MANUFACTURE";
      Summary.wrapped(
          out,
          change.written().isEmpty()
              ? "Wrote nothing"
                  + (analysis.passed() ? ": the job has nothing for those formats" : "")
              : "Wrote in " + folder + marked + ": " + names(change.written()));
    }
    if (!change.removed().isEmpty()) {
      Summary.wrapped(out, "Removed, as out of date: " + names(change.removed()));
    }
    change.setAside().forEach(kept -> out.println("  " + kept.describe()));
    return Exit.of(analysis);
  }

  private static String names(List<Path> files) {
    return files.stream()
        .map(file -> String.valueOf(file.getFileName()))
        .collect(Collectors.joining(" "));
  }
}
