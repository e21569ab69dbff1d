package org.camwright.internal.cli.folder;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camwright.internal.cli.pipeline.Digest;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;

/**
 * The record of what a job last wrote in a folder, which is kept in a hidden file there.
 *
 * <p>Its last line is the digest of the others, so a damaged or edited ledger counts as none, and
 * then no file is taken to be unchanged on its word. A file is listed by its ending, which is what
 * follows the job's stem, as in "-yoke.nc". An ending cannot lead out of the folder, and does not
 * depend on how a disk spells the stem.
 *
 * @param digests the digest of each file as it was written, by its ending
 */
record Ledger(Author author, Map<String, String> digests) {
  private static final String HEADING = "Camwright ledger 1";
  private static final Pattern ENTRY =
      Pattern.compile("([0-9a-f]{64}) (|(?:[-.][^/\\\\:\\p{Cc}]*)?\\.[a-z0-9]+)");
  private static final int FIRST_ENTRY = 5;

  static String nameFor(String stem) {
    return "." + stem + ".camwright";
  }

  /** Returns a ledger, or nothing if it is missing or not sound. */
  static Optional<Ledger> read(Path file) {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return Optional.empty();
    }
    try {
      List<String> lines = TextFile.read(file, 1).text().lines().toList();
      int last = lines.size() - 1;
      if (last < FIRST_ENTRY
          || !lines.get(0).equals(HEADING)
          || !lines.get(last).equals(seal(lines.subList(0, last)))) {
        return Optional.empty();
      }
      Map<String, String> digests = new TreeMap<>();
      for (String line : lines.subList(FIRST_ENTRY, last)) {
        Matcher entry = ENTRY.matcher(line);
        if (!entry.matches()) {
          return Optional.empty();
        }
        digests.put(entry.group(2), entry.group(1));
      }
      List<String> job =
          lines.subList(1, FIRST_ENTRY).stream()
              .map(line -> URLDecoder.decode(line, StandardCharsets.UTF_8))
              .toList();
      return Optional.of(
          new Ledger(new Author(job.get(0), job.get(1), job.get(2), job.get(3)), digests));
    } catch (BadInput | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  byte[] bytes() {
    List<String> lines = new ArrayList<>(List.of(HEADING));
    for (String field :
        List.of(author.absolute(), author.relative(), author.name(), author.content())) {
      lines.add(URLEncoder.encode(field, StandardCharsets.UTF_8).replace("%2F", "/"));
    }
    new TreeMap<>(digests).forEach((ending, digest) -> lines.add(digest + " " + ending));
    lines.add(seal(lines));
    return (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8);
  }

  private static String seal(List<String> lines) {
    return Digest.of(String.join("\n", lines));
  }
}
