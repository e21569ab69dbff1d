package org.camwright.internal.core;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Other people's programs, which read our files in tests. A test that lacks one is skipped, or
 * under CI fails.
 */
public final class Tools {
  public record Output(int status, String text) {}

  private Tools() {}

  public static Path root() {
    return Path.of(System.getProperty("camwright.root"));
  }

  public static Path find(String program, String debianPackage) {
    for (String folder : System.getenv("PATH").split(File.pathSeparator, -1)) {
      if (Files.isExecutable(Path.of(folder, program))) {
        return Path.of(folder, program);
      }
    }
    return missing(program, debianPackage);
  }

  /**
   * Returns a Python that has ezdxf. Debian's package is for its own Python, which may not be the
   * first on the path.
   */
  public static Path pythonWithEzdxf() {
    for (String python : List.of("/usr/bin/python3", "python3")) {
      try {
        if (run(root(), python, "-c", "import ezdxf").status == 0) {
          return Path.of(python);
        }
      } catch (UncheckedIOException e) {
        // That Python is not there, and the next may be.
      }
    }
    return missing("ezdxf", "python3-ezdxf");
  }

  private static Path missing(String program, String debianPackage) {
    String message = program + " is not installed (Debian: " + debianPackage + ")";
    if (Boolean.getBoolean("camwright.requireTools")) {
      return fail(message);
    }
    System.err.println("Skipped: " + message);
    return abort(message);
  }

  public static Output run(Path folder, Object... command) {
    return run(
        new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
            .directory(folder.toFile()));
  }

  public static Output run(ProcessBuilder builder) {
    try {
      Process process = builder.redirectErrorStream(true).start();
      process.getOutputStream().close();
      String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Output(process.waitFor(), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
