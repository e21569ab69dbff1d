package org.camwright.internal.cli.promise;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.camwright.internal.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands, flags and exit statuses of release 1.0, on which users' scripts rest. */
class FrozenCommandsTest {
  private static final Path PASSING = Frozen.job("post-grbl");
  private static final Path FAILING = Frozen.job("fails-undercut");

  /** What "new" took: each sample's name, and four words for a family of them. */
  private static final String KINDS =
      """
      three-lobe thesis-a thesis-b thesis-c fourier reuleaux reuleaux-sharp reuleaux-irregular yoke
      fork compare roller knife flat arm flat-arm polynomial breadth-from-motion conjugate groove
      laser four-bar slider-crank cam-four-bar cam-inverted-slider cam-slider-crank balance rapier
      outline longest-dwell best-profile support motion linkage search""";

  @TempDir Path folder;

  private static Cli exits(int status, Object... arguments) {
    Cli run = Cli.run(arguments);
    assertThat(run.status())
        .as("%s%n%s%s", Arrays.toString(arguments), run.out(), run.err())
        .isEqualTo(status);
    return run;
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "build", "verify", "new", "studio"})
  void everyCommandGivesHelpAndTheVersion(String command) {
    for (String flag : List.of("-h", "--help")) {
      assertThat(exits(0, flag).out()).contains(command);
      assertThat(exits(0, command, flag).out()).contains("camwright " + command);
    }
    for (String flag : List.of("-V", "--version")) {
      assertThat(exits(0, flag).out())
          .startsWith("camwright ")
          .isEqualTo(exits(0, command, flag).out());
    }
  }

  @Test
  void checkPrintsTheReportAloneAndTakesABareOutline() throws IOException {
    assertThat(exits(0, "check", PASSING, "--json").json().path("verdict").asText())
        .isEqualTo("pass");
    JsonNode failed = exits(1, "check", "--json", FAILING).json();
    assertThat(failed.path("verdict").asText()).isEqualTo("fail");
    assertThat(failed.at("/checks/0").properties())
        .extracting(Map.Entry::getKey)
        .contains("id", "status", "message", "value", "limit", "at");
    assertThat(exits(1, "check", FAILING).out()).contains("undercut");
    for (String outline : List.of("disc-plain.dxf", "polygon.svg", "points.csv")) {
      assertThat(exits(0, "check", Frozen.FOLDER.resolve(outline), "--json").number("profile.area"))
          .isPositive();
    }
  }

  @Test
  void wrongInputIs2AndAnythingElse3() throws IOException {
    Path wrong =
        Files.writeString(folder.resolve("wrong.toml"), Files.readString(PASSING) + "boar = 1\n");
    Cli refused = exits(2, "check", wrong);
    assertThat(refused.err()).contains("wrong.toml", "boar");
    assertThat(refused.out()).isEmpty();
    exits(2, "check", folder.resolve("absent.toml"));
    exits(2, "check", PASSING, "--no-such-flag");
    exits(2, "no-such-command");
    exits(2, "studio", "--port", "65536");
    exits(3, "build", PASSING, "-o", wrong.resolve("under-a-file"));
  }

  @Test
  void buildWritesOnlyTheFormatsNamed() throws IOException {
    exits(
        0,
        "build",
        Frozen.job("three-lobe"),
        "--output",
        folder,
        "--only",
        "dxf,svg,pdf,nc",
        "--only=csv,json,png");
    assertThat(Cli.names(folder))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of("dxf", "svg", "pdf", "nc", "csv", "json", "png")
                .map(format -> "three-lobe." + format)
                .toList());
  }

  @Test
  void aBatchHasItsWorstStatusAndForceWritesAllTheSame() throws IOException {
    exits(1, "build", PASSING, FAILING, "-o", folder, "--only", "dxf");
    assertThat(Cli.names(folder)).contains("post-grbl.dxf").doesNotContain("fails-undercut.dxf");
    exits(1, "build", FAILING, "-o", folder, "--only", "dxf", "--force");
    assertThat(folder.resolve("fails-undercut.dxf")).content().contains("NOT FOR MANUFACTURE");
  }

  @Test
  void verifyGivesItsReportAndItsPlots() throws IOException {
    Path lap = Frozen.FOLDER.resolve("lap.nc");
    assertThat(Frozen.names(exits(0, "verify", PASSING, lap, "--json").out()))
        .containsAll(Frozen.gave("lap"));
    for (String name : List.of("cut.pdf", "cut.svg", "cut.png")) {
      exits(0, "verify", PASSING, lap, "--plot", folder.resolve(name));
      assertThat(folder.resolve(name)).isNotEmptyFile();
    }
  }

  @Test
  void verifyTakesThePartFromTheFlagOrFromTheProgramsName() {
    Path job = Frozen.job("slider-keys");
    exits(0, "build", job, "-o", folder, "--only", "nc");
    Path crank = folder.resolve("slider-keys-crank.nc");
    exits(0, "verify", job, crank);
    exits(0, "verify", job, crank, "--part", "crank");
    exits(1, "verify", job, crank, "--part", "coupler");
  }

  @Test
  void newWritesEveryKindAndNeverOverAFile() throws IOException {
    for (String kind : KINDS.split("\\s+", -1)) {
      exits(0, "new", kind, folder.resolve(kind + ".toml"));
      assertThat(folder.resolve(kind + ".toml")).content().contains("format = ");
    }
    Path mine = Files.writeString(folder.resolve("mine.toml"), "# mine");
    exits(2, "new", "roller", mine);
    assertThat(mine).hasContent("# mine");
  }
}
