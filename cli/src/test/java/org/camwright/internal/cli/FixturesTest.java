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

/** Holds each job in fixtures/ against its expected answer. fixtures/README.md gives the fields. */
class FixturesTest {
  static List<Path> jobs() throws IOException {
    try (Stream<Path> files = Files.walk(Tools.root().resolve("fixtures"))) {
      return files
          .filter(file -> file.toString().endsWith(".toml") && Files.exists(answer(file)))
          .sorted()
          .toList();
    }
  }

  private static Path answer(Path job) {
    return Path.of(job.toString().replace(".toml", ".json"));
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void holds(Path job) throws IOException {
    JsonNode expected = new ObjectMapper().readTree(answer(job).toFile());
    Cli check = Cli.run(command(job, expected));
    assertThat(check.status()).as(check.err()).isEqualTo(expected.get("exit").asInt());
    expected
        .path("message_names")
        .forEach(
            word -> assertThat(check.err().replace(job.toString(), "")).contains(word.asText()));
    expected
        .path("never_says")
        .forEach(words -> assertThat(check.out()).doesNotContain(words.asText()));
    for (JsonNode id : expected.path("failed_checks")) {
      assertThat(statuses(check, id)).as("%s", id).contains("fail");
    }
    for (JsonNode id : expected.path("doubts")) {
      assertThat(statuses(check, id)).as("%s", id).containsAnyOf("warn", "fail");
    }
    for (JsonNode key : expected.path("absent")) {
      assertThat(check.json().at("/results/" + key.asText().replace('.', '/')).isMissingNode())
          .as("%s", key)
          .isTrue();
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

  /** Returns the case's command, in which the name of a file beside the job stands for its path. */
  private static Object[] command(Path job, JsonNode expected) {
    Stream<Object> words =
        expected.has("args")
            ? expected
                .get("args")
                .valueStream()
                .map(JsonNode::asText)
                .map(
                    word ->
                        Files.exists(job.resolveSibling(word)) ? job.resolveSibling(word) : word)
            : Stream.of("check", job);
    return Stream.concat(words, Stream.of("--json")).toArray();
  }

  private static List<String> statuses(Cli run, JsonNode id) throws IOException {
    return run.json()
        .get("checks")
        .valueStream()
        .filter(found -> found.get("id").equals(id))
        .map(found -> found.get("status").asText())
        .toList();
  }
}
