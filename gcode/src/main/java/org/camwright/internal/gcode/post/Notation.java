package org.camwright.internal.gcode.post;

import java.util.List;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.units.Units;

/**
 * How one part's toolpath becomes numbers.
 *
 * @param chordTolerance how far chords may stray from an arc, on a controller that cuts arcs as
 *     chords
 * @param units the job's
 * @param top the program's Z at the top of the stock
 */
public record Notation(
    Machining machining, Precision precision, double chordTolerance, Units units, double top) {
  Post post() {
    return Post.of(machining.dialect().controller());
  }

  Rounding rounding() {
    return new Rounding(precision, chordTolerance, units);
  }

  /** Returns how many moves some segments are written as. */
  public int movesFor(List<Segment> path) {
    Rounding rounding = rounding();
    return path.stream()
        .mapToInt(segment -> rounding.moves(rounding.spot(segment.start()), segment, 0).size())
        .sum();
  }
}
