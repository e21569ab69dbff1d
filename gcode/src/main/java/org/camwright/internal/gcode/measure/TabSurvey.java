package org.camwright.internal.gcode.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.curve.CurvePoint;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.machining.Stock;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.gcode.read.Move;

/**
 * Finds the tabs that a program leaves standing. It walks round the outline one radius off the
 * wall, where the cutter's centre belongs. Each stretch that the path leaves out at the bottom of
 * the part is a gap, and a gap is a tab if its material is still joined to the stock.
 */
final class TabSurvey {
  /** Probes round the outline at most, however small the tabs. */
  private static final int MOST_PROBES = 200_000;

  /**
   * A neck is measured to this share of the job's tab_width, or to a quarter of the tolerance if
   * that is more. Finer costs chords.
   */
  private static final double SAG = 0.002;

  private final Face outline;
  private final List<Move> cuts;
  private final Machining machining;
  private final double tolerance;

  /** That of the tool which finishes the outline. */
  private final double radius;

  /** A path that is further than this from a probe has left it out. */
  private final double astray;

  /** The height of the slice in which tabs are counted. */
  private final double foot;

  private final Swath deep;
  private final Vec hub;

  /** The points from the end of one cut, along the wall, to the start of the next. */
  private record Gap(List<Vec> way, Standing.Stretch stretch) {
    Vec middle() {
      return way.get(way.size() / 2);
    }

    double chord() {
      return way.get(0).distance(way.get(way.size() - 1));
    }
  }

  private TabSurvey(Face outline, List<Move> cuts, Machining machining, Setting setting) {
    this.outline = outline;
    this.cuts = cuts;
    this.machining = machining;
    this.tolerance = setting.tolerance();

    double height = machining.tabHeight(outline.depth());
    this.foot = Math.min(tolerance, height / 4) - outline.depth();
    this.hub = outline.hub(tolerance);
    this.deep = Swath.atMost(cuts, foot);
    this.radius = finishingRadius();
    this.astray = Math.max(radius / 2, 1.1 * tolerance);
  }

  /** Returns the radius of the tool that is nearest to the wall at the most of a dozen places. */
  private double finishingRadius() {
    Map<Double, Integer> votes = new TreeMap<>();
    for (int i = 0; i < 12; i++) {
      deep.nearest(outline.curve().at((i + 0.5) * outline.curve().pieces().size() / 12).point())
          .ifPresent(stroke -> votes.merge(stroke.move().bit().radius(), 1, Integer::sum));
    }
    return votes.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(machining.radius());
  }

  static Standing of(
      Face outline, List<Move> cuts, Stock stock, Machining machining, Setting setting) {
    return new TabSurvey(outline, cuts, machining, setting).standing(stock);
  }

  private Standing standing(Stock stock) {
    Bridges bridges = bridges(deep);
    if (bridges.isRinged(stock)) {
      return Standing.NONE;
    }
    List<Gap> tabs = new ArrayList<>();
    double width = Double.POSITIVE_INFINITY;
    Vec narrowest = Vec.ORIGIN;
    for (Gap gap :
        gaps(
            Swath.atMost(
                cuts.stream().filter(move -> move.bit().radius() == radius).toList(), foot))) {
      double neck = bridges.width(gap.way);
      if (neck > 0) {
        tabs.add(gap);
        narrowest = neck < width ? gap.middle() : narrowest;
        width = Math.min(width, neck);
      }
    }
    if (tabs.isEmpty()) {
      return Standing.NONE;
    }
    double top = machining.machine().match(mill -> top(tabs), beam -> 0.0);
    return new Standing(
        tabs.size(),
        width,
        outline.depth() + top,
        narrowest,
        tabs.stream().map(Gap::stretch).toList());
  }

  private Bridges bridges(Swath swath) {
    double sag = Math.max(tolerance / 4, SAG * machining.holding().tabWidth());
    return new Bridges(
        swath.strokes(), outline, hub, 2 * radius, tolerance, Math.min(sag, radius / 4));
  }

  /** Returns no gap for an outline that is not cut through anywhere. */
  private List<Gap> gaps(Swath finished) {
    List<Double> places = probePlaces();
    List<Vec> probes = places.stream().map(this::probe).toList();
    int count = probes.size();
    boolean[] cut = new boolean[count];
    for (int i = 0; i < count; i++) {
      cut[i] = finished.clearance(probes.get(i)) + radius <= astray;
    }
    List<Gap> gaps = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (cut[i] && !cut[(i + 1) % count]) {
        List<Vec> way = new ArrayList<>();
        int next = i + 1;
        for (; !cut[next % count]; next++) {
          way.add(probes.get(next % count));
        }
        // A probe where the cutter cannot go, as in an inside corner, shows nothing.
        way.removeIf(probe -> outline.room(probe) < radius - tolerance / 100);
        if (!way.isEmpty()) {
          Vec end = endOfCut(finished, probes.get(i), probes.get((i + 1) % count));
          way.add(endOfCut(finished, probes.get(next % count), probes.get((next - 1) % count)));
          way.add(0, end);
          gaps.add(new Gap(way, new Standing.Stretch(places.get(i), places.get(next % count))));
        }
      }
    }
    return gaps;
  }

  /** Returns where the path stops following the wall, between a probe on it and one off it. */
  private Vec endOfCut(Swath finished, Vec on, Vec off) {
    Vec near = on;
    Vec far = off;
    while (near.distance(far) > tolerance / 10) {
      Vec half = near.towards(far, 0.5);
      if (finished.clearance(half) + radius <= astray) {
        near = half;
      } else {
        far = half;
      }
    }
    Segment path = finished.nearest(near).orElseThrow().path();
    return path.at(path.nearest(near));
  }

  private Vec probe(double parameter) {
    CurvePoint here = outline.curve().at(parameter);
    return here.point().plus(here.outward().times(radius));
  }

  /**
   * Returns the parameters of probes so close that a tab of a quarter of the job's width has one.
   */
  private List<Double> probePlaces() {
    Box bounds = outline.curve().bounds();
    double step =
        Math.max(
            (machining.holding().tabWidth() + radius) / 8,
            2 * (bounds.width() + bounds.height()) / MOST_PROBES);
    double[] nodes = outline.curve().grid().nodes();
    List<Double> places = new ArrayList<>();
    for (int i = 1; i < nodes.length; i++) {
      int parts = 1 + (int) (probe(nodes[i - 1]).distance(probe(nodes[i])) / step);
      for (int part = 0; part < parts; part++) {
        places.add(nodes[i - 1] + (nodes[i] - nodes[i - 1]) * part / parts);
      }
    }
    return places;
  }

  /** Returns the highest slice in which every tab stands. */
  private double top(List<Gap> tabs) {
    List<Move> near = new ArrayList<>();
    double skimmed = 0;
    for (Move move : cuts) {
      Segment path = move.path();
      if (tabs.stream()
          .anyMatch(
              tab -> path.distance(tab.middle()) <= 3 * tab.chord() + 2 * move.bit().radius())) {
        near.add(move);
        if (move.startZ() == move.endZ()
            && tabs.stream().anyMatch(tab -> path.distance(tab.middle()) <= astray)) {
          skimmed = Math.min(skimmed, move.endZ());
        }
      }
    }
    // Most tabs have a flat top, which is then the lowest level move over one.
    double precision = tolerance / 10;
    if (allStand(tabs, near, skimmed - precision)) {
      return skimmed;
    }
    double stands = foot;
    for (double falls = skimmed; falls - stands > precision; ) {
      double half = (stands + falls) / 2;
      if (allStand(tabs, near, half)) {
        stands = half;
      } else {
        falls = half;
      }
    }
    return stands;
  }

  private boolean allStand(List<Gap> tabs, List<Move> near, double height) {
    Bridges bridges = bridges(Swath.atMost(near, height));
    return tabs.stream().allMatch(tab -> bridges.stands(tab.way));
  }
}
