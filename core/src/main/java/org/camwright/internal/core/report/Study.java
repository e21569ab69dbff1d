package org.camwright.internal.core.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.follower.FollowerRun;
import org.camwright.internal.core.part.Part;

/**
 * The analysis of one member of a mechanism: a cam, its follower, a linkage.
 *
 * @param parts what is to be made
 * @param sheet is drawn up only when a file or the studio needs it
 * @param cam the cam that its first part is, for a made one to be held against
 * @param run the follower's turn, if it is of a follower that runs
 */
public record Study(
    String title,
    Findings findings,
    List<Part> parts,
    Supplier<Sheet> sheet,
    Optional<Cam> cam,
    Optional<FollowerRun> run) {
  public Study(String title, Findings findings, List<Part> parts, Supplier<Sheet> sheet) {
    this(title, findings, parts, sheet, Optional.empty(), Optional.empty());
  }

  public Study of(Cam studied) {
    return new Study(title, findings, parts, sheet, Optional.of(studied), run);
  }

  public Study of(FollowerRun studied) {
    return new Study(title, findings, parts, sheet, cam, Optional.of(studied));
  }

  /**
   * Returns the study of something that cannot be put together or cannot run, and so has no part
   * and no sheet.
   */
  public static Study unworkable(String title, Findings findings) {
    return new Study(title, findings, List.of(), () -> Sheet.BLANK);
  }
}
