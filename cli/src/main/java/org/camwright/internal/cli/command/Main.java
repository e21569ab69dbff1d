package org.camwright.internal.cli.command;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.camwright.internal.cli.pipeline.SystemNames;
import org.camwright.internal.core.job.Job;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code camwright} command. */
@Command(
    name = "camwright",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    description = "Checks a cam or a mechanism, and writes its drawings and G-code.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:All checks hold; warnings are allowed.",
      "1:A check fails.",
      "2:The input is wrong.",
      "3:Anything else."
    })
public final class Main {
  private Main() {}

  /** Takes the version from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "camwright "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
            + ", job format "
            + Job.FORMAT
      };
    }
  }

  public static void main(String[] arguments) {
    prepare();

    // A Windows console has a code page of its own. Everywhere else, output is UTF-8 whatever the
    // locale.
    String console =
        System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding", "UTF-8"));
    Charset charset =
        File.separatorChar == '\\' && Charset.isSupported(console)
            ? Charset.forName(console)
            : StandardCharsets.UTF_8;
    PrintWriter out =
        new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), charset));
    PrintWriter err =
        new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), charset));
    System.exit(Ticker.isWatched() ? watched(arguments, out, err) : run(arguments, out, err));
  }

  /** Runs a command in a terminal, where a slow one shows its progress. */
  private static int watched(String[] arguments, PrintWriter out, PrintWriter err) {
    StatusLine line = new StatusLine(out);
    Terminal terminal = new Terminal(line.above(out), line.above(err));
    Ticker ticker = new Ticker(terminal.activity(), line);
    ticker.start();
    int status = run(arguments, terminal);
    ticker.finish();
    return status;
  }

  static void prepare() {
    System.setProperty("java.awt.headless", "true");
    // No option is a date, so picocli need not load what reads one.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    // PDFBox would otherwise start the JDK's logging, to say nothing.
    System.setProperty(
        "org.apache.commons.logging.LogFactory", "org.apache.commons.logging.impl.LogFactoryImpl");
    System.setProperty("org.apache.commons.logging.Log", "org.apache.commons.logging.impl.NoOpLog");
  }

  /** Runs a command, and returns its exit status. */
  public static int run(String[] arguments, PrintWriter out, PrintWriter err) {
    return run(arguments, new Terminal(out, err));
  }

  static int run(String[] arguments, Terminal terminal) {
    PrintWriter err = terminal.err();
    int status;
    try {
      SystemNames.check(arguments);
      Optional<Callable<Integer>> plain = PlainCommand.of(arguments, terminal);
      status =
          plain.isPresent()
              ? plain.get().call()
              : parser(terminal, arguments.length > 0 ? arguments[0] : "").execute(arguments);
    } catch (Exception | VirtualMachineError | LinkageError e) {
      status = Exit.explain(e, err);
    }
    if (terminal.out().checkError()) {
      status = Exit.explain(new IOException("cannot write to standard output"), err);
    }
    err.flush();
    return status;
  }

  /**
   * Returns the parser. Reading a command's annotations takes time, so if the first word names one,
   * only that is added.
   */
  static CommandLine parser(Terminal terminal, String first) {
    Map<String, Object> commands = new LinkedHashMap<>();
    commands.put("check", new CheckCommand(terminal));
    commands.put("build", new BuildCommand(terminal));
    commands.put("verify", new VerifyCommand(terminal));
    commands.put("inspect", new InspectCommand(terminal));
    commands.put("new", new NewCommand(terminal));
    commands.put("studio", new StudioCommand(terminal));
    commands.put("schema", new SchemaCommand(terminal));
    CommandLine parser = new CommandLine(new Main());
    for (Object command :
        commands.containsKey(first) ? List.of(commands.get(first)) : commands.values()) {
      parser.addSubcommand(command);
    }
    return parser
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (fault, command, parsed) ->
                Exit.explain(
                    fault instanceof CommandLine.ExecutionException && fault.getCause() != null
                        ? fault.getCause()
                        : fault,
                    terminal.err()));
  }
}
