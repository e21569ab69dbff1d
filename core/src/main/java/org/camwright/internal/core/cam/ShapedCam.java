package org.camwright.internal.core.cam;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.job.Mechanism;
import org.camwright.internal.core.job.Progress;
import org.camwright.internal.core.job.Setting;
import org.camwright.internal.core.report.Study;

/** A cam of given shape on a given shaft, with what it drives. */
public record ShapedCam(Cam cam, Optional<Driven> driven, List<Driven.Rival> rivals)
    implements Mechanism {
  @Override
  public List<Study> study(Setting setting, Progress progress) {
    Optional<Driven.Outcome> outcome = driven.map(output -> output.study(cam, rivals, setting));
    List<Study> studies = new ArrayList<>();
    studies.add(
        new CamStudy("", cam, setting)
            .inYoke(driven.filter(Driven::isYoke).isPresent())
            .asDisc(outcome.flatMap(Driven.Outcome::quietSpot)));
    outcome.ifPresent(found -> studies.add(found.study()));
    return studies;
  }
}
