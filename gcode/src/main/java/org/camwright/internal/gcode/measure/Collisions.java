package org.camwright.internal.gcode.measure;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.machining.Stock;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.gcode.read.Bit;
import org.camwright.internal.gcode.read.Move;

/**
 * The moves that take a tool into material in a way that it cannot cut.
 *
 * @param rapids rapids into the stock, up to a hundred
 * @param beside the first rapid that is below the top, and misses the stock only if that is as
 *     small as was assumed
 * @param sideways the first move of a drill or a reamer sideways in material
 * @param unpiloted the first move of a reamer into material that no smaller hole has opened
 */
record Collisions(
    List<Move> rapids, Optional<Move> beside, Optional<Move> sideways, Optional<Move> unpiloted) {
  private static final int MOST_RAPIDS = 100;

  /** In the part's sizes: how far an unstated stock may reach. */
  private static final double LARGE_STOCK = 20;

  static Collisions of(
      List<Move> moves, Stock stock, double thickness, Machining machining, Setting setting) {
    if (machining.machine().mill().isEmpty()) {
      // A beam that is on burns whatever is under it.
      return new Collisions(
          moves.stream()
              .filter(move -> move.rapid() && move.powered() && !move.retracts())
              .limit(MOST_RAPIDS)
              .toList(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty());
    }
    Remains material = new Remains(moves, stock, thickness, setting);
    Box bounds = stock.bounds();
    Remains large =
        new Remains(
            moves,
            new Stock.Rectangle(bounds.grown(LARGE_STOCK * bounds.width())),
            thickness,
            setting);
    List<Move> rapids =
        where(moves, i -> moves.get(i).rapid() && material.isMetBy(i)).limit(MOST_RAPIDS).toList();
    return new Collisions(
        rapids,
        machining.realStock().isPresent() || !rapids.isEmpty()
            ? Optional.empty()
            : where(
                    moves,
                    i -> moves.get(i).rapid() && leaves(moves.get(i), stock) && large.isMetBy(i))
                .findFirst(),
        where(
                moves,
                i ->
                    !moves.get(i).bit().cutsSideways()
                        && moves.get(i).path().length() > 0
                        && material.isMetBy(i))
            .findFirst(),
        where(
                moves,
                i ->
                    moves.get(i).bit().kind() == Bit.Kind.REAMER
                        && material.meets(i, 0, moves.get(i).bit().tipRadius()))
            .findFirst());
  }

  private static boolean leaves(Move move, Stock stock) {
    return Math.max(stock.distance(move.path().start()), stock.distance(move.path().end()))
        > -move.bit().radius();
  }

  private static Stream<Move> where(List<Move> moves, IntPredicate test) {
    return IntStream.range(0, moves.size())
        .filter(i -> moves.get(i).lowest() < 0 && test.test(i))
        .mapToObj(moves::get);
  }

  boolean any() {
    return !rapids.isEmpty() || sideways.isPresent() || unpiloted.isPresent();
  }
}
