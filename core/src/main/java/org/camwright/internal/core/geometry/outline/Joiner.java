package org.camwright.internal.core.geometry.outline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;

/**
 * Joins a drawing's strokes, in any order and direction, into rings.
 *
 * <p>Ends that coincide are joined first and duplicates dropped; then loose ends within the allowed
 * gap, nearest first. What still dangles is joined across wider gaps if that looks like the intent,
 * so that an open contour is reported, not passed over. The outside of each figure is then traced.
 *
 * <p>Each ring is a closed walk along the strokes, and only the order of equal choices depends on
 * the order of the file. A ring may still have gaps or cross itself: {@link Ring} tells both. A
 * figure with branches gives its outside alone, by the usual walk round a face of a plane graph.
 * Strokes that cross without ending there do not meet. A ring too small or thin to cut is only
 * counted, and a second copy of one is dropped.
 */
public final class Joiner {
  /** With more loose ends than this, the drawing is not one outline with a few gaps. */
  private static final int MOST_LOOSE_ENDS = 1500;

  /**
   * Ends nearer than the tolerance over this coincide. Less would merge the ends of short strokes
   * that are really there.
   */
  private static final double COINCIDENT = 20;

  /**
   * Two things whose middles are within this many times their ends' own slack may be copies, and a
   * closed stroke that is no longer is a dot.
   */
  private static final double COPY = 10;

  /** Copies differ in length by less than this share, which covers how roughly it is measured. */
  private static final double SAME_LENGTH = 1e-3;

  /** A ring of less than this many squares of the tolerance is a speck. */
  private static final double LEAST_AREA = 25;

  /**
   * Areas are compared to one part in this many, so that equal holes are ordered by place and not
   * by rounding.
   */
  private static final double AREA_STEPS = 1e6;

  /**
   * A loose end is paired with at most this many others, which bounds the time on a heap of ends.
   */
  private static final int MOST_NEIGHBOURS = 8;

  /**
   * A stroke is closed on itself only if it is this many gaps long. A shorter one is a link between
   * others.
   */
  private static final double SHORTEST_LOOP = 4;

  /**
   * A wide gap is at most this share of the shorter line that leads to it. More would join the ends
   * of centre lines and leaders.
   */
  private static final double WIDE_GAP = 0.45;

  /** The same between one stroke's own ends, which takes in a half circle. */
  private static final double WIDE_OWN_GAP = 0.7;

  /**
   * At most this many strokes are followed from one junction, which bounds the time on a hatch or a
   * fan.
   */
  private static final int MOST_WAYS = 64;

  /**
   * A stroke's heading is its chord over this share of its last edge, which parts two that leave
   * along one tangent.
   */
  private static final double HEADING_SHARE = 0.01;

  /**
   * What was found.
   *
   * @param rings largest first
   * @param twins further rings, each with the area and the middle of one of those but not its shape
   * @param loose how many strokes belong to no ring
   * @param specks how many rings are too small or too thin to cut
   */
  public record Joined(List<Ring> rings, List<Ring> twins, int loose, int specks) {}

  /** Each stroke has two ends: 2 i is the start of stroke i, and 2 i + 1 its end. */
  private final List<Stroke> strokes = new ArrayList<>();

  private final List<Integer> junctionOf = new ArrayList<>();
  private final List<List<Integer>> endsAt = new ArrayList<>();
  private final List<Ring> rings = new ArrayList<>();
  private final BitSet gone = new BitSet();
  private int loose;

  private Joiner() {}

  public static Joined join(List<Stroke> strokes, double gap, double tolerance) {
    Joiner joiner = new Joiner();
    joiner.connect(strokes, Math.min(gap, tolerance / COINCIDENT));
    joiner.bridgeSmallGaps(gap);
    joiner.bridgeWideGaps();
    joiner.prune();
    joiner.traceAll();
    List<Ring> rings = joiner.rings;
    int traced = rings.size();
    rings.removeIf(
        ring ->
            !(ring.area() > LEAST_AREA * tolerance * tolerance
                && ring.area() > tolerance * (ring.bounds().width() + ring.bounds().height())));
    rings.sort(
        Comparator.comparingDouble((Ring ring) -> -Math.rint(AREA_STEPS * Math.log(ring.area())))
            .thenComparingDouble(ring -> ring.bounds().minX())
            .thenComparingDouble(ring -> ring.bounds().minY()));
    List<Ring> distinct = new ArrayList<>();
    List<Ring> twins = new ArrayList<>();
    List<Ring> kept = new ArrayList<>();
    Junctions middles = new Junctions(COPY * tolerance);
    for (Ring ring : rings) {
      List<Ring> alike =
          middles.near(ring.bounds().centre()).stream()
              .map(kept::get)
              .filter(
                  other -> Math.abs(other.area() - ring.area()) < tolerance * ring.bounds().width())
              .limit(MOST_WAYS)
              .toList();
      if (alike.stream().noneMatch(other -> ring.isCopyOf(other, COPY * tolerance))) {
        middles.add(ring.bounds().centre());
        kept.add(ring);
        (alike.isEmpty() ? distinct : twins).add(ring);
      }
    }
    return new Joined(distinct, twins, joiner.loose, traced - rings.size());
  }

  private Vec place(int end) {
    return end % 2 == 0 ? strokes.get(end / 2).start() : strokes.get(end / 2).end();
  }

  private List<Integer> meeting(int end) {
    return endsAt.get(junctionOf.get(end));
  }

  private void connect(List<Stroke> given, double same) {
    Junctions junctions = new Junctions(same);
    Junctions middles = new Junctions(COPY * same);
    for (Stroke stroke : given) {
      if (stroke.start().distance(stroke.end()) <= same) {
        if (stroke.length() > COPY * same) {
          rings.add(new Ring(stroke, false));
        }
        continue;
      }
      int from = junctions.at(stroke.start());
      int to = junctions.at(stroke.end());
      List<Edge> edges = stroke.edges();
      Vec middle = edges.get(edges.size() / 2).at(edges.size() % 2 == 0 ? 0 : 0.5);
      if (from == to
          || middles.near(middle).stream()
              .anyMatch(
                  other ->
                      Set.of(from, to).containsAll(junctionOf.subList(2 * other, 2 * other + 2))
                          && Math.abs(strokes.get(other).length() - stroke.length())
                              < COPY * same + SAME_LENGTH * stroke.length())) {
        continue;
      }
      middles.add(middle);
      for (int junction : new int[] {from, to}) {
        while (endsAt.size() <= junction) {
          endsAt.add(new ArrayList<>(2));
        }
        endsAt.get(junction).add(junctionOf.size());
        junctionOf.add(junction);
      }
      strokes.add(stroke);
    }
  }

  private List<Integer> looseEnds() {
    return IntStream.range(0, junctionOf.size())
        .filter(end -> meeting(end).size() == 1)
        .boxed()
        .toList();
  }

  private record Pair(int first, int second, double distance) {}

  private void bridge(List<Pair> pairs) {
    pairs.sort(Comparator.comparingDouble(Pair::distance));
    for (Pair pair : pairs) {
      if (meeting(pair.first).size() == 1 && meeting(pair.second).size() == 1) {
        meeting(pair.second).clear();
        junctionOf.set(pair.second, junctionOf.get(pair.first));
        meeting(pair.first).add(pair.second);
      }
    }
  }

  private void bridgeSmallGaps(double gap) {
    List<Integer> ends = looseEnds();
    Junctions known = new Junctions(gap);
    List<Pair> pairs = new ArrayList<>();
    for (int end : ends) {
      for (int index : known.near(place(end)).stream().limit(MOST_NEIGHBOURS).toList()) {
        int other = ends.get(index);
        if (other / 2 != end / 2 || strokes.get(end / 2).length() > SHORTEST_LOOP * gap) {
          pairs.add(new Pair(other, end, place(other).distance(place(end))));
        }
      }
      known.add(place(end));
    }
    bridge(pairs);
  }

  /**
   * Joins loose ends whose gap is small beside the lines that lead to them. Centre lines and
   * leaders are not.
   */
  private void bridgeWideGaps() {
    List<Integer> ends = looseEnds();
    if (ends.size() > MOST_LOOSE_ENDS) {
      return;
    }
    double[] lengths = new double[ends.size()];
    for (int i = 0; i < lengths.length; i++) {
      for (int end = ends.get(i);
          ;
          end = meeting(end ^ 1).get(meeting(end ^ 1).get(0) == (end ^ 1) ? 1 : 0)) {
        lengths[i] += strokes.get(end / 2).length();
        if (meeting(end ^ 1).size() != 2) {
          break;
        }
      }
    }
    List<Vec> places = ends.stream().map(this::place).toList();
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < lengths.length; i++) {
      for (int j = 0; j < i; j++) {
        double distance = places.get(i).distance(places.get(j));
        if (distance
            < (Math.abs(lengths[i] - lengths[j]) < Tolerances.NEGLIGIBLE * lengths[i]
                        && ends.get(i) / 2 == ends.get(j) / 2
                    ? WIDE_OWN_GAP
                    : WIDE_GAP)
                * Math.min(lengths[i], lengths[j])) {
          pairs.add(new Pair(ends.get(i), ends.get(j), distance));
        }
      }
    }
    bridge(pairs);
  }

  private void remove(int stroke) {
    gone.set(stroke);
    meeting(2 * stroke).remove(Integer.valueOf(2 * stroke));
    meeting(2 * stroke + 1).remove(Integer.valueOf(2 * stroke + 1));
  }

  private void prune() {
    Deque<Integer> dangling = new ArrayDeque<>(looseEnds());
    while (!dangling.isEmpty()) {
      int end = dangling.pop();
      if (!gone.get(end / 2)) {
        remove(end / 2);
        loose++;
        if (meeting(end ^ 1).size() == 1) {
          dangling.push(meeting(end ^ 1).get(0));
        }
      }
    }
  }

  private void traceAll() {
    for (int first = gone.nextClearBit(0);
        first < strokes.size();
        first = gone.nextClearBit(first + 1)) {
      List<Integer> figure = new ArrayList<>(List.of(first));
      gone.set(first);
      boolean branched = false;
      for (int next = 0; next < 2 * figure.size(); next++) {
        List<Integer> ends = meeting(2 * figure.get(next / 2) + next % 2);
        branched |= ends.size() > 2;
        for (int end : ends.subList(0, Math.min(ends.size(), MOST_WAYS))) {
          if (!gone.get(end / 2)) {
            gone.set(end / 2);
            figure.add(end / 2);
          }
        }
      }
      // The stroke that reaches furthest left is on the outside, so one of its two faces is the
      // figure's.
      int outer =
          branched
              ? Collections.min(
                  figure,
                  Comparator.comparingDouble(
                      index ->
                          strokes.get(index).sketch().stream().mapToDouble(Vec::x).min().orElse(0)))
              : first;
      Ring ring = face(2 * outer, branched);
      rings.add(
          branched
              ? Collections.max(
                  List.of(ring, face(2 * outer + 1, true)), Comparator.comparingDouble(Ring::area))
              : ring);
    }
  }

  private double heading(int end) {
    List<Edge> edges = strokes.get(end / 2).edges();
    return (end % 2 == 0
            ? edges.get(0).at(HEADING_SHARE)
            : edges.get(edges.size() - 1).at(1 - HEADING_SHARE))
        .minus(place(end))
        .angle();
  }

  /**
   * Walks round one face of a figure, by always taking the next way anticlockwise at a junction.
   */
  private Ring face(int first, boolean branched) {
    List<Edge> edges = new ArrayList<>();
    Rounding rounding = Rounding.NONE;
    int end = first;
    for (int steps = 0; steps <= 2 * strokes.size() && (steps == 0 || end != first); steps++) {
      edges.addAll((end % 2 == 0 ? strokes.get(end / 2) : strokes.get(end / 2).reversed()).edges());
      rounding = rounding.and(strokes.get(end / 2).rounding());
      int arrived = end ^ 1;
      List<Integer> ways =
          meeting(arrived).stream().filter(way -> way != arrived).limit(MOST_WAYS).toList();
      end =
          ways.size() == 1
              ? ways.get(0)
              : Collections.min(
                  ways,
                  Comparator.comparingDouble(
                      way -> Angles.positive(heading(way) - heading(arrived))));
    }
    return new Ring(new Stroke(edges, strokes.get(first / 2).layer(), rounding), branched);
  }
}
