package org.camwright.internal.core.cam;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.curve.Curvature;
import org.camwright.internal.core.curve.Curve;
import org.camwright.internal.core.curve.CurvePoint;
import org.camwright.internal.core.curve.Piece;
import org.camwright.internal.core.curve.Polygons;
import org.camwright.internal.core.geometry.Vec;
import org.camwright.internal.core.job.Limit;
import org.camwright.internal.core.job.Setting;
import org.camwright.internal.core.job.Units;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Quantity;
import org.camwright.internal.core.report.Status;

/** The checks on an outline by itself: undercut, the job's least radius, and sharp corners. */
public final class ShapeChecks {
  /** A radius this far below zero is rounding, not an undercut. */
  private static final double NOTHING = 1e-9;

  private ShapeChecks() {}

  /**
   * Returns the length over which a curve runs backwards without turning outward, at the worst
   * place.
   */
  private static Optional<Extremum> backwardRun(Curve curve) {
    for (int i = 0; i < curve.pieces().size(); i++) {
      if (curve.pieces().get(i) instanceof Piece.Smooth piece) {
        for (int cell = 0; cell <= piece.cells(); cell++) {
          CurvePoint here = piece.at((double) cell / piece.cells());
          if (here.speed() < -NOTHING && here.turn() <= 0) {
            return Optional.of(
                new Extremum(i + Math.min(0.999, (double) cell / piece.cells()), here.speed()));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Returns whether a curve never doubles back. */
  public static boolean isFreeOfUndercut(Curve curve) {
    return Curvature.smallestConvexRadius(curve).value() >= -NOTHING
        && backwardRun(curve).isEmpty();
  }

  static Check undercut(Cam cam, Extremum tightest, boolean hollow, Setting setting) {
    Units units = setting.units();
    Curve outline = cam.outline();
    Optional<Extremum> backward = backwardRun(outline);
    if (backward.isPresent()) {
      double at = backward.get().at();
      return located(
          cam,
          at,
          Check.of(
                  "undercut",
                  Status.FAIL,
                  "the outline doubles back at "
                      + where(cam, at)
                      + ", where the follower's velocity drops faster than any surface can follow: use a law without a jump in velocity, or a longer angle")
              .measured(backward.get().value(), 0));
    }
    if (tightest.value() < -NOTHING) {
      return located(
          cam,
          tightest.at(),
          Check.of(
                  "undercut",
                  Status.FAIL,
                  "undercut by "
                      + units.length(-tightest.value())
                      + " at "
                      + where(cam, tightest.at())
                      + ": "
                      + cam.profile().radiusCure(-tightest.value(), units)
                      + " clears it")
              .measured(tightest.value(), 0));
    }
    Optional<Vec> crossing =
        hollow ? Polygons.crossing(outline, setting.tolerance()) : Optional.empty();
    if (crossing.isPresent()) {
      return Check.of(
              "undercut",
              Status.FAIL,
              "the outline crosses itself at "
                  + units.point(crossing.get())
                  + ": widen the cam there")
          .at(crossing.get().angle())
          .marking(crossing.get());
    }
    double radius = Math.max(0, tightest.value());
    return located(
        cam,
        tightest.at(),
        Check.of(
                "undercut",
                Status.PASS,
                "no undercut: the smallest radius is "
                    + units.length(radius)
                    + ", at "
                    + where(cam, tightest.at()))
            .measured(radius, 0));
  }

  static Check minRadius(Cam cam, Extremum tightest, double least, Units units) {
    Status status = new Limit(least, true).asLeast(tightest.value());
    return located(
        cam,
        tightest.at(),
        Check.of(
                "min-radius",
                status,
                "the smallest radius is "
                    + units.length(tightest.value())
                    + " at "
                    + where(cam, tightest.at())
                    + ", against a least of "
                    + units.length(least)
                    + (status == Status.PASS
                        ? ""
                        : ": "
                            + cam.profile().radiusCure(least - tightest.value(), units)
                            + " clears it"))
            .measured(tightest.value(), least));
  }

  /** Returns a warning if the outline has corners. A kink of less than half a degree is none. */
  static Optional<Check> corners(Cam cam, Units units) {
    List<Piece.Round> corners = new ArrayList<>(cam.outline().corners());
    corners.removeIf(corner -> Math.abs(corner.sweep()) < Math.toRadians(0.5));
    if (corners.isEmpty()) {
      return Optional.empty();
    }
    Piece.Round sharpest =
        Collections.max(
            corners,
            Comparator.comparingDouble(corner -> Math.rint(1e6 * Math.abs(corner.sweep()))));
    return Optional.of(
        Check.of(
                "sharp-corner",
                Status.WARN,
                corners.size()
                    + (corners.size() == 1 ? " sharp corner" : " sharp corners")
                    + " will wear fast; the sharpest turns "
                    + Quantity.degrees(Math.toDegrees(Math.abs(sharpest.sweep())))
                    + " at "
                    + units.point(sharpest.centre())
                    + ": "
                    + cam.profile().radiusCure(units.pick(1, 0.04), units)
                    + " clears it")
            .measured(corners.size(), 0)
            .at(sharpest.centre().angle())
            .marking(sharpest.centre()));
  }

  private static String where(Cam cam, double parameter) {
    return Quantity.direction(cam.profile().angleAt(parameter));
  }

  private static Check located(Cam cam, double parameter, Check check) {
    return check.at(cam.profile().angleAt(parameter)).marking(cam.outline().at(parameter).point());
  }
}
