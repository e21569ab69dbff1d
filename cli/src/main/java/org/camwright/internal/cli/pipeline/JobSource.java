package org.camwright.internal.cli.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.report.cam.ShapedCamStudy;
import org.camwright.internal.input.job.JobReader;
import org.camwright.internal.input.job.LoneOutline;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;

/**
 * A job, and where it came from.
 *
 * @param text the job as it was read, or empty for an outline by itself
 * @param inputs the job file and every file that it names, none of which may be written over
 * @param notices what was assumed in reading it, for the user to see
 */
public record JobSource(Job job, Path path, String text, List<Path> inputs, List<String> notices) {

  /** Reads a job file, or an outline by itself. */
  public static JobSource read(Path path) throws BadInput {
    if (LoneOutline.isOne(path)) {
      Job job = LoneOutline.job(path);
      return new JobSource(
          job,
          path,
          "",
          List.of(path),
          job.mechanism() instanceof ShapedCamStudy shaped
              ? List.of(
                  path
                      + ": with no job file, the shaft is taken to be at "
                      + job.setting().units().point(shaped.cam().shaft()))
              : List.of());
    }
    return of(TextFile.read(path, JobReader.MOST_MEGABYTES), path);
  }

  public static JobSource of(TextFile text, Path path) throws BadInput {
    List<Path> inputs = new ArrayList<>(List.of(path));
    Job job =
        new JobReader(text, SystemNames.checking(JobReader.Finder.beside(path, inputs::add))).job();
    boolean doubtful = text.guessed() && job.name().chars().anyMatch(code -> code > 127);
    return new JobSource(
        job,
        path,
        text.text(),
        inputs,
        doubtful
            ? List.of(
                path
                    + ": not sound UTF-8, so read as "
                    + text.charset().name()
                    + ". If the name looks wrong, save the file as UTF-8")
            : List.of());
  }

  /** Returns what the job's files are called. */
  public String stem() {
    return JobReader.stem(path.toString());
  }

  /** Returns a digest of the job and of the files that it names, which a copy of them shares. */
  public String digest() {
    StringBuilder all = new StringBuilder(text);
    inputs.stream()
        .skip(text.isEmpty() ? 0 : 1)
        .forEach(input -> Digest.ofFile(input).ifPresent(all::append));
    return Digest.of(all.toString());
  }
}
