package org.camwright.internal.cli;

import java.util.List;
import org.camwright.internal.cli.pipeline.Pipeline;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.report.Machined;
import org.camwright.internal.export.data.JsonReport;
import org.camwright.internal.gcode.Workshop;
import org.camwright.internal.gcode.read.UnreadableProgram;
import org.camwright.internal.input.job.JobReader;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.RawFile;
import org.camwright.internal.input.text.TextFile;
import org.camwright.internal.input.toml.Document;

/**
 * Gives any bytes to one of the readers, and analyses what it accepts. Whatever is thrown is a
 * fault. bench/fuzz drives it with Jazzer.
 */
public final class FuzzTarget {
  private static final String HEAD = "format = 1\nunits = 'mm'\n[cam]\n";
  private static final String DISC =
      HEAD
          + "type = 'reuleaux'\nsides = 3\nbreadth = 40\nthickness = 6\n[machining]\npost = 'linuxcnc'\ntool_diameter = 6\nfeed = 100\nspindle = 1000\n";

  private static final String LIFTS =
      "type = 'outline'\nfile = 'cam.csv'\nbase_radius = 40\n[follower]\ntype = 'roller'\nradius = 9";

  private FuzzTarget() {}

  public static void fuzzerTestOneInput(byte[] data) {
    read(System.getProperty("reader"), data);
  }

  /** Returns the report, or the message with which the input is refused. */
  static String read(String reader, byte[] data) {
    try {
      RawFile file = new RawFile(reader, data);
      Job job =
          new JobReader(
                  TextFile.of(
                      "job.toml",
                      switch (reader) {
                        case "job" -> file.text().text().replace("auto", "");
                        case "formula" ->
                            HEAD
                                + "type = 'support'\nsupport = "
                                + Document.literal(file.text().text());
                        case "gcode" -> DISC;
                        case "lift" -> HEAD + LIFTS;
                        case "scan" ->
                            HEAD + "type = 'outline'\nfile = 'cam.xyz'\nprobe_radius = 1";
                        default -> HEAD + "type = 'outline'\nfile = 'cam." + reader + "'";
                      }),
                  name -> new RawFile(name, reader.equals("sheet") ? Workbooks.around(data) : data))
              .job();
      Analysis design = Pipeline.design(job, Progress.SILENT);
      List<Machined> measured =
          reader.equals("gcode")
              ? List.of(
                  new Workshop(job, job.machining().orElseThrow(), design.parts().get(0))
                      .verify(file.text().text()))
              : List.of();
      return JsonReport.write(new Analysis(job, design.studies(), measured));
    } catch (BadInput | UnreadableProgram e) {
      return e.getMessage();
    }
  }
}
