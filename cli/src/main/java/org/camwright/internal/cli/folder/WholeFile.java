package org.camwright.internal.cli.folder;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import org.camwright.internal.cli.pipeline.Digest;

/** Writes one file that belongs to the user, such as a job, whole or not at all. */
public final class WholeFile {
  private WholeFile() {}

  /** Writes a new file, unless its name is taken. Returns whether it did. */
  public static boolean create(Path file, byte[] bytes) throws IOException {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    String name = String.valueOf(file.getFileName());
    try (LockedFolder folder = LockedFolder.around(file)) {
      folder.sweep(draft -> false);
      folder.draft(name, bytes);
      folder.publish(name);
      folder.force();
      return true;
    } catch (FileAlreadyExistsException e) {
      return false;
    } catch (IOException e) {
      throw WriteFault.at(file, e);
    }
  }

  /**
   * Writes over a file and keeps its permissions, unless it no longer has the {@link Digest} that
   * it was read with. Returns whether it did.
   */
  public static boolean replace(Path file, String digest, byte[] bytes) throws IOException {
    String name = String.valueOf(file.getFileName());
    try (LockedFolder folder = LockedFolder.around(file)) {
      WriteFault.refuseProtected(file);
      folder.sweep(draft -> false);
      Path draft = folder.draft(name, bytes);
      if (!Digest.ofFile(file).equals(Optional.of(digest))) {
        return false;
      }
      if (WriteFault.hasPermissionBits(file)) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
      }
      folder.publishOver(name);
      folder.force();
      return true;
    } catch (IOException e) {
      throw WriteFault.at(file, e);
    }
  }
}
