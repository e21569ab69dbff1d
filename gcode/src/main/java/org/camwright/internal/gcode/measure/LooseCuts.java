package org.camwright.internal.gcode.measure;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.camwright.internal.core.machining.Stock;
import org.camwright.internal.gcode.read.Move;

/**
 * What a program still cuts once a ring of cuts has parted the piece from its stock.
 *
 * @param inside the first move of a hole or a groove
 * @param finishing the first move that finishes the outline, after roughing has gone right through
 */
record LooseCuts(Optional<Move> inside, Optional<Move> finishing) {
  static LooseCuts of(List<Move> all, Face outline, Stock stock, double tolerance) {
    List<Move> cuts = all.stream().filter(move -> !move.rapid()).toList();
    double foot = tolerance - outline.depth();
    IntPredicate isInside = i -> outline.room(cuts.get(i).path().at(0.5)) < 0;
    IntPredicate isLoose =
        i ->
            i > 0
                && i < cuts.size()
                && isRinged(Swath.atLeast(cuts.subList(0, i), foot), outline, stock, tolerance);
    int inside = cuts.size() - 1;
    while (inside >= 0 && !isInside.test(inside)) {
      inside--;
    }
    while (inside > 0 && isInside.test(inside - 1)) {
      inside--;
    }
    int finishing = 0;
    while (finishing < cuts.size() && !finishes(cuts.get(finishing), outline, foot, tolerance)) {
      finishing++;
    }
    return new LooseCuts(
        isLoose.test(inside) ? Optional.of(cuts.get(inside)) : Optional.empty(),
        isLoose.test(finishing) ? Optional.of(cuts.get(finishing)) : Optional.empty());
  }

  private static boolean finishes(Move move, Face outline, double foot, double tolerance) {
    return move.lowest() <= foot
        && Math.abs(outline.room(move.path().end()) - move.bit().radius()) <= tolerance;
  }

  private static boolean isRinged(Swath through, Face outline, Stock stock, double tolerance) {
    double radius = through.strokes().stream().mapToDouble(Swath.Stroke::radius).max().orElse(0);
    return radius > 0
        && new Bridges(
                through.strokes(),
                outline,
                outline.hub(tolerance),
                2 * radius,
                tolerance,
                radius / 4)
            .isRinged(stock);
  }
}
