package org.camwright.internal.core.report;

import java.util.List;
import java.util.function.Supplier;
import org.camwright.internal.core.part.Part;

/**
 * The analysis of one member of a mechanism: a cam, its follower, a linkage.
 *
 * @param parts what is to be made
 * @param sheet is drawn up only when a file or the studio needs it
 */
public record Study(String title, Findings findings, List<Part> parts, Supplier<Sheet> sheet) {
  /**
   * Returns the study of something that cannot be put together or cannot run, and so has no part
   * and no sheet.
   */
  public static Study unworkable(String title, Findings findings) {
    return new Study(title, findings, List.of(), () -> Sheet.BLANK);
  }
}
