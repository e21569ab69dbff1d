package org.camwright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.camwright.internal.core.Tools;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Inputs with which fuzzing once found a fault. Each must now give a report, or a message with a
 * cure.
 */
class FuzzFindingsTest {
  static List<Path> inputs() throws IOException {
    try (Stream<Path> files = Files.walk(Tools.root().resolve("fixtures/fuzz"))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void isAnsweredCleanly(Path input) throws IOException {
    assertThat(
            FuzzTarget.read(input.getParent().getFileName().toString(), Files.readAllBytes(input)))
        .matches("(?s)\\{.*\"verdict\".*|.*: .*\\. [A-Z].*")
        .doesNotContain("NaN", "Infinity");
  }
}
