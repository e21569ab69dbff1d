package org.camwright.internal.core.part;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.math.Vec;

/**
 * What a part's drawing must show that its shape does not tell.
 *
 * @param seats the holes that take a shaft or a pin, and so the job's fit. The first is the datum.
 * @param spans the distances that matter to the mechanism, which get dimensions
 */
public record Features(Turning turning, List<Hole.Round> seats, List<Span> spans) {
  public static final Features NONE = new Features(Turning.NONE, List.of(), List.of());

  /** A drawn bore is on the shaft if it misses it by less than this share of its diameter. */
  private static final double ON_THE_SHAFT = 1e-3;

  /** How a part turns, seen from the front, if its timing matters. */
  public enum Turning {
    NONE,
    CLOCKWISE,
    ANTICLOCKWISE
  }

  /**
   * The distance between two points of the part, along x or else along y.
   *
   * @param working the length of the two flats, if the points are the middles of the faces that a
   *     cam runs between
   */
  public record Span(Vec from, Vec to, boolean alongX, OptionalDouble working) {
    public Span(Vec from, Vec to, boolean alongX) {
      this(from, to, alongX, OptionalDouble.empty());
    }

    public double length() {
      return Math.abs(alongX ? to.x() - from.x() : to.y() - from.y());
    }
  }

  /** Returns those of a cam, whose one seat is the hole about its shaft. */
  public static Features ofCam(Turning turning, List<Hole> holes) {
    return new Features(
        turning,
        holes.stream()
            .flatMap(hole -> hole.bore().stream())
            .filter(bore -> bore.centre().length() < ON_THE_SHAFT * bore.diameter())
            .limit(1)
            .toList(),
        List.of());
  }

  /** Returns those of a link or a weight, whose holes are all seats, and lie along x. */
  public static Features ofPinned(List<Hole> holes) {
    List<Hole.Round> seats = holes.stream().flatMap(hole -> hole.bore().stream()).toList();
    return new Features(
        Turning.NONE,
        seats,
        seats.stream()
            .skip(1)
            .map(pin -> new Span(seats.get(0).centre(), pin.centre(), true))
            .toList());
  }

  public Optional<Hole.Round> datum() {
    return seats.stream().findFirst();
  }

  /** Returns whether a hole is one of the seats, with or without a keyway. */
  public boolean isSeat(Hole hole) {
    return hole.bore()
        .filter(
            bore ->
                seats.stream()
                    .anyMatch(
                        seat ->
                            seat.centre().distance(bore.centre()) < ON_THE_SHAFT * seat.diameter()))
        .isPresent();
  }
}
