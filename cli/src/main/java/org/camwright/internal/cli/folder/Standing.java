package org.camwright.internal.cli.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.camwright.internal.cli.pipeline.Digest;

/** Whose a file in an output folder is, from the side of the job that would write its name. */
sealed interface Standing {
  /** Its bytes are known, so that nothing is lost with it. */
  record Unchanged(String digest) implements Standing {}

  /** Camwright wrote a file of that name, but this one may hold somebody's work. */
  record Doubtful(Change.Doubt doubt) implements Standing {}

  record AnotherJobs(String job) implements Standing {}

  record Foreign() implements Standing {}

  /**
   * Judges a file that exists. Two ledgers can list one name, if the file was deleted between their
   * builds; then the one that knows its bytes is right. A link is never Camwright's own.
   *
   * @param recorded the digest of what this job's ledger says it wrote there
   * @param current the digest of what the job would write there now
   */
  static Standing of(
      String name, Optional<String> recorded, Optional<String> current, Neighbours neighbours)
      throws IOException {
    Path file = neighbours.folder().resolve(name);
    Optional<String> found = Files.isSymbolicLink(file) ? Optional.empty() : Digest.ofFile(file);
    if (found.isPresent() && found.equals(recorded)) {
      return new Unchanged(found.get());
    }
    for (Neighbours.Claim claim : neighbours.claims(name)) {
      if (recorded.isEmpty() || found.equals(Optional.of(claim.digest()))) {
        return new AnotherJobs(claim.job());
      }
    }
    if (found.isPresent() && found.equals(current)) {
      return new Unchanged(found.get());
    }
    if (recorded.isPresent()) {
      return new Doubtful(Change.Doubt.EDITED);
    }
    Optional<String> owner = neighbours.unrecordedOwner(name);
    if (owner.isPresent()) {
      return new AnotherJobs(owner.get());
    }
    return FirstRelease.wrote(file) ? new Doubtful(Change.Doubt.UNRECORDED) : new Foreign();
  }
}
