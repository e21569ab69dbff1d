package org.camwright.internal.input.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.UnsoundDesign;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.outline.Healing;
import org.camwright.internal.core.geometry.outline.PointFit;
import org.camwright.internal.core.geometry.outline.Ring;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.profile.OutlineProfile;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.outline.FitReport;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.input.outline.Sketch.Doubt;

/** Makes the curves of a drawing's contours, and notes where they are not quite as drawn. */
final class DrawnCurves {
  /** A polygon of this many lines may be a curve that was sampled. */
  private static final int DENSE = 500;

  /** A circle is one if it is round within this many times its coordinates' rounding. */
  private static final double ROUND_GRAINS = 2;

  private final PointFit fit;
  private final double tolerance;
  private final Units units;
  private final Findings findings;
  private final List<Doubt> doubts = new ArrayList<>();
  private double moved;

  DrawnCurves(PointFit fit, double tolerance, Units units, Findings findings) {
    this.fit = fit;
    this.tolerance = tolerance;
    this.units = units;
    this.findings = findings;
  }

  /** Returns the doubts about all the curves that have been made. */
  List<Doubt> doubts() {
    List<Doubt> all = new ArrayList<>(doubts);
    if (moved > tolerance) {
      all.add(
          new Doubt(
              "edges were moved by up to "
                  + Decimals.significant(moved, 2)
                  + " "
                  + units.symbol()
                  + " to make them meet",
              Optional.empty()));
    }
    return all;
  }

  /**
   * Returns the cam's outline.
   *
   * @param smooth whether to take a polygon's vertices as points on a curve; if the job does not
   *     say, that is done where it changes nothing
   */
  Curve outline(Ring ring, Optional<Boolean> smooth) throws UnsoundDesign {
    if (smooth.orElse(false)) {
      if (!ring.isStraight()) {
        throw new UnsoundDesign(
            "smooth = true is for an outline of short straight lines, and this one has curves of its own. Remove the key");
      }
      return new FitReport(fit, findings).curve(ring.vertices());
    }
    Optional<Curve> sampled = smooth.isEmpty() ? sampled(ring) : Optional.empty();
    if (sampled.isPresent()) {
      return sampled.get();
    }
    Healing healed = healed(ring);
    healed
        .slightCorner()
        .ifPresent(
            at ->
                doubts.add(
                    new Doubt(
                        "a corner of less than 1° was kept, since it is more than the file's rounding explains,",
                        Optional.of(at))));
    healed
        .rough()
        .ifPresent(
            at ->
                doubts.add(
                    new Doubt(
                        "the file has too few digits to fix the curvature of a spline",
                        Optional.of(at))));
    return healed.curve();
  }

  Hole hole(Ring ring) throws UnsoundDesign {
    // A hole is round within a twentieth of the tolerance that is given here.
    return OutlineProfile.hole(
        healed(ring).curve(), Math.max(tolerance, 20 * ROUND_GRAINS * ring.grain()));
  }

  private Healing healed(Ring ring) throws UnsoundDesign {
    Healing healed = ring.healed(tolerance, units);
    moved = Math.max(moved, healed.moved());
    return healed;
  }

  /**
   * Returns the curve that a ring stands for, if it is so many short lines that the two agree
   * within a quarter of the tolerance and the file's rounding.
   */
  private Optional<Curve> sampled(Ring ring) {
    List<Vec> vertices = ring.vertices();
    if (vertices.size() < DENSE || !ring.isStraight()) {
      return Optional.empty();
    }
    Findings fitted = new Findings("outline");
    try {
      Curve curve = new FitReport(fit, fitted).curve(vertices);
      for (int i = 0; i < 2 * vertices.size(); i++) {
        Vec point =
            vertices.get(i / 2).towards(vertices.get((i / 2 + 1) % vertices.size()), i % 2 / 2.0);
        if (!(Math.abs(curve.nearest(point).distance())
            <= tolerance / 4 + ROUND_GRAINS * ring.grain())) {
          return Optional.empty();
        }
      }
      findings.include(fitted);
      return Optional.of(curve);
    } catch (UnsoundDesign e) {
      // Then it is no sampled curve, and is judged as the polygon that it is.
      return Optional.empty();
    }
  }
}
