package org.camwright.internal.core.geometry.outline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.UnsoundDesign;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.CurvePoint;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.geometry.curve.Polygons;
import org.camwright.internal.core.geometry.fit.ArcFit;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Integrals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Units;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;

/** Edges that close on themselves, anticlockwise, perhaps across gaps. */
public final class Ring {
  /** A kink below this, in radians, is taken for the rounding of a file's numbers. */
  private static final double KINK = 2e-3;

  /** A place where one edge ends and the next does not begin. */
  public record Gap(Vec from, Vec to) {
    public double size() {
      return from.distance(to);
    }
  }

  private final List<Edge> edges;
  private final String layer;
  private final boolean branched;
  private final Coordinate[] sketch;
  private final double area;
  private final Box bounds;
  private @Nullable IndexedPointInAreaLocator locator;

  /** Takes whether other lines crossed the figure that this is the outside of. */
  Ring(Stroke stroke, boolean branched) {
    List<Vec> points = stroke.sketch();
    Box box = Box.around(points.get(0));
    sketch = new Coordinate[points.size() + 1];
    for (int i = 0; i < sketch.length; i++) {
      Vec point = points.get(i % points.size());
      sketch[i] = new Coordinate(point.x(), point.y());
      box = box.with(point);
    }
    for (Edge edge : stroke.edges()) {
      box = edge instanceof Edge.Exact exact ? box.with(exact.segment().bounds()) : box;
    }
    double clockwise = Area.ofRingSigned(sketch);
    this.edges = (clockwise > 0 ? stroke.reversed() : stroke).edges();
    this.layer = stroke.layer();
    this.branched = branched;
    this.area = Math.abs(clockwise);
    this.bounds = box;
  }

  public String layer() {
    return layer;
  }

  public boolean isBranched() {
    return branched;
  }

  /** Returns the area, roughly. */
  public double area() {
    return area;
  }

  /** Returns the bounds, roughly. */
  public Box bounds() {
    return bounds;
  }

  /** Returns the corners and the ends of the edges, in order. */
  public List<Vec> vertices() {
    return edges.stream().map(Edge::start).toList();
  }

  public boolean isStraight() {
    return edges.stream().allMatch(edge -> edge.piece() instanceof Piece.Straight);
  }

  /** Returns whether it is an upright rectangle, as a title frame is. */
  public boolean isRectangle() {
    return isStraight() && area > (1 - 1e-6) * bounds.width() * bounds.height();
  }

  /** Returns the gaps, largest first. */
  public List<Gap> gaps() {
    List<Gap> gaps = new ArrayList<>();
    for (int i = 0; i < edges.size(); i++) {
      gaps.add(new Gap(edges.get(i).end(), edges.get((i + 1) % edges.size()).start()));
    }
    gaps.sort(Comparator.comparingDouble(gap -> -gap.size()));
    return gaps;
  }

  /** Returns whether a smaller ring lies in this one, judged by most of three of its points. */
  public boolean holds(Ring other) {
    if (other.area >= area * (1 - 1e-6) || bounds.distance(other.bounds.centre()) > 0) {
      return false;
    }
    IndexedPointInAreaLocator known =
        locator == null
            ? new IndexedPointInAreaLocator(new GeometryFactory().createPolygon(sketch))
            : locator;
    locator = known;
    return IntStream.range(0, 3)
            .filter(
                i ->
                    known.locate(other.sketch[i * (other.sketch.length - 1) / 3])
                        == Location.INTERIOR)
            .count()
        >= 2;
  }

  /**
   * Returns the exact curve. Each gap is closed at its middle, and each kink that is only rounding
   * is blended away within a tenth of the tolerance.
   */
  public Curve curve(double tolerance, Units units) throws UnsoundDesign {
    List<Edge> kept =
        IntStream.range(0, edges.size())
            .filter(i -> !isBackstitch(i, tolerance))
            .mapToObj(edges::get)
            .toList();
    Curve curve = closed(kept, tolerance);
    Optional<Vec> crossing =
        Polygons.crossing(curve, Math.max(tolerance / 2, (bounds.width() + bounds.height()) / 1e6));

    if (crossing.isPresent()
        || !(Math.abs(Integrals.of(t -> curve.at(t).turn(), curve.grid()) - Angles.TURN) < 1)) {
      throw new UnsoundDesign(
          "the contour crosses itself or doubles back near "
              + units.point(
                  crossing.orElseGet(
                      () ->
                          curve
                              .at(Extremes.largest(t -> curve.at(t).turn(), curve.grid()).at())
                              .point()))
              + ". Make it one simple loop, with its points in order");
    }
    return curve;
  }

  /**
   * Returns whether an edge is a sliver that runs backwards between its neighbours, as where two
   * entities overlap by a hair.
   */
  private boolean isBackstitch(int index, double tolerance) {
    Edge edge = edges.get(index);
    Edge before = edges.get(Math.floorMod(index - 1, edges.size()));
    Edge after = edges.get((index + 1) % edges.size());
    Vec step = edge.end().minus(edge.start());
    return edges.size() > 3
        && step.length() < tolerance
        && edge.at(0.5).distance(edge.start()) < tolerance
        && step.dot(before.end().minus(before.at(0.99))) < 0
        && step.dot(after.at(0.01).minus(after.start())) < 0;
  }

  private static Curve closed(List<Edge> edges, double tolerance) {
    int count = edges.size();
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Edge edge = edges.get(i);
      Vec start = edges.get((i + count - 1) % count).end().towards(edge.start(), 0.5);
      Vec end = edge.end().towards(edges.get((i + 1) % count).start(), 0.5);
      Edge closed =
          start.distance(edge.start()) + end.distance(edge.end()) > 1e-7 * tolerance
              ? edge.stretched(start, end)
              : edge;
      if (start.distance(end) + start.distance(closed.at(0.5)) > 1e-5 * tolerance) {
        pieces.add(closed.piece());
      }
    }
    return Curve.of(blended(pieces, tolerance));
  }

  private static List<Piece> blended(List<Piece> pieces, double tolerance) {
    int count = pieces.size();
    double[] reach = new double[count];
    for (int i = 0; i < count; i++) {
      Piece next = pieces.get((i + 1) % count);
      CurvePoint before = pieces.get(i).at(1);
      double kink = Math.abs(Angles.signed(next.at(0).normal() - before.normal()));
      boolean polygon = pieces.get(i) instanceof Piece.Straight && next instanceof Piece.Straight;
      // The blend must also be short beside the curve's own bend, which two arcs follow only so
      // far.
      double bend =
          Math.max(
              Math.abs(before.turn() / before.speed()),
              Math.abs(next.at(0).turn() / next.at(0).speed()));
      reach[i] =
          kink > 1e-7 && kink < KINK && !polygon
              ? Math.min(
                  Math.min(0.2 * tolerance / kink, Math.cbrt(0.2 * tolerance / (bend * bend))),
                  Math.min(before.speed(), next.at(0).speed()) / 3)
              : 0;
    }
    List<Piece> joined = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Piece piece = pieces.get(i);
      Piece next = pieces.get((i + 1) % count);
      double last = 1 - reach[i] / piece.at(1).speed();
      joined.add(piece.part(reach[(i + count - 1) % count] / piece.at(0).speed(), last));
      if (reach[i] > 0) {
        ArcFit.blend(piece.at(last), next.at(reach[i] / next.at(0).speed()))
            .forEach(segment -> joined.add(Piece.of(segment)));
      }
    }
    return joined;
  }
}
