package org.camwright.internal.gcode.measure;

import org.locationtech.jts.geom.GeometryFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.Vec;
import org.camwright.internal.core.math.Angles;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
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
    LineSegment line() {
      return new LineSegment(start.x(), start.y(), end.x(), end.y());
    }

    Envelope envelope(double margin) {
      Envelope envelope = new Envelope(start.x(), end.x(), start.y(), end.y());
      envelope.expandBy(margin);
      return envelope;
    }
  }

  /** A chord, reached after a number of whole turns round the part. */
  private record Place(int chord, long turns) {}

  private record Reached(Place place, double sheared) {}

  private final List<Chord> chords = new ArrayList<>();
  private final STRtree tree = new STRtree();
  private final Face outline;
  private final Vec hub;
  private final double diameter;

  /**
   * Takes the path of the cutter's centre in the slice.
   *
   * @param hub any point well inside the outline
   * @param sag how far a chord may be from the path, and so how far a width may be out where its
   *     neck is not at the end of a cut
   */
  Bridges(List<Segment> path, Face outline, Vec hub, double diameter, double sag) {
    this.outline = outline;
    this.hub = hub;
    this.diameter = diameter;
    List<Coordinate> stroke = new ArrayList<>();
    for (Segment segment : path) {
      if (!stroke.isEmpty() && vec(stroke.get(stroke.size() - 1)).distance(segment.start()) > sag) {
        add(stroke, sag / 2);
        stroke.clear();
      }
      int parts =
          segment instanceof Segment.Arc arc
              ? 1 + (int) (Math.abs(arc.sweep()) * Math.sqrt(arc.radius() / (4 * sag)))
              : 1;
      for (int i = 0; i <= parts; i++) {
        Vec point = segment.at((double) i / parts);
        stroke.add(new Coordinate(point.x(), point.y()));
      }
    }
    add(stroke, sag / 2);
  }

  private static Vec vec(Coordinate point) {
    return new Vec(point.x, point.y);
  }

  /** Thins a stroke, so that a program of very short lines costs no more than one of arcs. */
  private void add(List<Coordinate> stroke, double sag) {
    if (stroke.isEmpty()) {
      return;
    }
    Coordinate[] kept =
        DouglasPeuckerSimplifier.simplify(
                new GeometryFactory()
                    .createLineString(stroke.toArray(Coordinate[]::new)),
                sag)
            .getCoordinates();
    for (int i = 1; i < kept.length; i++) {
      Chord chord = new Chord(vec(kept[i - 1]), vec(kept[i]));
      if (outline.room(chord.start) > 0) {
        tree.insert(chord.envelope(0), chords.size());
        chords.add(chord);
      }
    }
  }

  /**
   * Returns the width of a bridge, which is zero if it is cut off.
   *
   * @param way points along the wall, from the end of the cut on one side to that on the other
   */
  double width(List<Vec> way) {
    Vec first = way.get(0);
    Vec last = way.get(way.size() - 1);
    double atTheWall = first.distance(last) - diameter;
    if (atTheWall <= 0 || chords.isEmpty()) {
      return Math.max(0, atTheWall);
    }
    Place from = new Place(nearest(first), 0);
    List<Vec> whole = new ArrayList<>(List.of(chords.get(from.chord).start));
    whole.addAll(way);
    return spread(from, atTheWall).getOrDefault(arrival(from, whole, nearest(last)), atTheWall);
  }

  /** Returns whether cuts within a box close a ring round the part, however far from its wall. */
  boolean isRinged(Box stock) {
    boolean[] seen = new boolean[chords.size()];
    for (int i = 0; i < seen.length; i++) {
      if (!seen[i]) {
        Map<Place, Double> joined = spread(new Place(i, 0), 0);
        joined.keySet().forEach(place -> seen[place.chord] = true);
        if (joined.containsKey(new Place(i, 1))
            && joined.keySet().stream()
                .anyMatch(place -> stock.distance(chords.get(place.chord).start) == 0)) {
          return true;
        }
      }
    }
    return false;
  }

  private int nearest(Vec point) {
    Coordinate at = new Coordinate(point.x(), point.y());
    int best = 0;
    for (int i = 1; i < chords.size(); i++) {
      if (chords.get(i).line().distance(at) < chords.get(best).line().distance(at)) {
        best = i;
      }
    }
    return best;
  }

  /** Returns every place that is reached by shearing no more than a width, with the least. */
  private Map<Place, Double> spread(Place from, double most) {
    Map<Place, Double> least = new HashMap<>();
    PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::sheared));
    queue.add(new Reached(from, 0));
    while (!queue.isEmpty()) {
      Reached here = queue.remove();
      if (least.putIfAbsent(here.place, here.sheared) != null) {
        continue;
      }
      Chord chord = chords.get(here.place.chord);
      for (Object found : tree.query(chord.envelope(diameter + most - here.sheared))) {
        int next = (Integer) found;
        Coordinate[] link = chord.line().closestPoints(chords.get(next).line());
        double gap = Math.max(0, link[0].distance(link[1]) - diameter);
        if (here.sheared + gap <= most) {
          Place place = arrival(here.place, List.of(chord.start, vec(link[0]), vec(link[1])), next);
          if (Math.abs(place.turns) <= MOST_TURNS
              && !least.containsKey(place)
              && (gap == 0 || outline.room(vec(link[0]).towards(vec(link[1]), 0.5)) > 0)) {
            queue.add(new Reached(place, here.sheared + gap));
          }
        }
      }
    }
    return least;
  }

  /** Returns where a way leads that runs from one chord's start to a point of another chord. */
  private Place arrival(Place from, List<Vec> way, int chord) {
    double goal = chords.get(chord).start.minus(hub).angle();
    double angle = way.get(0).minus(hub).angle();
    for (Vec point : way) {
      angle += Angles.signed(point.minus(hub).angle() - angle);
    }
    return new Place(chord, from.turns + Math.round((angle - goal) / Angles.TURN));
  }
}
