package org.camwright.internal.cli.folder;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Objects;

/** A fault in writing, whose message gives the user the place and the cure. */
final class WriteFault extends IOException {
  private static final long serialVersionUID = 1;

  WriteFault(String message) {
    super(message);
  }

  WriteFault(String message, IOException cause) {
    super(message, cause);
  }

  /** Puts a fault of the system's into words. */
  static WriteFault at(Path place, IOException fault) {
    if (fault instanceof WriteFault worded) {
      return worded;
    }
    String cause =
        fault instanceof AccessDeniedException
            ? "permission is denied"
            : fault instanceof FileAlreadyExistsException taken
                ? "the file " + taken.getFile() + " is in the way"
                : fault instanceof NoSuchFileException
                    ? "the folder does not exist"
                    : fault instanceof FileSystemException system
                        ? String.valueOf(system.getReason())
                        : Objects.requireNonNullElse(fault.getMessage(), "it was interrupted");
    return new WriteFault(
        "cannot write to "
            + place
            + ": "
            + cause
            + ". Make room there, or choose a folder that can be written to",
        fault);
  }

  /**
   * Refuses a file or a folder that is write-protected. A rename would ignore that, and so would
   * the system for root, so the permission bits are read.
   */
  static void refuseProtected(Path path) throws IOException {
    if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS) || Files.isSymbolicLink(path)) {
      return;
    }
    if (!Files.isWritable(path)
        || (hasPermissionBits(path)
            && !Files.getPosixFilePermissions(path).contains(PosixFilePermission.OWNER_WRITE))) {
      throw new WriteFault(
          "cannot write to "
              + path
              + ": it is write-protected, so nothing was changed. Allow writing to it, as with chmod u+w, or write elsewhere");
    }
  }

  static boolean hasPermissionBits(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}
