package org.camwright.internal.input.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.camwright.internal.core.job.Input;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.report.cam.ShapedCamStudy;
import org.camwright.internal.input.keys.CamKeys;
import org.camwright.internal.input.outline.Sketch;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.Problem;
import org.camwright.internal.input.text.RawFile;
import org.camwright.internal.input.text.TextFile;
import org.camwright.internal.input.toml.Document;

/** An outline's file that is given with no job. */
public final class LoneOutline {
  private static final List<String> EXTENSIONS =
      List.of(
          ".dxf", ".svg", ".svgz", ".dwg", ".csv", ".tsv", ".txt", ".dat", ".prn", ".xy", ".xyz",
          ".pts", ".asc", ".ibl", ".sldcrv", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods");

  private static final String LIFTS =
      """
      base_radius = 20    # the cam's own, in the job's units
      [follower]
      type = "roller"     # or "flat", with no radius
      radius = 8
      """;

  private LoneOutline() {}

  /** Returns whether a file is an outline, which can be checked without a job. */
  public static boolean isOne(Path path) {
    return EXTENSIONS.stream().anyMatch(path.toString().toLowerCase(Locale.ROOT)::endsWith);
  }

  /**
   * Returns the job for an outline by itself: in millimetres, with no follower, and its shaft in
   * its largest round hole or its middle.
   */
  public static Job job(Path path) throws BadInput {
    Job job;
    try {
      job =
          new JobReader(
                  TextFile.of(path.toString(), text(path)),
                  name -> RawFile.read(path, Sketch.MOST_MEGABYTES))
              .job();
    } catch (BadInput e) {
      throw reworded(path, e.problems().get(0));
    }
    // The shaft's default does not hold here, so the book must not list it.
    List<Input> inputs =
        job.inputs().stream()
            .filter(input -> !input.label().equals(CamKeys.SHAFT.label()))
            .toList();
    return job.mechanism() instanceof ShapedCamStudy shaped
        ? job.with(shaped.centred(), inputs)
        : job;
  }

  /** Returns a job that would stand beside the file. */
  private static String text(Path path) {
    return "format = 1\nunits = \"mm\"\n[cam]\ntype = \"outline\"\nfile = "
        + Document.literal(String.valueOf(path.getFileName()))
        + "\n";
  }

  /** Rewords the fault of the job that stood in for an outline, which the user has never seen. */
  private static BadInput reworded(Path path, Problem fault) {
    return new BadInput(
        path.toString(),
        0,
        fault
            .inNamedFile()
            .map(
                inFile ->
                    (inFile.line() > 0 ? "line " + inFile.line() + ": " : "")
                        + inFile.message().strip()
                        + (inFile.kind() == Problem.Kind.UNSETTLED
                            ? advice(
                                "Keys are set in a job file. Save these lines beside it as cam.toml, and add the key:",
                                text(path))
                            : ""))
            // Every other kind of outline is sound without further keys.
            .orElse(
                "a table of lifts needs a base_radius and a follower"
                    + advice(
                        "Save these lines beside it as cam.toml, with your own sizes, and check that:",
                        text(path) + LIFTS)));
  }

  private static String advice(String words, String job) {
    return "\n  "
        + words
        + "\n"
        + job.indent(4)
        + "  \"camwright new outline\" writes a fuller job.";
  }
}
