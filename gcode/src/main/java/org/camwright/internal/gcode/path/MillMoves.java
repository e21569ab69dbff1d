package org.camwright.internal.gcode.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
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
  private Vec at = Vec.ORIGIN;

  /** The way from one place to another at the safe height, as the places between. */
  private BiFunction<Vec, Vec, List<Vec>> detour = (from, to) -> List.of();

  /**
   * What to do on a lap.
   *
   * @param levels the heights of its passes, downwards; a repeated one is a spring pass
   * @param lastFeed for the passes at the last level
   * @param tabTop the height to rise to over a tab
   * @param light whether the cutter touches only the wall, and is not in a slot of its own width
   * @param top the height at which the metal starts, below the stock's top where a larger cutter
   *     has been
   */
  record Passes(
      List<Double> levels,
      double feed,
      double lastFeed,
      Tabs tabs,
      double tabTop,
      boolean light,
      double top) {
    /** Takes passes that start at the top of the stock. */
    Passes(
        List<Double> levels,
        double feed,
        double lastFeed,
        Tabs tabs,
        double tabTop,
        boolean light) {
      this(levels, feed, lastFeed, tabs, tabTop, light, 0);
    }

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

  /** Returns equal passes from one depth down to another, none deeper than the job allows. */
  List<Double> levels(double from, double to) throws Unplannable {
    int count =
        (int)
            Math.max(1, Math.ceil((to - from) / mill.passes().stepDown() - Tolerances.NEGLIGIBLE));
    steps.expect(count);
    List<Double> levels = new ArrayList<>();
    for (int i = 1; i < count; i++) {
      levels.add(-from - (to - from) * i / count);
    }
    levels.add(-to);
    return levels;
  }

  /** Has every later rapid in the plane take a detour, starting from a place. */
  void detour(Vec from, BiFunction<Vec, Vec, List<Vec>> way) {
    at = from;
    detour = way;
  }

  private void rapid(Vec to) throws Unplannable {
    for (Vec between : detour.apply(at, to)) {
      steps.add(new Step.Rapid(between));
    }
    steps.add(new Step.Rapid(to));
  }

  /**
   * Makes holes with a drill or a reamer, whose point goes past the depth. A drill pecks by its
   * diameter.
   */
  void cycle(List<Vec> places, double depth) throws Unplannable {
    double bottom = -depth - tool.pointLength();
    steps.expect(3 * places.size() * (approach() - bottom) / tool.diameter());
    OptionalDouble peck =
        tool.type() == Tool.Type.DRILL
            ? OptionalDouble.of(tool.diameter())
            : OptionalDouble.empty();
    steps.add(
        new Step.Cycle(places, mill.passes().safeHeight(), approach(), bottom, peck, tool.feed()));
  }

  /** Makes a hole of the cutter's own size, in pecks that clear the chips. */
  void drill(Vec centre, double depth) throws Unplannable {
    descendAt(centre);
    for (double level : levels(0, depth)) {
      steps.add(new Step.FeedZ(level, tool.plunge()));
      steps.add(new Step.RapidZ(level > -depth ? approach() : mill.passes().safeHeight()));
    }
  }

  private double approach() {
    return Math.min(mill.passes().safeHeight(), units.pick(1, 0.04));
  }

  private void descendAt(Vec point) throws Unplannable {
    rapid(point);
    steps.add(new Step.RapidZ(approach()));
  }

  /**
   * How the cutter gets down to a pass. On a lap with no lead circle, it always goes along the lap.
   */
  enum Descent {
    /** In a ramp along the lap itself. */
    ALONG,
    /** In a helix on the lead circle. */
    HELIX,
    /**
     * Straight down at the far side of the lead circle, where roughing has made room, and so
     * without marking the wall.
     */
    DROP
  }

  /** Cuts a lap at each level. */
  void cut(Lap lap, Passes passes, Descent descent) throws Unplannable {
    Track track = lap.track();
    double runUp = 2.5 * tool.radius();
    Optional<Segment> swing = lap.swingIn().filter(any -> descent == Descent.DROP);
    Segment first = swing.orElse(track.segments().get(0));
    if (lap.compensated()) {
      // Compensation starts and ends in the air, on a tangent longer than the cutter is wide.
      rapid(first.start().minus(first.direction(0).times(runUp)));
      steps.add(
          new Step.Compensate(
              climb ? Step.Side.LEFT : Step.Side.RIGHT, first.start(), passes.feed));
    } else {
      descendAt(first.start());
    }
    feedZ(swing.isPresent() ? passes.levels.get(0) : passes.top);
    if (swing.isPresent()) {
      feed(swing.get(), z, offTheWall(lap), passes.lastFeed, false);
    }

    boolean along = descent == Descent.ALONG || lap.lead().isEmpty();
    List<Tabs.Leg> whole = Tabs.NONE.legs(lap);
    List<Tabs.Leg> tabbed = passes.tabs.legs(lap);
    for (double level : passes.levels) {
      if (along && level > passes.bottom() && passes.tabs.all().isEmpty()) {
        continue;
      }
      if (swing.isPresent() && level < z) {
        feed(lap.lead().orElseThrow().part(0, 0.5), z, offTheWall(lap), passes.feed, false);
        feedZ(level);
        feed(swing.get(), z, offTheWall(lap), passes.feed, false);
      }
      List<Tabs.Leg> legs = level < passes.tabTop ? tabbed : whole;
      ramp(
          along ? legs : List.of(new Tabs.Leg(List.of(lap.lead().orElseThrow()), Optional.empty())),
          level,
          along ? lap : offTheWall(lap),
          passes);
      if (!along && swing.isEmpty() && level == passes.bottom() && mill.stockToLeave() > 0) {
        // The helix leaves a sloping floor, on which the finishing cutter would come down.
        feed(lap.lead().orElseThrow(), level, offTheWall(lap), passes.feed, false);
      }
      round(legs, level, lap, passes);
    }
    Segment last = track.segments().get(track.segments().size() - 1);
    if (lap.lead().isPresent()) {
      last = lap.lead().get().part(0, 0.25);
      feed(last, z, offTheWall(lap), passes.lastFeed, false);
    }
    steps.add(new Step.RapidZ(mill.passes().safeHeight()));
    at = last.end();
    if (lap.compensated()) {
      // LinuxCNC refuses to end compensation straight after an arc whose start rounding has moved.
      Vec onward = last.direction(1).times(runUp);
      steps.add(
          new Step.Feed(
              new Segment.Line(at, at.plus(onward)), mill.passes().safeHeight(), passes.feed, 0));
      at = at.plus(onward.times(2));
      steps.add(new Step.Compensate(Step.Side.NONE, at, passes.feed));
    }
  }

  /** A chord of the lead circle strays away from the wall, and so may stray by any amount. */
  private static Lap offTheWall(Lap lap) {
    return lap.withSlack(Double.POSITIVE_INFINITY);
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
          hop(leg, lap, passes.tabTop, passes.feed, false);
          continue;
        }
        for (Segment segment : leg.segments()) {
          gone += centreLength(segment, lap);
          feed(segment, top + (level - top) * gone / (turns * length), lap, passes.feed, false);
        }
      }
    }
    z = level;
  }

  private void round(List<Tabs.Leg> legs, double level, Lap lap, Passes passes) throws Unplannable {
    double feed = level > passes.bottom() ? passes.feed : passes.lastFeed;
    for (Tabs.Leg leg : legs) {
      hop(leg, lap, leg.over().isPresent() ? passes.tabTop : level, feed, passes.light);
    }
  }

  /** Follows a leg no lower than a height, and goes back down to where it was. */
  private void hop(Tabs.Leg leg, Lap lap, double lowest, double feed, boolean light)
      throws Unplannable {
    double before = z;
    levelAt(Math.max(z, lowest));
    for (Segment segment : leg.segments()) {
      feed(segment, z, lap, feed, light);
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

  /**
   * In a slot the cutter's other side cuts too, and is already the faster, so the feed is never
   * raised there.
   */
  private void feed(Segment segment, double to, Lap lap, double edgeFeed, boolean light)
      throws Unplannable {
    double feed =
        edgeFeed
            * segment.match(
                line -> 1.0, arc -> light ? speedUp(arc, lap) : Math.min(1, speedUp(arc, lap)));
    double drop = z - to;
    if (drop > Tolerances.ROUNDING) {
      feed = Math.min(feed, tool.plunge() * Math.hypot(centreLength(segment, lap), drop) / drop);
    }
    steps.add(new Step.Feed(segment, to, feed, lap.slack()));
    z = to;
  }

  /** Returns the centre's feed on an arc, as a share of the cutting edge's. */
  private double speedUp(Segment.Arc arc, Lap lap) {
    double centre = centreRadius(arc, lap);
    double edge = centre + (bendsTowardsWaste(arc) ? 1 : -1) * tool.radius();
    return mill.feedAtEdge() ? centre / Math.max(centre / MOST_SPEED_UP, edge) : 1;
  }
}
