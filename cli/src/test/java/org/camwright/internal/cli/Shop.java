package org.camwright.internal.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A folder of jobs with an output folder, for the tests of what becomes of files. */
record Shop(Path folder) {
  /** A cam that is quick to build. */
  static final String CAM =
      """
      format = 1
      units = "mm"
      [cam]
      type = "support"
      support = "25 + cos(3*t)"
      shaft = [5, 0]
      bore = 8
      thickness = 2
      [follower]
      type = "yoke"
      motion = "translating"
      [machining]
      post = "fanuc"
      tool_diameter = 4
      step_down = 2
      feed = 400
      plunge = 100
      spindle = 8000
      tolerance = 0.02
      """;

  static final String YOKED = CAM + "[yoke]\nwall = 12\n";
  static final String WIDER = CAM.replace("25 +", "26 +");
  static final String FAILING = CAM.replace("bore = 8", "bore = 45");
  static final String UNMACHINED = CAM.substring(0, CAM.indexOf("[machining]"));

  Path out() {
    return folder.resolve("out");
  }

  Path out(String name) {
    return out().resolve(name);
  }

  Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  Cli build(String name, String text, String... options) throws IOException {
    return Cli.run(
        Stream.concat(Stream.of("build", write(name, text), "-o", out()), Stream.of(options))
            .toArray());
  }

  /** Adds a line to an output, as at the machine, and returns all that it then holds. */
  String edit(String name, String line) throws IOException {
    Files.writeString(out(name), line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    return contents().get(name);
  }

  /** Returns every file of the output folder, hidden or not, with a letter for each byte. */
  Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (String name : Cli.allNames(out())) {
      contents.put(name, Files.readString(out(name), StandardCharsets.ISO_8859_1));
    }
    return contents;
  }

  List<String> setAside() throws IOException {
    return Cli.allNames(out()).stream().filter(name -> name.contains(".kept-")).toList();
  }
}
