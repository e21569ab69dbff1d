package org.camwright.internal.core.mechanism;

/** Hears how far a long search has come. */
@FunctionalInterface
public interface Progress {
  Progress SILENT = (task, share) -> {};

  /**
   * Takes the name of the search and the share of it that is done, from 0 to 1. It may throw to end
   * the search.
   */
  void reached(String task, double share);
}
