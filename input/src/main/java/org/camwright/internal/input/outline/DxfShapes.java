package org.camwright.internal.input.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.outline.Affine;
import org.camwright.internal.core.geometry.outline.BSpline;
import org.camwright.internal.core.geometry.outline.Edge;
import org.camwright.internal.core.geometry.outline.FitPoints;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.input.text.BadInput;

/** The geometry of DXF entities, in the coordinates of the block that holds them. */
final class DxfShapes {
  /**
   * An entity's plane may lean by this, in radians, and still be the XY plane. More would shorten
   * its lengths by what a file can show.
   */
  private static final double UPRIGHT = Tolerances.SLIGHT;

  /**
   * An arc whose ends differ by less than this, in radians, is a whole circle with a rounded angle.
   * More would turn a tiny arc into a circle.
   */
  private static final double WHOLE_TURN = 1e-7;

  /**
   * So is one whose end is a turn on from its start within this, as when 2π is written to four
   * digits.
   */
  private static final double ROUNDED_TURN = 2e-3;

  private static final int HIGHEST_DEGREE = 15;

  private DxfShapes() {}

  /**
   * Returns an entity's edges, or none if it is a mesh or has no size. A POLYLINE takes its
   * vertices.
   */
  static List<Edge> of(DxfRecord entity, List<DxfRecord> vertices) throws BadInput {
    return switch (entity.type()) {
      case "LINE" -> List.of(Edge.line(entity.point(10), entity.point(11)));
      case "CIRCLE" -> arc(entity, 0, Angles.TURN);
      case "ARC" ->
          arc(entity, Math.toRadians(entity.number(50, 0)), Math.toRadians(entity.number(51, 360)));
      case "ELLIPSE" -> ellipse(entity);
      case "LWPOLYLINE" -> lightweight(entity);
      case "POLYLINE" -> polyline(entity, vertices);
      case "SPLINE" -> spline(entity);
      default -> List.of();
    };
  }

  /**
   * Returns the map from an entity's own plane. Seen from behind, as mirrored copies often are, its
   * x runs the other way.
   */
  static Affine plane(DxfRecord entity) throws BadInput {
    double z = entity.number(230, 1);
    if (!(entity.point(210).length() <= UPRIGHT * Math.abs(z))) {
      throw entity.fault(
          "is not in the XY plane. Export a flat view of the cam, seen from the front");
    }
    return z < 0 ? Affine.scaling(-1, 1) : Affine.IDENTITY;
  }

  private static double sweep(double from, double to) {
    double sweep = Angles.positive(to - from);
    boolean whole =
        sweep < (to - from > Math.PI ? ROUNDED_TURN : WHOLE_TURN)
            || sweep > Angles.TURN - WHOLE_TURN;
    return from == to ? 0 : whole ? Angles.TURN : sweep;
  }

  private static List<Edge> arc(DxfRecord entity, double from, double to) throws BadInput {
    Segment arc =
        new Segment.Arc(entity.point(10), Math.abs(entity.number(40, 0)), from, sweep(from, to));
    return arc.length() == 0 ? List.of() : List.of(new Edge.Exact(arc).mapped(plane(entity)));
  }

  private static List<Edge> ellipse(DxfRecord entity) throws BadInput {
    Vec centre = entity.point(10);
    Vec major = entity.point(11);
    Vec minor = major.left().times(entity.number(40, 1) * plane(entity).a());
    double from = entity.number(41, 0);
    double sweep = sweep(from, entity.number(42, Angles.TURN));
    Affine map = new Affine(major.x(), major.y(), minor.x(), minor.y(), centre.x(), centre.y());
    return sweep * major.length() == 0 ? List.of() : List.of(Edge.ellipse(map, from, sweep));
  }

  private static List<Edge> lightweight(DxfRecord entity) throws BadInput {
    List<Vec> points = entity.points(10);
    double[] bulges = new double[points.size()];
    int vertex = -1;
    for (int index = 0; index < entity.size(); index++) {
      vertex += entity.codeAt(index) == 10 ? 1 : 0;
      if (entity.codeAt(index) == 42 && vertex >= 0) {
        bulges[vertex] = entity.numberAt(index);
      }
    }
    return joined(points, bulges, entity.flag(1), plane(entity));
  }

  private static List<Edge> polyline(DxfRecord entity, List<DxfRecord> vertices) throws BadInput {
    List<Vec> points = new ArrayList<>();
    double[] bulges = new double[vertices.size()];
    for (DxfRecord vertex : vertices) {
      // A spline-fitted polyline also keeps its frame, which is not on the curve.
      if (!vertex.flag(16)) {
        bulges[points.size()] = vertex.number(42, 0);
        points.add(vertex.point(10));
      }
    }
    return entity.flag(16 | 64)
        ? List.of()
        : joined(points, bulges, entity.flag(1), entity.flag(8) ? Affine.IDENTITY : plane(entity));
  }

  private static List<Edge> joined(
      List<Vec> points, double[] bulges, boolean closed, Affine plane) {
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < points.size() - (closed ? 0 : 1); i++) {
      Vec next = points.get((i + 1) % points.size());
      if (next.distance(points.get(i)) > 0) {
        edges.add(new Edge.Exact(Segment.bulged(points.get(i), next, bulges[i])).mapped(plane));
      }
    }
    return edges;
  }

  private static List<Edge> spline(DxfRecord entity) throws BadInput {
    List<Vec> controls = entity.points(10);
    if (controls.isEmpty()) {
      Optional<Vec> leaving = Optional.of(entity.point(12)).filter(tangent -> tangent.length() > 0);
      Optional<Vec> arriving =
          Optional.of(entity.point(13)).filter(tangent -> tangent.length() > 0);
      return FitPoints.through(entity.points(11), entity.flag(1), leaving, arriving);
    }
    int degree = (int) entity.number(71, 3);
    double[] knots = entity.numbers(40);
    double[] weights = entity.numbers(41);
    boolean sound =
        degree >= 1
            && degree <= HIGHEST_DEGREE
            && controls.size() > degree
            && knots.length == controls.size() + degree + 1
            && (weights.length == 0 || weights.length == controls.size())
            && Arrays.stream(weights).allMatch(weight -> weight > Tolerances.NEGLIGIBLE)
            && IntStream.range(1, knots.length).allMatch(i -> knots[i] >= knots[i - 1]);
    if (!sound) {
      throw entity.fault(
          "has knots or weights that do not suit its "
              + controls.size()
              + " control points and degree "
              + degree
              + ". Save it again, or convert it to a polyline");
    }
    return new BSpline(degree, knots, controls, weights).edges();
  }
}
