package org.camwright.internal.cli.studio;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.camwright.internal.cli.Cli;
import org.camwright.internal.cli.pipeline.Samples;
import org.camwright.internal.core.report.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchTest {
  @TempDir Path folder;

  private JsonNode design(String text) throws IOException {
    String answer =
        new Workbench(new JobFolder(folder))
            .analyse(text, Map.of(), "cam.toml", "", Optional.empty());
    return new ObjectMapper().readTree(answer).get("design");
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
  void noPictureInTheGalleryWaitsForASearchOfTheCam() {
    assertThat(Samples.NAMES)
        .allSatisfy(
            name ->
                assertThat(Samples.text(Samples.likeness(name)))
                    .doesNotContainPattern("(shaft|support) = \"auto\""));
  }
}
