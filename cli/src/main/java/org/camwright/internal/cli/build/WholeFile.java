package org.camwright.internal.cli.build;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** A file that is written under a hidden name, and takes its own name only once it is whole. */
public record WholeFile(Path target, Path draft) {
  static final String DRAFT = ".partial";

  /** Writes the draft. If that fails, nothing is left of it. */
  static WholeFile draft(Path target, byte[] bytes) throws IOException {
    WholeFile file =
        new WholeFile(
            target,
            target.resolveSibling(
                "." + target.getFileName() + "." + Long.toHexString(System.nanoTime()) + DRAFT));
    try {
      Files.write(file.draft, bytes, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    } catch (IOException e) {
      file.discard();
      throw e;
    }
    return file;
  }

  /** Writes one file, in place of any that is there. */
  public static void write(Path target, byte[] bytes) throws IOException {
    try {
      WholeFile file = draft(target, bytes);
      try {
        if (Files.exists(target)
            && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          Files.setPosixFilePermissions(file.draft, Files.getPosixFilePermissions(target));
        }
        file.publish();
      } finally {
        file.discard();
      }
    } catch (IOException e) {
      throw explained(target, e);
    }
  }

  void publish() throws IOException {
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  void discard() {
    try {
      Files.deleteIfExists(draft);
    } catch (IOException e) {
      // A draft that stays is hidden, is named for what it is, and goes with the next build.
    }
  }

  /** Returns the fault with a message for the user. */
  static IOException explained(Path place, IOException fault) {
    String cause =
        fault instanceof AccessDeniedException
            ? "permission is denied"
            : fault instanceof FileAlreadyExistsException
                ? "a file is in the folder's place"
                : fault instanceof NoSuchFileException
                    ? "the folder does not exist"
                    : fault instanceof FileSystemException system
                        ? String.valueOf(system.getReason())
                        : String.valueOf(fault.getMessage());
    return new IOException(
        "cannot write to "
            + place
            + ": "
            + cause
            + ". Make room there, or choose a folder that can be written to",
        fault);
  }
}
