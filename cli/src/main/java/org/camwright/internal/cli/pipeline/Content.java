package org.camwright.internal.cli.pipeline;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.export.Documents;

/** How many files of one format a job has, and how the bytes of each are made. */
@FunctionalInterface
interface Content {
  /**
   * One file, which is not rendered until its bytes are asked for.
   *
   * @param suffix what stands between the job's stem and the extension
   */
  record File(String suffix, Supplier<Optional<byte[]>> bytes) {}

  List<File> files(Documents documents, List<Part> parts);

  static Content ofJob(Function<Documents, Optional<byte[]>> writer) {
    return (documents, parts) -> List.of(new File("", () -> writer.apply(documents)));
  }

  static Content ofEachPart(BiFunction<Documents, Part, Optional<byte[]>> writer) {
    return (documents, parts) ->
        parts.stream()
            .map(part -> new File(part.id().qualify("", "-"), () -> writer.apply(documents, part)))
            .toList();
  }

  /** A part has a file for each tool in turn, where its controller cannot change tools. */
  static Content ofEachProgram() {
    return (documents, parts) ->
        parts.stream()
            .flatMap(
                part ->
                    documents.nc(part).stream()
                        .map(
                            file ->
                                new File(
                                    part.id().qualify("", "-") + file.suffix(),
                                    () ->
                                        Optional.of(
                                            file.text().getBytes(StandardCharsets.US_ASCII)))))
            .toList();
  }
}
