package org.camwright.internal.cli.folder;

import java.io.IOException;
import java.nio.file.Path;
import org.camwright.internal.cli.pipeline.Samples;

/** The table of points that the outline sample reads, which must lie beside any copy of it. */
public final class SamplePoints {
  private SamplePoints() {}

  /** Writes the points beside a job that names them, if none are there. Returns whether it did. */
  public static boolean writeFor(String jobText, Path job) throws IOException {
    return jobText.contains('"' + Samples.POINTS + '"')
        && WholeFile.create(job.resolveSibling(Samples.POINTS), Samples.file(Samples.POINTS));
  }
}
