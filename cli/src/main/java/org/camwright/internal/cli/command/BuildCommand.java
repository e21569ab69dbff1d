package org.camwright.internal.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camwright.internal.cli.folder.Change;
import org.camwright.internal.cli.folder.Inputs;
import org.camwright.internal.cli.folder.OutputFolder;
import org.camwright.internal.cli.pipeline.Format;
import org.camwright.internal.cli.pipeline.JobSource;
import org.camwright.internal.cli.pipeline.Outputs;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.input.text.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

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
      converter = FormatName.class,
      description =
          "Writes only these, of dxf, svg, pdf, nc, csv, json, step, png, stl, 3mf and sldcrv.")
  List<Format> only = new ArrayList<>();

  @Option(
      names = "--also",
      split = ",",
      paramLabel = "FORMAT",
      converter = FormatName.class,
      description = "Writes these too. Only png, stl, 3mf and sldcrv need asking for.")
  List<Format> also = new ArrayList<>();

  @Option(
      names = "--force",
      description = "Writes machine files even if a check fails, marked NOT FOR MANUFACTURE.")
  boolean force;

  /** Reads a format by its extension. */
  static final class FormatName implements ITypeConverter<Format> {
    @Override
    public Format convert(String word) {
      return Format.of(word)
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      "'"
                          + word
                          + "' is not one of "
                          + Arrays.stream(Format.values())
                              .map(Format::extension)
                              .collect(Collectors.joining(", "))));
    }
  }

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
   * Builds one job. In a batch, only its verdict, its failures, the names of its warnings and what
   * became of old files are told.
   */
  private int build(Path job, Inputs batch, Terminal to, boolean brief)
      throws BadInput, IOException {
    JobSource source = to.read(job);
    Analysis analysis = to.analyse(source.job(), force);
    PrintWriter out = to.out();
    if (brief) {
      out.println(Summary.verdict(analysis));
      Summary.checks(analysis.checks().stream().filter(Check::failed).toList(), false, out);
      Summary.warnings(analysis.checks(), out);
    } else {
      Summary.print(analysis, out);
    }
    to.activity().begin("Writing the files");
    Outputs outputs = new Outputs(source.stem(), analysis, force);
    outputs.refuseFlatParts(Stream.concat(only.stream(), also.stream()).toList(), job.toString());
    Set<Format> wanted = EnumSet.copyOf(only.isEmpty() ? Format.USUAL : only);
    wanted.addAll(also);
    Change change = new OutputFolder(folder, source, batch).replace(outputs, wanted);
    if (!brief) {
      String marked = analysis.passed() ? "" : ", marked NOT FOR MANUFACTURE";
      if (change.written().isEmpty()) {
        Summary.wrapped(
            out,
            "Wrote nothing" + (analysis.passed() ? ": the job has nothing for those formats" : ""));
      } else {
        Summary.files(out, "Wrote in " + folder + marked + ":", change.written());
      }
    }
    outputs.omissions(wanted).forEach(omission -> Summary.wrapped(out, omission));
    if (!change.removed().isEmpty()) {
      Summary.files(out, "Removed, as out of date:", change.removed());
    }
    change.setAside().forEach(kept -> out.println("  " + kept.describe()));
    return Exit.of(analysis);
  }
}
