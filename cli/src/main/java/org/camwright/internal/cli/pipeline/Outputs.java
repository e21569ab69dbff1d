package org.camwright.internal.cli.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.export.Documents;

/**
 * The files that an analysis may be written as, by name. Each is rendered only when it is asked
 * for.
 */
public final class Outputs {
  /** A file that the job has something to put in, unless its bytes turn out to be nothing. */
  public record Output(String name, Format format, Supplier<Optional<byte[]>> bytes) {}

  private final List<Output> all = new ArrayList<>();

  /** Takes whether machine files are wanted even though a check fails. */
  public Outputs(String stem, Analysis analysis, boolean force) {
    Documents documents = new Documents(analysis, stem);
    for (Format format : Format.values()) {
      if (format.explains() || analysis.passed() || force) {
        for (Content.File file : format.content().files(documents, analysis.parts())) {
          all.add(
              new Output(stem + file.suffix() + "." + format.extension(), format, file.bytes()));
        }
      }
    }
  }

  public List<Output> all() {
    return all;
  }
}
