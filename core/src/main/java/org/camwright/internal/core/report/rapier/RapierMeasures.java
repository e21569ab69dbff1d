package org.camwright.internal.core.report.rapier;

import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.rapier.Loom;
import org.camwright.internal.core.mechanism.rapier.RapierMotion;
import org.camwright.internal.core.mechanism.rapier.SwingLinkage;
import org.camwright.internal.core.report.Measure;
import org.camwright.internal.core.units.Units;

/** The dimensions by which a rapier drive's four-bar is put together. */
final class RapierMeasures {
  private RapierMeasures() {}

  /** With cams, the four-bar stands mirrored on their arm's pivot, as its picture does. */
  static List<Measure> of(RapierMotion motion, Loom loom, Units units) {
    SwingLinkage linkage = motion.linkage();
    Optional<Vec> armPivot = motion.cams().flatMap(cams -> cams.follower().mount().pivot());
    int sense = armPivot.isPresent() ? -1 : 1;
    Jet arm = motion.arm().at(0);
    double input = sense * arm.value();
    double output = sense * Angles.signed(linkage.outputAngle(arm).value());
    Vec near = armPivot.orElse(Vec.ORIGIN);
    Vec far = near.plus(linkage.pivot());
    Vec a = near.plus(Vec.polar(linkage.input(), input));
    Vec b = far.plus(Vec.polar(linkage.output(), output));
    return List.of(
        Measure.link("Ground", near, far),
        Measure.link("Input", near, a),
        Measure.link("Coupler", a, b),
        Measure.link("Output", far, b),
        new Measure.Angle("Input at", near, 0, input, 0.5 * linkage.input()),
        new Measure.Angle("Output at", far, 0, output, 0.5 * linkage.output()),
        new Measure.Remark(
            (armPivot.isPresent() ? "The input link is fixed to the cams' arm. " : "")
                + "The gear segment is fixed to the output link, and each degree of it moves the rapier "
                + units.length(Math.toRadians(loom.travelPerRadian()))
                + "."));
  }
}
