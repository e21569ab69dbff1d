package org.camwright.internal.core.job;

import java.util.List;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;

/**
 * A picture for the title block, as patches of flat colour, with y up.
 *
 * @param leftOut what its file holds that it does not show, and where
 */
public record Logo(List<Patch> patches, List<String> leftOut) {
  /** Closed contours that are filled together, even-odd, in a colour of the form 0xRRGGBB. */
  public record Patch(int colour, List<Contour> contours) {}

  public Box bounds() {
    return patches.stream()
        .flatMap(patch -> patch.contours.stream())
        .map(Contour::bounds)
        .reduce(Box::with)
        .orElseThrow();
  }
}
