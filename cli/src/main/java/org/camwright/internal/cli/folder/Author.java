package org.camwright.internal.cli.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.camwright.internal.cli.pipeline.JobSource;
import org.camwright.internal.input.text.BadInput;

/**
 * The job that wrote some files, as their ledger remembers it. No one mark is enough, since jobs
 * and folders are moved, copied and edited.
 *
 * @param absolute where the job file was
 * @param relative the same from the output folder, which stays true if both are moved together
 * @param name the job's title
 * @param content the digest of the job and of the files that it names
 */
record Author(String absolute, String relative, String name, String content) {
  /** What an earlier author is to a job whose files have the same names. */
  enum Kinship {
    /** The same job, though it may have been edited, moved or copied. */
    SAME,
    /** It cannot be told, so the files are kept but do not stop the build. */
    DOUBTFUL,
    OTHER
  }

  static Author of(JobSource source, Path folder) throws IOException {
    Path job = Inputs.place(source.path());
    Path from = folder.toRealPath();
    return new Author(
        job.toString(),
        (Objects.equals(job.getRoot(), from.getRoot()) ? from.relativize(job) : job).toString(),
        source.job().name(),
        source.digest());
  }

  Kinship to(JobSource source, Path folder) throws IOException {
    List<Path> places = places(folder);
    Inputs inputs = Inputs.of(source);
    if (places.stream().anyMatch(inputs::has) || content.equals(source.digest())) {
      return Kinship.SAME;
    }
    boolean sameName = name.equals(source.job().name());
    List<Path> standing = places.stream().filter(Files::isRegularFile).toList();
    if (standing.isEmpty()) {
      return sameName ? Kinship.SAME : Kinship.DOUBTFUL;
    }
    if (standing.stream().anyMatch(job -> isCopy(job, source))) {
      return Kinship.SAME;
    }
    // A job without a title is named for its file, which shows no kinship.
    return sameName && !name.equals(source.stem()) ? Kinship.DOUBTFUL : Kinship.OTHER;
  }

  /** Returns the job file, for a message. */
  String shown(Path folder) throws IOException {
    return places(folder).stream()
        .filter(Files::isRegularFile)
        .map(Path::toString)
        .findFirst()
        .orElse(absolute);
  }

  private List<Path> places(Path folder) throws IOException {
    try {
      return List.of(folder.toRealPath().resolve(relative).normalize(), Path.of(absolute));
    } catch (InvalidPathException writtenOnAnotherSystem) {
      return List.of();
    }
  }

  private static boolean isCopy(Path job, JobSource source) {
    try {
      return JobSource.read(job).digest().equals(source.digest());
    } catch (BadInput e) {
      return false;
    }
  }
}
