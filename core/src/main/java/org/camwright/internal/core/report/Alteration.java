package org.camwright.internal.core.report;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What a variant is called, and how it differs from its job.
 *
 * @param namedAfter the changes that its name lists; none if it has a name of another kind
 */
public record Alteration(String name, List<Change> namedAfter, List<Change> changes) {
  /**
   * One difference.
   *
   * @param words as the job file has it, such as "cam.bore = 70"
   * @param unit that of the number or numbers that it sets; empty if there is none
   */
  public record Change(String words, String unit) {}

  /** Returns that of a design that changes no key of the job. */
  public static Alteration described(String name, String words) {
    return new Alteration(name, List.of(), List.of(new Change(words, "")));
  }

  /** Returns the name, with any changes in it worded as the caller likes. */
  public String name(Function<Change, String> wording) {
    return namedAfter.isEmpty() ? name : listed(namedAfter, wording);
  }

  /** Returns changes on one line. */
  public static String listed(List<Change> changes, Function<Change, String> wording) {
    return changes.stream().map(wording).collect(Collectors.joining("; ")).strip();
  }
}
