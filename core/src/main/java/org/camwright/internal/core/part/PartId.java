package org.camwright.internal.core.part;

import java.util.Locale;

/** Which of a job's parts one is. */
public enum PartId {
  CAM("Cam", 0),
  CONJUGATE("Conjugate cam", -1),
  YOKE("Yoke", 0),
  CRANK("Crank", 0),
  COUPLER("Coupler", 1),
  ROCKER("Rocker", 2),
  CRANK_COUNTERWEIGHT("Crank counterweight", -1),
  ROCKER_COUNTERWEIGHT("Rocker counterweight", 3),
  CRANK_IDLER("Crank idler flywheel", -2),
  ROCKER_IDLER("Rocker idler flywheel", 4);

  private final String title;
  private final int layer;

  PartId(String title, int layer) {
    this.title = title;
    this.layer = layer;
  }

  /**
   * Returns its place along the shaft, counted towards the front. A yoke shares its cam's. A
   * coupler lies between its crank and its rocker, so that no pin or shaft crosses a link's path.
   */
  public int layer() {
    return layer;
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
