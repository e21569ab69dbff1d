package org.camwright.internal.core.geometry;

/**
 * Says why given values describe no design at all. The message names the cure; whoever read the
 * values adds the place.
 */
public final class UnsoundDesign extends Exception {
  private static final long serialVersionUID = 1;

  private final String reason;

  public UnsoundDesign(String reason) {
    // Searches meet this at every bad trial, and nobody reads where it arose.
    super(reason, null, false, false);
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }
}
