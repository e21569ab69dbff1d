package org.camwright.internal.cli.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.camwright.internal.cli.pipeline.Digest;
import org.camwright.internal.cli.pipeline.Format;
import org.camwright.internal.cli.pipeline.JobSource;
import org.camwright.internal.cli.pipeline.Outputs;
import org.camwright.internal.input.text.BadInput;

/**
 * Puts a job's files into a folder, in place of those of an earlier build.
 *
 * <p>A file must go if it is in the way of a new one, or if it is the job's and is out of date. It
 * is removed only if its bytes are known, and is set aside otherwise. If an input, another job's
 * file or a write-protected file would have to go, nothing is changed.
 */
public final class OutputFolder {
  private final Path folder;
  private final JobSource source;
  private final String stem;
  private final Inputs inputs;
  private final Neighbours neighbours;

  /** Takes the inputs of any jobs that are built with this one. */
  public OutputFolder(Path folder, JobSource source, Inputs batch) {
    this.folder = folder;
    this.source = source;
    this.stem = source.stem();
    this.inputs = batch.and(source.inputs(), "the job");
    this.neighbours = new Neighbours(folder, stem, source.path());
  }

  /**
   * Writes the wanted formats. An earlier file of another format stays only if it was built as it
   * would be now.
   */
  public Change replace(Outputs outputs, Set<Format> wanted) throws IOException, BadInput {
    Map<String, byte[]> fresh = new LinkedHashMap<>();
    Map<String, Outputs.Output> unwanted = new HashMap<>();
    for (Outputs.Output output : outputs.all()) {
      String ending = output.name().substring(stem.length());
      if (wanted.contains(output.format())) {
        output.bytes().get().ifPresent(bytes -> fresh.put(ending, bytes));
      } else {
        unwanted.put(ending, output);
      }
    }
    for (String ending : fresh.keySet()) {
      inputs.refuseToOverwrite(folder.resolve(stem + ending), source);
    }
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try (LockedFolder locked = new LockedFolder(folder)) {
        return plan(new Replacement(locked, stem), fresh, unwanted)
            .carryOut(Ledger.nameFor(stem), Author.of(source, folder));
      }
    } catch (IOException e) {
      throw WriteFault.at(folder, e);
    }
  }

  private Replacement plan(
      Replacement plan, Map<String, byte[]> fresh, Map<String, Outputs.Output> unwanted)
      throws IOException, BadInput {
    Optional<Ledger> ledger = Ledger.read(folder.resolve(Ledger.nameFor(stem)));
    Map<String, String> records = ledger.map(Ledger::digests).orElse(Map.of());
    boolean sameJob = ledger.isEmpty() || isSameJob(ledger.get());
    Set<String> endings = new LinkedHashSet<>(fresh.keySet());
    endings.addAll(new TreeSet<>(unwanted.keySet()));
    endings.addAll(records.keySet());
    endings.addAll(Unrecorded.ENDINGS);
    for (String ending : endings) {
      Path file = plan.file(ending);
      byte[] bytes = fresh.get(ending);
      Optional<String> recorded = Optional.ofNullable(records.get(ending));
      Optional<String> current = Optional.ofNullable(bytes).map(Digest::of);
      if (bytes != null) {
        plan.write(ending, bytes, current.orElseThrow());
      }
      if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS) || Files.isDirectory(file)) {
        continue;
      }
      if (bytes == null) {
        current =
            Optional.ofNullable(unwanted.get(ending))
                .flatMap(output -> output.bytes().get())
                .map(Digest::of);
      }
      Standing standing = Standing.of(stem + ending, recorded, current, neighbours);
      if (!sameJob) {
        standing = standing.underDoubtfulLedger(current);
      }
      if (bytes != null) {
        standing.makeWay(plan, ending, neighbours);
      } else if (standing.isOwn()) {
        Optional<String> built = standing.built(recorded);
        if (inputs.has(file) || (built.isPresent() && built.equals(current))) {
          built.ifPresent(digest -> plan.keep(ending, digest));
        } else {
          standing.makeWay(plan, ending, neighbours);
        }
      }
    }
    return plan;
  }

  /** Refuses the build if the ledger is surely another job's, and any of its files is there. */
  private boolean isSameJob(Ledger ledger) throws IOException, BadInput {
    Author.Kinship kinship = ledger.author().to(source, folder);
    if (kinship == Author.Kinship.OTHER) {
      for (String ending : ledger.digests().keySet()) {
        if (Files.exists(folder.resolve(stem + ending), LinkOption.NOFOLLOW_LINKS)) {
          throw neighbours.refusal(stem + ending, ledger.author().shown(folder));
        }
      }
    }
    return kinship == Author.Kinship.SAME;
  }
}
