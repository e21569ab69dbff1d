package org.camwright.internal.cli.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.camwright.internal.cli.pipeline.Digest;

/**
 * One change of a folder's files: it is first planned, which touches nothing, and then carried out.
 *
 * <p>The drafts are written, the old files go, the ledger is replaced, and only then do the drafts
 * take their names. A fault, a kill or a power cut at any point therefore leaves old files or new
 * ones, never both and never a part of one, and the ledger never lists a name while a user's file
 * has it.
 */
final class Replacement {
  private final LockedFolder folder;
  private final String stem;
  private final Map<String, byte[]> fresh = new LinkedHashMap<>();
  private final Map<String, String> digests = new HashMap<>();
  private final Map<String, String> toRemove = new LinkedHashMap<>();
  private final Map<String, Change.Doubt> toSetAside = new LinkedHashMap<>();
  private final List<Path> removed = new ArrayList<>();
  private final List<Change.SetAside> setAside = new ArrayList<>();

  /** Each file is named by the ending that follows the stem. */
  Replacement(LockedFolder folder, String stem) {
    this.folder = folder;
    this.stem = stem;
  }

  String name(String ending) {
    return stem + ending;
  }

  Path file(String ending) {
    return folder.path().resolve(name(ending));
  }

  void write(String ending, byte[] bytes, String digest) throws IOException {
    if (Files.isDirectory(file(ending))) {
      throw new WriteFault(
          "cannot write to "
              + file(ending)
              + ": a folder has that name. Move it, or write elsewhere");
    }
    fresh.put(ending, bytes);
    digests.put(ending, digest);
  }

  /** Leaves a file as it is, and in the ledger. */
  void keep(String ending, String digest) {
    digests.put(ending, digest);
  }

  /** Plans to remove a file, if it then still has that digest. */
  void remove(String ending, String digest) throws IOException {
    WriteFault.refuseProtected(file(ending));
    toRemove.put(ending, digest);
  }

  /** Plans to keep a file under another name. */
  void setAside(String ending, Change.Doubt doubt) throws IOException {
    WriteFault.refuseProtected(file(ending));
    toSetAside.put(ending, doubt);
  }

  Change carryOut(String ledgerName, Author author) throws IOException {
    try {
      folder.sweep(name -> FirstRelease.isDraft(name, stem));
      for (Map.Entry<String, byte[]> file : fresh.entrySet()) {
        folder.draft(stem + file.getKey(), file.getValue());
      }
      folder.draft(ledgerName, new Ledger(author, digests).bytes());
      clear(ledgerName);
      folder.force();
      folder.publishOver(ledgerName);
      for (String ending : fresh.keySet()) {
        folder.publish(stem + ending);
      }
      folder.force();
    } catch (IOException e) {
      StringBuilder message = new StringBuilder(WriteFault.at(folder.path(), e).getMessage());
      setAside.forEach(file -> message.append(System.lineSeparator()).append(file.describe()));
      throw new WriteFault(message.toString(), e);
    }
    return new Change(fresh.keySet().stream().map(this::file).toList(), removed, setAside);
  }

  private void clear(String ledgerName) throws IOException {
    Path ledger = folder.path().resolve(ledgerName);
    if (Files.exists(ledger, LinkOption.NOFOLLOW_LINKS) && Ledger.read(ledger).isEmpty()) {
      move(ledgerName, Change.Doubt.DAMAGED);
    }
    for (Map.Entry<String, Change.Doubt> old : toSetAside.entrySet()) {
      move(stem + old.getKey(), old.getValue());
    }
    for (Map.Entry<String, String> old : toRemove.entrySet()) {
      Path file = file(old.getKey());
      // An editor takes no lock, and may have saved while the drafts were written.
      if (!Digest.ofFile(file).equals(Optional.of(old.getValue()))) {
        move(stem + old.getKey(), Change.Doubt.EDITED);
      } else if (Files.deleteIfExists(file) && !fresh.containsKey(old.getKey())) {
        removed.add(file);
      }
    }
  }

  private void move(String name, Change.Doubt doubt) throws IOException {
    Path file = folder.path().resolve(name);
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      setAside.add(doubt.of(file, folder.setAside(name)));
    }
  }
}
