package org.camwright.internal.core.report;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Status;

/**
 * One check. A message that is not a pass says where, by how much, and what change cures it.
 *
 * @param at the shaft angle or the direction on the cam, in degrees
 * @param part the name of the further part that it is about, or empty
 * @param place the point on that part, for a drawing to mark
 * @param line the line of a G-code program
 */
public record Check(
    String id,
    Status status,
    String message,
    OptionalDouble value,
    OptionalDouble limit,
    OptionalDouble at,
    String part,
    Optional<Vec> place,
    OptionalInt line) {

  public static Check of(String id, Status status, String message) {
    return new Check(
        id,
        status,
        message,
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        "",
        Optional.empty(),
        OptionalInt.empty());
  }

  /** Returns the check that words a criterion. */
  public static Check of(String id, Criterion criterion, String message) {
    return of(id, criterion.status(), message).measured(criterion.value(), criterion.limit());
  }

  public Check measured(double actual, double allowed) {
    return new Check(
        id,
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
    return new Check(
        id,
        status,
        message,
        value,
        limit,
        OptionalDouble.of(Angles.degrees(angle)),
        part,
        place,
        line);
  }

  public Check about(String partName) {
    return new Check(id, status, message, value, limit, at, partName, place, line);
  }

  public Check marking(Vec point) {
    return new Check(id, status, message, value, limit, at, part, Optional.of(point), line);
  }

  /** Returns the check with a program line. Line 0 stands for none. */
  public Check onLine(int number) {
    return new Check(
        id,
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

  /** Returns the id, and the part if it is not the main one. */
  public String heading() {
    return part.isEmpty() ? id : id + " (" + part + ")";
  }
}
