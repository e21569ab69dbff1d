package org.camwright.internal.cli.promise;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.camwright.internal.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every later release reads format 1, and gives every name that release 1.0 gave for it. */
class FrozenJobsTest {
  @TempDir Path out;

  static List<String> jobs() throws IOException {
    return Cli.allNames(Frozen.FOLDER).stream()
        .filter(name -> name.endsWith(".toml"))
        .map(name -> name.replace(".toml", ""))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void stillGivesWhatItGave(String name) throws IOException {
    Cli build = Cli.run("build", Frozen.job(name), "-o", out);
    assertThat(build.status()).as(build.err()).isLessThan(2);
    Set<String> gives = Frozen.names(Files.readString(out.resolve(name + ".json")));
    gives.add("exit " + build.status());
    Cli.names(out).forEach(file -> gives.add("file " + file));
    if (Files.exists(out.resolve(name + ".csv"))) {
      for (String heading : Files.readAllLines(out.resolve(name + ".csv")).get(0).split(",", -1)) {
        gives.add("column " + heading);
      }
    }
    assertThat(Frozen.gave(name))
        .isNotEmpty()
        .filteredOn(line -> !gives.contains(line))
        .as("what %s no longer gives", name)
        .isEmpty();
  }

  @Test
  void theFolderIsAsItWasFrozen() throws IOException, NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    for (String name : Cli.allNames(Frozen.FOLDER)) {
      if (!name.startsWith(".")) {
        digest.update((name + "\n").getBytes(StandardCharsets.UTF_8));
        digest.update(Files.readAllBytes(Frozen.FOLDER.resolve(name)));
      }
    }
    assertThat(HexFormat.of().formatHex(digest.digest()))
        .as("fixtures/format-1 is never edited: undo the change, and leave this digest")
        .isEqualTo("a4ec297a9032dc52a591342231f4eff8212d9408ee35cfad133ce44bc1290025");
  }
}
