package org.camwright.internal.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.camwright.internal.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plain command must do what picocli makes of it. A "--" sends the same command to picocli. */
class PlainCommandTest {
  private static final Path JOB = Cli.sample("three-lobe");

  @Test
  void checkAnswersAsItDoesThroughPicocli() {
    assertThat(Cli.run("check", JOB)).isEqualTo(Cli.run("check", "--", JOB));
    assertThat(Cli.run("check", JOB, "--json")).isEqualTo(Cli.run("check", "--json", "--", JOB));
  }

  @Test
  void buildWritesTheSameFilesIntoTheFolderThatIsNamed(@TempDir Path work) throws IOException {
    Path folder = work.resolve("a folder");
    Cli plain = Cli.run("build", JOB, "-o", folder);
    Path moved = Files.move(folder, work.resolve("moved"));
    assertThat(plain).isEqualTo(Cli.run("build", "-o", folder, "--", JOB));
    assertThat(Cli.names(moved)).hasSize(7).isEqualTo(Cli.names(folder));
  }

  @Test
  void aFaultIsToldInTheSameWords(@TempDir Path work) throws IOException {
    Path file = Files.writeString(work.resolve("a file"), "");
    Cli blocked = Cli.run("build", JOB, "-o", file);
    assertThat(blocked.status()).isNotZero();
    assertThat(blocked).isEqualTo(Cli.run("build", "-o", file, "--", JOB));
    Path missing = work.resolve("missing.toml");
    assertThat(Cli.run("build", missing)).isEqualTo(Cli.run("build", "--", missing));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--force", "no\0path"})
  void aWordThatIsNoFolderIsRefused(String word) {
    Cli refusal = Cli.run("build", JOB, "-o", word);
    assertThat(refusal.status()).isEqualTo(2);
    assertThat(refusal.err()).contains("--output");
  }
}
