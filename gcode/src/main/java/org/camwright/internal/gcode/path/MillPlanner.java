package org.camwright.internal.gcode.path;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.machining.Mill;
import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.gcode.offset.Drilling;
import org.camwright.internal.gcode.offset.Wall;

/**
 * Plans a part for a mill, a tool at a time: drills, reamers, the end mill that roughs, and last
 * the job's own, which finishes the holes, then a groove, and then the outline.
 *
 * <p>The stock holds the part until the job's own cutter comes to the outline, since the one that
 * roughs leaves a skin under its slot. That one therefore needs no tabs, and no tool is changed
 * with a clamp in the way. Only a reamer that has no drill before it must wait for the job's
 * cutter, which then comes back.
 */
final class MillPlanner extends Planner {
  /**
   * The skin is this share of the thickness. A thinner one would let the part ring while its holes
   * are finished, and a thicker one leaves more to the small cutter.
   */
  private static final double SKIN = 0.125;

  /**
   * Straight rapids in a whole way round a clamped part. They cut across its edge by a hundredth of
   * its radius.
   */
  private static final int DETOUR = 24;

  private final Mill mill;
  private final double thickness;
  private final double through;
  private final Roughing own;
  private final Optional<Roughing> rougher;
  private final IdentityHashMap<Wall, Cleared> rooms = new IdentityHashMap<>();

  /** Takes whether wide areas are only to be estimated. */
  MillPlanner(Mill mill, Brief brief, boolean estimating) {
    super(brief);
    this.mill = mill;
    this.thickness = part.thickness().orElseThrow();
    this.through = thickness + mill.passes().breakthrough();
    this.own = new Roughing(mill, brief, steps, estimating);
    this.rougher =
        mill.rougher().map(tool -> new Roughing(mill.withCutter(tool), brief, steps, estimating));
  }

  /** A toolpath that would be too long is refused before most of it is traced. */
  @Override
  public Toolpath plan() throws Unplannable {
    Toolpath path = super.plan();
    return own.hasEstimated() || rougher.filter(Roughing::hasEstimated).isPresent()
        ? new MillPlanner(mill, brief, false).plan()
        : path;
  }

  @Override
  public void tryTabs() throws Unplannable {
    Lap lap = outlineLap(walls.outline());
    tabs(lap, own.beside(walls.outline(), Optional.of(lap.track().start())));
  }

  private Cleared room(Wall wall) {
    return rooms.computeIfAbsent(wall, any -> own.nothingCleared());
  }

  @Override
  void run() throws Unplannable {
    Lap lap = outlineLap(walls.outline());
    boolean reamsEarly = walls.drilled().stream().allMatch(hole -> hole.drill().isPresent());
    cycles("Drill", Drilling::drill);
    if (reamsEarly) {
      cycles("Ream", Drilling::reamer);
    }

    double roughed = rougher.isPresent() ? rough(rougher.get(), lap) : 0;
    for (Wall hole : walls.holes()) {
      hole(hole);
    }
    if (part.groove().isPresent()) {
      groove(part.groove().get().depth());
    }
    if (!reamsEarly) {
      cycles("Ream", Drilling::reamer);
    }
    outline(lap, roughed);
  }

  private void cycles(String verb, Function<Drilling, Optional<Tool>> which) throws Unplannable {
    for (Tool tool : mill.others()) {
      Map<String, List<Vec>> places = new LinkedHashMap<>();
      walls.drilled().stream()
          .filter(hole -> which.apply(hole).equals(Optional.of(tool)))
          .map(Drilling::hole)
          .forEach(
              hole ->
                  places
                      .computeIfAbsent(hole.label(), any -> new ArrayList<>())
                      .add(hole.centre()));
      for (Map.Entry<String, List<Vec>> alike : places.entrySet()) {
        steps.begin(
            verb + " the " + alike.getKey() + (alike.getValue().size() > 1 ? "s" : ""), tool);
        new MillMoves(mill, tool, machining.climb(), setting.units(), steps)
            .cycle(alike.getValue(), through);
      }
    }
  }

  /**
   * Roughs all that the larger cutter has room for, and returns the depth of its slot round the
   * outline.
   */
  private double rough(Roughing larger, Lap finishing) throws Unplannable {
    for (Wall hole : walls.holes()) {
      larger.hole(hole, through, room(hole));
    }
    if (part.groove().isPresent()) {
      larger.groove(
          walls.groove(),
          part.groove().get().depth(),
          part.entryMark(),
          room(walls.groove().get(0)));
    }

    double skin =
        Math.min(thickness / 2, Math.max(SKIN * thickness, setting.units().pick(1, 0.04)));
    double depth =
        thickness
            - Math.max(skin, machining.holding().tabs() > 0 ? machining.tabHeight(thickness) : 0);
    double feed = mill.rougher().orElseThrow().feed();
    Wall outline = walls.outline();
    larger.cut(
        outline,
        larger.beside(outline, Optional.of(finishing.track().start())),
        new MillMoves.Passes(larger.moves().levels(0, depth), feed, feed, Tabs.NONE, 0, false),
        room(outline));
    return depth;
  }

  private void hole(Wall wall) throws Unplannable {
    List<Lap> finishing = laps.finishing(wall, Optional.empty());
    if (finishing.isEmpty()) {
      steps.begin("Drill the " + wall.label(), mill.cutter());
      own.moves().drill(wall.bore().orElseThrow().centre(), through);
      return;
    }
    if (wall.bore()
        .filter(
            bore -> bore.radius() < (1 + Mill.LEAST_HELIX - Tolerances.SLIGHT) * machining.radius())
        .isPresent()) {
      rubbed.add(wall);
    }
    if (!own.isEased(finishing, room(wall))) {
      own.hole(wall, through, room(wall));
    }
    finish(wall, finishing, room(wall), through, Tabs.NONE);
  }

  private void groove(double depth) throws Unplannable {
    List<Wall> sides = walls.groove();
    List<List<Lap>> finishing =
        sides.stream().map(wall -> laps.finishing(wall, part.entryMark())).toList();
    Cleared room = room(sides.get(0));
    boolean opened =
        own.isEased(finishing.stream().flatMap(List::stream).toList(), room)
            || own.groove(sides, depth, part.entryMark(), room);
    slotsGroove = !opened;
    for (int i = 0; i < sides.size(); i++) {
      finish(sides.get(i), finishing.get(i), room, depth, Tabs.NONE);
    }
  }

  /** Takes the depth to which a larger cutter has roughed, or zero. */
  private void outline(Lap lap, double roughed) throws Unplannable {
    Wall outline = walls.outline();
    if (machining.holding().clamp()) {
      Vec aside = lap.lead().map(Segment.Arc::centre).orElse(lap.track().start());
      steps.stop(
          new Operation.Stop(
              aside, "for the clamp", "Clamp the part through its holes, then resume"));
      own.moves().detour(aside, (from, to) -> roundThePart(lap, from, to));
    }

    List<Lap> roughing = own.beside(outline, Optional.of(lap.track().start()));
    Tabs tabs = tabs(lap, roughing);
    slotsOutline = roughing.isEmpty();
    double from = own.isEased(roughing, room(outline)) ? roughed : 0;
    double feed = mill.cutter().feed();
    Cleared rightThrough = own.nothingCleared();
    own.cut(
        outline,
        roughing,
        new MillMoves.Passes(
            own.moves().levels(from, through),
            feed,
            feed,
            tabs,
            tabTop(),
            false,
            from > 0 && own.areLeadsEased(roughing, room(outline)) ? -from : 0),
        rightThrough);
    finish(outline, List.of(lap), rightThrough, through, tabs);
    findRemnant(Stream.concat(Stream.of(lap), roughing.stream()).toList());
  }

  /**
   * Returns places along the outline's lap, if the straight way would cross the part and so perhaps
   * its clamp.
   */
  private List<Vec> roundThePart(Lap lap, Vec from, Vec to) {
    if (IntStream.range(1, DETOUR)
        .allMatch(
            i -> walls.outline().room().applyAsDouble(from.towards(to, (double) i / DETOUR)) > 0)) {
      return List.of();
    }
    double length = lap.track().length();
    double start = lap.track().distanceTo(from);
    double way = Math.IEEEremainder(lap.track().distanceTo(to) - start, length);
    int legs = (int) Math.ceil(DETOUR * Math.abs(way) / length);
    return IntStream.range(1, legs)
        .mapToObj(i -> lap.centre((start + way * i / legs + length) % length))
        .toList();
  }

  private double tabTop() {
    return machining.tabHeight(thickness) - thickness;
  }

  /**
   * One pass at the full depth finishes a wall that is roughed all round. Where only this lap fits,
   * as in a narrow keyway, it meets solid metal and must go down in passes.
   */
  private void finish(Wall wall, List<Lap> finishing, Cleared room, double depth, Tabs tabs)
      throws Unplannable {
    boolean light = own.isEased(finishing, room);
    List<Double> levels = new ArrayList<>(light ? List.of(-depth) : own.moves().levels(0, depth));
    if (mill.passes().spring()) {
      levels.add(-depth);
    }
    for (Lap lap : finishing) {
      steps.begin((light ? "Finish the " : "Cut the ") + wall.label(), mill.cutter());
      // Tabs were laid out round the lead that the lap had, so it may shrink but not appear.
      Optional<Lap> dropping =
          lap.lead().isPresent() || tabs.all().isEmpty()
              ? own.dropping(lap, wall, room)
              : Optional.empty();
      MillMoves.Descent ramp =
          !light && wall.bore().isPresent() ? MillMoves.Descent.ALONG : MillMoves.Descent.HELIX;
      own.moves()
          .cut(
              dropping.orElse(lap),
              new MillMoves.Passes(
                  levels,
                  mill.cutter().feed(),
                  mill.finishFeed(),
                  tabs,
                  tabs.all().isEmpty() ? 0 : tabTop(),
                  light),
              dropping.isPresent() ? MillMoves.Descent.DROP : ramp);
    }
  }
}
