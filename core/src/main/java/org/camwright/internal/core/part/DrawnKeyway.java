package org.camwright.internal.core.part;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;

/**
 * The keyway of a bore that was read from a drawing as one contour. It is a notch with two straight
 * sides, square to a straight floor that faces the bore's centre. Its corners may be sharp, or
 * eased by any shape that bends one way, such as a fillet or a chamfer. A notch whose corners are
 * relieved is not taken for one.
 *
 * @param keyed the bore as it would be with sharp corners
 * @param ends where the floor and the sides stop, two at each corner
 */
public record DrawnKeyway(Hole.Keyed keyed, List<End> ends) {
  /**
   * How far a keyway may be off square or off centre, as a share of its width. More would forgive
   * coarser rounding, and take more notches for keyways.
   */
  private static final double ASKEW = 0.02;

  /**
   * The most that an eased corner takes of a wall, as a share of the width. More would take slots
   * with round or pointed ends for keyways.
   */
  private static final double MOST_EASED = 0.35;

  /**
   * Where a straight wall stops.
   *
   * @param setback how far short of the sharp corner that is
   * @param turn the angle through which the contour turns there, in radians: none into a fillet
   */
  public record End(double setback, double turn) {}

  /** A corner, as the ends of the floor and of a side, and the contour's turn at each. */
  private record Corner(Vec floor, double floorTurn, Vec side, double sideTurn) {
    List<End> ends(Vec across) {
      Vec chord = side.minus(floor);
      return List.of(
          new End(Math.abs(across.dot(chord)), floorTurn),
          new End(Math.abs(across.cross(chord)), sideTurn));
    }
  }

  /** Returns every such keyway of a cam. No other part is read from a drawing. */
  public static List<DrawnKeyway> of(Part part) {
    return part.holes().stream()
        .filter(hole -> part.cam())
        .flatMap(hole -> of(hole).stream())
        .toList();
  }

  private static List<DrawnKeyway> of(Hole hole) {
    return hole.match(round -> List.of(), keyed -> List.of(), DrawnKeyway::in);
  }

  /**
   * Returns the points at which the floors and the sides of a hole's drawn keyways would meet. A
   * cutter's radius may stay there however the corners are drawn, since what matters is whether the
   * key goes in.
   */
  public static List<Vec> cornersOf(Hole hole) {
    return of(hole).stream().flatMap(keyway -> keyway.corners().stream()).toList();
  }

  private List<Vec> corners() {
    Vec floor = keyed.centre().plus(Vec.polar(keyed.diameter() / 2 + keyed.depth(), keyed.angle()));
    Vec half = Vec.polar(keyed.width() / 2, keyed.angle()).left();
    return List.of(floor.minus(half), floor.plus(half));
  }

  /**
   * Returns the most that a corner takes of a wall, once a cutter of some radius has made it. The
   * cutter leaves a wall r tan(turn / 2) before its end, and never less than r from the sharp
   * corner. That is exact for a sharp corner, a fillet and a chamfer.
   */
  public double setback(double radius) {
    return ends.stream()
        .mapToDouble(end -> end.setback() + radius * Math.tan(end.turn() / 2))
        .reduce(radius, Math::max);
  }

  private static List<DrawnKeyway> in(Hole.Window hole) {
    List<Piece> edges = hole.curve().pieces().stream().filter(piece -> !piece.isCorner()).toList();
    return hole.bore().stream()
        .flatMap(
            bore ->
                IntStream.range(0, edges.size())
                    .filter(floor -> edges.get(floor) instanceof Piece.Straight)
                    .mapToObj(floor -> notch(bore, edges, floor))
                    .flatMap(Optional::stream))
        .toList();
  }

  private static Optional<DrawnKeyway> notch(Hole.Round bore, List<Piece> edges, int floor) {
    Optional<Corner> before = corner(edges, floor, -1);
    Optional<Corner> after = corner(edges, floor, 1);
    if (before.isEmpty() || after.isEmpty()) {
      return Optional.empty();
    }
    Vec across = after.get().floor().minus(before.get().floor()).unit();
    Vec outward = across.left().times(-1);
    Vec first = before.get().side().minus(bore.centre());
    Vec last = after.get().side().minus(bore.centre());
    double width = across.dot(last.minus(first));
    double depth = outward.dot(after.get().floor().minus(bore.centre())) - bore.diameter() / 2;
    List<End> ends =
        List.of(before.get(), after.get()).stream()
            .flatMap(corner -> corner.ends(across).stream())
            .toList();
    boolean centred = Math.abs(across.dot(first.towards(last, 0.5))) < ASKEW * width;
    boolean small = ends.stream().allMatch(end -> end.setback() <= MOST_EASED * width);
    return centred && small && depth > 0 && width < bore.diameter()
        ? Optional.of(
            new DrawnKeyway(
                new Hole.Keyed(
                    bore.label(), bore.centre(), bore.diameter(), width, depth, outward.angle()),
                ends))
        : Optional.empty();
  }

  /**
   * Follows the contour from the floor, forwards for 1 and backwards for -1, to a straight side
   * that is square to it. Returns nothing if the contour first bends back, or turns too far.
   */
  private static Optional<Corner> corner(List<Piece> edges, int floor, int way) {
    double near = way > 0 ? 0 : 1;
    Piece last = edges.get(floor);
    Vec end = last.at(1 - near).point();
    double firstTurn = Double.NaN;
    double turned = 0;
    for (int step = 1; step < edges.size() && turned < Math.PI / 2 + ASKEW; step++) {
      Piece next = edges.get(Math.floorMod(floor + way * step, edges.size()));
      double joint = way * Angles.signed(next.at(near).normal() - last.at(1 - near).normal());
      double bend = Angles.signed(next.at(1).normal() - next.at(0).normal());
      if (joint < -ASKEW || bend < -ASKEW) {
        break;
      }
      turned += joint + bend;
      boolean straight = next instanceof Piece.Straight;
      if (straight && Math.abs(turned) < ASKEW) {
        // A floor that was mirrored is two lines.
        end = next.at(1 - near).point();
      } else if (Double.isNaN(firstTurn)) {
        firstTurn = joint;
      }
      if (straight && Math.abs(turned - Math.PI / 2) < ASKEW) {
        return Optional.of(new Corner(end, firstTurn, next.at(near).point(), joint));
      }
      last = next;
    }
    return Optional.empty();
  }
}
