package org.camwright.internal.core.report;

import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.cam.Driven;
import org.camwright.internal.core.mechanism.cam.Variant;

/** Reports what a cam of given shape drives. */
public interface DrivenStudy {
  Driven driven();

  Outcome study(Cam cam, List<Variant> variants, Setting setting);

  /** A study, and the place on the cam where the output rests on it, if it can turn. */
  record Outcome(Study study, Optional<Vec> entryMark) {}
}
