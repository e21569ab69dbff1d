package org.camwright.internal.gcode.measure;

import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.machining.Mill;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.gcode.read.Move;

/**
 * Finds a move that may hit the clamp. That is taken to stand in the round holes, up to the safe
 * height, from the first stop after they are cut.
 */
final class ClampPath {
  private ClampPath() {}

  static Optional<Move> firstLow(
      List<Move> moves, List<Integer> stops, Part part, Mill mill, double tolerance) {
    List<Hole.Round> holes = part.holes().stream().flatMap(hole -> hole.bore().stream()).toList();
    int holesCut =
        moves.stream()
            .filter(move -> !move.rapid() && move.lowest() < 0 && isOver(move, holes))
            .mapToInt(Move::line)
            .max()
            .orElse(0);
    int fitted =
        stops.stream().filter(stop -> stop >= holesCut).findFirst().orElse(Integer.MAX_VALUE);
    return moves.stream()
        .filter(
            move ->
                move.line() > fitted
                    && !move.retracts()
                    && move.lowest() < mill.passes().safeHeight() - tolerance
                    && isOver(move, holes))
        .findFirst();
  }

  private static boolean isOver(Move move, List<Hole.Round> holes) {
    return holes.stream()
        .anyMatch(
            hole ->
                move.path().distance(hole.centre()) < hole.diameter() / 2 + move.bit().radius());
  }
}
