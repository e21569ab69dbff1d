package org.camwright.internal.core.mechanism.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.fit.ArcFit;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.cam.Driven;
import org.camwright.internal.core.mechanism.cam.ShapedCam;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Exhibit;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Sheet;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;

/**
 * What both searches share: the goal, what the cam drives, and the way that an answer is reported.
 */
public record Search(Goal goal, long seed, Driven driven, List<Driven.Rival> rivals) {
  /** Tiles across the cam's face. */
  private static final int TILES = 31;

  static double pitch(Box face) {
    return Math.max(face.width(), face.height()) / TILES;
  }

  /** Returns the middles of the tiles that lie on a profile. */
  static List<Vec> places(Curve outline) {
    Box face = outline.bounds();
    List<Vec> places = new ArrayList<>();
    for (int row = -TILES / 2; row <= TILES / 2; row++) {
      for (int column = -TILES / 2; column <= TILES / 2; column++) {
        places.add(face.centre().plus(new Vec(column, row).times(pitch(face))));
      }
    }
    places.removeIf(place -> outline.nearest(place).distance() >= 0);
    return places;
  }

  /**
   * Rounds a position as a workshop states it, so that the one reported gives the very same result
   * when it is typed in.
   */
  static Vec stated(double x, double y, Units units) {
    double scale = Math.pow(10, units.decimals());
    return new Vec(Math.rint(x * scale) / scale, Math.rint(y * scale) / scale);
  }

  /**
   * Returns the studies of the cam that was found, and last the search's own, which takes {@code
   * findings}.
   */
  List<Study> report(Trial best, Findings findings, Supplier<List<Trial>> survey, Setting setting) {
    Cam cam = best.cam();
    findings.text("goal", "Searched for", goal.phrase());
    findings.point("shaft", "Shaft chosen at", cam.shaft());
    findings.check(
        Check.of(
            "search",
            Status.failUnless(best.status() != Status.FAIL),
            best.status() != Status.FAIL
                ? "the search found "
                    + goal.phrase()
                    + " within the limits, with the shaft at "
                    + setting.units().point(cam.shaft())
                : "nothing that was tried keeps all the limits, and the nearest miss is shown: see the other checks, and ease a limit or enlarge the cam"));
    List<Study> studies =
        new ArrayList<>(
            new ShapedCam(cam, Optional.of(driven), rivals).study(setting, Progress.SILENT));
    studies.add(
        new Study(
            "Search",
            findings,
            List.of(),
            () -> {
              Curve outline = cam.profile().curve();
              List<Exhibit.Tile> tiles =
                  survey.get().stream()
                      .filter(trial -> !Double.isNaN(trial.dwell()))
                      .map(
                          trial ->
                              new Exhibit.Tile(trial.cam().shaft(), trial.dwell(), trial.allowed()))
                      .toList();
              Box face = outline.bounds();
              return new Sheet(
                  List.of(),
                  List.of(),
                  List.of(
                      new Exhibit.Survey(
                          "Longest dwell, by where the shaft is",
                          Quantity.ANGLE,
                          ArcFit.of(outline, face.width() / 5000),
                          pitch(face),
                          tiles,
                          cam.shaft())));
            }));
    return studies;
  }
}
