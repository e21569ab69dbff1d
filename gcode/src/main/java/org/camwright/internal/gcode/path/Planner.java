package org.camwright.internal.gcode.path;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.gcode.offset.Wall;
import org.camwright.internal.gcode.offset.Walls;

/**
 * Plans the operations that make a part. A planner answers one question.
 *
 * <p>Every lap that finishes a wall is within the fit's tolerance of the exact parallel curve. A
 * part whose program would be too long, or whose tabs cannot stand, is refused and not planned in
 * part.
 */
public abstract sealed class Planner permits MillPlanner, BeamPlanner {
  /**
   * What is to be planned: a part that the cutter fits.
   *
   * @param fitTolerance how far arcs may stray from the exact path
   * @param lastDecimal that of the program's numbers, in the job's units
   */
  record Brief(
      Part part,
      Walls walls,
      Machining machining,
      Setting setting,
      double fitTolerance,
      double lastDecimal) {}

  final Brief brief;
  final Part part;
  final Walls walls;
  final Machining machining;
  final Setting setting;
  final Steps steps = new Steps();
  final Laps laps;
  boolean slotsOutline;
  boolean slotsGroove;
  final List<Wall> rubbed = new ArrayList<>();
  private List<Segment> outlinePath = List.of();
  private List<Vec> tabPlaces = List.of();
  private Remnant remnant = Remnant.FRAME;

  Planner(Brief brief) {
    this.brief = brief;
    this.part = brief.part;
    this.walls = brief.walls;
    this.machining = brief.machining;
    this.setting = brief.setting;
    this.laps = new Laps(machining, setting, brief.fitTolerance, brief.lastDecimal);
  }

  /** Returns the planner for the job's machine. */
  public static Planner of(
      Part part,
      Walls walls,
      Machining machining,
      Setting setting,
      double fitTolerance,
      double lastDecimal) {
    Brief brief = new Brief(part, walls, machining, setting, fitTolerance, lastDecimal);
    return machining
        .machine()
        .match(mill -> new MillPlanner(mill, brief, true), beam -> new BeamPlanner(beam, brief));
  }

  public Toolpath plan() throws Unplannable {
    run();
    return new Toolpath(
        steps.operations(),
        outlinePath,
        tabPlaces,
        laps.uncompensated(),
        slotsOutline,
        slotsGroove,
        rubbed,
        remnant);
  }

  /** Estimates the toolpath's length, as a share of the longest that is planned. */
  public double shareOfLimit() throws Unplannable {
    run();
    return steps.count() / Steps.MOST;
  }

  /** Refuses as {@link #plan} would if the job's tabs cannot be laid out. */
  public abstract void tryTabs() throws Unplannable;

  /** Adds every operation to the steps. */
  abstract void run() throws Unplannable;

  Lap outlineLap(Wall outline) throws Unplannable {
    List<Lap> found = laps.finishing(outline, part.entryMark());
    if (found.isEmpty()) {
      throw new Unplannable(
          CheckId.CUTTER_FIT,
          "no path round the outline was found: see that it does not touch or cross itself");
    }
    outlinePath = found.get(0).track().segments();
    return found.get(0);
  }

  Tabs tabs(Lap finishing, List<Lap> roughing) throws Unplannable {
    if (machining.holding().tabs() == 0) {
      return Tabs.NONE;
    }
    TabLayout.checkSize(part, machining, setting, brief.lastDecimal);
    List<Lap> all = new ArrayList<>(List.of(finishing));
    all.addAll(roughing);
    Tabs tabs =
        TabLayout.of(
            walls.outline(),
            all,
            machining,
            setting.units(),
            brief.lastDecimal,
            laps.shortestMove());
    tabPlaces =
        tabs.all().stream().map(tab -> part.outline().nearest(tab.middle()).point()).toList();
    return tabs;
  }

  /** Finds what the outline's laps leave of the job's own stock. */
  void findRemnant(List<Lap> all) {
    machining
        .realStock()
        .ifPresent(
            stock -> {
              Cleared cut = new Cleared(Math.max(setting.tolerance(), machining.radius() / 100));
              all.forEach(lap -> cut.addWithLead(lap, machining.radius()));
              cut.fill();
              remnant = cut.remnant(stock);
            });
  }
}
