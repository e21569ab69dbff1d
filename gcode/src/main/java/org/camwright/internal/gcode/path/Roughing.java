package org.camwright.internal.gcode.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.machining.Mill;
import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.gcode.offset.Wall;

/**
 * The operations by which one end mill clears areas and roughs walls.
 *
 * <p>It leaves the job's stock on every wall that it has room for, and notes the room that it
 * makes. A lap that would only cut where a larger cutter has been is left out.
 */
final class Roughing {
  /** An area of more rings than this is estimated before it is traced. */
  private static final int FEW_RINGS = 16;

  /** Rings traced for an estimate. More are slower, and rings differ little. */
  private static final int SAMPLES = 4;

  /** An estimate is counted at this share, so that it refuses no program that would fit. */
  private static final double SURELY = 0.8;

  /** Rings traced in one area at most. Each takes some hundredths of a second. */
  private static final int MOST_RINGS = 1000;

  /**
   * A finishing pass may meet this many times the stock that is left, as it does in a square
   * corner. More would bend the cutter.
   */
  private static final double LIGHT = 1.5;

  /**
   * Stock of less than this many tolerances is not worth a lap, where the job's own has no room.
   */
  private static final double LEAST_STOCK = 4;

  private final Mill mill;
  private final Machining machining;
  private final Setting setting;
  private final Tool tool;
  private final Steps steps;
  private final Laps laps;
  private final MillMoves moves;
  private final boolean estimating;
  private boolean estimated;

  /**
   * Takes the mill with this end mill as its cutter, and whether wide areas are only to be
   * estimated.
   */
  Roughing(Mill mill, Planner.Brief brief, Steps steps, boolean estimating) {
    this.mill = mill;
    this.machining = brief.machining().with(mill);
    this.setting = brief.setting();
    this.tool = mill.cutter();
    this.steps = steps;
    this.laps = new Laps(machining, setting, brief.fitTolerance(), brief.lastDecimal());
    this.moves = moves(steps);
    this.estimating = estimating;
  }

  private MillMoves moves(Steps into) {
    return new MillMoves(mill, tool, machining.climb(), setting.units(), into);
  }

  MillMoves moves() {
    return moves;
  }

  /** Returns whether an area was estimated, and so is missing from the steps. */
  boolean hasEstimated() {
    return estimated;
  }

  /**
   * Returns a record of the room beside one wall, fine enough to tell a light cut from a heavy one.
   */
  Cleared nothingCleared() {
    return new Cleared(lightCut() / 30);
  }

  private double lightCut() {
    return LIGHT * mill.stockToLeave() + 2 * setting.tolerance() + tool.radius() / 100;
  }

  /** Returns whether this cutter can run some laps at their full depth at once. */
  boolean isEased(List<Lap> some, Cleared cleared) {
    return cleared.eases(some, tool.radius(), lightCut());
  }

  /**
   * Returns a finishing lap with the largest lead circle on which this cutter can go straight down,
   * clear of every wall and where roughing has made room.
   */
  Optional<Lap> dropping(Lap lap, Wall wall, Cleared cleared) {
    return cleared.firstWithEasedLead(laps.withClearLeads(lap, wall), tool.radius(), lightCut());
  }

  /** Returns whether there is room for this cutter on some laps' lead circles. */
  boolean areLeadsEased(List<Lap> some, Cleared cleared) {
    return some.stream()
        .allMatch(
            lap ->
                lap.lead().isEmpty()
                    || cleared
                        .firstWithEasedLead(List.of(lap), tool.radius(), lightCut())
                        .isPresent());
  }

  /**
   * Returns the stock to leave where there is room for only so much. A cutter that does not finish
   * leaves all of it, or stays out.
   */
  private OptionalDouble stock(double room) {
    double wanted = mill.stockToLeave();
    if (wanted > 0 && room >= wanted * (1 - Tolerances.SLIGHT)) {
      return OptionalDouble.of(wanted);
    }
    return wanted > 0 && !tool.roughs() && room > LEAST_STOCK * setting.tolerance()
        ? OptionalDouble.of(room)
        : OptionalDouble.empty();
  }

  /** Returns the laps that rough a wall: none unless the job leaves stock and there is room to. */
  List<Lap> beside(Wall wall, Optional<Vec> entry) {
    double leastHelix = Mill.LEAST_HELIX * tool.radius();
    OptionalDouble stock =
        stock(wall.width() / 2 - tool.radius() - (wall.bore().isPresent() ? leastHelix : 0));
    if (stock.isEmpty()) {
      return List.of();
    }
    return laps.roughing(wall, stock.getAsDouble(), entry).stream()
        .filter(
            lap ->
                !tool.roughs()
                    || lap.track().length() >= Angles.TURN * leastHelix * (1 - Tolerances.SLIGHT))
        .toList();
  }

  void hole(Wall wall, double depth, Cleared cleared) throws Unplannable {
    List<Lap> roughing = beside(wall, Optional.empty());
    if (roughing.isEmpty() && tool.roughs()) {
      return;
    }
    if (mill.passes().clearHoles()) {
      clear(Area.ofHole(wall, machining, laps), depth, cleared);
    }
    cut(
        wall,
        roughing,
        new MillMoves.Passes(moves.levels(0, depth), tool.feed(), tool.feed(), Tabs.NONE, 0, false),
        cleared);
    if (mill.passes().clearHoles()) {
      cleared.fill();
    }
  }

  /**
   * Returns whether it has opened the groove, so that no wall's first cut is a slot. A groove with
   * little room gets one lap down its middle.
   */
  boolean groove(List<Wall> walls, double depth, Optional<Vec> entry, Cleared cleared)
      throws Unplannable {
    Wall inner = walls.get(0);
    List<Lap> roughing = beside(inner, entry);
    if (roughing.isEmpty() && tool.roughs()) {
      return false;
    }
    Area floor = Area.ofGroove(inner, entry, machining, laps);
    clear(floor, depth, cleared);

    MillMoves.Passes passes =
        new MillMoves.Passes(moves.levels(0, depth), tool.feed(), tool.feed(), Tabs.NONE, 0, false);
    cut(inner, roughing, passes, cleared);
    if (inner.width() - tool.diameter() - 2 * mill.stockToLeave() > setting.tolerance()) {
      cut(walls.get(1), beside(walls.get(1), entry), passes, cleared);
    }
    return floor.rings() > 0 || !roughing.isEmpty();
  }

  void cut(Wall wall, List<Lap> roughing, MillMoves.Passes passes, Cleared cleared)
      throws Unplannable {
    for (Lap lap : roughing) {
      steps.begin("Rough the " + wall.label(), tool);
      if (wall.bore().isPresent()) {
        moves.cut(lap, passes, MillMoves.Descent.ALONG);
        cleared.add(lap, tool.radius());
      } else {
        moves.cut(lap, passes, MillMoves.Descent.HELIX);
        cleared.addWithLead(lap, tool.radius());
      }
    }
  }

  private void clear(Area area, double depth, Cleared cleared) throws Unplannable {
    if (estimating && area.rings() > FEW_RINGS) {
      estimate(area, depth, cleared);
      return;
    }
    List<Lap> clearing = new ArrayList<>();
    for (int i = 0; i < area.rings(); i++) {
      clearing.addAll(ring(area, i, cleared));
    }
    if (!clearing.isEmpty()) {
      steps.begin("Clear the " + area.label(), tool);
    }
    clear(clearing, depth, moves);
  }

  private List<Lap> ring(Area area, int index, Cleared cleared) {
    return area.ring().apply(index).stream()
        .filter(lap -> !cleared.eases(List.of(lap), tool.radius(), 0))
        .toList();
  }

  private void clear(List<Lap> clearing, double depth, MillMoves by) throws Unplannable {
    for (Lap lap : clearing) {
      by.cut(
          lap.withoutLead(),
          new MillMoves.Passes(List.of(-depth), tool.feed(), tool.feed(), Tabs.NONE, 0, false),
          MillMoves.Descent.ALONG);
    }
  }

  private void estimate(Area area, double depth, Cleared cleared) throws Unplannable {
    estimated = true;
    double weight = (double) area.rings() / SAMPLES;
    double traced = 0;
    for (int i = 0; i < SAMPLES; i++) {
      List<Lap> ring = ring(area, (int) ((i + 0.5) * weight), cleared);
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
}
