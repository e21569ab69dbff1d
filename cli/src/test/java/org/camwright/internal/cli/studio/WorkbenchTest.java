package org.camwright.internal.cli.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.camwright.internal.cli.Cli;
import org.camwright.internal.cli.pipeline.Samples;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.input.text.BadInput;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchTest {
  @TempDir Path folder;

  private Workbench bench;

  @BeforeEach
  void open() throws IOException {
    bench = new Workbench(new JobFolder(folder));
  }

  private JsonNode design(String text) throws IOException {
    String answer = bench.analyse(text, Map.of(), "cam.toml", "", Optional.empty());
    return new ObjectMapper().readTree(answer).get("design");
  }

  @Test
  void onlyADraftLeavesOutTheLabelsOfItsFields() {
    String text = "format = 1\nunits = 'mm'\n[cam]\ntype = 'support'\n";
    assertThat(bench.edit(text, Map.of(), "cam.toml")).contains("\"label\"", "\"help\"");
    assertThat(bench.analyse(text, Map.of(), "cam.toml", "", Optional.empty()))
        .contains("\"label\"", "\"help\"");
    assertThat(bench.analyse(text, Map.of(), "cam.toml", "", Draft.parse("0,0,1")))
        .contains("cam.support")
        .doesNotContain("\"label\"", "\"help\"");
  }

  @Test
  void theShaftToDragIsTheMainCamsAlone() throws IOException {
    String text =
        "format = 1\nunits = 'mm'\n[cam]\ntype = 'support'\nsupport = '25'\nshaft = [3, 4]\n";
    assertThat(design(text).get("shaft").toString()).isEqualTo("[3,4]");
    assertThat(Cli.analysed("conjugate").results())
        .filteredOn(
            result -> result instanceof Result.Point point && point.role() == Result.Role.SHAFT)
        .extracting(Result::key)
        .containsExactly("profile.shaft");
  }

  @Test
  void theZipHasAFileForEachToolWhereTheControllerChangesNone() throws BadInput, IOException {
    byte[] zip =
        bench.download(
            Samples.text("several-tools").replace("\"linuxcnc\"", "\"grbl\""), "cam.toml");
    try (ZipFile files = new ZipFile(Files.write(folder.resolve("cam.zip"), zip).toFile())) {
      assertThat(files.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".nc")))
          .containsExactly("cam-1-t3.nc", "cam-2-t2.nc", "cam-3-t1.nc");
    }
  }

  @Test
  void noPictureInTheGalleryWaitsForASearchOfTheCam() {
    assertThat(Samples.NAMES)
        .allSatisfy(
            name ->
                assertThat(Samples.text(Samples.likeness(name)))
                    .doesNotContainPattern("(shaft|support) = \"auto\""));
  }

  @Test
  void aSearchIsRunAgainWhenTheOutlineThatItReadHasChanged() throws IOException {
    String text =
        "format = 1\nunits = 'mm'\n[cam]\ntype = 'outline'\nfile = 'disc.svg'\nshaft = 'auto'\n[follower]\ntype = 'yoke'\n";
    for (int radius : List.of(20, 30)) {
      Files.writeString(
          folder.resolve("disc.svg"),
          "<svg xmlns='http://www.w3.org/2000/svg' width='100mm' height='100mm' viewBox='0 0 100 100'><circle cx='50' cy='50' r='"
              + radius
              + "'/></svg>");
      assertThat(design(text).at("/survey/bounds/2").asDouble())
          .isCloseTo(2 * radius, within(0.01));
    }
  }
}
