package org.camwright.internal.gcode.path;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.Vec;
import org.camwright.internal.core.job.Units;
import org.camwright.internal.core.machining.Machining;

/**
 * Bridges of material that are left round the outline, spread evenly with the entry midway between
 * two.
 */
record Tabs(List<Vec> places, double span) {
  static final Tabs NONE = new Tabs(List.of(), 0);

  /** The tabs may take this share of the outline at most. */
  private static final double MOST = 0.6;

  /** A part of a lap, which is over a tab or between two. */
  record Leg(List<Segment> segments, boolean overTab) {}

  static Tabs on(Track track, Machining machining, Units units) throws Unplannable {
    int count = machining.holding().tabs();
    double span = machining.holding().tabWidth() + machining.diameter();
    if (count * span > MOST * track.length()) {
      throw new Unplannable(
          "tabs",
          count
              + " tabs of "
              + units.length(machining.holding().tabWidth())
              + " leave too little of the outline to cut: at most "
              + (int) (MOST * track.length() / span)
              + " fit, or use a smaller tab_width");
    }
    List<Vec> places = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      places.add(track.startingAt((i + 0.5) * track.length() / count).start());
    }
    return new Tabs(places, span);
  }

  List<Leg> legs(Track track) {
    List<Leg> legs = new ArrayList<>();
    double reached = 0;
    for (double middle : places.stream().mapToDouble(track::distanceTo).sorted().toArray()) {
      double from = Math.max(reached, middle - span / 2);
      legs.add(new Leg(track.between(reached, from), false));
      reached = Math.min(track.length(), middle + span / 2);
      legs.add(new Leg(track.between(from, reached), true));
    }
    legs.add(new Leg(track.between(reached, track.length()), false));
    legs.removeIf(leg -> leg.segments.isEmpty());
    return legs;
  }
}
