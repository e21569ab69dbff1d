package org.camwright.internal.core.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.camwright.internal.core.machining.Cut;
import org.camwright.internal.core.machining.Stage;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Part;

/** The machining of one part: its checks, and its program if one could be planned and read back. */
public record Machined(Part part, Findings findings, Optional<Program> program) {
  /**
   * A program's files in the order of running, and what they were measured to do.
   *
   * @param stages none for a program from elsewhere
   * @param tabs where each is planned to stand on the outline
   */
  public record Program(List<File> files, Cut cut, List<Stage> stages, List<Vec> tabs) {
    /** Takes a program from elsewhere. */
    public Program(String text, Cut cut) {
      this(List.of(new File("", text)), cut, List.of(), List.of());
    }

    /** Returns the text of all its files, one after another. */
    public String text() {
      return files.stream().map(File::text).collect(Collectors.joining());
    }
  }

  /**
   * One file of G-code.
   *
   * @param suffix what follows the part's name in its name, which is nothing if the part has one
   *     file
   */
  public record File(String suffix, String text) {}
}
