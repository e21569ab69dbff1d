package org.camwright.internal.core.mechanism.inspection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;

/**
 * What is known of one wall. Between neighbouring points the deviation is taken to run straight;
 * across a gap nothing is known.
 */
public final class Survey {
  /** A stretch with no point, anticlockwise between two, and its share of the way round. */
  public record Gap(Deviation from, Deviation to, double share) {
    boolean holds(double station) {
      double start = from.place().station();
      double into = ahead(start, station);
      return from.equals(to)
          || (into > Tolerances.SLIGHT
              && into < ahead(start, to.place().station()) - Tolerances.SLIGHT);
    }
  }

  /** A longer step than this share of the way round is a gap, however the rest are spaced. */
  private static final double LONGEST_STEP = 1.0 / 14;

  /** A shorter one than this is none. Less would report the lifts of a probe between its passes. */
  private static final double SHORTEST_GAP = 0.015;

  /** Between those, a gap is this many times the usual step. Less would report uneven spacing. */
  private static final double OVER_USUAL = 4;

  /**
   * A follower is tried on one point of each of this many stretches. More cost time in a dense
   * scan.
   */
  private static final int STRETCHES = 4000;

  private final Wall wall;
  private final List<Deviation> points;
  private final double[] stations;

  /** The highest point of the made surface in each short stretch. */
  private final List<Vec> peaks;

  private final List<Gap> gaps = new ArrayList<>();

  Survey(Wall wall, List<Deviation> all) {
    this.wall = wall;
    this.points =
        all.stream()
            .filter(one -> one.place().wall().equals(wall))
            .sorted(Comparator.comparingDouble(one -> one.place().station()))
            .toList();
    this.stations = points.stream().mapToDouble(one -> one.place().station()).toArray();
    Map<Integer, Deviation> highest = new TreeMap<>();
    points.forEach(
        one ->
            highest.merge(
                (int) (one.place().station() * STRETCHES),
                one,
                (a, b) -> a.error() >= b.error() ? a : b));
    this.peaks = highest.values().stream().map(Deviation::surface).toList();
    findGaps(points.stream().sorted(Comparator.comparingDouble(Deviation::round)).toList());
  }

  private static double ahead(double from, double to) {
    return to - from - Math.floor(to - from);
  }

  private void findGaps(List<Deviation> ordered) {
    List<Gap> steps = new ArrayList<>();
    for (int i = 0; i < ordered.size(); i++) {
      boolean last = i == ordered.size() - 1;
      Deviation next = ordered.get(last ? 0 : i + 1);
      steps.add(
          new Gap(ordered.get(i), next, next.round() - ordered.get(i).round() + (last ? 1 : 0)));
    }
    // The usual step is the median by length, which points that are taken twice do not lower.
    double[] shares =
        steps.stream()
            .mapToDouble(Gap::share)
            .filter(share -> share <= LONGEST_STEP)
            .sorted()
            .toArray();
    double half = Arrays.stream(shares).sum() / 2;
    double usual = 0;
    for (int i = 0; i < shares.length && half > 0; half -= shares[i++]) {
      usual = shares[i];
    }
    double longest = Math.min(LONGEST_STEP, Math.max(SHORTEST_GAP, OVER_USUAL * usual));
    steps.stream().filter(step -> step.share > longest).forEach(gaps::add);
  }

  public Wall wall() {
    return wall;
  }

  /** Returns the points in their order round the wall. */
  public List<Deviation> points() {
    return points;
  }

  public List<Gap> gaps() {
    return gaps;
  }

  public boolean isWhole() {
    return !points.isEmpty() && gaps.isEmpty();
  }

  /** Returns the share of the way round that is in no gap. */
  public double coverage() {
    return points.isEmpty() ? 0 : Math.max(0, 1 - gaps.stream().mapToDouble(Gap::share).sum());
  }

  /** Returns the index of the last point at or before a station. */
  int before(double station) {
    int found = Arrays.binarySearch(stations, station);
    return Math.floorMod(found >= 0 ? found : -found - 2, stations.length);
  }

  /** Returns the deviation at a station, or NaN in a gap. */
  public double at(double station) {
    if (points.isEmpty() || gaps.stream().anyMatch(gap -> gap.holds(station))) {
      return Double.NaN;
    }
    int before = before(station);
    return between(before, (before + 1) % stations.length, station);
  }

  private double between(int from, int to, double station) {
    double width = ahead(stations[from], stations[to]);
    double share = width > 0 ? ahead(stations[from], station) / width : 0.5;
    return (1 - share) * points.get(from).error() + share * points.get(to).error();
  }

  /**
   * Returns how far the made wall pushes off a roller or a face that touches the drawn one at a
   * place. It rests on the highest point under it, so it bridges a dent and meets a bump early.
   *
   * @param curvature zero for a face, and infinite for a knife edge
   */
  double push(Place place, double curvature) {
    double most = at(place.station());
    if (Double.isInfinite(curvature) || Double.isNaN(most)) {
      return most;
    }
    Vec centre = place.point().plus(place.normal().times(curvature > 0 ? 1 / curvature : 0));
    for (Vec peak : peaks) {
      Vec away = peak.minus(centre);
      most =
          Math.max(most, curvature > 0 ? 1 / curvature - away.length() : away.dot(place.normal()));
    }
    return most;
  }

  /**
   * Returns the standard deviation of a point's noise, from how far each is off the line between
   * its neighbours, weighted as for even steps. Few points on a wavy wall make it too large, never
   * too small.
   */
  double scatter() {
    int count = stations.length;
    double squares = 0;
    for (int i = 0; i < count; i++) {
      squares +=
          Math.pow(
              points.get(i).error()
                  - between((i + count - 1) % count, (i + 1) % count, stations[i]),
              2);
    }
    return Math.sqrt(squares / count / 1.5);
  }
}
