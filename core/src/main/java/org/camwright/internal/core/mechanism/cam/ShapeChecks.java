package org.camwright.internal.core.mechanism.cam;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Limit;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;

/** The checks on an outline by itself: undercut, the job's least radius, and sharp corners. */
public final class ShapeChecks {

  private ShapeChecks() {}

  /** Returns whether a curve never doubles back. */
  public static boolean isFreeOfUndercut(Curve curve) {
    return Undercut.isAbsentFrom(curve);
  }

  static Check undercut(CamShape shape, CamCures cures, Units units) {
    Cam cam = shape.cam();
    if (shape.undercut().isEmpty()) {
      Extremum tightest = shape.tightest();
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
    Undercut fault = shape.undercut().get();
    String place = where(cam, fault.parameter());
    Check check =
        Check.of(
            "undercut",
            Status.FAIL,
            switch (fault.kind()) {
                  case LEAP ->
                      "the outline doubles back at "
                          + place
                          + ", where the follower's velocity drops faster than any surface can follow";
                  case OUTRUN ->
                      "the outline doubles back at "
                          + place
                          + ", where the follower swings faster than the cam turns";
                  case LOOP -> "undercut by " + units.length(-fault.amount()) + " at " + place;
                  case CROSSING -> "the outline crosses itself at " + units.point(fault.place());
                }
                + ": "
                + cures.forUndercut(fault)
                + " clears it");
    return fault.kind() == Undercut.Kind.CROSSING
        ? check.at(fault.place().angle()).marking(fault.place())
        : located(cam, fault.parameter(), check.measured(fault.amount(), 0));
  }

  /**
   * Returns the check of the job's own limit; or of the rule of thumb, if a cam that is not
   * undercut breaks it.
   */
  static Optional<Check> minRadius(CamShape shape, CamCures cures, Units units) {
    Criterion radius = shape.radiusCriterion();
    boolean stated = shape.leastRadius().filter(Limit::binding).isPresent();
    if (!stated && (radius.holds() || shape.undercut().isPresent())) {
      return Optional.empty();
    }
    return Optional.of(
        located(
            shape.cam(),
            shape.tightest().at(),
            Check.of(
                "min-radius",
                radius,
                "the smallest radius is "
                    + units.length(radius.value())
                    + " at "
                    + where(shape.cam(), shape.tightest().at())
                    + (stated
                        ? ", against a least of " + units.length(radius.limit())
                        : ", so the cam all but comes to a point")
                    + (radius.holds()
                        ? ""
                        : ": " + cures.forRadius(radius.limit()) + " clears it"))));
  }

  /** Returns a warning if the outline has corners. A kink of less than half a degree is none. */
  static Optional<Check> corners(Cam cam, CamCures cures, Units units) {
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
                    + cures.forCorners()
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
