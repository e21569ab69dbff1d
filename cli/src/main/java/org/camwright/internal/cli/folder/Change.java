package org.camwright.internal.cli.folder;

import java.nio.file.Path;
import java.util.List;

/** What a command did to a folder. */
public record Change(List<Path> written, List<Path> removed, List<SetAside> setAside) {
  /** Why a file could be neither left under its name nor removed. */
  enum Doubt {
    EDITED("was changed since Camwright wrote it"),
    UNRECORDED("is from an earlier build, and may have been changed since"),
    ANOTHER_JOB("may belong to another job of this name"),
    FOREIGN("was in the way, and is not known to be Camwright's"),
    DAMAGED("is not a sound record of an earlier build");

    private final String words;

    Doubt(String words) {
      this.words = words;
    }

    SetAside of(Path file, Path kept) {
      return new SetAside(file, kept, words);
    }
  }

  /** A file that was given another name, which the user must be told. */
  public record SetAside(Path file, Path kept, String reason) {
    public String describe() {
      return "Set aside as " + kept + ": " + file.getFileName() + " " + reason;
    }
  }
}
