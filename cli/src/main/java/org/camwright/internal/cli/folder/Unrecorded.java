package org.camwright.internal.cli.folder;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Knows Camwright's files where no ledger lists them: those of the {@link FirstRelease}, and solids
 * whose ledger is lost. A curve file bears no mark.
 */
final class Unrecorded {
  /** What a solid's file says near its start, for each extension. */
  private static final Map<String, String> MARKS =
      Map.of(
          ".step", ",'Camwright','Camwright','');\n",
          ".stl", "Camwright, millimetres: ",
          ".3mf", "<!-- Written by Camwright -->");

  /** What may follow a job's stem in the name of such a file. */
  static final List<String> ENDINGS =
      Stream.concat(
              FirstRelease.ENDINGS.stream(),
              Stream.concat(Stream.of("", "-assembly"), FirstRelease.PARTS.stream())
                  .flatMap(part -> MARKS.keySet().stream().sorted().map(type -> part + type)))
          .toList();

  private Unrecorded() {}

  /** Returns whether a file bears the mark of its format's writer. */
  static boolean wrote(Path file) {
    String name = String.valueOf(file.getFileName());
    String mark = MARKS.get(name.substring(Math.max(0, name.lastIndexOf('.'))));
    return mark == null ? FirstRelease.wrote(file) : FirstRelease.head(file).contains(mark);
  }
}
