package org.camwright.internal.core.mechanism.linkage;

import java.util.OptionalDouble;
import org.camwright.internal.core.mechanism.OutputMotion;
import org.camwright.internal.core.units.Limit;

/**
 * What a job asks of a linkage. The transmission angle, in degrees, must stay that far from both 0°
 * and 180°.
 */
public record LinkageLimits(OutputMotion.Limits output, Limit transmission) {
  public static Limit transmissionLimit(OptionalDouble stated) {
    return Limit.of(stated, 60);
  }

  public static final LinkageLimits USUAL =
      new LinkageLimits(OutputMotion.Limits.NONE, transmissionLimit(OptionalDouble.empty()));
}
