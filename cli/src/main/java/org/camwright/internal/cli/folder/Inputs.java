package org.camwright.internal.cli.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.camwright.internal.cli.pipeline.JobSource;
import org.camwright.internal.input.job.JobReader;
import org.camwright.internal.input.job.LoneOutline;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;
import org.camwright.internal.input.toml.Mentions;
import org.jspecify.annotations.Nullable;

/** Files that are read, and so must not be written over or moved, by whatever name or link. */
public final class Inputs {
  public static final Inputs NONE = new Inputs(null);

  /** Who reads each file, by its place and by the disk's own key for it. */
  private final Map<Object, String> readers = new HashMap<>();

  /** The inputs that these were added to, which a large batch shares among its jobs. */
  private final @Nullable Inputs earlier;

  private Inputs(@Nullable Inputs earlier) {
    this.earlier = earlier;
  }

  static Inputs of(JobSource source) {
    return NONE.and(source.inputs(), "the job");
  }

  /**
   * Returns the jobs of a batch and every file that they name. A job that is wrong today counts
   * too, as far as it can be read.
   */
  public static Inputs ofBatch(List<Path> jobs) {
    Inputs inputs = new Inputs(null);
    for (Path job : jobs) {
      inputs.add(job, "this batch");
      for (String name : mentions(job)) {
        try {
          inputs.add(job.resolveSibling(name.replace('\\', '/')), job.toString());
        } catch (InvalidPathException e) {
          // That text is no file's name.
        }
      }
    }
    return inputs;
  }

  private static List<String> mentions(Path job) {
    try {
      // A pipe can be read only once.
      return LoneOutline.isOne(job) || !Files.isRegularFile(job)
          ? List.of()
          : Mentions.in(TextFile.read(job, JobReader.MOST_MEGABYTES));
    } catch (BadInput toldInItsTurn) {
      return List.of();
    }
  }

  Inputs and(List<Path> files, String reader) {
    Inputs more = new Inputs(this);
    files.forEach(file -> more.add(file, reader));
    return more;
  }

  private void add(Path file, String reader) {
    keys(file).forEach(key -> readers.put(key, reader));
  }

  boolean has(Path file) {
    return readerOf(file).isPresent();
  }

  void refuseToOverwrite(Path file, JobSource writer) throws BadInput {
    Optional<String> reader = readerOf(file);
    if (reader.isPresent()) {
      throw new BadInput(
          writer.path().toString(),
          0,
          "this would write over "
              + file
              + ", which "
              + reader.get()
              + " reads. Write to another folder, or under another name");
    }
  }

  private Optional<String> readerOf(Path file) {
    return keys(file).stream()
        .flatMap(key -> Stream.ofNullable(readers.get(key)))
        .findFirst()
        .or(() -> earlier == null ? Optional.empty() : earlier.readerOf(file));
  }

  private static List<Object> keys(Path file) {
    List<Object> keys = new ArrayList<>();
    keys.add(place(file));
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      keys.add(key == null ? file.toRealPath() : key);
    } catch (IOException e) {
      // A file that is not there yet is known by its place alone.
    }
    return keys;
  }

  /** Returns the one absolute path of a name in a folder, neither of which need exist. */
  static Path place(Path file) {
    Path absolute = file.toAbsolutePath();
    Path folder = absolute.getParent();
    if (folder == null) {
      return absolute;
    }
    String name = String.valueOf(absolute.getFileName());
    try {
      return folder.toRealPath().resolve(name).normalize();
    } catch (IOException e) {
      return place(folder).resolve(name).normalize();
    }
  }
}
