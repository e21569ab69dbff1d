package org.camwright.internal.cli.studio;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.camwright.internal.cli.folder.SamplePoints;
import org.camwright.internal.cli.folder.WholeFile;
import org.camwright.internal.cli.pipeline.Digest;
import org.camwright.internal.cli.pipeline.Samples;
import org.camwright.internal.input.job.JobReader;
import org.camwright.internal.input.outline.Sketch;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.RawFile;
import org.camwright.internal.input.text.TextFile;

/**
 * The one folder that the studio may read and write. Links that lead out of it are not followed.
 */
final class JobFolder implements JobReader.Finder {
  private static final int MOST_LISTED = 200;

  /** A job file's text, and a digest of its bytes by which a change made elsewhere is known. */
  record Saved(String text, String revision) {}

  private final Path folder;

  JobFolder(Path folder) throws IOException {
    this.folder = folder.toRealPath();
  }

  String name() {
    return String.valueOf(folder.getFileName());
  }

  private Path within(String name) throws BadInput {
    try {
      Path path = folder.resolve(name.replace('\\', '/')).normalize();
      if (path.startsWith(folder)
          && (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)
              || path.toRealPath().startsWith(folder))) {
        return path;
      }
    } catch (InvalidPathException | IOException e) {
      // A name that cannot be followed is refused like one that leads outside.
    }
    throw new BadInput(
        TextFile.quoted(name),
        0,
        "the studio reads and writes only within the job's folder. Copy the file into it");
  }

  /** Returns the plain path of a file from the folder, with / between its names. */
  String pathOf(String name) throws BadInput {
    return folder.relativize(within(name)).toString().replace('\\', '/');
  }

  @Override
  public RawFile fetch(String name) throws BadInput {
    Path path = within(name);
    // The outline sample can be tried before it is saved, and so before its points are in the
    // folder.
    return name.equals(Samples.POINTS) && !Files.exists(path)
        ? new RawFile(name, Samples.file(name))
        : new RawFile(name, TextFile.bytes(path, Sketch.MOST_MEGABYTES));
  }

  List<String> jobs() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(JobFolder::isJobName)
          .sorted()
          .limit(MOST_LISTED)
          .toList();
    }
  }

  private static boolean isJobName(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".toml")
        && !name.startsWith(".")
        && name.length() < 200
        && name.chars().noneMatch(code -> code < ' ' || code == '/' || code == '\\');
  }

  private Path job(String name) throws BadInput {
    if (!isJobName(name)) {
      throw new BadInput(
          TextFile.quoted(name),
          0,
          "a job is a file in the job's folder whose name ends in .toml. Give such a name");
    }
    return within(name);
  }

  /** Returns a job file, or nothing if there is none of that name. */
  Optional<Saved> read(String name) throws BadInput {
    Path path = job(name);
    if (!Files.exists(path)) {
      return Optional.empty();
    }
    byte[] bytes = TextFile.bytes(path, JobReader.MOST_MEGABYTES);
    return Optional.of(new Saved(TextFile.decode(name, bytes).text(), Digest.of(bytes)));
  }

  /**
   * Saves a job as UTF-8, with the line ends that it had, unless the file is no longer at that
   * revision. A new file's revision is empty.
   */
  synchronized String save(String name, String text, String revision)
      throws BadInput, IOException, Refusal {
    Path path = job(name);
    byte[] old = Files.exists(path) ? TextFile.bytes(path, JobReader.MOST_MEGABYTES) : null;
    boolean windows =
        old != null
            && new String(old, StandardCharsets.ISO_8859_1).replace("\0", "").contains("\r\n");
    byte[] bytes = (windows ? text.replace("\n", "\r\n") : text).getBytes(StandardCharsets.UTF_8);
    boolean saved =
        old == null
            ? WholeFile.create(path, bytes)
            : Digest.of(old).equals(revision)
                && WholeFile.replace(path.toRealPath(), revision, bytes);
    if (!saved) {
      throw new Refusal(
          409,
          revision.isEmpty()
              ? name + " exists, and is left as it is. Save under another name"
              : name
                  + " was changed in another editor, and is left as it is. Load that version, or save under another name");
    }
    if (old == null) {
      SamplePoints.writeFor(text, path);
    }
    return Digest.of(bytes);
  }
}
