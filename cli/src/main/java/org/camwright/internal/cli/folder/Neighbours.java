package org.camwright.internal.cli.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.input.job.JobReader;
import org.camwright.internal.input.text.BadInput;

/**
 * The other jobs that write in a folder. Their names can meet a job's own: "cam-yoke.nc" may be the
 * yoke of cam.toml or the cam of cam-yoke.toml.
 *
 * @param ownStem the stem of the job that asks, or empty if every job is another
 */
record Neighbours(Path folder, String ownStem, Path ownJob) {
  /**
   * Another job's hold on a file.
   *
   * @param job what to call that job
   * @param digest what it wrote
   */
  record Claim(String job, String digest) {}

  /** Returns each other ledger's claim to a name. Only a stem that starts the name can have one. */
  List<Claim> claims(String name) throws IOException {
    List<Claim> claims = new ArrayList<>();
    for (int end = 1; end < name.length(); end++) {
      if (end != ownStem.length() && "-.".indexOf(name.charAt(end)) >= 0) {
        Ledger ledger =
            Ledger.read(folder.resolve(Ledger.nameFor(name.substring(0, end)))).orElse(null);
        String digest = ledger == null ? null : ledger.digests().get(name.substring(end));
        if (ledger != null && digest != null) {
          claims.add(new Claim(ledger.author().shown(folder), digest));
        }
      }
    }
    return claims;
  }

  /** Returns the other job that a file in no ledger belongs to, as the reports beside it show. */
  Optional<String> unrecordedOwner(String name) {
    if (!Unrecorded.wrote(folder.resolve(name))) {
      return Optional.empty();
    }
    String base = JobReader.stem(name);
    Optional<String> stem =
        FirstRelease.built(folder, base)
            ? Optional.of(base)
            : jobWithPart(base)
                .or(
                    () ->
                        Optional.of(base)
                            .filter(job -> Files.exists(ownJob.resolveSibling(job + ".toml"))));
    return stem.filter(job -> !job.equals(ownStem)).map(job -> job + ".toml");
  }

  private Optional<String> jobWithPart(String base) {
    for (String part : FirstRelease.PARTS) {
      String stem = base.substring(0, Math.max(0, base.length() - part.length()));
      if (base.endsWith(part) && FirstRelease.reports(folder, stem, part)) {
        return Optional.of(stem);
      }
    }
    return Optional.empty();
  }

  /** Returns the refusal to write over another job's file. */
  BadInput refusal(String name, String owner) {
    return new BadInput(
        ownJob.toString(),
        0,
        folder.resolve(name)
            + (ownStem.isEmpty() ? " belongs to the build of " : " belongs to another job, ")
            + owner
            + ", so nothing was written. Write to another folder or under another name, or move that job's files away");
  }
}
