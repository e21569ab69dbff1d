package org.camwright.internal.cli.command;

import java.util.concurrent.Callable;
import org.camwright.internal.cli.reference.JobSchema;
import picocli.CommandLine.Command;

@Command(
    name = "schema",
    description = "Prints the job file's JSON Schema, for completion in an editor.")
final class SchemaCommand implements Callable<Integer> {
  private final Terminal terminal;

  SchemaCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.out().print(JobSchema.text());
    return Exit.HOLDS;
  }
}
