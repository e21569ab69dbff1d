package org.camwright.internal.gcode.measure;

import java.util.List;
import org.camwright.internal.gcode.read.Move;

/**
 * What the moves on one piece of stock do to a part.
 *
 * @param moves all of them; a beam's as those of a cutter that is right through the part while it
 *     is on
 * @param cuts those that go below the top
 * @param deepestCut the most depth that one pass takes beside a wall
 */
record Measurement(
    List<Move> moves,
    List<Move> cuts,
    Swath surface,
    List<FaceSurvey> surveys,
    Finding gouge,
    Finding stockLeft,
    Finding deepestCut,
    Standing tabs) {
  /** Returns by how much the part differs from its drawing. */
  double error() {
    return Math.max(gouge.amount(), stockLeft.amount());
  }

  /** Returns the depth that is cut at full size, which leaves out a drill's point. */
  double depth() {
    return cuts.stream().mapToDouble(move -> -move.lowest() - move.bit().overrun()).max().orElse(0);
  }
}
