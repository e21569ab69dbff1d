package org.camwright.internal.export.solid;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.CurvePoint;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;

/**
 * Turns a curve into the few sides that a CAD user picks. Lines and arcs stay what they are, each
 * corner is a vertex, and each smooth stretch is one spline, which is divided if it is intricate.
 * Each side starts where the last ends. No side is closed, and no arc is more than a half circle,
 * which every reader takes.
 */
public final class Sides {
  /**
   * A spline's share of the tolerance, at the probes. The rest is the margin for what lies between
   * them. Half as much would take a fifth more knots.
   */
  private static final double FIT_SHARE = 0.1;

  /**
   * What is shorter than this share of the tolerance gets no face, and an arc that bows less is a
   * line. Less would give CAD faces as small as its own resolution.
   */
  private static final double SLIVER = 0.02;

  /**
   * A piece's own parameter serves if its greatest speed is less than this many times its least.
   * More would let the spline all but halt, where a small error of slope is a large one of
   * curvature.
   */
  private static final double UNEVENNESS = 30;

  /**
   * A stretch gets a face for each so many spans, or twice as many if it keeps its own parameter.
   * With more, the fixed rule by which CAD integrates a face misses its detail: with two faces,
   * FreeCAD puts the volume of a cycloidal gear 4 % out.
   */
  private static final int FACE_SPANS = 30;

  /** More faces to one stretch would be more than a user cares to pick. */
  private static final int MOST_FACES = 32;

  private final double tolerance;
  private final List<Side> sides = new ArrayList<>();

  private Sides(double tolerance) {
    this.tolerance = tolerance;
  }

  public static List<Side> of(Curve curve, double tolerance) {
    List<List<Piece>> chains = Stretches.of(curve, SLIVER * tolerance);
    int count = chains.size();
    List<Vec> vertices = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      vertices.add(vertex(last(chains.get((i + count - 1) % count)), chains.get(i).get(0)));
    }
    Sides made = new Sides(tolerance);
    for (int i = 0; i < count; i++) {
      List<Piece> chain = chains.get(i);
      Vec start = vertices.get(i);
      Vec end = vertices.get((i + 1) % count);
      chain
          .get(0)
          .visit(
              line -> made.sides.add(new Side.Exact(new Segment.Line(start, end))),
              round -> made.arc(round, chain, start, end),
              smooth -> made.spline(chain, start, end, count == 1));
    }
    return made.sides;
  }

  /** Where two pieces leave a gap, an arc keeps its end, and so its centre and radius. */
  private static Vec vertex(Piece before, Piece after) {
    return before instanceof Piece.Round ? before.at(1).point() : after.at(0).point();
  }

  private void arc(Piece.Round first, List<Piece> chain, Vec start, Vec end) {
    double sweep = 0;
    for (Piece piece : chain) {
      sweep += piece.at(0).turn();
    }
    Segment.Arc whole =
        new Piece.Round(first.centre(), first.radius(), first.startNormal(), sweep).arc();
    int count = Math.max(1, (int) Math.ceil(Math.abs(sweep) / Math.PI - Tolerances.WHOLE));
    for (int i = 0; i < count; i++) {
      Segment arc = whole.part((double) i / count, (i + 1.0) / count);
      Vec from = i == 0 ? start : arc.start();
      Vec to = i == count - 1 ? end : arc.end();
      double bulge = Math.tan(arc.sweep() / 4);
      boolean flat = Math.abs(bulge) * from.distance(to) / 2 < SLIVER * tolerance;
      boolean meets = Stretches.isSame(from, arc.start()) && Stretches.isSame(to, arc.end());
      sides.add(new Side.Exact(meets && !flat ? arc : Segment.bulged(from, to, flat ? 0 : bulge)));
    }
  }

  /**
   * One piece keeps its own parameter, of which a cam is a plainer function than of its length. CAD
   * finds a volume by a fixed rule across each face, and comes some ten times nearer for it.
   */
  private void spline(List<Piece> chain, Vec start, Vec end, boolean closed) {
    boolean paced = chain.size() == 1 && isEven(chain.get(0));
    Trail trail = Trail.of(chain, paced, start, end);
    Spline spline =
        SplineFit.of(
            closed ? trail.halves() : List.of(trail),
            slope(chain.get(0).at(0), paced),
            slope(last(chain).at(1), paced),
            FIT_SHARE * tolerance,
            Double.POSITIVE_INFINITY);
    int faces =
        Math.min(MOST_FACES, (spline.spans() - 1) / (paced ? 2 * FACE_SPANS : FACE_SPANS) + 1);
    sides.addAll(spline.divided(Math.max(closed ? 2 : 1, faces)));
  }

  private static boolean isEven(Piece piece) {
    DoubleSummaryStatistics speeds =
        IntStream.rangeClosed(0, piece.cells())
            .mapToDouble(cell -> piece.at((double) cell / piece.cells()).speed())
            .summaryStatistics();
    return speeds.getMin() > 0 && speeds.getMax() < UNEVENNESS * speeds.getMin();
  }

  private static Vec slope(CurvePoint end, boolean paced) {
    return end.tangent().times(paced ? end.speed() : 1);
  }

  private static Piece last(List<Piece> chain) {
    return chain.get(chain.size() - 1);
  }
}
