package org.camwright.internal.gcode.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.machining.Mill;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Groove;
import org.camwright.internal.gcode.offset.Wall;

/**
 * Plans a part for a mill: holes first, then a groove, and the outline last, while the stock still
 * holds it.
 */
final class MillPlanner extends Planner {
  /** An area of more rings than this is estimated before it is traced. */
  private static final int FEW_RINGS = 16;

  /** Rings traced for an estimate. More are slower, and rings differ little. */
  private static final int SAMPLES = 4;

  /** An estimate is counted at this share, so that it refuses no program that would fit. */
  private static final double SURELY = 0.8;

  /** Rings traced in one area at most. Each takes some hundredths of a second. */
  private static final int MOST_RINGS = 1000;

  private final Mill mill;
  private final MillMoves moves;

  /** Whether wide areas are only estimated, and whether there was one. */
  private boolean estimating = true;

  private boolean estimated;

  MillPlanner(Mill mill, Brief brief) {
    super(brief);
    this.mill = mill;
    this.moves = moves(steps);
  }

  private MillMoves moves(Steps into) {
    return new MillMoves(mill, mill.cutter(), machining.climb(), setting.units(), into);
  }

  /** A toolpath that would be too long is refused before most of it is traced. */
  @Override
  public Toolpath plan() throws Unplannable {
    Toolpath path = super.plan();
    if (!estimated) {
      return path;
    }
    MillPlanner whole = new MillPlanner(mill, brief);
    whole.estimating = false;
    return whole.plan();
  }

  @Override
  public void tryTabs() throws Unplannable {
    Lap lap = outlineLap(walls.outline());
    tabs(lap, roughing(walls.outline(), Optional.of(lap.track().start())));
  }

  @Override
  void run() throws Unplannable {
    double thickness = part.thickness().orElseThrow();
    double through = thickness + mill.passes().breakthrough();
    for (Wall hole : walls.holes()) {
      hole(hole, through);
    }
    if (part.groove().isPresent()) {
      groove(part.groove().get());
    }
    Wall outline = walls.outline();
    Lap lap = outlineLap(outline);
    if (machining.holding().clamp()) {
      // The cutter leaves the part first, so that no later rapid crosses the clamp.
      steps.stop(
          new Operation.Stop(
              lap.lead().map(Segment.Arc::centre).orElse(lap.track().start()),
              "Clamp the part through its holes, then resume"));
    }
    List<Lap> roughing = roughing(outline, Optional.of(lap.track().start()));
    Tabs tabs = tabs(lap, roughing);
    double tabTop = machining.tabHeight(thickness) - thickness;
    boolean roughed = rough(outline, roughing, through, tabs, tabTop);
    finish(outline, List.of(lap), roughed, through, tabs, tabTop);
  }

  private void hole(Wall wall, double depth) throws Unplannable {
    List<Lap> finishing = laps.finishing(wall, Optional.empty());
    if (finishing.isEmpty()) {
      steps.begin("Drill the " + wall.label(), mill.cutter());
      moves.drill(wall.bore().orElseThrow().centre(), depth);
      return;
    }
    if (mill.passes().clearHoles()) {
      clear(Area.ofHole(wall, machining, laps), depth);
    }
    boolean roughed = rough(wall, roughing(wall, Optional.empty()), depth, Tabs.NONE, 0);
    finish(wall, finishing, roughed, depth, Tabs.NONE, 0);
  }

  private void groove(Groove groove) throws Unplannable {
    clear(Area.ofGroove(walls.groove().get(0), part.entryMark(), machining, laps), groove.depth());
    double between = groove.width() - machining.diameter() - 2 * machining.machine().stockToLeave();
    boolean roughed = false;
    for (Wall wall : walls.groove()) {
      roughed |=
          between >= 0
              && rough(wall, roughing(wall, part.entryMark()), groove.depth(), Tabs.NONE, 0);
    }
    for (Wall wall : walls.groove()) {
      finish(wall, laps.finishing(wall, part.entryMark()), roughed, groove.depth(), Tabs.NONE, 0);
    }
  }

  private void clear(Area area, double depth) throws Unplannable {
    if (estimating && area.rings() > FEW_RINGS) {
      estimate(area, depth);
      return;
    }
    List<Lap> clearing = new ArrayList<>();
    for (int i = 0; i < area.rings(); i++) {
      clearing.addAll(area.ring().apply(i));
    }
    if (!clearing.isEmpty()) {
      steps.begin("Clear the " + area.label(), mill.cutter());
    }
    clear(clearing, depth, moves);
  }

  private void clear(List<Lap> clearing, double depth, MillMoves by) throws Unplannable {
    double feed = mill.cutter().feed();
    for (Lap lap : clearing) {
      by.cut(
          lap.withoutLead(), new MillMoves.Passes(List.of(-depth), feed, feed, Tabs.NONE, 0), true);
    }
  }

  private void estimate(Area area, double depth) throws Unplannable {
    estimated = true;
    double weight = (double) area.rings() / SAMPLES;
    double traced = 0;
    for (int i = 0; i < SAMPLES; i++) {
      List<Lap> ring = area.ring().apply((int) ((i + 0.5) * weight));
      Steps sample = new Steps();
      clear(ring, depth, moves(sample));
      steps.leaveOut(SURELY * weight * sample.count());
      traced += area.traced() && !ring.isEmpty() ? weight : 0;
    }
    if (traced > MOST_RINGS) {
      throw new Unplannable.TooLong(
          "clearing the " + area.label() + " would take more than " + MOST_RINGS + " laps");
    }
  }

  /** Returns the laps that rough a wall: none unless the job leaves stock and there is room to. */
  private List<Lap> roughing(Wall wall, Optional<Vec> entry) {
    double stock = machining.machine().stockToLeave();
    return stock > 0 ? laps.roughing(wall, stock, entry) : List.of();
  }

  /** Cuts the roughing laps, and returns whether one pass can then finish the wall. */
  private boolean rough(Wall wall, List<Lap> roughing, double depth, Tabs tabs, double tabTop)
      throws Unplannable {
    double stock = machining.machine().stockToLeave();
    double feed = mill.cutter().feed();
    for (Lap lap : roughing) {
      steps.begin("Rough the " + wall.label(), mill.cutter());
      moves.cut(
          lap,
          new MillMoves.Passes(moves.levels(depth), feed, feed, tabs, tabTop),
          wall.bore().isPresent());
    }
    // Where only the finishing lap fits, as in a narrow keyway, it meets solid metal and must go
    // down in passes.
    return !roughing.isEmpty()
        && wall.loops(machining.radius() + stock, setting.tolerance()).stream()
            .allMatch(loop -> loop.skips().isEmpty());
  }

  private void finish(
      Wall wall, List<Lap> finishing, boolean roughed, double depth, Tabs tabs, double tabTop)
      throws Unplannable {
    List<Double> levels = new ArrayList<>(roughed ? List.of(-depth) : moves.levels(depth));
    if (mill.passes().spring()) {
      levels.add(-depth);
    }
    for (Lap lap : finishing) {
      steps.begin((roughed ? "Finish the " : "Cut the ") + wall.label(), mill.cutter());
      moves.cut(
          lap,
          new MillMoves.Passes(levels, mill.cutter().feed(), mill.finishFeed(), tabs, tabTop),
          wall.bore().isPresent() && !roughed);
    }
  }
}
