package org.camwright.internal.core.machining;

import java.util.Optional;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.report.Findings;

/** The machining of one part: its checks, and its program if one could be planned and read back. */
public record Machined(Part part, Findings findings, Optional<Program> program) {
  /** A program's text, and what it was measured to do. */
  public record Program(String text, Cut cut) {}
}
