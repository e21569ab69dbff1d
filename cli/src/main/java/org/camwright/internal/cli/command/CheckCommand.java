package org.camwright.internal.cli.command;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.export.data.JsonReport;
import org.camwright.internal.input.text.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Analyses and checks a job. Writes no file.")
final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "JOB",
      description = "A job file; or a DXF, an SVG or a table of points, to check on defaults.")
  Path job = Path.of("");

  @Option(names = "--json", description = "Prints the report as JSON, and nothing else.")
  boolean json;

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws BadInput {
    Analysis analysis = terminal.analyse(terminal.read(job).job(), false);
    if (json) {
      terminal.out().print(JsonReport.write(analysis));
    } else {
      Summary.print(analysis, terminal.out());
    }
    return Exit.of(analysis);
  }
}
