package org.camwright.internal.cli.command;

import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.camwright.internal.cli.studio.Studio;
import org.camwright.internal.input.job.JobReader;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "studio",
    description = "Serves the design page on 127.0.0.1, and prints its address.")
final class StudioCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "JOB",
      description = "The job to open (default: a gallery, saving into the current folder).")
  @Nullable Path job;

  @Option(names = "--port", paramLabel = "N", description = "The port (default: any that is free).")
  int port;

  StudioCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws BadInput, IOException, InterruptedException {
    if (port < 0 || port > 65_535) {
      throw new BadInput("--port", 0, "must be from 0 to 65535");
    }
    Path folder = Path.of("").toAbsolutePath();
    String name = "";
    if (job != null) {
      if (!job.toString().toLowerCase(Locale.ROOT).endsWith(".toml")) {
        throw new BadInput(
            job.toString(),
            0,
            "the studio opens a job, whose name ends in .toml. \"camwright new\" writes one");
      }
      TextFile.read(job, JobReader.MOST_MEGABYTES);
      folder = Objects.requireNonNull(job.toRealPath().getParent());
      name = String.valueOf(job.toRealPath().getFileName());
    }
    try (Studio studio = new Studio(folder, name, port)) {
      terminal.out().println("Camwright studio: " + studio.address());
      terminal.out().println("Open that address in a browser. Ctrl-C stops the studio.");
      terminal.out().flush();
      Thread.currentThread().join();
    } catch (BindException e) {
      throw new IOException(
          "cannot listen on port " + port + ": " + e.getMessage() + ". Choose another with --port",
          e);
    }
    return Exit.HOLDS;
  }
}
