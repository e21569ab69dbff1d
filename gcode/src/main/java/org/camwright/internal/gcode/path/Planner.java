package org.camwright.internal.gcode.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.part.Groove;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.gcode.offset.Wall;
import org.camwright.internal.gcode.offset.Walls;

/**
 * Plans a part: holes first, then a groove, and the outline last, while the stock still holds it.
 */
public final class Planner {
  /** An area of more rings than this is estimated before it is traced. */
  private static final int FEW_RINGS = 16;

  /** Rings traced for an estimate. More are slower, and rings differ little. */
  private static final int SAMPLES = 4;

  /** An estimate is counted at this share, so that it refuses no program that would fit. */
  private static final double SURELY = 0.8;

  /** Rings traced in one area at most. Each takes some hundredths of a second. */
  private static final int MOST_RINGS = 1000;

  private final Part part;
  private final Walls walls;
  private final Machining machining;
  private final Setting setting;
  private final double fitTolerance;
  private final double lastDecimal;
  private final Steps steps = new Steps();
  private final Laps laps;
  private final Mill mill;
  private int movesPerLap;

  /** Whether wide areas are only estimated, and whether there was one. */
  private boolean estimating = true;

  private boolean estimated;

  /**
   * A toolpath.
   *
   * @param movesPerLap the lines and arcs in one lap of the outline
   * @param uncompensated the walls that are offset in the program though the job asks the
   *     controller to
   */
  public record Toolpath(List<Step> steps, int movesPerLap, Set<String> uncompensated) {
    /** Returns its length, as a share of the longest that is planned. */
    public double shareOfLimit() {
      return (double) steps.size() / Steps.MOST;
    }
  }

  /**
   * Takes a part that the cutter fits, to be planned with arcs within {@code fitTolerance} of the
   * exact path. A planner answers one question.
   */
  public Planner(
      Part part,
      Walls walls,
      Machining machining,
      Setting setting,
      double fitTolerance,
      double lastDecimal) {
    this.part = part;
    this.walls = walls;
    this.machining = machining;
    this.setting = setting;
    this.fitTolerance = fitTolerance;
    this.lastDecimal = lastDecimal;
    this.laps = new Laps(machining, setting, fitTolerance, lastDecimal);
    this.mill = new Mill(machining, setting.units(), steps);
  }

  /** Returns the toolpath. One that would be too long is refused before most of it is traced. */
  public Toolpath plan() throws Unplannable {
    run();
    if (estimated) {
      Planner whole = new Planner(part, walls, machining, setting, fitTolerance, lastDecimal);
      whole.estimating = false;
      return whole.plan();
    }
    return new Toolpath(steps.all(), movesPerLap, laps.uncompensated());
  }

  /** Estimates the toolpath's length, as a share of the longest that is planned. */
  public double shareOfLimit() throws Unplannable {
    run();
    return steps.count() / Steps.MOST;
  }

  /** Refuses as {@link #plan} would if the job's tabs cannot be laid out. */
  public void tryTabs() throws Unplannable {
    Lap lap = outlineLap(walls.outline());
    tabs(lap, roughing(walls.outline(), Optional.of(lap.track().start())));
  }

  private void run() throws Unplannable {
    if (machining.isBeam()) {
      beam();
    } else {
      mill();
    }
  }

  private Lap outlineLap(Wall outline) throws Unplannable {
    List<Lap> found = laps.finishing(outline, part.entryMark());
    if (found.isEmpty()) {
      throw new Unplannable(
          CheckId.CUTTER_FIT,
          "no path round the outline was found: see that it does not touch or cross itself");
    }
    found.get(0).track().segments().forEach(segment -> movesPerLap += Step.Feed.movesFor(segment));
    return found.get(0);
  }

  private void mill() throws Unplannable {
    double thickness = part.thickness().orElseThrow();
    double through = thickness + machining.passes().breakthrough();
    steps.add(new Step.Power(true));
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
      steps.add(new Step.Rapid(lap.lead().map(Segment.Arc::centre).orElse(lap.track().start())));
      steps.add(new Step.Power(false));
      steps.add(new Step.Remark("Clamp the part through its holes, then resume"));
      steps.add(new Step.Pause());
      steps.add(new Step.Power(true));
    }
    List<Lap> roughing = roughing(outline, Optional.of(lap.track().start()));
    Tabs tabs = tabs(lap, roughing);
    double tabTop = machining.tabHeight(thickness) - thickness;
    boolean roughed = rough(outline, roughing, through, tabs, tabTop);
    finish(outline, List.of(lap), roughed, through, tabs, tabTop);
    steps.add(new Step.Power(false));
  }

  private Tabs tabs(Lap finishing, List<Lap> roughing) throws Unplannable {
    if (machining.holding().tabs() == 0) {
      return Tabs.NONE;
    }
    TabLayout.checkSize(part, machining, setting, lastDecimal);
    List<Lap> all = new ArrayList<>(List.of(finishing));
    all.addAll(roughing);
    return TabLayout.of(
        walls.outline(), all, machining, setting.units(), lastDecimal, laps.shortestMove());
  }

  private void hole(Wall wall, double depth) throws Unplannable {
    List<Lap> finishing = laps.finishing(wall, Optional.empty());
    if (finishing.isEmpty()) {
      steps.add(new Step.Remark("Drill the " + wall.label()));
      mill.drill(wall.bore().orElseThrow().centre(), depth);
      return;
    }
    if (machining.passes().clearHoles()) {
      clear(Area.ofHole(wall, machining, laps), depth);
    }
    boolean roughed = rough(wall, roughing(wall, Optional.empty()), depth, Tabs.NONE, 0);
    finish(wall, finishing, roughed, depth, Tabs.NONE, 0);
  }

  private void groove(Groove groove) throws Unplannable {
    clear(Area.ofGroove(walls.groove().get(0), part.entryMark(), machining, laps), groove.depth());
    double between = groove.width() - machining.diameter() - 2 * machining.passes().stockToLeave();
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
      steps.add(new Step.Remark("Clear the " + area.label()));
    }
    clear(clearing, depth, mill);
  }

  private void clear(List<Lap> clearing, double depth, Mill by) throws Unplannable {
    double feed = machining.feeds().cut();
    for (Lap lap : clearing) {
      by.cut(lap.withoutLead(), new Mill.Passes(List.of(-depth), feed, feed, Tabs.NONE, 0), true);
    }
  }

  private void estimate(Area area, double depth) throws Unplannable {
    estimated = true;
    double weight = (double) area.rings() / SAMPLES;
    double traced = 0;
    for (int i = 0; i < SAMPLES; i++) {
      List<Lap> ring = area.ring().apply((int) ((i + 0.5) * weight));
      Steps sample = new Steps();
      clear(ring, depth, new Mill(machining, setting.units(), sample));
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
    double stock = machining.passes().stockToLeave();
    return stock > 0 ? laps.roughing(wall, stock, entry) : List.of();
  }

  /** Cuts the roughing laps, and returns whether one pass can then finish the wall. */
  private boolean rough(Wall wall, List<Lap> roughing, double depth, Tabs tabs, double tabTop)
      throws Unplannable {
    double stock = machining.passes().stockToLeave();
    double feed = machining.feeds().cut();
    for (Lap lap : roughing) {
      steps.add(new Step.Remark("Rough the " + wall.label()));
      mill.cut(
          lap,
          new Mill.Passes(mill.levels(depth), feed, feed, tabs, tabTop),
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
    List<Double> levels = new ArrayList<>(roughed ? List.of(-depth) : mill.levels(depth));
    if (machining.passes().spring()) {
      levels.add(-depth);
    }
    for (Lap lap : finishing) {
      steps.add(new Step.Remark((roughed ? "Finish the " : "Cut the ") + wall.label()));
      mill.cut(
          lap,
          new Mill.Passes(
              levels, machining.feeds().cut(), machining.feeds().finish(), tabs, tabTop),
          wall.bore().isPresent() && !roughed);
    }
  }

  private void beam() throws Unplannable {
    Beam beam = new Beam(machining, laps, steps);
    for (Wall wall : walls.holes()) {
      steps.add(new Step.Remark("Cut the " + wall.label()));
      List<Lap> found = laps.finishing(wall, Optional.empty());
      if (found.isEmpty()) {
        beam.pierce(wall.bore().orElseThrow().centre());
      }
      for (Lap lap : found) {
        beam.cut(lap);
      }
    }
    Wall outline = walls.outline();
    Lap lap = outlineLap(outline);
    steps.add(new Step.Remark("Cut the outline"));
    beam.cut(outline, lap, tabs(lap, List.of()));
  }
}
