package org.camwright.internal.gcode.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.offset.Wall;

/**
 * Spreads tabs evenly round an outline, with the entry midway between two. A tab slides from its
 * even place to the nearest at which it stands whole: not on a tip that is narrower than itself,
 * not in a slot whose other side would cut it off, and clear of each lead circle.
 *
 * <p>Either every tab is placed on every lap, or none is. The search is greedy, and may refuse a
 * crowded outline that some other layout would suit.
 */
public final class TabLayout {
  /** The tabs may take this share of the outline at most. */
  private static final double MOST = 0.6;

  /** Places tried between one tab's even place and the next. More only find rare gaps. */
  private static final int PLACES = 24;

  /** The least cut between two tabs, in spans, so that they stay two. */
  private static final double SHORTEST_LEG = 0.25;

  /**
   * Near the wall, a corridor's centre line must draw away from the part at this rate, which is a
   * little less than it does from a right-angled inside corner.
   */
  private static final double OPENING = 0.65;

  /** A gap in the path of fewer tolerances than this cannot be told from the path's own error. */
  private static final double LEAST_SPAN = 4;

  /** Rounding moves each end of a tab by 0.71 of the last decimal at most. */
  private static final double ROUNDING = 1.5;

  /** Sizes that differ by this share are the same, one typed and the other calculated. */
  private static final double SAME = Tolerances.SLIGHT;

  private final Wall outline;
  private final List<Lap> laps;
  private final Machining machining;
  private final double span;
  private final double beyondThePart;

  private TabLayout(Wall outline, List<Lap> laps, Machining machining, double lastDecimal) {
    this.outline = outline;
    this.laps = laps;
    this.machining = machining;
    this.span = machining.holding().tabWidth() + machining.diameter() + ROUNDING * lastDecimal;
    Box bounds = outline.curve().bounds();
    this.beyondThePart = bounds.width() + bounds.height() + 2 * span;
  }

  /** Returns the narrowest tab that can be shown to stand. It is negative if any can. */
  public static double leastWidth(Machining machining, Setting setting) {
    return LEAST_SPAN * setting.tolerance() - machining.diameter();
  }

  /** Returns the lowest tab of which rounding takes no more than a quarter. */
  public static double leastHeight(double lastDecimal) {
    return 2 * lastDecimal;
  }

  /** Returns how many tabs, each with the cutter's width added, a path has the length for. */
  public static int mostTabs(double length, double span) {
    return (int) (MOST * length / span);
  }

  /** Refuses tabs that are lost in the tolerance or in the rounding. */
  static void checkSize(Part part, Machining machining, Setting setting, double lastDecimal)
      throws Unplannable {
    Units units = setting.units();
    double width = machining.holding().tabWidth();
    if (width < leastWidth(machining, setting) * (1 - SAME)) {
      throw new Unplannable.BadTabs(
          "a tab of "
              + units.length(width)
              + " is lost in the tolerance of "
              + units.length(setting.tolerance()),
          false);
    }
    double height = machining.tabHeight(part.thickness().orElse(0));
    if (machining.machine().mill().isPresent() && height < leastHeight(lastDecimal) * (1 - SAME)) {
      throw new Unplannable.BadTabs(
          "a tab that is " + units.length(height) + " high is lost in the rounding of Z", false);
    }
  }

  /**
   * Lays out the job's tabs.
   *
   * @param laps every lap of the outline, the finishing one first
   */
  static Tabs of(
      Wall outline,
      List<Lap> laps,
      Machining machining,
      Units units,
      double lastDecimal,
      double shortestMove)
      throws Unplannable {
    TabLayout layout = new TabLayout(outline, laps, machining, lastDecimal);
    int count = machining.holding().tabs();
    String named =
        count
            + (count == 1 ? " tab of " : " tabs of ")
            + units.length(machining.holding().tabWidth());
    if (count > mostTabs(laps.get(0).centreLength(), layout.span)) {
      throw new Unplannable.BadTabs(named + " would leave too little of the outline to cut", true);
    }
    List<Tab> tabs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Optional<Tab> tab = layout.near(i + 0.5, tabs);
      if (tab.isEmpty()) {
        throw new Unplannable.BadTabs(
            "the outline has no place for " + named + " to stand whole", true);
      }
      tabs.add(tab.get());
    }
    return new Tabs(tabs, laps.get(0).compensated() ? shortestMove : 2 * lastDecimal);
  }

  /** Takes the even place, counted in pitches from the entry. */
  private Optional<Tab> near(double even, List<Tab> others) {
    Lap lap = laps.get(0);
    double length = lap.track().length();
    for (int i = 1; i < PLACES; i++) {
      int slide = i % 2 == 0 ? i / 2 : -(i / 2);
      double at = (even + (double) slide / PLACES) * length / machining.holding().tabs();
      Vec across =
          lap.centre(Math.min(length, at + span / 2))
              .minus(lap.centre(Math.max(0, at - span / 2)))
              .unit();
      Tab tab = new Tab(lap.centre(at), across, across.left().times(lap.wasteSide()), span);
      if (laps.stream().allMatch(each -> standsOn(each, tab, others)) && reachesStock(tab)) {
        return Optional.of(tab);
      }
    }
    return Optional.empty();
  }

  private boolean standsOn(Lap lap, Tab tab, List<Tab> others) {
    Optional<Tab.Crossing> found = tab.crossing(lap);
    if (found.isEmpty()) {
      return false;
    }
    for (Tab other : others) {
      Tab.Crossing theirs = other.crossing(lap).orElseThrow();
      double between = Math.max(found.get().from() - theirs.to(), theirs.from() - found.get().to());
      if (between < SHORTEST_LEG * span) {
        return false;
      }
    }
    // A beam enters at each tab's end, and has no use for the lead circle.
    return machining.machine().match(mill -> isClearOfLead(tab, lap), beam -> true);
  }

  private boolean isClearOfLead(Tab tab, Lap lap) {
    return lap.lead()
        .filter(
            circle ->
                tab.centreLine(beyondThePart).distance(circle.centre())
                    < span / 2 + circle.radius() - lap.shift())
        .isEmpty();
  }

  /** Returns whether the corridor leads out past the part without meeting another of its walls. */
  private boolean reachesStock(Tab tab) {
    Segment line = tab.centreLine(beyondThePart);
    double wholeWidth = machining.radius() + machining.machine().stockToLeave() + span / 2;
    for (double gone = span / 2; gone < beyondThePart; ) {
      double room = outline.room().applyAsDouble(line.at(gone / beyondThePart));
      if (room < Math.min(wholeWidth, OPENING * (machining.radius() + gone))) {
        return false;
      }
      gone += Math.max(span / 4, room - wholeWidth);
    }
    return true;
  }
}
