package org.camwright.internal.core.mechanism;

/** Hears how far a long search has come. */
@FunctionalInterface
public interface Progress {
  Progress SILENT = (task, share) -> {};

  /** What a search is for. */
  enum Task {
    SHAFT,
    PROFILE,
    FOUR_BAR,
    RAPIER_ANGLES
  }

  /** Takes the share of a search that is done, from 0 to 1. It may throw to end the search. */
  void reached(Task task, double share);
}
