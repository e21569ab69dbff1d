package org.camwright.internal.core.mechanism.linkage;

import org.camwright.internal.core.mechanism.OutputMotion;
import org.camwright.internal.core.units.Limit;
import org.camwright.internal.core.units.RulesOfThumb;

/**
 * What a job asks of a linkage. The transmission angle, in degrees, must stay that far from both 0°
 * and 180°.
 */
public record LinkageLimits(OutputMotion.Limits output, Limit transmission) {

  public static final LinkageLimits USUAL =
      new LinkageLimits(
          OutputMotion.Limits.NONE, new Limit(RulesOfThumb.TRANSMISSION_ANGLE, false));
}
