package org.camwright.internal.core.report.follower;

import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.cam.CamShape;
import org.camwright.internal.core.mechanism.cam.Variant;
import org.camwright.internal.core.mechanism.follower.Follower;
import org.camwright.internal.core.report.DrivenStudy;
import org.camwright.internal.core.report.cam.CamCures;
import org.camwright.internal.core.report.cam.ShapeCures;
import org.camwright.internal.core.units.Units;

/** Reports a follower that rides on a cam of given shape. */
public record RidingStudy(Follower driven) implements DrivenStudy {
  @Override
  public Outcome study(Cam cam, List<Variant> variants, Setting setting) {
    Units units = setting.units();
    double nearest = cam.outline().nearest(Vec.ORIGIN).distance();
    CamCures cures = new ShapeCures(CamShape.of(cam, setting.tolerance()), units);
    return driven
        .run(cam, setting)
        .map(
            run ->
                new Outcome(
                    new FollowerStudy(run, cures, setting).finish(List.of(), variants),
                    Optional.of(run.entryMark())))
        .orElseGet(
            () ->
                new Outcome(
                    FollowerStudy.unassembled(
                        "the follower cannot stay on the cam for a whole turn. "
                            + (nearest > 0 ? "The shaft is outside the cam. " : "")
                            + "The cam's edge is "
                            + units.length(Math.abs(nearest))
                            + " to "
                            + units.length(cam.reach().value())
                            + " from the shaft, and "
                            + driven.mount().accept(new ReachWords(units))),
                    Optional.empty()));
  }
}
