package org.camwright.internal.core.follower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.camwright.internal.core.cam.Cam;
import org.camwright.internal.core.cam.Comparison;
import org.camwright.internal.core.job.Setting;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.report.Exhibit;
import org.camwright.internal.core.report.OutputMotion;
import org.camwright.internal.core.report.Quantity;
import org.camwright.internal.core.report.Sheet;
import org.camwright.internal.core.report.Trace;

/**
 * The follower's sheet: the mechanism, and aligned plots of its motion with those of any rivals.
 */
final class FollowerSheet {
  private final Follower follower;
  private final Cam cam;
  private final OutputMotion motion;
  private final DoubleFunction<Contact> contact;
  private final Return back;
  private final Setting setting;
  private final Comparison comparison;

  FollowerSheet(
      Follower follower,
      Cam cam,
      OutputMotion motion,
      DoubleFunction<Contact> contact,
      Return back,
      Comparison comparison,
      Setting setting) {
    this.follower = follower;
    this.cam = cam;
    this.motion = motion;
    this.contact = contact;
    this.back = back;
    this.comparison = comparison;
    this.setting = setting;
  }

  Sheet draw(List<Exhibit> forces) {
    Grid grid = motion.cycle().grid();
    List<Exhibit> exhibits = new ArrayList<>(comparison.plots(follower.limits()));
    if (!(follower.mount() instanceof Mount.SlidingFace)) {
      Exhibit.Plot pressure =
          Exhibit.Plot.of(
              "pressure_angle",
              "Pressure angle",
              Quantity.ANGLE,
              angle -> Math.toDegrees(contact.apply(angle).pressureAngle()),
              grid);
      if (back instanceof Return.Conjugate) {
        pressure =
            pressure.with(
                new Trace(
                    "conjugate_pressure_angle",
                    "Conjugate",
                    angle ->
                        Math.toDegrees(
                            back.contact(contact.apply(angle), angle)
                                .orElseThrow()
                                .pressureAngle()),
                    grid));
      }
      exhibits.add(
          pressure.limited(List.of(follower.pressureAngle().value())).shaded(motion.dwells()));
    }
    if (follower.mount() instanceof Mount.Face) {
      exhibits.add(
          Exhibit.Plot.of(
                  "face_position",
                  "Contact on the face",
                  Quantity.LENGTH,
                  angle -> contact.apply(angle).alongFace(),
                  grid)
              .shaded(motion.dwells()));
    }
    exhibits.add(
        Exhibit.Plot.of(
                "sliding_speed",
                follower.mount().rollerRadius() > 0 ? "Roller's rim speed" : "Sliding speed",
                OutputMotion.quantity(1, false, setting),
                angle -> contact.apply(angle).sliding() * setting.rate(),
                grid)
            .shaded(motion.dwells()));
    exhibits.addAll(forces);
    exhibits.add(NormalisedPeaks.standardLaws());
    return new Sheet(FollowerFigure.bodies(follower, cam, motion, back), Sheet.evenly(4), exhibits);
  }
}
