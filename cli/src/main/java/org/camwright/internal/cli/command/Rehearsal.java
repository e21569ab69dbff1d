package org.camwright.internal.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.camwright.internal.cli.pipeline.Samples;

/**
 * Does a little of everything that is common, so that the launcher can archive the classes that it
 * loads.
 */
public final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    Main.prepare();
    // A class that is not archived has Java open the jar, which takes as long as a hundred that
    // are.
    Ticker.isWatched();
    Path folder = Files.createTempDirectory("camwright");
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    try {
      for (String sample : List.of("three-lobe", "roller", "reuleaux", "four-bar")) {
        String job = folder.resolve(sample + ".toml").toString();
        Main.run(new String[] {"new", sample, job}, nowhere, nowhere);
        Main.run(new String[] {"build", job, "-o", folder.toString()}, nowhere, nowhere);
      }
      String job = folder.resolve("three-lobe.toml").toString();
      Main.run(new String[] {"build", job, "--output", folder.toString()}, nowhere, nowhere);
      Main.run(new String[] {"check", job, "--json"}, nowhere, nowhere);
      Main.run(
          new String[] {"verify", job, folder.resolve("three-lobe.nc").toString()},
          nowhere,
          nowhere);
      // A job that is neither held nor finished warns, and its cures are tried.
      Files.writeString(
          Path.of(job),
          Samples.text("three-lobe").replaceAll("(?m)^(clamp|stock_to_leave) .*", ""));
      Main.run(new String[] {"build", job, "-o", folder.toString()}, nowhere, nowhere);
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }
}
