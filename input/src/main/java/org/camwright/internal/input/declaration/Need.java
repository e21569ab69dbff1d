package org.camwright.internal.input.declaration;

import java.util.List;
import java.util.Optional;

/**
 * A case in which a key or a table that applies must be given.
 *
 * @param cure for the message if it is not; in a key's, %s stands for the line to add
 */
public record Need(Condition when, String cure) {
  /** Returns the first of the needs that a job has. */
  static Optional<Need> first(List<Need> needs, Facts facts) {
    for (Need need : needs) {
      if (need.when.holds(facts)) {
        return Optional.of(need);
      }
    }
    return Optional.empty();
  }

  /** Returns the condition that any of the needs holds. */
  static Condition any(List<Need> needs) {
    Condition any = Condition.never();
    for (Need need : needs) {
      any = any.or(need.when);
    }
    return any;
  }
}
