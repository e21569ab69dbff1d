package org.camwright.internal.core.part;

import java.util.Locale;

/** Which of a job's parts one is. */
public enum PartId {
  CAM("Cam"),
  CONJUGATE("Conjugate cam"),
  YOKE("Yoke"),
  CRANK("Crank"),
  COUPLER("Coupler"),
  ROCKER("Rocker"),
  CRANK_COUNTERWEIGHT("Crank counterweight"),
  ROCKER_COUNTERWEIGHT("Rocker counterweight"),
  CRANK_IDLER("Crank idler flywheel"),
  ROCKER_IDLER("Rocker idler flywheel");

  private final String title;

  PartId(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** Returns what a command, a report and a file's name call it, such as "crank-idler". */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns whether it is the main cam, whose files and results go by the job's name alone. */
  public boolean isMain() {
    return this == CAM;
  }

  /**
   * Returns a name for this part: the bare one for the main cam, and for any other with its word
   * after a separator.
   */
  public String qualify(String name, String separator) {
    return isMain() ? name : name + separator + word();
  }
}
