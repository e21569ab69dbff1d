package org.camwright.internal.gcode.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.machining.Mill;
import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Units;

/**
 * The steps by which a milling cutter goes down, round and up again. It never plunges where it can
 * ramp.
 */
final class MillMoves {
  /**
   * The centre runs at most this much faster than the edge, which round a sharp corner stands
   * still.
   */
  private static final double MOST_SPEED_UP = 1.5;

  private final Mill mill;
  private final Tool tool;
  private final boolean climb;
  private final Units units;
  private final Steps steps;
  private double z;

  /**
   * What to do on a lap.
   *
   * @param levels the heights of its passes, downwards; a repeated one is a spring pass
   * @param lastFeed for the passes at the last level
   * @param tabTop the height to rise to over a tab
   */
  record Passes(List<Double> levels, double feed, double lastFeed, Tabs tabs, double tabTop) {
    double bottom() {
      return levels.get(levels.size() - 1);
    }
  }

  MillMoves(Mill mill, Tool tool, boolean climb, Units units, Steps steps) {
    this.mill = mill;
    this.tool = tool;
    this.climb = climb;
    this.units = units;
    this.steps = steps;
  }

  /** Returns equal passes down to a depth, none deeper than the job allows. */
  List<Double> levels(double depth) throws Unplannable {
    int count =
        (int) Math.max(1, Math.ceil(depth / mill.passes().stepDown() - Tolerances.NEGLIGIBLE));
    steps.expect(count);
    List<Double> levels = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      levels.add(-depth * i / count);
    }
    return levels;
  }

  /** Makes a hole of the cutter's own size, in pecks that clear the chips. */
  void drill(Vec centre, double depth) throws Unplannable {
    descendAt(centre);
    for (double level : levels(depth)) {
      steps.add(new Step.FeedZ(level, tool.plunge()));
      steps.add(new Step.RapidZ(level > -depth ? approach() : mill.passes().safeHeight()));
    }
  }

  private double approach() {
    return Math.min(mill.passes().safeHeight(), units.pick(1, 0.04));
  }

  private void descendAt(Vec point) throws Unplannable {
    steps.add(new Step.Rapid(point));
    steps.add(new Step.RapidZ(approach()));
  }

  /**
   * Cuts a lap at each level. It goes down on the lead circle, or if {@code spiral} or there is
   * none, along the lap itself.
   */
  void cut(Lap lap, Passes passes, boolean spiral) throws Unplannable {
    Track track = lap.track();
    double runUp = 2.5 * tool.radius();
    Step.Side side = climb ? Step.Side.LEFT : Step.Side.RIGHT;
    if (lap.compensated()) {
      // Compensation starts and ends in the air, on a tangent longer than the cutter is wide.
      steps.add(new Step.Rapid(track.start().minus(track.direction().times(runUp))));
      steps.add(new Step.Compensate(side, track.start(), passes.feed));
    } else {
      descendAt(track.start());
    }
    feedZ(0);
    boolean along = spiral || lap.lead().isEmpty();
    List<Tabs.Leg> whole = Tabs.NONE.legs(lap);
    List<Tabs.Leg> tabbed = passes.tabs.legs(lap);
    for (double level : passes.levels) {
      if (along && level > passes.bottom() && passes.tabs.all().isEmpty()) {
        continue;
      }
      List<Tabs.Leg> legs = level < passes.tabTop ? tabbed : whole;
      ramp(
          along ? legs : List.of(new Tabs.Leg(List.of(lap.lead().orElseThrow()), Optional.empty())),
          level,
          lap,
          passes);
      round(legs, level, lap, passes);
    }
    Segment last = track.segments().get(track.segments().size() - 1);
    if (lap.lead().isPresent()) {
      last = lap.lead().get().part(0, 0.25);
      feed(last, z, lap, passes.lastFeed);
    }
    steps.add(new Step.RapidZ(mill.passes().safeHeight()));
    if (lap.compensated()) {
      steps.add(
          new Step.Compensate(
              Step.Side.NONE, last.end().plus(last.direction(1).times(runUp)), passes.feed));
    }
  }

  /**
   * Goes down in whole turns of a closed path, no steeper than the ramp angle unless the path is
   * very short. It stays above each tab on the way.
   */
  private void ramp(List<Tabs.Leg> legs, double level, Lap lap, Passes passes) throws Unplannable {
    double length = 0;
    for (Tabs.Leg leg : legs) {
      for (Segment segment : leg.segments()) {
        length += leg.over().isPresent() ? 0 : centreLength(segment, lap);
      }
    }
    double stepDown = mill.passes().stepDown();
    double pitch =
        Math.max(
            Math.min(stepDown, tool.radius()) / 20,
            Math.min(stepDown, length * Math.tan(mill.passes().rampAngle())));
    double top = z;
    int turns = (int) Math.ceil((top - level) / pitch - Tolerances.NEGLIGIBLE);
    double gone = 0;
    for (int turn = 0; turn < turns; turn++) {
      for (Tabs.Leg leg : legs) {
        if (leg.over().isPresent()) {
          hop(leg, lap, passes.tabTop, passes.feed);
          continue;
        }
        for (Segment segment : leg.segments()) {
          gone += centreLength(segment, lap);
          feed(segment, top + (level - top) * gone / (turns * length), lap, passes.feed);
        }
      }
    }
    z = level;
  }

  private void round(List<Tabs.Leg> legs, double level, Lap lap, Passes passes) throws Unplannable {
    double feed = level > passes.bottom() ? passes.feed : passes.lastFeed;
    for (Tabs.Leg leg : legs) {
      hop(leg, lap, leg.over().isPresent() ? passes.tabTop : level, feed);
    }
  }

  /** Follows a leg no lower than a height, and goes back down to where it was. */
  private void hop(Tabs.Leg leg, Lap lap, double lowest, double feed) throws Unplannable {
    double before = z;
    levelAt(Math.max(z, lowest));
    for (Segment segment : leg.segments()) {
      feed(segment, z, lap, feed);
    }
    levelAt(before);
  }

  private void levelAt(double to) throws Unplannable {
    if (to != z) {
      feedZ(to);
    }
  }

  private void feedZ(double to) throws Unplannable {
    steps.add(new Step.FeedZ(to, tool.plunge()));
    z = to;
  }

  private boolean bendsTowardsWaste(Segment.Arc arc) {
    return (arc.sweep() > 0) == climb;
  }

  private double centreRadius(Segment.Arc arc, Lap lap) {
    return arc.radius() + (bendsTowardsWaste(arc) ? -lap.shift() : lap.shift());
  }

  private double centreLength(Segment segment, Lap lap) {
    return segment.match(Segment::length, arc -> Math.abs(arc.sweep()) * centreRadius(arc, lap));
  }

  private void feed(Segment segment, double to, Lap lap, double edgeFeed) throws Unplannable {
    double feed = edgeFeed * segment.match(line -> 1.0, arc -> speedUp(arc, lap));
    double drop = z - to;
    if (drop > Tolerances.ROUNDING) {
      feed = Math.min(feed, tool.plunge() * Math.hypot(centreLength(segment, lap), drop) / drop);
    }
    steps.add(new Step.Feed(segment, to, feed));
    z = to;
  }

  /** Returns the centre's feed on an arc, as a share of the cutting edge's. */
  private double speedUp(Segment.Arc arc, Lap lap) {
    double centre = centreRadius(arc, lap);
    double edge = centre + (bendsTowardsWaste(arc) ? 1 : -1) * tool.radius();
    return mill.feedAtEdge() ? centre / Math.max(centre / MOST_SPEED_UP, edge) : 1;
  }
}
