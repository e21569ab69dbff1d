package org.camwright.internal.gcode.offset;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.DrawnKeyway;
import org.camwright.internal.core.part.Groove;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;

/**
 * A wall to be cut.
 *
 * @param outside whether the cutter runs outside the curve, as round a part, or inside it, as in a
 *     hole
 * @param room the distance from a point to the nearest material on the cutter's side
 * @param cornersMayRound whether an inside corner may be left with the cutter's radius
 * @param width of the groove or the round hole that it bounds, and otherwise infinite
 * @param pinch how much nearer than its radius the cutter runs, to pass where it is a hair too wide
 * @param keywayCorners places that count as square inside corners, even if they are drawn round
 */
public record Wall(
    String label,
    Curve curve,
    boolean outside,
    ToDoubleFunction<Vec> room,
    boolean cornersMayRound,
    double width,
    double pinch,
    List<Vec> keywayCorners) {

  /** Takes a wall with no drawn keyway. */
  public Wall(
      String label,
      Curve curve,
      boolean outside,
      ToDoubleFunction<Vec> room,
      boolean cornersMayRound,
      double width,
      double pinch) {
    this(label, curve, outside, room, cornersMayRound, width, pinch, List.of());
  }

  public static Wall outline(Part part, boolean cornersMayRound) {
    return new Wall(
        "outline",
        part.outline(),
        true,
        point -> part.outline().nearest(point).distance(),
        cornersMayRound,
        Double.POSITIVE_INFINITY,
        0);
  }

  public static Wall hole(Hole hole) {
    Curve curve = hole.curve();
    return new Wall(
        hole.label(),
        curve,
        false,
        point -> -curve.nearest(point).distance(),
        true,
        circle(curve).map(round -> 2 * round.radius()).orElse(Double.POSITIVE_INFINITY),
        0,
        DrawnKeyway.cornersOf(hole));
  }

  /** Returns a groove's inner wall, then its outer. */
  public static List<Wall> groove(Groove groove) {
    ToDoubleFunction<Vec> room =
        point ->
            Math.min(
                groove.inner().nearest(point).distance(),
                -groove.outer().nearest(point).distance());
    return List.of(
        new Wall("groove's inner wall", groove.inner(), true, room, false, groove.width(), 0),
        new Wall("groove's outer wall", groove.outer(), false, room, false, groove.width(), 0));
  }

  Wall pinched(double by) {
    return new Wall(label, curve, outside, room, cornersMayRound, width, by, keywayCorners);
  }

  /** Returns the loops at a distance from the wall, on the cutter's side. */
  public List<Loop> loops(double standoff, double tolerance) {
    Optional<Piece.Round> bore = bore();
    if (bore.isPresent()) {
      return bore.get().radius() > standoff + tolerance / 2
          ? List.of(new Loop(List.of(bore.get().offset(-standoff)), List.of()))
          : List.of();
    }
    return CutterOffset.of(curve, outside ? standoff : -standoff, tolerance);
  }

  /** Returns the circle, if the wall is a round hole. */
  public Optional<Piece.Round> bore() {
    return outside ? Optional.empty() : circle(curve);
  }

  private static Optional<Piece.Round> circle(Curve curve) {
    return curve.pieces().size() == 1 && curve.pieces().get(0) instanceof Piece.Round round
        ? Optional.of(round)
        : Optional.empty();
  }
}
