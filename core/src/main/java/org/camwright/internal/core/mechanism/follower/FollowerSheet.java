package org.camwright.internal.core.mechanism.follower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.mechanism.OutputMotion;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.cam.Comparison;
import org.camwright.internal.core.report.Exhibit;
import org.camwright.internal.core.report.Sheet;
import org.camwright.internal.core.report.Trace;
import org.camwright.internal.core.units.Quantity;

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
    List<Exhibit> exhibits = new ArrayList<>(comparison.plots(follower.limits()));
    boolean pair = back instanceof Return.Conjugate;
    boolean fork = back instanceof Return.Yoke && follower.isAngular();
    if (!(follower.mount() instanceof Mount.SlidingFace)) {
      exhibits.add(
          plot(
                  "pressure_angle",
                  "Pressure angle",
                  Quantity.ANGLE,
                  here -> Math.toDegrees(here.pressureAngle()),
                  pair || fork)
              .limited(List.of(follower.pressureAngle().value())));
    }
    if (follower.mount() instanceof Mount.Face) {
      exhibits.add(
          plot("face_position", "Contact on the face", Quantity.LENGTH, Contact::alongFace, pair));
    }
    exhibits.add(
        plot(
            "sliding_speed",
            follower.mount().rollerRadius() > 0 ? "Roller's rim speed" : "Sliding speed",
            OutputMotion.quantity(1, false, setting),
            here -> here.sliding() * setting.rate(),
            pair || fork || back instanceof Return.OuterWall));
    exhibits.addAll(forces);
    exhibits.add(NormalisedPeaks.standardLaws());
    return new Sheet(FollowerFigure.bodies(follower, cam, motion, back), Sheet.evenly(4), exhibits);
  }

  private Exhibit.Plot plot(
      String key,
      String title,
      Quantity quantity,
      ToDoubleFunction<Contact> measure,
      boolean secondDiffers) {
    Grid grid = motion.cycle().grid();
    Exhibit.Plot first =
        Exhibit.Plot.of(
                key, title, quantity, angle -> measure.applyAsDouble(contact.apply(angle)), grid)
            .shaded(motion.dwells());
    return secondDiffers
        ? first.with(
            new Trace(
                "second_" + key,
                "Second contact",
                angle ->
                    measure.applyAsDouble(back.contact(contact.apply(angle), angle).orElseThrow()),
                grid))
        : first;
  }
}
