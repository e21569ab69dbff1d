package org.camwright.internal.cli.build;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.input.text.BadInput;

/**
 * Puts a job's files into a folder, in place of those of an earlier build.
 *
 * <p>All new files are first written as drafts, then all old ones are removed, and only then do the
 * drafts take their names. A fault or a kill at any point leaves old files or new ones, never both
 * and never a part of one.
 */
public final class OutputFolder {
  /** What a build did. */
  public record Change(List<Path> written, List<Path> removed) {}

  private final Path folder;
  private final JobSource source;

  public OutputFolder(Path folder, JobSource source) {
    this.folder = folder;
    this.source = source;
  }

  /**
   * Writes the wanted formats. An earlier file of another format stays only if it is what would be
   * written now.
   */
  public Change replace(Outputs outputs, Set<Format> wanted) throws IOException, BadInput {
    List<WholeFile> drafts = new ArrayList<>();
    try {
      Map<Path, byte[]> fresh = new LinkedHashMap<>();
      List<Path> old = earlierFiles();
      for (Outputs.Output output : outputs.all()) {
        Path target = folder.resolve(output.name());
        if (wanted.contains(output.format())) {
          source.refuseToOverwrite(target);
          if (Files.isDirectory(target)) {
            throw new IOException("a folder has the name " + output.name());
          }
          output.bytes().get().ifPresent(bytes -> fresh.put(target, bytes));
        } else if (old.contains(target)
            && Arrays.equals(output.bytes().get().orElse(null), Files.readAllBytes(target))) {
          old.remove(target);
        }
      }
      Files.createDirectories(Files.isDirectory(folder) ? folder.toRealPath() : folder);
      for (Map.Entry<Path, byte[]> file : fresh.entrySet()) {
        drafts.add(WholeFile.draft(file.getKey(), file.getValue()));
      }
      for (Path file : old) {
        Files.deleteIfExists(file);
      }
      for (WholeFile draft : drafts) {
        draft.publish();
      }
      removeOldDrafts();
      old.removeAll(fresh.keySet());
      return new Change(List.copyOf(fresh.keySet()), old);
    } catch (IOException e) {
      drafts.forEach(WholeFile::discard);
      throw WholeFile.explained(folder, e);
    }
  }

  /**
   * Returns the files in the folder that a build of this job could have written, whatever parts it
   * had then.
   */
  private List<Path> earlierFiles() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String part : Part.NAMES) {
      String stem = source.stem() + "-" + part;
      if (!part.isEmpty()
          && (exists(stem + ".json")
              || exists(stem + ".pdf")
              || source.path().resolveSibling(stem + ".toml").toFile().exists())) {
        // Those are the files of another job, whose name only looks like that of a part.
        continue;
      }
      for (Format format : Format.values()) {
        Path file = folder.resolve(Outputs.name(source.stem(), part, format));
        if ((part.isEmpty() || format.isPerPart())
            && file.toFile().isFile()
            && !source.reads(file)) {
          files.add(file);
        }
      }
    }
    return files;
  }

  private boolean exists(String name) {
    return folder.resolve(name).toFile().exists();
  }

  /** Removes what a killed build of this job left behind. */
  private void removeOldDrafts() throws IOException {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        String name = String.valueOf(entry.getFileName());
        if (name.endsWith(WholeFile.DRAFT)
            && Part.NAMES.stream().anyMatch(part -> isDraftOf(name, part))
            && Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)) {
          Files.deleteIfExists(entry);
        }
      }
    }
  }

  private boolean isDraftOf(String name, String part) {
    String stem = source.stem() + "-" + part;
    return (part.isEmpty() || !source.path().resolveSibling(stem + ".toml").toFile().exists())
        && Arrays.stream(Format.values())
            .anyMatch(
                format -> name.startsWith("." + Outputs.name(source.stem(), part, format) + "."));
  }
}
