package org.camwright.internal.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.camwright.internal.cli.folder.PlotFile;
import org.camwright.internal.cli.pipeline.JobSource;
import org.camwright.internal.cli.pipeline.Pipeline;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.mechanism.follower.FollowerRun;
import org.camwright.internal.core.mechanism.inspection.Alignment;
import org.camwright.internal.core.mechanism.inspection.Inspection;
import org.camwright.internal.core.mechanism.inspection.Measurement;
import org.camwright.internal.core.mechanism.inspection.Nominal;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Sheet;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.report.inspection.InspectionReport;
import org.camwright.internal.export.data.JsonReport;
import org.camwright.internal.export.format.PageFormat;
import org.camwright.internal.export.sheet.InspectionSheet;
import org.camwright.internal.input.declaration.Range;
import org.camwright.internal.input.inspection.MeasuredFile;
import org.camwright.internal.input.job.JobReader;
import org.camwright.internal.input.text.BadInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "inspect", description = "Holds a measured cam against the job's exact outline.")
final class InspectCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "JOB",
      description = "The job, whose [drawing] table gives the profile_tolerance.")
  Path job = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "POINTS",
      description = "A table of x and y, of angle and radius, or of a dial's angle and lift.")
  Path points = Path.of("");

  @Option(
      names = "--probe-radius",
      paramLabel = "R",
      description =
          "The radius, in the job's unit, of the ball whose centres the points are, or of a dial's ball "
              + "(default: points are on the surface, and lifts are the job's follower's).")
  @Nullable Double probe;

  @Option(
      names = "--align",
      paramLabel = "HOW",
      description =
          "none (default): the points are about the shaft. rotate: the cam may turn to fit. best: it may shift too.")
  Alignment alignment = Alignment.NONE;

  @Option(
      names = "--part",
      paramLabel = "NAME",
      description =
          "The cam that was measured, such as conjugate (default: from the file's name, else the cam).")
  String partName = "";

  @Mixin TableOptions table = new TableOptions();

  @Option(names = "--json", description = "Prints the report as JSON, and nothing else.")
  boolean json;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description =
          "Writes a one-page report, with the error magnified, into a .pdf, .svg or .png file.")
  @Nullable Path plot;

  InspectCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws BadInput, IOException {
    JobSource source = terminal.read(job);
    MeasuredFile file = MeasuredFile.read(points, table.keys(), source.job().units(), probe());
    Analysis design = Pipeline.design(source.job(), terminal.progress());
    List<Nominal> cams = new ArrayList<>();
    design
        .studies()
        .forEach(
            study -> study.cam().ifPresent(cam -> cams.add(Nominal.of(study.parts().get(0), cam))));
    Optional<FollowerRun> run =
        design.studies().stream().flatMap(study -> study.run().stream()).findFirst();
    Nominal measured = measured(cams, design);
    Inspection inspection =
        Inspection.of(
            file.against(measured, run), alignment, source.job().paperwork().profileTolerance());
    List<Measurement> others = new ArrayList<>();
    for (Nominal other : cams) {
      if (other.part().id() != measured.part().id()) {
        others.add(file.against(other, run));
      }
    }
    InspectionReport report = new InspectionReport(inspection, run, others, source.job().setting());
    file.notes().forEach(report.findings()::check);
    // A cam may be true to a drawing that will not work, so the design's failures count too.
    design.checks().stream().filter(Check::failed).forEach(report.findings()::check);
    Analysis analysis =
        new Analysis(
            source.job(),
            List.of(
                new Study(
                    measured.part().title(), report.findings(), List.of(), () -> Sheet.BLANK)),
            List.of());
    if (plot != null) {
      draw(analysis, report, plot, source);
    }
    if (json) {
      terminal.out().print(JsonReport.write(analysis));
    } else {
      print(analysis, inspection);
    }
    return Exit.of(analysis);
  }

  private OptionalDouble probe() throws BadInput {
    if (probe != null && !Range.LENGTH_OR_ZERO.holds(probe)) {
      throw new BadInput(
          "--probe-radius",
          0,
          "a ball's radius is from 0 to "
              + Decimals.trimmed(Range.LENGTH_OR_ZERO.most(), 0)
              + ". Give it in the job's unit, with no sign");
    }
    return probe == null ? OptionalDouble.empty() : OptionalDouble.of(probe);
  }

  private Nominal measured(List<Nominal> cams, Analysis design) throws BadInput {
    if (cams.isEmpty()) {
      throw new BadInput(
          job.toString(),
          0,
          design.passed()
              ? "the job has no cam to inspect. Give the job that has its [cam]"
              : "the job gives no cam to inspect, and fails a check. Run check on it");
    }
    String stem = JobReader.stem(points.toString());
    String jobStem = JobReader.stem(job.toString());
    return cams.stream()
        .filter(
            cam ->
                partName.isEmpty()
                    ? stem.equals(cam.part().id().qualify(jobStem, "-"))
                    : cam.part().id().word().equals(partName))
        .findFirst()
        .or(() -> cams.stream().filter(cam -> partName.isEmpty()).findFirst())
        .orElseThrow(
            () ->
                new BadInput(
                    job.toString(),
                    0,
                    "say which cam was measured, with --part and one of "
                        + cams.stream()
                            .map(cam -> cam.part().id().word())
                            .collect(Collectors.joining(", "))));
  }

  private void draw(Analysis analysis, InspectionReport report, Path file, JobSource source)
      throws BadInput, IOException {
    PageFormat format =
        PageFormat.of(file.toString())
            .orElseThrow(
                () ->
                    new BadInput(
                        file.toString(),
                        0,
                        "--plot takes a file name that ends in " + PageFormat.choice()));
    byte[] page =
        format.write(
            InspectionSheet.of(analysis, report, String.valueOf(points.getFileName())),
            source.job().name());
    PlotFile.write(file, page, source, List.of(points))
        .setAside()
        .forEach(kept -> (json ? terminal.err() : terminal.out()).println(kept.describe()));
  }

  private void print(Analysis analysis, Inspection inspection) {
    PrintWriter out = terminal.out();
    boolean undecided = inspection.conformance() == Inspection.Conformance.UNDECIDED;
    out.println(points + " against " + Summary.verdict(analysis, undecided ? "UNDECIDED" : "PASS"));
    Summary.figures(analysis, out);
    Summary.checks(analysis.checks(), true, out);
  }
}
