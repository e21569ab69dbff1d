package org.camwright.internal.core.mechanism.search;

/** What a search makes best. */
public enum Goal {
  DWELL("the longest dwell"),
  ACCELERATION("the lowest peak acceleration");

  private final String phrase;

  Goal(String phrase) {
    this.phrase = phrase;
  }

  public String phrase() {
    return phrase;
  }
}
