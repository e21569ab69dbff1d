package org.camwright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.camwright.internal.core.Tools;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FixturesTest {
  static List<Path> jobs() throws IOException {
    try (Stream<Path> files = Files.walk(Tools.root().resolve("fixtures"))) {
      return files.filter(file -> file.toString().endsWith(".toml")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void holds(Path job) throws IOException {
    JsonNode expected =
        new ObjectMapper().readTree(Path.of(job.toString().replace(".toml", ".json")).toFile());
    Cli check = Cli.run("check", job, "--json");
    assertThat(check.status()).as(check.err()).isEqualTo(expected.get("exit").asInt());
    expected
        .path("message_names")
        .forEach(
            word -> assertThat(check.err().replace(job.toString(), "")).contains(word.asText()));
    for (JsonNode id : expected.path("failed_checks")) {
      assertThat(check.json().get("checks"))
          .anyMatch(
              found -> found.get("id").equals(id) && found.get("status").asText().equals("fail"));
    }
    for (String source : List.of("computed", "published")) {
      for (Map.Entry<String, JsonNode> value : expected.path(source).properties()) {
        assertThat(check.number(value.getKey()))
            .as("%s, %s", value.getKey(), source)
            .isCloseTo(
                value.getValue().get(0).asDouble(), within(value.getValue().get(1).asDouble()));
      }
    }
  }
}
