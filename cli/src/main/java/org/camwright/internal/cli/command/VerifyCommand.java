package org.camwright.internal.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.camwright.internal.cli.folder.PlotFile;
import org.camwright.internal.cli.pipeline.JobSource;
import org.camwright.internal.cli.pipeline.Pipeline;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.machining.Cut;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Machined;
import org.camwright.internal.core.report.Sheet;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.export.Documents;
import org.camwright.internal.export.data.JsonReport;
import org.camwright.internal.export.format.PageFormat;
import org.camwright.internal.gcode.Workshop;
import org.camwright.internal.gcode.read.Interpreter;
import org.camwright.internal.gcode.read.Source;
import org.camwright.internal.gcode.read.UnreadableProgram;
import org.camwright.internal.input.job.JobReader;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = "Measures any G-code program against the job's exact outline and holes.")
final class VerifyCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "JOB",
      description = "The job, whose [machining] table gives the cutter and the tolerance.")
  Path job = Path.of("");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "PROGRAM",
      description = "The G-code: one file, or one for each tool in the order of running.")
  List<Path> programs = new ArrayList<>();

  @Option(names = "--json", description = "Prints the report as JSON, and nothing else.")
  boolean json;

  @Option(
      names = "--part",
      paramLabel = "NAME",
      description =
          "The part that is cut, such as conjugate (default: from the program's name, else the cam).")
  String partName = "";

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draws the path and its magnified error into a .pdf, .svg or .png file.")
  @Nullable Path plot;

  VerifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws BadInput, IOException {
    JobSource source = terminal.read(job);
    Machining machining =
        source
            .job()
            .machining()
            .orElseThrow(
                () ->
                    new BadInput(
                        job.toString(),
                        0,
                        "the job has no [machining] table, so the cutter is not known. Add one"));
    List<Source> files = new ArrayList<>();
    for (Path program : programs) {
      files.add(
          new Source(
              String.valueOf(program.getFileName()),
              TextFile.read(program, Interpreter.MOST_MEGABYTES).text()));
    }
    Analysis design = Pipeline.design(source.job(), terminal.progress());
    Part part = part(design);
    Machined machined;
    try {
      machined =
          Workshop.of(source.job(), machining, design.parts())
              .get(design.parts().indexOf(part))
              .verify(files);
    } catch (UnreadableProgram e) {
      throw new BadInput(programs.get(e.file()).toString(), e.line(), e.reason());
    }
    // A program may be true to a part that will not work, so the design's failures count too.
    Findings faults = new Findings("design");
    design.checks().stream().filter(Check::failed).forEach(faults::check);
    Analysis analysis =
        new Analysis(
            source.job(),
            List.of(new Study("Design", faults, List.of(), () -> Sheet.BLANK)),
            List.of(machined));
    if (plot != null) {
      draw(analysis, machined, plot, source);
    }
    if (json) {
      terminal.out().print(JsonReport.write(analysis));
    } else {
      print(analysis, machined.program().orElseThrow().cut().totals());
    }
    return Exit.of(analysis);
  }

  private Part part(Analysis design) throws BadInput {
    String stem = JobReader.stem(programs.get(0).toString());
    // One of several files has its place in the order and its tool after the part's name.
    String bare = stem.replaceFirst("-\\d+-t\\d+$", "");
    List<Part> parts = design.parts();
    String jobStem = JobReader.stem(job.toString());
    List<String> names = parts.stream().map(part -> part.id().word()).toList();
    return parts.stream()
        .filter(
            part ->
                partName.isEmpty()
                    ? List.of(stem, bare).contains(part.id().qualify(jobStem, "-"))
                    : part.id().word().equals(partName))
        .findFirst()
        .or(
            () ->
                parts.stream().filter(part -> part.id().isMain() && partName.isEmpty()).findFirst())
        .orElseThrow(
            () ->
                new BadInput(
                    job.toString(),
                    0,
                    parts.isEmpty()
                        ? "the job has no part to cut. Run check on it"
                        : "say which part the program cuts, with --part and one of "
                            + String.join(", ", names)));
  }

  private void draw(Analysis analysis, Machined machined, Path file, JobSource source)
      throws BadInput, IOException {
    PageFormat format =
        PageFormat.of(file.toString())
            .orElseThrow(
                () ->
                    new BadInput(
                        file.toString(),
                        0,
                        "--plot takes a file name that ends in " + PageFormat.choice()));
    PlotFile.write(file, new Documents(analysis).measuredCut(machined, format), source, programs)
        .setAside()
        .forEach(kept -> (json ? terminal.err() : terminal.out()).println(kept.describe()));
  }

  private void print(Analysis analysis, Cut.Totals cut) {
    PrintWriter out = terminal.out();
    out.println(
        programs.stream().map(Path::toString).collect(Collectors.joining(", "))
            + " against "
            + Summary.verdict(analysis));
    Summary.checks(analysis.checks(), true, out);
    String depth =
        cut.deepest()
            .map(
                deepest ->
                    "Reaches "
                        + analysis.job().units().length(deepest.depth())
                        + " deep, on line "
                        + deepest.line()
                        + ". ")
            .orElse("");
    Summary.wrapped(
        out,
        depth
            + "Cuts for "
            + Summary.clock(cut.cuttingTime())
            + "; takes "
            + Summary.clock(cut.time())
            + " with rapids and waits.");
  }
}
