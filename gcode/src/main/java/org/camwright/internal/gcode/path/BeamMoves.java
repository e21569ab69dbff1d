package org.camwright.internal.gcode.path;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.machining.Beam;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.gcode.offset.Wall;

/** The steps by which a beam pierces off the part, cuts, and goes out. */
final class BeamMoves {
  private final Beam beam;
  private final Laps laps;
  private final Steps steps;

  BeamMoves(Beam beam, Laps laps, Steps steps) {
    this.beam = beam;
    this.laps = laps;
    this.steps = steps;
  }

  /** Makes a hole of the kerf's own size. */
  void pierce(Vec centre) throws Unplannable {
    burn(centre, List.of());
  }

  /** Cuts a whole lap from the far side of its lead circle. */
  void cut(Lap lap) throws Unplannable {
    List<Segment> path = new ArrayList<>(lap.track().segments());
    lap.lead()
        .ifPresent(
            circle -> {
              path.add(0, circle.part(0.5, 1));
              path.add(circle.part(0, 0.25));
            });
    burn(path.get(0).start(), path);
  }

  /** Cuts from each tab to the next. */
  void cut(Wall wall, Lap lap, Tabs tabs) throws Unplannable {
    if (tabs.all().isEmpty()) {
      cut(lap);
      return;
    }
    List<Tabs.Leg> legs = tabs.legs(lap);
    for (int i = 0; i < legs.size(); i++) {
      if (legs.get(i).over().isPresent()) {
        List<Segment> path = new ArrayList<>();
        for (int j = i + 1; legs.get(j % legs.size()).over().isEmpty(); j++) {
          path.addAll(legs.get(j % legs.size()).segments());
        }
        leadIn(wall, legs.get(i).over().orElseThrow(), path);
        burn(path.get(0).start(), path);
      }
    }
  }

  /**
   * Comes in straight along the tab's side, since a tangent arc would swing behind the tab and cut
   * it off the stock. The line is a chord of the lead circle, and so is clear of the part.
   */
  private void leadIn(Wall wall, Tab tab, List<Segment> path) {
    Vec start = path.get(0).start();
    laps.lead(start, path.get(0).direction(0), wall, beam.radius(), 0)
        .map(circle -> 2 * circle.centre().minus(start).dot(tab.out()))
        .filter(chord -> chord > 0)
        .ifPresent(
            chord -> path.add(0, new Segment.Line(start.plus(tab.out().times(chord)), start)));
  }

  private void burn(Vec pierce, List<Segment> path) throws Unplannable {
    steps.add(new Step.Rapid(pierce));
    steps.add(new Step.Fire(true));
    for (Segment segment : path) {
      steps.add(new Step.Feed(segment, 0, beam.feed(), 0));
    }
    steps.add(new Step.Fire(false));
  }
}
