package org.camwright.internal.cli.folder;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A folder while it is being written in. Every file that Camwright writes goes through here.
 *
 * <p>A file is first written as a hidden draft and forced to the disk, and only then takes its
 * name. Drafts exist only while the folder is locked, so any that is found on locking it was left
 * by a kill.
 */
final class LockedFolder implements AutoCloseable {
  private static final Pattern DRAFT = Pattern.compile("\\.camwright-[0-9a-f]{16}\\.partial");

  private final Path folder;
  private final FolderLock lock;
  private final Map<String, Path> drafts = new HashMap<>();

  LockedFolder(Path folder) throws IOException {
    Path real = folder.toRealPath();
    WriteFault.refuseProtected(real);
    this.folder = folder;
    this.lock = new FolderLock(real);
  }

  /** Locks the folder that a file is in. */
  static LockedFolder around(Path file) throws IOException {
    return new LockedFolder(file.resolveSibling(""));
  }

  Path path() {
    return folder;
  }

  /** Writes what is to be published under a name, and returns the draft. */
  Path draft(String name, byte[] bytes) throws IOException {
    String mark = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    Path draft = folder.resolve(".camwright-" + mark + ".partial");
    try (FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      drafts.put(name, draft);
      ByteBuffer rest = ByteBuffer.wrap(bytes);
      while (rest.hasRemaining()) {
        channel.write(rest);
      }
      channel.force(true);
    }
    return draft;
  }

  /** Gives a draft its name, which must be free. */
  void publish(String name) throws IOException {
    Files.move(Objects.requireNonNull(drafts.get(name)), folder.resolve(name));
    drafts.remove(name);
  }

  /** Gives a draft its name, in place of any file that has it, in one step. */
  void publishOver(String name) throws IOException {
    Files.move(
        Objects.requireNonNull(drafts.get(name)),
        folder.resolve(name),
        StandardCopyOption.ATOMIC_MOVE);
    drafts.remove(name);
  }

  /**
   * Renames a file, or a link itself, to a free name, and returns that. The name has an extension
   * of its own, so that no machine's list of programs offers it.
   */
  Path setAside(String name) throws IOException {
    for (int number = 1; ; number++) {
      Path kept = folder.resolve(name + ".kept-" + number);
      if (!Files.exists(kept, LinkOption.NOFOLLOW_LINKS)) {
        return Files.move(folder.resolve(name), kept);
      }
    }
  }

  /** Forces the folder's names to the disk, so that no later change gets there before them. */
  void force() {
    try (FileChannel channel = FileChannel.open(folder.toAbsolutePath(), StandardOpenOption.READ)) {
      channel.force(true);
    } catch (IOException e) {
      // Windows and some network disks cannot force a folder.
    }
  }

  /** Removes the drafts that a kill left behind, and those of an older form that the test knows. */
  void sweep(Predicate<String> isOlderDraft) throws IOException {
    if (!lock.isExclusive()) {
      return;
    }
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        String name = String.valueOf(entry.getFileName());
        if (name.endsWith(".partial")
            && (DRAFT.matcher(name).matches() || isOlderDraft.test(name))
            && Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)) {
          discard(entry);
        }
      }
    } catch (AccessDeniedException e) {
      // A drop box can be written to, but not listed.
    }
  }

  private static void discard(Path draft) {
    try {
      Files.deleteIfExists(draft);
    } catch (IOException e) {
      // A draft that stays is hidden, is named for what it is, and goes with a later build.
    }
  }

  @Override
  public void close() {
    drafts.values().forEach(LockedFolder::discard);
    lock.close();
  }
}
