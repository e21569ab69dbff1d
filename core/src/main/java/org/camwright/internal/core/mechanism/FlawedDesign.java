package org.camwright.internal.core.mechanism;

/** Says that given values describe no design at all. */
public final class FlawedDesign extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Flaw flaw;

  public FlawedDesign(Flaw flaw) {
    // Searches meet this at every bad trial, and nobody reads where it arose.
    super(null, null, false, false);
    this.flaw = flaw;
  }

  public Flaw flaw() {
    return flaw;
  }
}
