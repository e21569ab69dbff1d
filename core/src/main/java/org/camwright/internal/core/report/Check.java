package org.camwright.internal.core.report;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.PartId;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Status;

/**
 * One check. A message that is not a pass says where, by how much, and what change cures it.
 *
 * @param at the shaft angle or the direction on the cam, in degrees
 * @param part the part that it is about, if it is not about the whole design
 * @param place the point on that part, for a drawing to mark
 * @param line the line of a G-code program
 */
public record Check(
    CheckId kind,
    Status status,
    String message,
    OptionalDouble value,
    OptionalDouble limit,
    OptionalDouble at,
    Optional<PartId> part,
    Optional<Vec> place,
    OptionalInt line) {

  public static Check of(CheckId kind, Status status, String message) {
    return new Check(
        kind,
        status,
        message,
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        Optional.empty(),
        Optional.empty(),
        OptionalInt.empty());
  }

  /** Returns the check that words a criterion. */
  public static Check of(CheckId kind, Criterion criterion, String message) {
    return of(kind, criterion.status(), message).measured(criterion.value(), criterion.limit());
  }

  public Check measured(double actual, double allowed) {
    return new Check(
        kind,
        status,
        message,
        OptionalDouble.of(actual),
        OptionalDouble.of(allowed),
        at,
        part,
        place,
        line);
  }

  /** Returns the check with the angle that it is about, given in radians. */
  public Check at(double angle) {
    return atDegrees(Angles.degrees(angle));
  }

  Check atDegrees(double degrees) {
    return new Check(
        kind, status, message, value, limit, OptionalDouble.of(degrees), part, place, line);
  }

  public Check about(PartId id) {
    return new Check(kind, status, message, value, limit, at, Optional.of(id), place, line);
  }

  public Check marking(Vec point) {
    return new Check(kind, status, message, value, limit, at, part, Optional.of(point), line);
  }

  /** Returns the check with a program line. Line 0 stands for none. */
  public Check onLine(int number) {
    return new Check(
        kind,
        status,
        message,
        value,
        limit,
        at,
        part,
        place,
        number > 0 ? OptionalInt.of(number) : OptionalInt.empty());
  }

  public boolean failed() {
    return status == Status.FAIL;
  }

  /** Returns the id as reports spell it. */
  public String id() {
    return kind.word();
  }

  /**
   * Returns whether it belongs on a part's drawing. A check of the whole design goes on the main
   * cam's.
   */
  public boolean concerns(PartId id) {
    return part.orElse(PartId.CAM) == id;
  }

  /** Returns the part that it is about, unless that is the main cam. */
  public Optional<PartId> furtherPart() {
    return part.filter(id -> !id.isMain());
  }

  /** Returns the check as another check quotes it, after what that one calls it. */
  public String quoted(String called) {
    return called + ": " + message;
  }

  /** Returns the id, and the part if it is not the main one. */
  public String heading() {
    return id() + furtherPart().map(id -> " (" + id.word() + ")").orElse("");
  }
}
