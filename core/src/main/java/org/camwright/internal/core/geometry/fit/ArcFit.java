package org.camwright.internal.core.geometry.fit;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.CurvePoint;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Roots;

/**
 * Turns exact pieces into a contour. Lines and arcs stay what they are, corners stay corners, and
 * each smooth stretch becomes tangent-continuous arcs.
 *
 * <p>No point of the curve is further than the tolerance from the contour. Since the two share the
 * ends of every biarc, the same then holds the other way.
 */
public final class ArcFit {
  private ArcFit() {}

  public static Contour of(Curve curve, double tolerance) {
    return of(curve.pieces(), tolerance);
  }

  /**
   * Fits a closed chain of pieces that meet end to end. It may have kinks, and cusps where it
   * doubles back.
   */
  public static Contour of(List<Piece> chain, double tolerance) {
    List<Segment> segments = new ArrayList<>();
    List<Piece> run = new ArrayList<>();
    for (Piece piece : chain) {
      if (piece instanceof Piece.Smooth smooth) {
        for (Piece part : forwards(smooth)) {
          if (!run.isEmpty()
              && Math.abs(
                      Angles.signed(run.get(run.size() - 1).at(1).normal() - part.at(0).normal()))
                  > 1e-6) {
            flush(run, tolerance, segments);
          }
          run.add(part);
        }
        continue;
      }
      flush(run, tolerance, segments);
      if (piece instanceof Piece.Straight line) {
        segments.add(new Segment.Line(line.start(), line.end()));
      } else if (piece instanceof Piece.Round round && !round.isCorner()) {
        // No arc is more than a half circle, which every reader of bulges takes.
        int count = (int) Math.ceil(Math.abs(round.sweep()) / Math.PI - 1e-9);
        for (int i = 0; i < count; i++) {
          segments.add(round.arc().part((double) i / count, (i + 1.0) / count));
        }
      }
    }
    flush(run, tolerance, segments);
    if (segments.stream().anyMatch(segment -> segment.length() >= tolerance * 1e-4)) {
      segments.removeIf(segment -> segment.length() < tolerance * 1e-4);
    }
    return new Contour(segments, true);
  }

  private static void flush(List<Piece> run, double tolerance, List<Segment> segments) {
    if (!run.isEmpty()) {
      segments.addAll(new ArcSpline(List.copyOf(run), tolerance).fit());
      run.clear();
    }
  }

  /** Splits a piece at its cusps, and turns the normal of each part that runs backwards. */
  private static List<Piece> forwards(Piece.Smooth piece) {
    List<Piece> parts = new ArrayList<>();
    double from = 0;
    boolean backwards = piece.at(0).speed() < 0;
    for (int i = 1; i <= piece.cells(); i++) {
      double share = (double) i / piece.cells();
      if ((piece.at(share).speed() < 0) != backwards) {
        double cusp = Roots.between(s -> piece.at(s).speed(), (i - 1.0) / piece.cells(), share);
        parts.add(backwards ? piece.part(from, cusp).flipped() : piece.part(from, cusp));
        from = cusp;
        backwards = !backwards;
      }
    }
    parts.add(backwards ? piece.part(from, 1).flipped() : piece.part(from, 1));
    parts.removeIf(part -> part instanceof Piece.Smooth smooth && smooth.from() == smooth.to());
    return parts;
  }

  /**
   * Returns two arcs that leave one point of a curve and reach another, each along the curve's
   * tangent.
   */
  public static List<Segment> blend(CurvePoint from, CurvePoint to) {
    Biarc biarc =
        Biarc.between(
            from.point(), from.normal() + Math.PI / 2, to.point(), to.normal() + Math.PI / 2, 0.5);
    return List.of(biarc.first(), biarc.second());
  }
}
