package org.camwright.internal.core.geometry.curve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Lazy;
import org.camwright.internal.core.math.Span;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;

/**
 * A closed curve that runs anticlockwise: the exact shape of every profile, hole and part. Point
 * and normal are both continuous from piece to piece, because each corner is a piece of its own.
 * The curvature may jump only where two pieces meet.
 *
 * <p>The parameter counts pieces: 2.5 is half way along the third. It wraps round.
 */
public final class Curve {

  /**
   * A corner this near to a half turn is a cusp, whose normals do not tell which way it goes round.
   * In radians: less would let a drawing's rounding turn a horn into a cleft.
   */
  private static final double CUSP = 1e-4;

  private final List<Piece> pieces;
  private final Grid grid;
  private final Lazy<Proximity> proximity = new Lazy<>(() -> new Proximity(this));
  private final Lazy<Box> bounds = new Lazy<>(this::measured);
  private final Lazy<Extremum> reach =
      new Lazy<>(() -> Extremes.max(t -> at(t).point().length(), grid()));

  // A curve never changes, so it keeps what the classes beside it have measured.
  final Lazy<Section> section = new Lazy<>(() -> Section.integrated(this));
  final Lazy<Extremum> tightest = new Lazy<>(() -> Curvature.findTightest(this));
  final Lazy<Optional<Extremum>> hollow = new Lazy<>(() -> Curvature.findHollow(this));

  private Curve(List<Piece> pieces) {
    this.pieces = List.copyOf(pieces);
    this.grid = grid(this.pieces, Piece::cells);
  }

  /** Returns a grid of the parameter with a span for each piece, cut into so many cells. */
  static Grid grid(List<Piece> pieces, ToIntFunction<Piece> cells) {
    List<Span> spans = new ArrayList<>(pieces.size());
    for (int i = 0; i < pieces.size(); i++) {
      spans.add(new Span(i, i + 1, cells.applyAsInt(pieces.get(i))));
    }
    return new Grid(spans);
  }

  /** Joins pieces that meet end to end, and puts in a corner wherever their normals differ. */
  public static Curve of(List<? extends Piece> pieces) {
    List<Piece> joined = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      CurvePoint end = pieces.get(i).at(1);
      CurvePoint next = pieces.get((i + 1) % pieces.size()).at(0);
      double turn = Angles.signed(next.normal() - end.normal());
      if (Math.abs(turn) > Math.PI - CUSP) {
        // A cusp is a horn if its flanks are hollow, and a cleft if they are convex.
        boolean horn = end.turn() / end.speed() + next.turn() / next.speed() <= 0;
        turn = horn ? Angles.positive(turn) : -Angles.positive(-turn);
      }
      joined.add(pieces.get(i));
      if (Math.abs(turn) > Tolerances.SMOOTH) {
        joined.add(new Piece.Round(end.point(), 0, end.normal(), turn));
      }
    }
    return new Curve(joined);
  }

  /** Returns the curve of a closed contour that runs either way round. */
  public static Curve of(Contour contour) {
    List<Piece> pieces = new ArrayList<>();
    for (Segment segment : (contour.signedArea() < 0 ? contour.reversed() : contour).segments()) {
      if (segment.length() > 0) {
        pieces.add(Piece.of(segment));
      }
    }
    return of(pieces);
  }

  public static Curve circle(Vec centre, double radius) {
    return new Curve(List.of(new Piece.Round(centre, radius, 0, Angles.TURN)));
  }

  public List<Piece> pieces() {
    return pieces;
  }

  /** Returns the grid over the whole parameter, with one span for each piece. */
  public Grid grid() {
    return grid;
  }

  public CurvePoint at(double parameter) {
    double whole = Math.floor(parameter);
    return pieces.get(Math.floorMod((int) whole, pieces.size())).at(parameter - whole);
  }

  /** Returns the corners: convex ones have a positive sweep. */
  public List<Piece.Round> corners() {
    List<Piece.Round> corners = new ArrayList<>();
    for (Piece piece : pieces) {
      if (piece instanceof Piece.Round round && round.isCorner()) {
        corners.add(round);
      }
    }
    return corners;
  }

  /**
   * Returns the parallel curve a distance further out, with the same parameter. It is exact and
   * untrimmed: where it would cross itself, its speed is negative.
   */
  public Curve offset(double distance) {
    return mapped(piece -> piece.offset(distance));
  }

  /** Returns the curve moved rigidly, with the same parameter. */
  public Curve placed(Pose pose) {
    return mapped(piece -> piece.placed(pose));
  }

  private Curve mapped(UnaryOperator<Piece> map) {
    List<Piece> images = new ArrayList<>(pieces.size());
    for (Piece piece : pieces) {
      images.add(map.apply(piece));
    }
    return new Curve(images);
  }

  /**
   * Returns the nearest point of the curve, in a time that grows with the logarithm of its size.
   */
  public Foot nearest(Vec point) {
    return nearest(point, Double.NaN);
  }

  /** Returns the nearest point too, and sooner if it is at the parameter that is given. */
  public Foot nearest(Vec point, double likely) {
    return proximity.get().nearest(point, likely);
  }

  /** Returns a part of the grid that holds all of the curve within a distance of a box, if any. */
  public Optional<Grid> gridNear(Box box, double distance) {
    double reach = distance + Math.hypot(box.width(), box.height()) / 2 + Tolerances.SLIGHT;
    List<Span> spans =
        proximity.get().piecesNear(box.centre(), reach).stream().map(grid.spans()::get).toList();
    return spans.isEmpty() ? Optional.empty() : Optional.of(new Grid(spans));
  }

  public Box bounds() {
    return bounds.get();
  }

  /** The four searches visit the same nodes. */
  private Box measured() {
    Map<Double, Vec> known = new HashMap<>();
    DoubleFunction<Vec> point = t -> known.computeIfAbsent(t, any -> at(t).point());
    return new Box(
        Extremes.min(t -> point.apply(t).x(), grid).value(),
        Extremes.min(t -> point.apply(t).y(), grid).value(),
        Extremes.max(t -> point.apply(t).x(), grid).value(),
        Extremes.max(t -> point.apply(t).y(), grid).value());
  }

  /** Returns the greatest distance from the origin, and the parameter there. */
  public Extremum reach() {
    return reach.get();
  }
}
