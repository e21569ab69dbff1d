package org.camwright.internal.cli.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Knows the files of release 1.0, which kept no ledger, by their names and their content. That
 * shows only that Camwright once wrote a file, never that it is unchanged. What is here describes
 * files that exist, so it must not follow changes to the writers.
 */
final class FirstRelease {
  /** What follows the job's stem in the name of each part but the main cam. */
  static final List<String> PARTS =
      List.of(
          "-conjugate",
          "-yoke",
          "-crank",
          "-coupler",
          "-rocker",
          "-crank-counterweight",
          "-rocker-counterweight",
          "-crank-idler",
          "-rocker-idler");

  static final List<String> ENDINGS =
      Stream.concat(
              Stream.of(".pdf", ".csv", ".json"),
              Stream.concat(Stream.of(""), PARTS.stream())
                  .flatMap(
                      part -> Stream.of(".dxf", ".svg", ".nc", ".png").map(type -> part + type)))
          .toList();

  /** Every mark lies within this many bytes of the start, with room for lines added above it. */
  private static final int HEAD = 1 << 16;

  /** A pattern for each extension. A preview bears no mark. */
  private static final Map<String, String> MARKS =
      Map.of(
          "nc", "(?im)^(N\\d+ *)?[(;] ?Camwright job\\b",
          "dxf",
              "\\A(999\\nUnits: \\w+\\n)? +0\\nSECTION\\n +2\\nHEADER\\n +9\\n\\$ACADVER\\n +1\\nAC10(09|15)\\n"
                  + " +9\\n\\$DWGCODEPAGE\\n +3\\nANSI_1252\\n +9\\n\\$EXTMIN\\n(?s:.*)\\nPROFILE\\n",
          "svg", "</title>\n<path id=\"profile\" fill=\"none\" stroke=\"#000000\" stroke-width=",
          "pdf", "/Producer \\(Camwright\\)",
          "json", "\\A\\{\n  \"format\": 1,\n  \"name\": .*\n  \"units\": .*\n  \"verdict\": ",
          "csv", "\\Aangle_deg,(displacement|rapier_travel)_\\w+,[\\w,]*acceleration_[a-z]+_per_");

  private FirstRelease() {}

  /** Returns whether a file bears the mark of its format's writer. */
  static boolean wrote(Path file) {
    String name = String.valueOf(file.getFileName());
    String mark = MARKS.get(name.substring(name.lastIndexOf('.') + 1));
    return mark != null && Pattern.compile(mark).matcher(head(file)).find();
  }

  /** Returns whether a job of that stem has left its report in a folder. */
  static boolean built(Path folder, String stem) {
    return wrote(folder.resolve(stem + ".json")) || wrote(folder.resolve(stem + ".pdf"));
  }

  /** Returns whether a job's report in a folder tells of one of the {@link #PARTS}. */
  static boolean reports(Path folder, String stem, String part) {
    Path report = folder.resolve(stem + ".json");
    return wrote(report) && head(report).contains(part.substring(part.lastIndexOf('-') + 1));
  }

  static boolean isDraft(String name, String stem) {
    return name.startsWith("." + stem)
        && ENDINGS.stream()
            .anyMatch(
                ending ->
                    name.matches(Pattern.quote("." + stem + ending) + "\\.[0-9a-f]+\\.partial"));
  }

  static String head(Path file) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1).replace("\r\n", "\n");
    } catch (IOException e) {
      return "";
    }
  }
}
