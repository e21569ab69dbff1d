package org.camwright.internal.gcode.path;

import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Status;

/** Says why no program can be planned, as the id and the message of a failed check. */
public final class Unplannable extends Exception {
  private static final long serialVersionUID = 1;

  private final String id;
  private final String reason;

  public Unplannable(String id, String reason) {
    super(reason);
    this.id = id;
    this.reason = reason;
  }

  public Check check() {
    return Check.of(id, Status.FAIL, reason);
  }
}
