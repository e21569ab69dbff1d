package org.camwright.internal.core.report;

import java.util.List;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.mechanism.Setting;

/** What a job describes: a cam with its follower, a linkage, a rapier drive. */
public interface Mechanism {
  /**
   * Analyses the mechanism. A design that cannot be made or cannot run fails a check, and never
   * throws.
   */
  List<Study> study(Setting setting, Progress progress);

  /**
   * Returns the same mechanism, which also reports what was assumed and measured in reading its
   * outline.
   */
  default Mechanism readAs(Findings reading) {
    return (setting, progress) -> {
      List<Study> studies = study(setting, progress);
      studies.get(0).findings().include(reading);
      return studies;
    };
  }
}
