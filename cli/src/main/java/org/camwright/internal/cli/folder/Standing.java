package org.camwright.internal.cli.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.camwright.internal.cli.pipeline.Digest;
import org.camwright.internal.input.text.BadInput;

/** Whose a file in an output folder is, from the side of the job that would write its name. */
sealed interface Standing {
  /** Returns whether it is this job's to keep up to date, even where no new file needs its name. */
  boolean isOwn();

  /** Returns the digest of what was built under its name, given what the ledger says. */
  default Optional<String> built(Optional<String> recorded) {
    return recorded;
  }

  /**
   * Returns its standing if the ledger may be another job's, given what this job would write there.
   */
  default Standing underDoubtfulLedger(Optional<String> current) {
    return this;
  }

  /** Plans for the file to lose its name, or refuses if it must not. */
  void makeWay(Replacement plan, String ending, Neighbours neighbours) throws IOException, BadInput;

  /** Its bytes are known, so that nothing is lost with it. */
  record Unchanged(String digest) implements Standing {
    @Override
    public boolean isOwn() {
      return true;
    }

    @Override
    public Optional<String> built(Optional<String> recorded) {
      return Optional.of(digest);
    }

    @Override
    public Standing underDoubtfulLedger(Optional<String> current) {
      return current.equals(Optional.of(digest)) ? this : new Doubtful(Change.Doubt.ANOTHER_JOB);
    }

    @Override
    public void makeWay(Replacement plan, String ending, Neighbours neighbours) throws IOException {
      plan.remove(ending, digest);
    }
  }

  /** Camwright wrote a file of that name, but this one may hold somebody's work. */
  record Doubtful(Change.Doubt doubt) implements Standing {
    @Override
    public boolean isOwn() {
      return true;
    }

    @Override
    public void makeWay(Replacement plan, String ending, Neighbours neighbours) throws IOException {
      plan.setAside(ending, doubt);
    }
  }

  /** Another job wrote it. */
  record AnotherJobs(String job) implements Standing {
    @Override
    public boolean isOwn() {
      return false;
    }

    @Override
    public void makeWay(Replacement plan, String ending, Neighbours neighbours) throws BadInput {
      throw neighbours.refusal(plan.name(ending), job);
    }
  }

  /** Nothing shows that Camwright wrote it. */
  record Foreign() implements Standing {
    @Override
    public boolean isOwn() {
      return false;
    }

    @Override
    public void makeWay(Replacement plan, String ending, Neighbours neighbours) throws IOException {
      plan.setAside(ending, Change.Doubt.FOREIGN);
    }
  }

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
    return Unrecorded.wrote(file) ? new Doubtful(Change.Doubt.UNRECORDED) : new Foreign();
  }
}
