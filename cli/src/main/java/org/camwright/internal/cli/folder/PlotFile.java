package org.camwright.internal.cli.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.cli.pipeline.Digest;
import org.camwright.internal.cli.pipeline.JobSource;
import org.camwright.internal.input.text.BadInput;

/**
 * Writes the plot of a measured program, by the rules of a build. The plot has a ledger of its own,
 * by which the next plot of that name may replace it.
 */
public final class PlotFile {
  private PlotFile() {}

  public static Change write(Path file, byte[] bytes, JobSource source, List<Path> programs)
      throws IOException, BadInput {
    Inputs.of(source).and(programs, "this command").refuseToOverwrite(file, source);
    String name = String.valueOf(file.getFileName());
    String ledgerName = Ledger.nameFor(name) + "-plot";
    try (LockedFolder folder = LockedFolder.around(file)) {
      Replacement plan = new Replacement(folder, name);
      String digest = Digest.of(bytes);
      plan.write("", bytes, digest);
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        Optional<String> recorded =
            Ledger.read(file.resolveSibling(ledgerName)).map(ledger -> ledger.digests().get(""));
        Neighbours neighbours = new Neighbours(folder.path(), "", source.path());
        Standing.of(name, recorded, Optional.of(digest), neighbours).makeWay(plan, "", neighbours);
      }
      return plan.carryOut(ledgerName, Author.of(source, folder.path()));
    } catch (IOException e) {
      throw WriteFault.at(file, e);
    }
  }
}
