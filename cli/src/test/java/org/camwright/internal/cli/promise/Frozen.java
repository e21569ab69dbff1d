package org.camwright.internal.cli.promise;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.camwright.internal.core.Tools;

/** The folder of what release 1.0 took and gave. Its README has the form of the lines. */
final class Frozen {
  static final Path FOLDER = Tools.root().resolve("fixtures/format-1");

  private Frozen() {}

  static Path job(String name) {
    return FOLDER.resolve(name + ".toml");
  }

  static List<String> gave(String name) throws IOException {
    return Files.readAllLines(FOLDER.resolve(name + ".gave"));
  }

  /** Returns the lines for a report's keys and checks. */
  static Set<String> names(String json) throws IOException {
    Set<String> names = new TreeSet<>();
    JsonNode report = new ObjectMapper().readTree(json);
    report.properties().forEach(member -> addKeys(member.getKey(), member.getValue(), names));
    for (JsonNode check : report.path("checks")) {
      String id = check.path("id").asText();
      names.add("check " + id);
      check.properties().forEach(field -> names.add("field " + id + "." + field.getKey()));
    }
    return names;
  }

  private static void addKeys(String path, JsonNode value, Set<String> names) {
    if (value.isObject()) {
      value
          .properties()
          .forEach(member -> addKeys(path + "." + member.getKey(), member.getValue(), names));
    } else if (value.isArray()) {
      value.forEach(entry -> addKeys(path + "[]", entry, names));
    } else {
      names.add(
          "key " + path + " " + (value.isTextual() ? "text" : value.isNumber() ? "number" : value));
    }
  }
}
