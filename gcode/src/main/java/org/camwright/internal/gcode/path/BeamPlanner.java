package org.camwright.internal.gcode.path;

import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.machining.Beam;
import org.camwright.internal.gcode.offset.Wall;

/** Plans a part for a beam: holes first, and the outline last, while the stock still holds it. */
final class BeamPlanner extends Planner {
  private final Beam beam;

  BeamPlanner(Beam beam, Brief brief) {
    super(brief);
    this.beam = beam;
  }

  @Override
  public void tryTabs() throws Unplannable {
    tabs(outlineLap(walls.outline()), List.of());
  }

  @Override
  void run() throws Unplannable {
    BeamMoves moves = new BeamMoves(beam, laps, steps);
    for (Wall wall : walls.holes()) {
      steps.begin("Cut the " + wall.label(), beam);
      List<Lap> found = laps.finishing(wall, Optional.empty());
      if (found.isEmpty()) {
        moves.pierce(wall.bore().orElseThrow().centre());
      }
      for (Lap lap : found) {
        moves.cut(lap);
      }
    }
    Wall outline = walls.outline();
    Lap lap = outlineLap(outline);
    steps.begin("Cut the outline", beam);
    moves.cut(outline, lap, tabs(lap, List.of()));
    findRemnant(List.of(lap));
  }
}
