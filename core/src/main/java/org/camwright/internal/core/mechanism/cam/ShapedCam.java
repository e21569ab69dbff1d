package org.camwright.internal.core.mechanism.cam;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Section;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.report.Mechanism;
import org.camwright.internal.core.report.Study;

/** A cam of given shape on a given shaft, with what it drives. */
public record ShapedCam(Cam cam, Optional<Driven> driven, List<Driven.Rival> rivals)
    implements Mechanism {
  @Override
  public List<Study> study(Setting setting, Progress progress) {
    Optional<Driven.Outcome> outcome = driven.map(output -> output.study(cam, rivals, setting));
    CamShape shape = CamShape.of(cam, setting.tolerance());
    List<Study> studies = new ArrayList<>();
    studies.add(
        new CamStudy("", shape, new ShapeCures(shape, setting.units()), setting)
            .inYoke(driven.filter(Driven::isYoke).isPresent())
            .finish(outcome.flatMap(Driven.Outcome::quietSpot)));
    outcome.ifPresent(found -> studies.add(found.study()));
    return studies;
  }

  /**
   * Returns the cam on its likeliest shaft: in its widest round or keyed hole, else at the origin
   * if that is inside it, else at its centroid.
   */
  public ShapedCam centred() {
    Curve curve = cam.profile().curve();
    Vec shaft =
        Hole.widestBore(cam.profile().holes())
            .map(Hole.Round::centre)
            .orElseGet(
                () ->
                    curve.nearest(Vec.ORIGIN).distance() < 0
                        ? Vec.ORIGIN
                        : Section.of(curve).centroid());
    return new ShapedCam(cam.on(shaft), driven, rivals);
  }
}
