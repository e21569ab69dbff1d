package org.camwright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.camwright.internal.cli.command.Main;
import org.camwright.internal.cli.pipeline.JobSource;
import org.camwright.internal.cli.pipeline.Pipeline;
import org.camwright.internal.core.Tools;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.input.text.BadInput;

/** One run of the command line, in this process. */
public record Cli(int status, String out, String err) {
  private static final Map<String, Analysis> SAMPLES = new HashMap<>();

  public static Cli run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new),
            new PrintWriter(out),
            new PrintWriter(err));
    return new Cli(status, out.toString(), err.toString());
  }

  public static Path sample(String name) {
    return Tools.root().resolve("samples").resolve(name + ".toml");
  }

  /** Returns a sample's analysis, which many tests read and none changes. */
  public static Analysis analysed(String name) {
    return SAMPLES.computeIfAbsent(
        name,
        key -> {
          try {
            return Pipeline.analyse(JobSource.read(sample(name)).job(), false, Progress.SILENT);
          } catch (BadInput e) {
            throw new AssertionError(e);
          }
        });
  }

  /** Returns the names in a folder, but for the ledgers of builds. */
  public static List<String> names(Path folder) throws IOException {
    return allNames(folder).stream().filter(name -> !name.endsWith(".camwright")).toList();
  }

  public static List<String> allNames(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  public JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }

  public double number(String key) throws IOException {
    JsonNode value = json().at("/results/" + key.replace('.', '/'));
    assertThat(value.isNumber()).as("%s in %s%s", key, out, err).isTrue();
    return value.asDouble();
  }
}
