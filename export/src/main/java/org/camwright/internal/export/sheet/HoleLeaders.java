package org.camwright.internal.export.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.export.drawing.Dimensions;
import org.camwright.internal.export.drawing.View;

/**
 * Draws one leader for each size of hole, from the one furthest right to a column beside the view.
 * Each takes the best place that is still free, so a crowded part may have a leader across a hole.
 */
final class HoleLeaders {
  /** More would crowd the view, and the table has every hole. */
  private static final int MOST_LEADERS = 6;

  /** Only so many holes are kept clear of, which bounds the time on a perforated part. */
  private static final int MOST_OBSTACLES = 30;

  /** A leader is best at about 35° to the level. A penalty is counted in radians from that. */
  private static final double BEST_SLOPE = 0.6;

  /** The penalty for running downwards, which only settles a near tie. */
  private static final double DOWNWARDS = 0.1;

  /** The penalty for crossing another hole, which outweighs any slope. */
  private static final double ACROSS_HOLE = 3;

  /** The penalty for pointing into a keyway, where there is no circle to point at. */
  private static final double INTO_KEYWAY = 10;

  /** The room that is left beside a keyway, in radians. */
  private static final double KEYWAY_MARGIN = 0.2;

  /** The room that is left beside another hole, in millimetres of paper. */
  private static final double HOLE_MARGIN = 1.5;

  private final List<HoleCallout> holes;
  private final View view;

  HoleLeaders(List<HoleCallout> holes, View view) {
    this.holes = holes;
    this.view = view;
  }

  /** Takes the box that the part fills on the page, and the page's frame. */
  void draw(Dimensions dimensions, Box seen, Box frame) {
    Map<String, List<HoleCallout>> bySize = new LinkedHashMap<>();
    holes.forEach(hole -> bySize.computeIfAbsent(hole.size(), size -> new ArrayList<>()).add(hole));
    List<Vec> knees = knees(seen, frame);
    for (List<HoleCallout> alike :
        bySize.values().stream().limit(Math.min(MOST_LEADERS, knees.size())).toList()) {
      HoleCallout hole =
          Collections.max(
              alike, Comparator.comparingDouble(one -> 3 * one.centre().x() + one.centre().y()));
      Vec knee = Collections.min(knees, Comparator.comparingDouble(place -> penalty(hole, place)));
      knees.removeIf(knee::equals);
      dimensions.leader(
          tip(hole, knee), knee, (alike.size() > 1 ? alike.size() + "× " : "") + hole.size());
    }
  }

  /**
   * Returns the places at which a leader may bend into its text, above and below the centre line.
   */
  private List<Vec> knees(Box seen, Box frame) {
    List<Vec> knees = new ArrayList<>();
    for (double y = view.of(Vec.ORIGIN).y() + 7;
        y < Math.min(seen.maxY() + 20, frame.maxY() - 5);
        y += 6) {
      knees.add(new Vec(seen.maxX() + 5, y));
    }
    for (double y = view.of(Vec.ORIGIN).y() - 9;
        y > seen.minY() - 20 && y > frame.minY() + 9;
        y -= 6) {
      knees.add(new Vec(seen.maxX() + 5, y));
    }
    return knees;
  }

  /** Returns where on the page a leader from a knee meets a hole. */
  private Vec tip(HoleCallout hole, Vec knee) {
    return view.of(hole.rim().nearest(knee.minus(view.origin()).times(1 / view.factor())).point());
  }

  private double penalty(HoleCallout hole, Vec knee) {
    Segment.Line leader = new Segment.Line(tip(hole, knee), knee);
    double slope = leader.direction(0).angle();
    double penalty = Math.abs(Math.abs(slope) - BEST_SLOPE) + (slope < 0 ? DOWNWARDS : 0);
    if (hole.keyway().filter(keyway -> keyway.holds(slope, KEYWAY_MARGIN)).isPresent()) {
      penalty += INTO_KEYWAY;
    }
    for (HoleCallout other : holes.subList(0, Math.min(holes.size(), MOST_OBSTACLES))) {
      if (other.clearance().isPresent()
          && other.centre().distance(hole.centre()) > 0
          && leader.distance(view.of(other.centre()))
              < other.clearance().getAsDouble() * view.factor() + HOLE_MARGIN) {
        penalty += ACROSS_HOLE;
      }
    }
    return penalty;
  }
}
