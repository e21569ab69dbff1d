package org.camwright.internal.gcode.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.Vec;
import org.camwright.internal.core.job.Setting;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.part.Groove;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.gcode.offset.Wall;

/**
 * Plans a part: holes first, then a groove, and the outline last, while the stock still holds it.
 */
public final class Planner {
  /**
   * Between laps that clear an area, as a share of the cutter's radius. Below 1, no corner of any
   * shape is missed.
   */
  private static final double STEP_OVER = 0.9;

  /** The same between laps that are everywhere parallel, as in a round hole or a groove. */
  private static final double PARALLEL_STEP_OVER = 1.4;

  private final Part part;
  private final Machining machining;
  private final Setting setting;
  private final Steps steps = new Steps();
  private final Laps laps;
  private final Mill mill;
  private final double lastDecimal;
  private int movesPerLap;

  /**
   * A toolpath.
   *
   * @param movesPerLap the lines and arcs in one lap of the outline
   * @param uncompensated the walls that are offset in the program though the job asks the
   *     controller to
   */
  public record Toolpath(List<Step> steps, int movesPerLap, Set<String> uncompensated) {}

  private Planner(
      Part part, Machining machining, Setting setting, double fitTolerance, double lastDecimal) {
    this.part = part;
    this.machining = machining;
    this.setting = setting;
    this.laps = new Laps(machining, setting, fitTolerance, lastDecimal);
    this.lastDecimal = lastDecimal;
    this.mill = new Mill(machining, setting.units(), steps);
  }

  /** Plans a part that the cutter fits, with arcs within {@code fitTolerance} of the exact path. */
  public static Toolpath plan(
      Part part, Machining machining, Setting setting, double fitTolerance, double lastDecimal)
      throws Unplannable {
    Planner planner = new Planner(part, machining, setting, fitTolerance, lastDecimal);
    if (machining.isBeam()) {
      planner.beam();
    } else {
      planner.mill();
    }
    return new Toolpath(planner.steps.all(), planner.movesPerLap, planner.laps.uncompensated());
  }

  private Lap outlineLap(Wall outline) throws Unplannable {
    List<Lap> found = laps.finishing(outline, part.quietSpot());
    if (found.isEmpty()) {
      throw new Unplannable(
          "cutter-fit",
          "no path round the outline was found: see that it does not touch or cross itself");
    }
    found.get(0).track().segments().forEach(segment -> movesPerLap += Step.Feed.movesFor(segment));
    return found.get(0);
  }

  private void mill() throws Unplannable {
    double thickness = part.thickness().orElseThrow();
    double through = thickness + machining.passes().breakthrough();
    steps.add(new Step.Power(true));
    for (Hole hole : part.holes()) {
      hole(Wall.hole(hole), through);
    }
    if (part.groove().isPresent()) {
      groove(part.groove().get());
    }
    Wall outline = Wall.outline(part, machining.roundCorners());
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
    Tabs tabs = tabs(outline, lap, roughing);
    double tabTop = machining.tabHeight(thickness) - thickness;
    boolean roughed = rough(outline, roughing, through, tabs, tabTop);
    finish(outline, List.of(lap), roughed, through, tabs, tabTop);
    steps.add(new Step.Power(false));
  }

  private Tabs tabs(Wall outline, Lap finishing, List<Lap> roughing) throws Unplannable {
    List<Lap> all = new ArrayList<>(List.of(finishing));
    all.addAll(roughing);
    return TabLayout.of(outline, all, machining, lastDecimal, laps.shortestMove());
  }

  private void hole(Wall wall, double depth) throws Unplannable {
    List<Lap> finishing = laps.finishing(wall, Optional.empty());
    if (finishing.isEmpty()) {
      steps.add(new Step.Remark("Drill the " + wall.label()));
      mill.drill(wall.bore().orElseThrow().centre(), depth);
      return;
    }
    double radius = machining.radius();
    double stock = machining.passes().stockToLeave();
    List<Lap> clearing = new ArrayList<>();
    if (machining.passes().clearHoles() && wall.bore().isPresent()) {
      double room = wall.bore().get().radius() - radius - stock - STEP_OVER * radius;
      int rings = (int) Math.min(Steps.MOST, Math.ceil(room / (PARALLEL_STEP_OVER * radius)));
      for (int ring = rings; ring > 0; ring--) {
        clearing.addAll(
            laps.roughing(
                wall, stock + Math.max(room * ring / rings, 0.2 * radius), Optional.empty()));
      }
    } else if (machining.passes().clearHoles()) {
      List<Lap> ring = finishing;
      for (int inward = 1; !ring.isEmpty(); inward++) {
        steps.expect(clearing.size() * ring.get(0).track().segments().size());
        ring = laps.roughing(wall, stock + inward * STEP_OVER * radius, Optional.empty());
        clearing.addAll(0, ring);
      }
    }
    clear(wall.label(), clearing, depth);
    boolean roughed = rough(wall, roughing(wall, Optional.empty()), depth, Tabs.NONE, 0);
    finish(wall, finishing, roughed, depth, Tabs.NONE, 0);
  }

  private void groove(Groove groove) throws Unplannable {
    List<Wall> walls = Wall.groove(groove);
    double stock = machining.passes().stockToLeave();
    double between = groove.width() - machining.diameter() - 2 * stock;
    int gaps =
        (int) Math.min(Steps.MOST, Math.ceil(between / (PARALLEL_STEP_OVER * machining.radius())));
    List<Lap> clearing = new ArrayList<>();
    for (int i = 1; i < gaps; i++) {
      clearing.addAll(laps.roughing(walls.get(0), stock + between * i / gaps, part.quietSpot()));
    }
    clear("groove", clearing, groove.depth());
    boolean roughed = false;
    for (Wall wall : walls) {
      roughed |= between >= 0 && rough(wall, roughing(wall, part.quietSpot()), groove.depth(), Tabs.NONE, 0);
    }
    for (Wall wall : walls) {
      finish(wall, laps.finishing(wall, part.quietSpot()), roughed, groove.depth(), Tabs.NONE, 0);
    }
  }

  private void clear(String label, List<Lap> clearing, double depth) throws Unplannable {
    if (!clearing.isEmpty()) {
      steps.add(new Step.Remark("Clear the " + label));
    }
    double feed = machining.feeds().cut();
    for (Lap lap : clearing) {
      mill.cut(
          lap.withoutLead(),
          new Mill.Passes(List.of(-depth), feed, feed, Tabs.NONE, 0),
          true);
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
    for (Hole hole : part.holes()) {
      Wall wall = Wall.hole(hole);
      steps.add(new Step.Remark("Cut the " + wall.label()));
      List<Lap> found = laps.finishing(wall, Optional.empty());
      if (found.isEmpty()) {
        beam.pierce(wall.bore().orElseThrow().centre());
      }
      for (Lap lap : found) {
        beam.cut(lap);
      }
    }
    Wall outline = Wall.outline(part, machining.roundCorners());
    Lap lap = outlineLap(outline);
    steps.add(new Step.Remark("Cut the outline"));
    beam.cut(outline, lap, tabs(outline, lap, List.of()));
  }
}
