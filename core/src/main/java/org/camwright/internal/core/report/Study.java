package org.camwright.internal.core.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.follower.FollowerRun;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartId;

/**
 * The analysis of one member of a mechanism: a cam, its follower, a linkage.
 *
 * @param parts what is to be made
 * @param places where each part stands at shaft angle 0, unless it is drawn so, as a cam is
 * @param sheet is drawn up only when a file or the studio needs it
 * @param cam the cam that its first part is, for a made one to be held against
 * @param run the follower's turn, if it is of a follower that runs
 * @param variants those that it sets beside the job, if it is a comparison
 */
public record Study(
    String title,
    Findings findings,
    List<Part> parts,
    Map<PartId, Pose> places,
    Supplier<Sheet> sheet,
    Optional<Cam> cam,
    Optional<FollowerRun> run,
    List<VariantVerdict> variants) {
  public Study(String title, Findings findings, List<Part> parts, Supplier<Sheet> sheet) {
    this(title, findings, parts, Map.of(), sheet, Optional.empty(), Optional.empty(), List.of());
  }

  public Study placing(Map<PartId, Pose> others) {
    return new Study(title, findings, parts, others, sheet, cam, run, variants);
  }

  /** Returns the study with the dimensions that it gives the assembly drawing. */
  public Study measuring(Supplier<List<Measure>> measures) {
    return new Study(
        title,
        findings,
        parts,
        places,
        () -> sheet.get().measured(measures.get()),
        cam,
        run,
        variants);
  }

  /** Returns the study with more exhibits on its sheet. */
  public Study showing(List<Exhibit> more) {
    return new Study(
        title, findings, parts, places, () -> sheet.get().showing(more), cam, run, variants);
  }

  /** Returns the study with a column that is tabled by angle, and not plotted. */
  public Study tabling(Sheet.Column column) {
    return new Study(
        title,
        findings,
        parts,
        places,
        () -> sheet.get().tabling(List.of(column)),
        cam,
        run,
        variants);
  }

  public Pose place(PartId part) {
    return places.getOrDefault(part, Pose.REST);
  }

  public Study of(Cam studied) {
    return new Study(title, findings, parts, places, sheet, Optional.of(studied), run, variants);
  }

  public Study of(FollowerRun studied) {
    return new Study(title, findings, parts, places, sheet, cam, Optional.of(studied), variants);
  }

  public Study comparing(List<VariantVerdict> others) {
    return new Study(title, findings, parts, places, sheet, cam, run, others);
  }

  /**
   * Returns the study of something that cannot be put together or cannot run, and so has no part
   * and no sheet.
   */
  public static Study unworkable(String title, Findings findings) {
    return new Study(title, findings, List.of(), () -> Sheet.BLANK);
  }

  /** Returns a result's label as it follows the title, which has already named the part. */
  public String afterTitle(String label) {
    String bare = label;
    for (Part part : parts()) {
      String naming = part.id().qualify("", ", ");
      bare = bare.endsWith(naming) ? bare.substring(0, bare.length() - naming.length()) : bare;
    }
    return bare.substring(0, 1).toLowerCase(Locale.ROOT) + bare.substring(1);
  }
}
