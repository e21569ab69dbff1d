package org.camwright.internal.gcode.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.CurvePoint;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;

/**
 * Finds the shift that would put a program's path on the part.
 *
 * <p>Points are taken round the outline. Each step of the search solves, by least squares along the
 * normals, for the shift that takes the edge of the cut onto them, and counts for less a point that
 * is much further off than most: at a tab or a lead-in. It starts from each way of lining up the
 * sides of the path's bounds with the outline's. The caller measures the result in full.
 */
final class OriginSearch {
  private static final int PROBES = 48;
  private static final int MOST_STEPS = 40;

  private final List<CurvePoint> probes = new ArrayList<>();
  private final Swath swath;
  private final double tolerance;

  private OriginSearch(Curve outline, Swath swath, double tolerance) {
    this.swath = swath;
    this.tolerance = tolerance;
    for (int i = 0; i < PROBES; i++) {
      probes.add(outline.at((i + 0.5) * outline.pieces().size() / PROBES));
    }
  }

  /** Returns what to add to the path, if most of the outline then lies on the edge of a swath. */
  static Optional<Vec> of(Curve outline, Swath swath, double tolerance) {
    return swath.strokes().stream()
        .map(stroke -> stroke.path().bounds().grown(-stroke.radius()))
        .reduce(Box::with)
        .flatMap(
            bounds -> new OriginSearch(outline, swath, tolerance).best(outline.bounds(), bounds));
  }

  private Optional<Vec> best(Box wanted, Box found) {
    double[] across = {
      wanted.centre().x() - found.centre().x(),
      wanted.minX() - found.minX(),
      wanted.maxX() - found.maxX()
    };
    double[] along = {
      wanted.centre().y() - found.centre().y(),
      wanted.minY() - found.minY(),
      wanted.maxY() - found.maxY()
    };
    for (double x : across) {
      for (double y : along) {
        Vec shift = refined(new Vec(x, y));
        if (usualMiss(shift) <= tolerance) {
          return Optional.of(shift);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Returns how far outwards of a probe the cut's inner edge lies. A cut that has passed right over
   * it still counts by that edge.
   */
  private double miss(CurvePoint probe, Vec shift) {
    Vec wall = probe.point().minus(shift);
    Swath.Stroke stroke = swath.nearest(wall).orElseThrow();
    Segment path = stroke.path();
    Vec toCentre = path.at(path.nearest(wall)).minus(wall);
    return Math.copySign(toCentre.length(), toCentre.dot(probe.outward())) - stroke.radius();
  }

  /** Returns the miss that three quarters of the probes are within. */
  private double usualMiss(Vec shift) {
    return probes.stream()
        .mapToDouble(probe -> Math.abs(miss(probe, shift)))
        .sorted()
        .toArray()[3 * PROBES / 4];
  }

  private Vec refined(Vec start) {
    Vec shift = start;
    for (int i = 0; i < MOST_STEPS; i++) {
      Vec step = step(shift, Math.max(tolerance, usualMiss(shift)));
      if (!(step.length() > Tolerances.SLIGHT * tolerance)) {
        break;
      }
      shift = shift.plus(step);
    }
    return shift;
  }

  private Vec step(Vec shift, double scale) {
    Vec rowX = Vec.ORIGIN;
    Vec rowY = Vec.ORIGIN;
    Vec sum = Vec.ORIGIN;
    for (CurvePoint probe : probes) {
      double miss = miss(probe, shift);
      Vec weighed = probe.outward().times(1 / (1 + Math.pow(miss / scale, 4)));
      rowX = rowX.plus(weighed.times(probe.outward().x()));
      rowY = rowY.plus(weighed.times(probe.outward().y()));
      sum = sum.minus(weighed.times(miss));
    }
    return new Vec(sum.cross(rowY), rowX.cross(sum)).times(1 / rowX.cross(rowY));
  }
}
