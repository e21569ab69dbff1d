package org.camwright.internal.cli.pipeline;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.report.Machined;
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
    Documents documents = new Documents(analysis);
    for (Format format : Format.values()) {
      if (!format.explains() && !analysis.passed() && !force) {
        continue;
      }
      if (!format.isPerPart()) {
        all.add(
            new Output(
                name(stem, format),
                format,
                () ->
                    format == Format.CSV
                        ? documents.csv()
                        : Optional.of(format == Format.PDF ? documents.pdf() : documents.json())));
        continue;
      }
      for (Part part : analysis.parts()) {
        all.add(
            new Output(
                name(part.id().qualify(stem, "-"), format),
                format,
                () ->
                    switch (format) {
                      case DXF -> Optional.of(documents.dxf(part));
                      case SVG -> Optional.of(documents.svg(part));
                      case PNG -> Optional.of(documents.png(part));
                      default -> program(analysis, part);
                    }));
      }
    }
  }

  private static Optional<byte[]> program(Analysis analysis, Part part) {
    return analysis.machined().stream()
        .filter(machined -> machined.part().id() == part.id())
        .findFirst()
        .flatMap(Machined::program)
        .map(program -> program.text().getBytes(StandardCharsets.US_ASCII));
  }

  private static String name(String stem, Format format) {
    return stem + "." + format.extension();
  }

  public List<Output> all() {
    return all;
  }
}
