package org.camwright.internal.core.job;

import java.util.Optional;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.report.Mechanism;
import org.camwright.internal.core.units.Units;

/** A whole job. Without machining, it gets drawings but no G-code. */
public record Job(
    String name,
    Setting setting,
    Mechanism mechanism,
    Optional<Machining> machining,
    Paperwork paperwork) {
  /** The job file format and the report format that this release writes. */
  public static final int FORMAT = 1;

  public Units units() {
    return setting.units();
  }
}
