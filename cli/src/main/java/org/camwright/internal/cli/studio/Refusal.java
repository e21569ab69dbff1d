package org.camwright.internal.cli.studio;

/** A request that is not carried out, with its HTTP status and the reason for the user. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  private final int status;
  private final String reason;

  Refusal(int status, String reason) {
    super(reason);
    this.status = status;
    this.reason = reason;
  }

  int status() {
    return status;
  }

  String reason() {
    return reason;
  }
}
