package org.camwright.internal.cli.promise;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.camwright.Camwright;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program against the first public API still compiles, and still sees what it saw. */
class FrozenApiTest {
  @TempDir Path classes;
  @TempDir Path folder;

  @Test
  void compilesAndRuns() throws Exception {
    Path library =
        Path.of(Camwright.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-proc:none",
                "-cp",
                library.toString(),
                "-d",
                classes.toString(),
                Frozen.FOLDER.resolve("FirstApi.java").toString());
    assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();

    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, Camwright.class.getClassLoader())) {
      List<?> seen =
          (List<?>) loader.loadClass("FirstApi").getMethod("run", Path.class).invoke(null, folder);
      assertThat(seen.stream().map(String::valueOf))
          .contains(
              "passed true",
              "stroke 4000",
              "unknown false",
              "warning bore-wall",
              "json true",
              "wrote feed.dxf true",
              "wrote feed.svg true",
              "wrote feed.pdf true",
              "wrote feed.csv true",
              "wrote feed.json true",
              "broken passed false",
              "failure bore-wall",
              "refused true");
    }
  }
}
