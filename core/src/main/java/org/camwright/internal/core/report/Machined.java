package org.camwright.internal.core.report;

import java.util.Optional;
import org.camwright.internal.core.machining.Cut;
import org.camwright.internal.core.part.Part;

/** The machining of one part: its checks, and its program if one could be planned and read back. */
public record Machined(Part part, Findings findings, Optional<Program> program) {
  /** A program's text, and what it was measured to do. */
  public record Program(String text, Cut cut) {}
}
