package org.camwright.internal.gcode.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.machining.Stock;
import org.camwright.internal.core.math.Vec;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * The material that joins a part to its stock, in one level slice of the cut.
 *
 * <p>A bridge is as wide as the least material that must be sheared to join the cuts on its two
 * sides. That is a shortest path (Dijkstra's) through the cuts, in which a step between two costs
 * the material between them. So a lead-in or a roughing pass that goes behind a tab narrows it or
 * cuts it off, though the wall itself is untouched. Each cut is reached with a count of turns round
 * the part, by which the way across a lone tab is told from the free way round.
 */
final class Bridges {
  /** No way across a tab goes round the part more often than this. */
  private static final int MOST_TURNS = 2;

  private record Chord(Vec start, Vec end) {
    Vec nearest(Vec point) {
      Segment line = new Segment.Line(start, end);
      return line.at(line.nearest(point));
    }

    private double side(Vec point) {
      return end.minus(start).cross(point.minus(start));
    }

    /** Returns the shortest line from this chord to another. */
    Chord linkTo(Chord other) {
      double from = other.side(start);
      double to = other.side(end);
      if (from * to < 0 && side(other.start) * side(other.end) < 0) {
        Vec crossing = start.towards(end, from / (from - to));
        return new Chord(crossing, crossing);
      }
      return new Chord(start, other.nearest(start))
          .orShorter(end, other.nearest(end))
          .orShorter(nearest(other.start), other.start)
          .orShorter(nearest(other.end), other.end);
    }

    private Chord orShorter(Vec from, Vec to) {
      return from.distance(to) < length() ? new Chord(from, to) : this;
    }

    /** A straight cut may cross the stock from edge to edge, with neither end in it. */
    boolean enters(Stock stock) {
      return stock.distance(start) <= 0 || stock.distance(nearest(stock.bounds().centre())) <= 0;
    }

    double length() {
      return start.distance(end);
    }

    Envelope envelope(double margin) {
      Envelope envelope = new Envelope(start.x(), end.x(), start.y(), end.y());
      envelope.expandBy(margin);
      return envelope;
    }
  }

  /** A chord, reached after a number of whole turns round the part. */
  private record Place(int chord, int turns) {}

  private record Reached(Place place, double sheared, Chord link) {}

  private final List<Chord> chords = new ArrayList<>();

  /** The radius of the tool along each chord. */
  private final List<Double> radii = new ArrayList<>();

  private final STRtree tree = new STRtree();
  private final Face outline;
  private final Vec hub;
  private final double diameter;
  private final double tolerance;

  /**
   * Takes the path of the cutter's centre in the slice.
   *
   * @param hub any point well inside the outline
   * @param diameter that of the tool which finishes the outline
   * @param sag how far a chord may be from the path, and so how far a width may be out where its
   *     neck is not at the end of a cut
   */
  Bridges(
      List<Swath.Stroke> cuts,
      Face outline,
      Vec hub,
      double diameter,
      double tolerance,
      double sag) {
    this.tolerance = tolerance;
    this.outline = outline;
    this.hub = hub;
    this.diameter = diameter;
    List<Coordinate> stroke = new ArrayList<>();
    double radius = 0;
    for (Swath.Stroke cut : cuts) {
      Segment segment = cut.path();
      if (!stroke.isEmpty()
          && (cut.radius() != radius
              || vec(stroke.get(stroke.size() - 1)).distance(segment.start()) > sag)) {
        add(stroke, radius, sag / 2);
        stroke.clear();
      }
      radius = cut.radius();
      int parts =
          segment.match(
              line -> 1,
              arc -> 1 + (int) (Math.abs(arc.sweep()) * Math.sqrt(arc.radius() / (4 * sag))));
      for (int i = 0; i <= parts; i++) {
        Vec point = segment.at((double) i / parts);
        stroke.add(new Coordinate(point.x(), point.y()));
      }
    }
    add(stroke, radius, sag / 2);
  }

  private static Vec vec(Coordinate point) {
    return new Vec(point.x, point.y);
  }

  /** Thins a stroke, so that a program of very short lines costs no more than one of arcs. */
  private void add(List<Coordinate> stroke, double radius, double sag) {
    if (stroke.isEmpty()) {
      return;
    }
    Coordinate[] kept =
        DouglasPeuckerSimplifier.simplify(
                new GeometryFactory().createLineString(stroke.toArray(Coordinate[]::new)), sag)
            .getCoordinates();
    for (int i = 1; i < kept.length; i++) {
      Chord chord = new Chord(vec(kept[i - 1]), vec(kept[i]));
      // A thin beam may stray over the wall and still be within the tolerance.
      if (outline.room(chord.start) > -tolerance) {
        tree.insert(chord.envelope(radius), chords.size());
        chords.add(chord);
        radii.add(radius);
      }
    }
  }

  /**
   * Returns the width of a bridge, which is zero if it is cut off.
   *
   * @param way points along the wall, from the end of the cut on one side to that on the other
   */
  double width(List<Vec> way) {
    double atTheWall = way.get(0).distance(way.get(way.size() - 1)) - diameter;
    return atTheWall <= 0 ? 0 : across(way, atTheWall).orElse(atTheWall);
  }

  /** Returns whether a bridge has any width, which is quicker to tell than how much. */
  boolean stands(List<Vec> way) {
    return way.get(0).distance(way.get(way.size() - 1)) > diameter && across(way, 0).isEmpty();
  }

  /** Returns the least that is sheared from one end of a way to the other, up to a width. */
  private Optional<Double> across(List<Vec> way, double most) {
    if (chords.isEmpty()) {
      return Optional.empty();
    }
    int first = nearest(way.get(0));
    int last = nearest(way.get(way.size() - 1));
    int turns =
        turns(chords.get(first).start, way.get(0))
            + turns(way.get(way.size() - 1), chords.get(last).start);
    for (int i = 1; i < way.size(); i++) {
      turns += turns(way.get(i - 1), way.get(i));
    }
    return Optional.ofNullable(spread(new Place(first, 0), most).get(new Place(last, turns)));
  }

  /**
   * Returns whether cuts within the stock close a ring round the part, however far from its wall.
   */
  boolean isRinged(Stock stock) {
    boolean[] seen = new boolean[chords.size()];
    for (int i = 0; i < seen.length; i++) {
      if (!seen[i]) {
        Map<Place, Double> joined = spread(new Place(i, 0), 0);
        joined.keySet().forEach(place -> seen[place.chord] = true);
        if (joined.containsKey(new Place(i, 1))
            && joined.keySet().stream().anyMatch(place -> chords.get(place.chord).enters(stock))) {
          return true;
        }
      }
    }
    return false;
  }

  private int nearest(Vec point) {
    return IntStream.range(0, chords.size())
        .boxed()
        .min(Comparator.comparingDouble(i -> chords.get(i).nearest(point).distance(point)))
        .orElseThrow();
  }

  /** Returns every place that is reached by shearing no more than a width, with the least. */
  private Map<Place, Double> spread(Place from, double most) {
    Map<Place, Double> least = new HashMap<>();
    Set<Place> settled = new HashSet<>();
    PriorityQueue<Reached> queue =
        new PriorityQueue<>(Comparator.comparingDouble(Reached::sheared));
    queue.add(new Reached(from, 0, new Chord(hub, hub)));
    while (!queue.isEmpty()) {
      Reached here = queue.remove();
      if (settled.contains(here.place) || crossesThePart(here.link)) {
        continue;
      }
      settled.add(here.place);
      least.put(here.place, here.sheared);
      Chord chord = chords.get(here.place.chord);
      double radius = radii.get(here.place.chord);
      for (Object found : tree.query(chord.envelope(radius + most - here.sheared))) {
        int next = (Integer) found;
        Chord link = chord.linkTo(chords.get(next));
        double gap = Math.max(0, link.length() - radius - radii.get(next));
        if (here.sheared + gap > most) {
          continue;
        }
        int turns =
            here.place.turns
                + turns(chord.start, link.start)
                + turns(link.start, link.end)
                + turns(link.end, chords.get(next).start);
        Place place = new Place(next, turns);
        double sheared = here.sheared + gap;
        if (Math.abs(turns) <= MOST_TURNS
            && sheared < least.getOrDefault(place, Double.POSITIVE_INFINITY)) {
          queue.add(new Reached(place, sheared, link));
          if (gap == 0) {
            least.put(place, sheared);
          }
        }
      }
    }
    return least;
  }

  /** A way through the part is no way across a tab. */
  private boolean crossesThePart(Chord link) {
    return link.length() > diameter && outline.room(link.start.towards(link.end, 0.5)) < -tolerance;
  }

  /**
   * Returns +1 or -1 if a line crosses the ray from the hub along +x, anticlockwise or clockwise.
   */
  private int turns(Vec from, Vec to) {
    boolean wasAbove = from.y() > hub.y();
    if (wasAbove == (to.y() > hub.y())) {
      return 0;
    }
    boolean anticlockwise = from.minus(hub).cross(to.minus(hub)) > 0;
    return anticlockwise == wasAbove ? 0 : anticlockwise ? 1 : -1;
  }
}
