package org.camwright.internal.gcode.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.Segment;

/**
 * The tabs of an outline, in the order of cutting, and how they divide a lap.
 *
 * @param shortestMove no move is split so near its end that less than this is left of it
 */
record Tabs(List<Tab> all, double shortestMove) {
  static final Tabs NONE = new Tabs(List.of(), 0);

  /** A part of a lap, which is over a tab or between two. */
  record Leg(List<Segment> segments, Optional<Tab> over) {}

  /** Returns the legs of one of the laps that the tabs were laid out for, from its start. */
  List<Leg> legs(Lap lap) {
    Track track = lap.track();
    List<Tab> inOrder = new ArrayList<>(all);
    inOrder.sort((a, b) -> Double.compare(entry(a, lap), entry(b, lap)));
    List<Leg> legs = new ArrayList<>();
    double reached = 0;
    for (Tab tab : inOrder) {
      Tab.Crossing crossing = tab.crossing(lap).orElseThrow();
      // A tab only ever grows to spare a move.
      double from = Math.max(reached, track.offJoints(crossing.from(), -shortestMove));
      legs.add(new Leg(track.exactly(reached, from), Optional.empty()));
      reached = track.offJoints(crossing.to(), shortestMove);
      legs.add(new Leg(track.exactly(from, reached), Optional.of(tab)));
    }
    legs.add(new Leg(track.exactly(reached, track.length()), Optional.empty()));
    legs.removeIf(leg -> leg.segments.isEmpty());
    return legs;
  }

  private static double entry(Tab tab, Lap lap) {
    return lap.track().distanceTo(tab.middle());
  }
}
