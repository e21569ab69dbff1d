package org.camwright.internal.cli.studio;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the page is told of a job's variants. */
class VariantWordingTest {
  @TempDir Path folder;

  private JsonNode compared(String... variants) throws IOException {
    String text =
        ViewsTest.harmonic("cw", 0) + "[[compare]]\n" + String.join("\n[[compare]]\n", variants);
    String answer =
        new Workbench(new JobFolder(folder))
            .analyse(text, Map.of(), "cam.toml", "Comparison", Optional.empty());
    return new ObjectMapper().readTree(answer).required("design");
  }

  private static Map<String, String> facts(JsonNode design) {
    Map<String, String> facts = new HashMap<>();
    design.get("facts").forEach(fact -> facts.put(fact.get(0).asText(), fact.get(1).asText()));
    return facts;
  }

  @Test
  void aNumberHasItsUnitAndACheckItsTitle() throws IOException {
    JsonNode design = compared("cam.bore = 70", "cam.base_radius = 'auto'");
    assertThat(facts(design))
        .containsEntry("Variant 1", "Cam › Bore: 70 mm")
        .containsEntry("Variant 1, changes", "Cam › Bore: 70 mm")
        .containsEntry("Variant 1, fails", "Bore wall");
    assertThat(facts(design).get("Variant 2")).doesNotContain("mm");
    assertThat(design.get("compared").get("names").get(1).asText())
        .isEqualTo("Cam › Bore: 70 mm (fails)");
    assertThat(design.get("checks").toString())
        .contains("“Cam › Bore: 70 mm” fails Bore wall, and", "Its Bore wall: ");
  }

  @Test
  void aNameThatIsAlsoTheIdOfACheckStaysAsItWasTyped() throws IOException {
    assertThat(facts(compared("name = 'bore-wall'\ncam.bore = 8")))
        .containsEntry("Variant 1", "bore-wall")
        .containsEntry("Variant 1, changes", "Cam › Bore: 8 mm");
  }
}
