package org.camwright.internal.core.report.search;

import org.camwright.internal.core.mechanism.Progress;

/** Words how far a search has come. */
public final class ProgressLine {
  private ProgressLine() {}

  public static String of(Progress.Task task, double share) {
    String sought =
        switch (task) {
          case SHAFT -> "the shaft's place";
          case PROFILE -> "the profile";
          case FOUR_BAR -> "the four-bar";
          case RAPIER_ANGLES -> "angles within the limits";
        };
    return "Searching for " + sought + ": " + Math.round(100 * share) + " %";
  }
}
