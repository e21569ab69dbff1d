package org.camwright.internal.gcode.path;

import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.units.Status;

/**
 * Says why no program can be planned, as the id and the message of a failed check. The kinds below
 * leave their cure to the caller, since it must suit every part of the job.
 */
public sealed class Unplannable extends Exception {
  private static final long serialVersionUID = 1;

  private final CheckId id;
  private final String reason;

  public Unplannable(CheckId id, String reason) {
    super(reason);
    this.id = id;
    this.reason = reason;
  }

  /** Returns the failed check, where the reason holds its own cure. */
  public Check check() {
    return Check.of(id, Status.FAIL, reason);
  }

  /** Returns the failed check, with a cure that the caller has found. */
  public Check check(String cure) {
    return Check.of(id, Status.FAIL, reason + ": " + cure);
  }

  /** Returns whether a larger part might be planned with the same machining. */
  public boolean isForWantOfRoom() {
    return false;
  }

  /** The job's tabs cannot all stand on the outline, or are too small to be made. */
  public static final class BadTabs extends Unplannable {
    private static final long serialVersionUID = 1;

    private final boolean forWantOfRoom;

    BadTabs(String reason, boolean forWantOfRoom) {
      super(CheckId.TABS, reason);
      this.forWantOfRoom = forWantOfRoom;
    }

    @Override
    public boolean isForWantOfRoom() {
      return forWantOfRoom;
    }
  }

  /** The program would have too many moves. */
  public static final class TooLong extends Unplannable {
    private static final long serialVersionUID = 1;

    TooLong(String reason) {
      super(CheckId.PROGRAM_SIZE, reason);
    }
  }
}
